-- Hides what differs between the LSP clients of Neovim 0.10 and of later versions.
local M = {}

local has_methods = vim.fn.has('nvim-0.11') == 1

--- Starts a client that is attached to no buffer.
---@param config vim.lsp.ClientConfig
---@return integer? id
function M.start(config)
  if not has_methods then
    return (vim.lsp.start_client(config))
  end
  return vim.lsp.start(config, { attach = false, reuse_client = function() return false end })
end

--- Sends a request, after the buffer's pending edits. A failure is answered with nil.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@param buffer integer
---@param on_result fun(result: any)
function M.request(client, method, params, buffer, on_result)
  local function handler(_, result)
    on_result(result ~= vim.NIL and result or nil)
  end
  local sent
  if has_methods then
    sent = client:request(method, params, handler, buffer)
  else
    sent = client.request(method, params, handler, buffer)
  end
  if not sent then
    on_result(nil)
  end
end

--- Ends the server at once: it holds nothing to save, and may be hung.
---@param client vim.lsp.Client
function M.kill(client)
  if has_methods then
    client:stop(true)
  else
    client.stop(true)
  end
end

return M
