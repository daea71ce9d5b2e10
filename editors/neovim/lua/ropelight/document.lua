-- Keeps the server's copy of a buffer.
--
-- Neovim's LSP client could do that, but it keeps a copy of every line, and reads the whole buffer again for
-- each list of diagnostics.
local changes = require('ropelight.changes')
local rpc = require('ropelight.rpc')
local text = require('ropelight.text')

local M = {}

--- Above this many bytes, the text goes to the server through a file.
local worth_a_file = 200000

---@class ropelight.Document
---@field buffer integer
---@field client vim.lsp.Client
---@field uri string
---@field language_id string
---@field version integer
---@field changes ropelight.Changes
---@field ready? boolean The server has the text.
---@field diagnosed? boolean The last list of diagnostics was not empty.

---@type table<integer, ropelight.Document>
local documents = {}

---@param buffer integer
---@return ropelight.Document?
function M.of(buffer)
  return documents[buffer]
end

--- The documents that are open on a client.
---@param id integer
---@return ropelight.Document[]
function M.on(id)
  return vim.tbl_filter(function(document)
    return document.client.id == id
  end, vim.tbl_values(documents))
end

---@param document ropelight.Document
---@return boolean
function M.is_open(document)
  return documents[document.buffer] == document and vim.api.nvim_buf_is_loaded(document.buffer)
end

---@param document ropelight.Document
local function send_changes(document)
  local change = document.ready and M.is_open(document) and changes.take(document.changes, document.buffer)
  if change then
    document.version = document.version + 1
    rpc.notify(document.client, 'textDocument/didChange', {
      textDocument = { uri = document.uri, version = document.version },
      contentChanges = { change },
    })
  end
end

---@param buffer integer
---@param client vim.lsp.Client
---@param language_id string
---@param on_ready fun(document: ropelight.Document)
---@param on_unload fun() The buffer is about to lose its text. No text may be changed here.
function M.open(buffer, client, language_id, on_ready, on_unload)
  local document = {
    buffer = buffer, client = client, uri = vim.uri_from_bufnr(buffer), language_id = language_id, version = 0,
  }
  documents[buffer] = document
  document.changes = changes.follow(buffer, function()
    vim.schedule(function() send_changes(document) end)
    return documents[buffer] ~= document
  end, function()
    if documents[buffer] == document then
      on_unload()
    end
  end)

  local item = { uri = document.uri, languageId = language_id, version = 0 }
  local function finish(has_read_the_copy)
    if not M.is_open(document) then
      return
    elseif not has_read_the_copy then
      changes.forget(document.changes, buffer)
      item.text = text.between(buffer, text.position(0, 0), text.position(document.changes.rows, 0))
      rpc.notify(client, 'textDocument/didOpen', { textDocument = item })
      item.text = nil
    end
    document.ready = true
    send_changes(document)
    on_ready(document)
  end

  local copy = M.offers(document, 'open') and text.size(buffer) > worth_a_file and text.write_copy(buffer)
  if copy then
    rpc.request(client, 'ropelight/open', { textDocument = item, copy = copy, noCarriageReturn = true }, function(read)
      os.remove(copy)
      finish(read)
    end)
  else
    finish(false)
  end
end

---@param document ropelight.Document
function M.close(document)
  documents[document.buffer] = nil
  rpc.notify(document.client, 'textDocument/didClose', { textDocument = { uri = document.uri } })
end

--- Whether the server has one of the extensions that older ones lack.
---@param document ropelight.Document
---@param extension string
---@return boolean
function M.offers(document, extension)
  return vim.tbl_get(document.client.server_capabilities, 'experimental', 'ropelight', extension) ~= nil
end

---@param document ropelight.Document
---@param params table
---@return table
local function about(document, params)
  send_changes(document)
  return vim.tbl_extend('error', params, { textDocument = { uri = document.uri } })
end

--- Asks about the text as it is now. A failure is answered with nil, and a closed document not at all.
---@param document ropelight.Document
---@param method string
---@param params table Without `textDocument`.
---@param on_result fun(result: any)
function M.request(document, method, params, on_result)
  rpc.request(document.client, method, about(document, params), function(result)
    if M.is_open(document) then
      on_result(result)
    end
  end)
end

--- Asks, and waits for the answer. For keys whose work the next key may depend on.
---@param document ropelight.Document
---@param method string
---@param params table Without `textDocument`.
---@return any result
---@return boolean answered
function M.await(document, method, params)
  return rpc.await(document.client, method, about(document, params))
end

return M
