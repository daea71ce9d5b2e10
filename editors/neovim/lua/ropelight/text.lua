-- A buffer's text as the server has it: UTF-8, with "\n" after every line. Columns count bytes.
local options = require('ropelight.options')

local M = {}

---@param row integer
---@param column integer
---@return lsp.Position
function M.position(row, column)
  return { line = row, character = column }
end

---@param one lsp.Position
---@param other lsp.Position
---@return boolean
function M.before(one, other)
  return one.line < other.line or one.line == other.line and one.character < other.character
end

--- The current window's cursor.
---@return lsp.Position
function M.cursor()
  local line, column = unpack(vim.api.nvim_win_get_cursor(0))
  return M.position(line - 1, column)
end

--- Not for use at each key: it makes Neovim store the line that is being edited, which copies it twice.
---@param buffer integer
---@return integer
function M.size(buffer)
  return vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer))
end

--- The bytes of a row of the current buffer, with its "\n".
---@param row integer
---@return integer
function M.size_of_row(row)
  return vim.fn.col({ row + 1, '$' })
end

--- The bytes of the rows from `first` up to `last`.
---@param buffer integer
---@param first integer
---@param last integer
---@return integer
function M.size_of_rows(buffer, first, last)
  return vim.api.nvim_buf_call(buffer, function()
    local size = 0
    for row = first, last - 1 do
      size = size + M.size_of_row(row)
    end
    return size
  end)
end

--- Whether the buffer is too much for Neovim's own highlighters.
---@param buffer integer
---@return boolean
function M.is_large(buffer)
  return M.size(buffer) > options.current.large_file
end

--- Part of a row, which may be asked for past its ends.
---@param buffer integer
---@param row integer
---@param from integer
---@param to integer
---@return string
function M.slice(buffer, row, from, to)
  return vim.api.nvim_buf_get_text(buffer, row, math.max(0, from), row, to, {})[1]
end

--- A carriage return becomes a space, since the server would end a line there and Neovim does not.
---@param buffer integer
---@param from lsp.Position
---@param to lsp.Position
---@return string
function M.between(buffer, from, to)
  local rows = vim.api.nvim_buf_line_count(buffer)
  local lines = {}
  if to.line < rows then
    lines = vim.api.nvim_buf_get_text(buffer, from.line, from.character, to.line, to.character, {})
  elseif from.line < rows then
    lines = vim.api.nvim_buf_get_text(buffer, from.line, from.character, rows - 1, -1, {})
    table.insert(lines, '')
  end
  local whole = table.concat(lines, '\n')
  return whole:find('\r', 1, true) and whole:gsub('\r', ' ') or whole
end

--- Writes the text into Neovim's private temporary folder, as a filter command would, and leaves no other
--- trace. That takes a sixth of the time of reading a million lines into Lua.
---@param buffer integer
---@return string? path Nil if it could not be written.
function M.write_copy(buffer)
  local path, cpoptions, patchmode, fsync = vim.fn.tempname(), vim.o.cpoptions, vim.o.patchmode, vim.o.fsync
  -- With "+" the buffer would count as saved.
  vim.o.cpoptions, vim.o.patchmode, vim.o.fsync = cpoptions:gsub('%+', ''), '', false
  local written = pcall(vim.api.nvim_buf_call, buffer, function()
    vim.cmd('silent noautocmd keepalt lockmarks write ++enc=utf-8 ++ff=unix ' .. vim.fn.fnameescape(path))
    if not vim.bo.eol and (vim.bo.binary or not vim.bo.fixeol) then
      vim.fn.writefile({ '' }, path, 'aS')
    end
  end)
  vim.o.cpoptions, vim.o.patchmode, vim.o.fsync = cpoptions, patchmode, fsync
  if not written then
    os.remove(path)
  end
  return written and path or nil
end

return M
