-- Ropelight for Neovim. See :help ropelight.
local buffers = require('ropelight.buffers')
local client = require('ropelight.client')
local document = require('ropelight.document')
local text = require('ropelight.text')

local M = { restart = client.restart }

---@return boolean
local function can_run()
  local is_recent = vim.fn.has('nvim-0.10') == 1
  if not is_recent then
    vim.notify('Ropelight needs Neovim 0.10 or later.', vim.log.levels.ERROR)
  end
  return is_recent
end

--- Highlights every file that has a grammar, from now on.
---@param options? ropelight.Options
function M.setup(options)
  if can_run() then
    require('ropelight.options').set(options or {})
    buffers.watch()
  end
end

--- Highlights the current buffer, even without setup(). It is for a file type plugin.
function M.attach()
  if can_run() then
    buffers.ask_for(vim.api.nvim_get_current_buf())
  end
end

--- Shows the token under the cursor, with its rule and mode.
function M.show_token()
  local open = document.of(vim.api.nvim_get_current_buf())
  if not open then
    return vim.notify('Ropelight is not highlighting this buffer. See :checkhealth ropelight.', vim.log.levels.WARN)
  end
  document.request(open, 'ropelight/tokenAt', { position = text.cursor() }, function(found)
    if not found then
      return vim.notify('No token here.')
    end
    local token = found.token == '' and 'no token' or found.token
    vim.notify(('%s  (rule %s, mode %s, grammar %s)'):format(token, found.rule, found.mode, found.grammar))
  end)
end

return M
