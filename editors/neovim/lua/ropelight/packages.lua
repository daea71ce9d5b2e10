-- The grammars that other plugins bring, in `ropelight/grammars` along the runtime path.
local rpc = require('ropelight.rpc')

local M = {}

local told = setmetatable({}, { __mode = 'k' }) ---@type table<vim.lsp.Client, string[]>

--- Tells a server of the folders, if they have changed: a plugin manager may add one at any time.
---@param client vim.lsp.Client
function M.tell(client)
  -- On the runtime path the first counts most, and for the server the last.
  local folders = vim.iter(vim.api.nvim_get_runtime_file('ropelight/grammars', true)):rev():map(function(folder)
    return vim.uri_from_fname(vim.fn.fnamemodify(folder, ':p'))
  end):totable()
  if vim.deep_equal(folders, told[client] or {}) then
    return
  end
  told[client] = folders
  if vim.tbl_get(client.server_capabilities, 'experimental', 'ropelight', 'packages') then
    rpc.notify(client, 'ropelight/packages', { folders = folders })
  else
    vim.notify_once('This Ropelight server is too old or too remote to read plugins\' grammars.', vim.log.levels.WARN)
  end
end

return M
