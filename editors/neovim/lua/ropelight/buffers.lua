-- Which buffers the servers get.
--
-- Only the server knows which files have a grammar, so it is asked before a buffer is opened there, and
-- again whenever the buffer's name, its type or the grammars change.
local client = require('ropelight.client')
local diagnostics = require('ropelight.diagnostics')
local document = require('ropelight.document')
local language = require('ropelight.language')
local native = require('ropelight.native')
local options = require('ropelight.options')
local packages = require('ropelight.packages')
local paint = require('ropelight.paint')
local rpc = require('ropelight.rpc')
local text = require('ropelight.text')

local M = {}

--- A buffer of up to this many bytes is also attached to Neovim's LSP client, so that LspAttach fires and it
--- is listed. That client counts the characters of each changed line, which is too slow for a huge one.
local attach_limit = 1000000

local pending = {} ---@type table<integer, true> Buffers that are about to be considered.

---@param buffer integer
---@return boolean
local function is_wanted(buffer)
  local filetypes, filetype = client.filetypes(), language.filetype(buffer)
  return client.is_on(buffer) and vim.bo[buffer].buftype == '' and vim.api.nvim_buf_get_name(buffer) ~= ''
    and not vim.list_contains(options.current.exclude, filetype)
    and (not filetypes or vim.list_contains(filetypes, filetype))
end

--- Takes away all that an open document gave the buffer.
---@param closed ropelight.Document
local function clear(closed)
  paint.stop(closed.buffer)
  language.stop(closed.buffer)
  diagnostics.clear(closed)
  if closed.client.attached_buffers[closed.buffer] and vim.api.nvim_buf_is_loaded(closed.buffer) then
    vim.lsp.buf_detach_client(closed.buffer, closed.client.id)
  end
end

---@param buffer integer
local function release(buffer)
  local open = document.of(buffer)
  if open then
    document.close(open)
    clear(open)
  end
end

--- Hands the buffer back to Neovim.
---@param buffer integer
local function give_up(buffer)
  release(buffer)
  for _, server in ipairs(vim.lsp.get_clients({ name = 'ropelight', bufnr = buffer })) do
    vim.lsp.buf_detach_client(buffer, server.id) -- Someone else attached it.
  end
  native.resume(buffer)
  language.forget(buffer)
end

---@param open ropelight.Document
local function serve(open)
  if text.is_large(open.buffer) then
    native.suspend(open.buffer)
  else
    native.resume(open.buffer)
  end
  paint.start(open, client.legend(open.client))
  language.start(open)
  if text.size(open.buffer) <= attach_limit then
    vim.lsp.buf_attach_client(open.buffer, open.client.id)
  end
end

---@param buffer integer
---@param server vim.lsp.Client
---@param language_id string
local function open_on(buffer, server, language_id)
  document.open(buffer, server, language_id, serve, function()
    local closed = assert(document.of(buffer))
    document.close(closed)
    vim.schedule(function()
      clear(closed)
      M.consider(buffer)
    end)
  end)
end

---@param buffer integer
local function consider_now(buffer)
  if not is_wanted(buffer) then
    return give_up(buffer)
  end
  local uri, language_id = vim.uri_from_bufnr(buffer), language.filetype(buffer)
  local open = document.of(buffer)
  if open and (open.uri ~= uri or open.language_id ~= language_id or not client.legend(open.client)) then
    release(buffer)
    open = nil
  end
  local server = open and open.client or client.ready_for(buffer)
  if not server then
    return client.failure and give_up(buffer)
  end
  packages.tell(server)
  local params = { uri = uri, languageId = language_id, firstLine = text.slice(buffer, 0, 0, 256) }
  rpc.request(server, 'ropelight/detect', params, function(grammar)
    if not vim.api.nvim_buf_is_loaded(buffer) or not client.legend(server) or not is_wanted(buffer)
      or uri ~= vim.uri_from_bufnr(buffer) or language_id ~= language.filetype(buffer) then
      return -- Whatever changed has had the buffer considered again.
    end
    open = document.of(buffer)
    if not grammar then
      give_up(buffer)
    elseif not open then
      open_on(buffer, server, language_id)
    elseif open.ready then
      serve(open)
    end
  end)
end

--- Soon gives the buffer to its server if there is a grammar for it, and takes it back if there no longer is.
---@param buffer integer
function M.consider(buffer)
  if pending[buffer] or language.is_naming then
    return
  end
  pending[buffer] = true
  vim.schedule(function()
    pending[buffer] = nil
    if vim.api.nvim_buf_is_loaded(buffer) then
      consider_now(buffer)
    end
  end)
end

--- Hands back the buffers of a server that was told to stop.
---@param id integer
function M.leave(id)
  for _, open in ipairs(document.on(id)) do
    give_up(open.buffer)
  end
end

--- Looks at every buffer, now and from now on.
function M.watch()
  local group = vim.api.nvim_create_augroup('ropelight.buffers', {})
  local function on(events, callback)
    vim.api.nvim_create_autocmd(events, { group = group, callback = function(event) callback(event.buf, event) end })
  end
  on({ 'BufReadPost', 'BufNewFile', 'BufFilePost', 'BufWritePost', 'FileType' }, M.consider)
  -- Before the first redraw, at which tree-sitter would parse it all.
  on('BufWinEnter', function(buffer)
    if pending[buffer] and not client.failure and is_wanted(buffer) and text.is_large(buffer) then
      native.suspend(buffer)
    end
  end)
  -- Only what the user detaches is still open once Neovim is done.
  on('LspDetach', function(buffer, event)
    local open = document.of(buffer)
    if open and open.client.id == event.data.client_id then
      vim.schedule(function()
        if document.is_open(open) and client.legend(open.client) then
          give_up(buffer)
        end
      end)
    end
  end)
  vim.iter(vim.api.nvim_list_bufs()):each(M.consider)
end

--- Serves a buffer while it keeps its file type, whether or not the others are served.
---@param buffer integer
function M.ask_for(buffer)
  vim.b[buffer].ropelight_asked_for = vim.bo[buffer].filetype
  if not client.by_package then
    client.by_package = true
    M.watch()
  end
  M.consider(buffer)
end

return M
