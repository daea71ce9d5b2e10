-- Messages to the server, the same way in every Neovim.
--
-- They go straight to the client's connection. Neovim's layer above it would add autocommands to each, and
-- has edits to send first only for documents that it keeps itself.
local M = {}

local has_methods = vim.fn.has('nvim-0.11') == 1

--- How many milliseconds a key waits for its answer.
local patience = 3000

--- Starts a client that is attached to no buffer.
---@param config vim.lsp.ClientConfig
---@return integer? id
function M.start(config)
  if not has_methods then
    return (vim.lsp.start_client(config))
  end
  return vim.lsp.start(config, { attach = false, reuse_client = function() return false end })
end

---@param client vim.lsp.Client
---@param method string
---@param params table
function M.notify(client, method, params)
  client.rpc.notify(method, params)
end

--- Sends a request. A failure is answered with nil.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@param on_result fun(result: any)
function M.request(client, method, params, on_result)
  local sent = client.rpc.request(method, params, function(_, result)
    on_result(result ~= vim.NIL and result or nil)
  end)
  if not sent then
    on_result(nil)
  end
end

--- Sends a request and waits for its answer. CTRL-C ends the wait.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@return any result
---@return boolean answered
function M.await(client, method, params)
  local answered, answer = false, nil
  M.request(client, method, params, function(result)
    answered, answer = true, result
  end)
  if select(2, vim.wait(patience, function() return answered end, 1)) == -1 then
    vim.notify('The Ropelight server does not answer.', vim.log.levels.WARN)
  end
  return answer, answered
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
