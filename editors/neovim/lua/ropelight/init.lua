-- Ropelight for Neovim. See :help ropelight.
local client = require('ropelight.client')
local rpc = require('ropelight.rpc')
local utf16 = require('ropelight.utf16')

local M = { restart = client.restart }

--- Highlights every file that has a grammar, from now on.
---@param options? ropelight.Options
function M.setup(options)
  if vim.fn.has('nvim-0.10') == 0 then
    return vim.notify('Ropelight needs Neovim 0.10 or later.', vim.log.levels.ERROR)
  end
  require('ropelight.options').set(options or {})
  client.watch_buffers()
end

--- Shows the token under the cursor, with its rule and mode.
function M.show_token()
  local buffer = vim.api.nvim_get_current_buf()
  local server = client.attached_to(buffer)
  if not server then
    return vim.notify('Ropelight is not highlighting this buffer. See :checkhealth ropelight.', vim.log.levels.WARN)
  end
  local line, byte = unpack(vim.api.nvim_win_get_cursor(0))
  local position = utf16.position(buffer, line - 1, byte)
  local place = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = position }
  rpc.request(server, 'ropelight/tokenAt', place, buffer, function(found)
    if not found then
      return vim.notify('No token here.')
    end
    local token = found.token == '' and 'no token' or found.token
    vim.notify(('%s  (rule %s, mode %s, grammar %s)'):format(token, found.rule, found.mode, found.grammar))
  end)
end

return M
