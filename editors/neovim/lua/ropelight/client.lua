-- One server for each project, and which buffers it gets.
--
-- Only the server knows which files have a grammar, so it is asked before a buffer is attached, and
-- again whenever the grammars change.
local groups = require('ropelight.groups')
local options = require('ropelight.options')
local paint = require('ropelight.paint')
local rpc = require('ropelight.rpc')

local M = {}

--- A server that crashes this often within this many milliseconds is not started again.
local crash_limit, crash_period = 5, 60000

local legends = {} ---@type table<integer, lsp.SemanticTokensLegend> By client.
local stopped = {} ---@type table<integer, true> Clients that were told to stop, and so did not crash.
local starting = {} ---@type table<string, integer> Clients not yet initialised, by root.
local crashes = {} ---@type integer[] When they happened.

--- Why no server is being started, until the next restart.
---@type string?
M.failure = nil

---@param message string
local function fail(message)
  M.failure = message
  vim.notify(message, vim.log.levels.ERROR)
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

---@param buffer? integer
---@return vim.lsp.Client[]
function M.running(buffer)
  return vim.tbl_filter(function(client)
    return legends[client.id] ~= nil and not stopped[client.id]
  end, vim.lsp.get_clients({ name = 'ropelight', bufnr = buffer }))
end

---@param buffer integer
---@return vim.lsp.Client?
function M.attached_to(buffer)
  return M.running(buffer)[1]
end

--- With vim.lsp.enable(), what the user gave to vim.lsp.config() counts too.
---@return vim.lsp.ClientConfig
function M.config_in_force()
  local enabled = vim.lsp.is_enabled and vim.lsp.is_enabled('ropelight')
  return enabled and vim.deepcopy(vim.lsp.config.ropelight) or M.config()
end

---@param config vim.lsp.ClientConfig
---@param root string
local function start(config, root)
  if starting[root] or M.failure then
    return
  end
  if type(config.cmd) == 'table' and vim.fn.executable(config.cmd[1]) == 0 then
    return fail(('Ropelight cannot find "%s". Put ropelight on your PATH, or give its path to setup(); '
      .. 'then run :RopelightRestart.'):format(config.cmd[1]))
  end
  config.root_dir = root
  starting[root] = rpc.start(config)
end

--- Attaches the buffer if there is a grammar for it, and detaches it if there no longer is.
---@param buffer integer
local function consider(buffer)
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.bo[buffer].buftype ~= '' then
    return
  end
  local file, filetype, config = vim.api.nvim_buf_get_name(buffer), vim.bo[buffer].filetype, M.config_in_force()
  if file == '' or vim.list_contains(options.current.exclude, filetype)
    or config.filetypes and not vim.list_contains(config.filetypes, filetype) then
    return
  end
  local root = root_of(buffer)
  local client = M.attached_to(buffer) or vim.iter(M.running()):find(function(candidate)
    return candidate.root_dir == root
  end)
  if not client then
    return start(config, root)
  end
  local first_line = vim.api.nvim_buf_get_text(buffer, 0, 0, 0, 256, {})[1]
  local params = { uri = vim.uri_from_bufnr(buffer), languageId = filetype, firstLine = first_line }
  rpc.request(client, 'ropelight/detect', params, buffer, function(grammar)
    if not vim.api.nvim_buf_is_loaded(buffer) or not legends[client.id] or stopped[client.id] then
      return
    elseif grammar then
      vim.lsp.buf_attach_client(buffer, client.id)
      paint.start(buffer, client, legends[client.id])
    elseif M.attached_to(buffer) then
      vim.lsp.buf_detach_client(buffer, client.id)
    end
  end)
end

local function consider_all()
  vim.iter(vim.api.nvim_list_bufs()):each(consider)
end

--- Looks at every buffer, now and from now on.
function M.watch_buffers()
  local group = vim.api.nvim_create_augroup('ropelight.client', {})
  vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile', 'BufFilePost', 'FileType' }, {
    group = group,
    callback = vim.schedule_wrap(function(event)
      local buffer, client = event.buf, nil
      if vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].ropelight_filetype ~= vim.bo[buffer].filetype then
        client = M.attached_to(buffer)
      end
      -- The server hears of a file type only when the buffer is attached.
      if client then
        vim.lsp.buf_detach_client(buffer, client.id)
      end
      consider(buffer)
    end),
  })
  vim.api.nvim_create_autocmd('LspDetach', {
    group = group,
    callback = function(event)
      if legends[event.data.client_id] then
        paint.stop(event.buf)
      end
    end,
  })
  vim.schedule(consider_all)
end

---@param client vim.lsp.Client
local function on_init(client)
  -- Without the capability Neovim's own painter keeps out.
  legends[client.id] = client.server_capabilities.semanticTokensProvider.legend
  client.server_capabilities.semanticTokensProvider = nil
  local stop = client.stop
  client.stop = function(...)
    stopped[client.id] = true
    return stop(...)
  end
  starting[client.root_dir or ''] = nil
  groups.define()
  M.watch_buffers()
end

---@param id integer
local function on_exit(_, _, id)
  legends[id] = nil
  for root, candidate in pairs(starting) do
    starting[root] = candidate ~= id and candidate or nil
  end
  if stopped[id] or vim.v.exiting ~= vim.NIL then
    return
  end
  table.insert(crashes, vim.uv.now())
  if #crashes >= crash_limit and vim.uv.now() - crashes[#crashes - crash_limit + 1] < crash_period then
    return fail('The Ropelight server keeps stopping. See :checkhealth ropelight, then run :RopelightRestart.')
  end
  consider_all()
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
    root_dir = function(buffer, on_root)
      on_root(root_of(buffer))
    end,
    capabilities = vim.tbl_deep_extend('force', vim.lsp.protocol.make_client_capabilities(), {
      general = { positionEncodings = { 'utf-16' } },
      textDocument = { semanticTokens = { multilineTokenSupport = false } },
      workspace = { semanticTokens = { refreshSupport = false } },
    }),
    init_options = { notifyGrammarsChanged = true },
    handlers = { ['ropelight/grammarsChanged'] = consider_all },
    on_init = on_init,
    on_attach = function(_, buffer)
      vim.b[buffer].ropelight_filetype = vim.bo[buffer].filetype
    end,
    -- Twice, to come after Neovim has detached the buffers.
    on_exit = vim.schedule_wrap(vim.schedule_wrap(on_exit)),
  }
end

--- Ends the servers and starts new ones, also after a failure.
function M.restart()
  M.failure, crashes = nil, {}
  for _, client in ipairs(M.running()) do
    for buffer in pairs(vim.deepcopy(client.attached_buffers)) do
      vim.lsp.buf_detach_client(buffer, client.id)
    end
    rpc.kill(client)
  end
  M.watch_buffers()
end

return M
