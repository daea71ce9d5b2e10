-- One server for each project.
--
-- Neovim's LSP client starts it and carries its messages, but is told that it can do nothing but hear of saved
-- files. The plugin sends the text and asks the questions itself.
local diagnostics = require('ropelight.diagnostics')
local groups = require('ropelight.groups')
local options = require('ropelight.options')
local rpc = require('ropelight.rpc')

local M = {}

--- A server that crashes this often within this many milliseconds is not started again.
local crash_limit, crash_period = 5, 60000

local legends = {} ---@type table<integer, lsp.SemanticTokensLegend> By client, while it runs.
local stopped = {} ---@type table<integer, true> Clients that were told to stop, and so did not crash.
local starting = {} ---@type table<string, integer> Clients not yet initialised, by root.
local crashes = {} ---@type integer[] When they happened.

--- Why no server is being started, until the next restart.
---@type string?
M.failure = nil

--- Whether vim.lsp.enable() alone has asked for Ropelight, and so can also put an end to it.
local by_enable = false

--- Whether a language's plugin has asked for Ropelight. That alone turns it on for no other buffer.
M.by_package = false

---@return boolean
local function is_enabled()
  return vim.lsp.is_enabled ~= nil and vim.lsp.is_enabled('ropelight')
end

---@param buffer integer
---@return boolean
function M.is_on(buffer)
  return options.is_set or not (by_enable or M.by_package) or is_enabled()
    or vim.b[buffer].ropelight_asked_for == vim.bo[buffer].filetype
end

local function look_at_buffers()
  require('ropelight.buffers').watch()
end

---@param message string
local function fail(message)
  M.failure = message
  vim.notify(message, vim.log.levels.ERROR)
  look_at_buffers()
end

---@param buffer integer
---@return string
local function root_of(buffer)
  local file, cwd = vim.api.nvim_buf_get_name(buffer), vim.fs.normalize(vim.fn.getcwd())
  return vim.fs.root(buffer, '.ropelight')
    or vim.fs.root(buffer, '.git')
    or (file == '' or vim.startswith(vim.fs.normalize(file), cwd .. '/')) and cwd
    or vim.fs.dirname(file)
end

--- Nil once the client has stopped.
---@param client vim.lsp.Client
---@return lsp.SemanticTokensLegend?
function M.legend(client)
  return not stopped[client.id] and legends[client.id] or nil
end

---@return vim.lsp.Client[]
function M.running()
  return vim.tbl_filter(M.legend, vim.lsp.get_clients({ name = 'ropelight' }))
end

--- With vim.lsp.enable(), what the user gave to vim.lsp.config() counts too.
---@return vim.lsp.ClientConfig
function M.config_in_force()
  return is_enabled() and vim.deepcopy(vim.lsp.config.ropelight) or M.config()
end

--- The only file types to serve, if the user has named some.
---@return string[]?
function M.filetypes()
  return is_enabled() and vim.tbl_get(vim.lsp.config.ropelight, 'filetypes') or nil
end

---@param root string
local function start(root)
  local config = M.config_in_force()
  if type(config.cmd) == 'table' and vim.fn.executable(config.cmd[1]) == 0 then
    return fail(('Ropelight cannot find "%s". Put ropelight on your PATH, or give its path to setup(); '
      .. 'then run :RopelightRestart.'):format(config.cmd[1]))
  end
  config.root_dir = root
  starting[root] = rpc.start(config)
end

--- The server for a buffer, if it is ready. One is started if there is none.
---@param buffer integer
---@return vim.lsp.Client?
function M.ready_for(buffer)
  local root = root_of(buffer)
  local client = vim.iter(M.running()):find(function(candidate)
    return candidate.attached_buffers[buffer] or candidate.root_dir == root
  end)
  if not client and not starting[root] and not M.failure then
    start(root)
  end
  return client
end

---@param client vim.lsp.Client
local function on_init(client)
  local offered = client.server_capabilities
  legends[client.id] = offered.semanticTokensProvider.legend
  client.server_capabilities = { textDocumentSync = { save = true }, experimental = offered.experimental }
  -- Our columns are bytes. But Neovim sends wrong ones to other servers if a buffer's clients disagree.
  client.offset_encoding = 'utf-16'
  local stop = client.stop
  client.stop = function(...)
    stopped[client.id] = true
    return stop(...)
  end
  starting[client.root_dir or ''] = nil
  groups.define()
  look_at_buffers()
end

---@param id integer
local function on_exit(_, _, id)
  legends[id] = nil
  for root, candidate in pairs(starting) do
    starting[root] = candidate ~= id and candidate or nil
  end
  if vim.v.exiting ~= vim.NIL then
    return
  elseif stopped[id] then
    return require('ropelight.buffers').leave(id)
  end
  table.insert(crashes, vim.uv.now())
  if #crashes >= crash_limit and vim.uv.now() - crashes[#crashes - crash_limit + 1] < crash_period then
    return fail('The Ropelight server keeps stopping. See :checkhealth ropelight, then run :RopelightRestart.')
  end
  look_at_buffers()
end

---@return vim.lsp.ClientConfig
function M.config()
  local cmd = { vim.fs.normalize(options.current.path), 'serve' }
  for _, folder in ipairs(options.current.grammars) do
    vim.list_extend(cmd, { '--grammars', vim.fs.normalize(folder) })
  end
  return {
    name = 'ropelight',
    cmd = cmd,
    -- Only vim.lsp.enable() calls this. It is given no root, since it would attach buffers of any size.
    root_dir = function(buffer)
      if by_enable then
        return require('ropelight.buffers').consider(buffer)
      end
      by_enable = true
      look_at_buffers()
    end,
    capabilities = vim.tbl_deep_extend('force', vim.lsp.protocol.make_client_capabilities(), {
      textDocument = { semanticTokens = { multilineTokenSupport = false } },
      workspace = { semanticTokens = { refreshSupport = false } },
    }),
    -- Set here, so that no capabilities of the user's can replace it.
    before_init = function(params)
      params.capabilities.general = { positionEncodings = { 'utf-8' } }
    end,
    init_options = { notifyGrammarsChanged = true, tokenNames = true, repeatDiagnostics = false },
    handlers = {
      ['ropelight/grammarsChanged'] = look_at_buffers,
      ['textDocument/publishDiagnostics'] = diagnostics.on_publish,
    },
    on_init = on_init,
    -- Twice, to come after Neovim has detached the buffers.
    on_exit = vim.schedule_wrap(vim.schedule_wrap(on_exit)),
  }
end

--- Ends the servers and starts new ones, also after a failure.
function M.restart()
  M.failure, crashes = nil, {}
  vim.iter(M.running()):each(rpc.kill)
  look_at_buffers()
end

return M
