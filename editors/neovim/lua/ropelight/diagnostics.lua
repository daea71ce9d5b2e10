-- Shows the server's diagnostics without reading the buffer.
local document = require('ropelight.document')
local text = require('ropelight.text')

local M = {}

---@param diagnostic lsp.Diagnostic
---@return vim.Diagnostic
local function converted(diagnostic)
  local from, to = diagnostic.range.start, diagnostic.range['end']
  return {
    lnum = from.line, col = from.character, end_lnum = to.line, end_col = to.character,
    severity = diagnostic.severity, message = diagnostic.message, code = diagnostic.code,
    source = diagnostic.source, user_data = { lsp = diagnostic },
  }
end

--- The handler of `textDocument/publishDiagnostics`.
---@param result lsp.PublishDiagnosticsParams
---@param context lsp.HandlerContext
function M.on_publish(_, result, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  local open = vim.iter(document.on(context.client_id)):find(function(candidate)
    return candidate.uri == result.uri
  end)
  if open then
    local stays_clean = #result.diagnostics == 0 and not open.diagnosed
    open.diagnosed = #result.diagnostics > 0
    if stays_clean then
      return
    elseif text.is_large(open.buffer) then
      local namespace = vim.lsp.diagnostic.get_namespace(context.client_id)
      return vim.diagnostic.set(namespace, open.buffer, vim.tbl_map(converted, result.diagnostics))
    end
  elseif #result.diagnostics == 0 and vim.fn.bufexists(vim.uri_to_fname(result.uri)) == 0 then
    return
  end
  -- Neovim's handler, or the user's in its place. It takes the meaning of a column from the client.
  if client then
    local stated = client.offset_encoding
    client.offset_encoding = 'utf-8'
    vim.lsp.handlers['textDocument/publishDiagnostics'](nil, result, context)
    client.offset_encoding = stated
  end
end

---@param closed ropelight.Document
function M.clear(closed)
  if closed.diagnosed and vim.api.nvim_buf_is_valid(closed.buffer) then
    vim.diagnostic.reset(vim.lsp.diagnostic.get_namespace(closed.client.id), closed.buffer)
  end
end

return M
