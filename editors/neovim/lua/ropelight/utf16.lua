-- Columns in bytes and in UTF-16 units. The plugin speaks UTF-16 because most servers do, and Neovim
-- sends wrong positions to the others when the clients of one buffer disagree.
local M = {}

--- The bytes and units of the character after `offset` bytes. A stray byte is one character.
---@param text string
---@param offset integer
---@return integer bytes, integer units
local function measure(text, offset)
  local lead = text:byte(offset + 1)
  local size = lead < 0xC2 and 1 or lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4
  for index = 2, size do
    local byte = text:byte(offset + index) or 0
    if byte < 0x80 or byte > 0xBF then
      return 1, 1
    end
  end
  return size, size == 4 and 2 or 1
end

---@param buffer integer
---@param row integer
---@return string
local function line_at(buffer, row)
  return vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1] or ''
end

--- Gives a function from a line's columns to its byte offsets. Ask in ascending order: it walks the line once.
---@param buffer integer
---@param row integer
---@return fun(column: integer): integer
function M.walker(buffer, row)
  local text, offset, reached = line_at(buffer, row), 0, 0
  return function(column)
    while reached < column and offset < #text do
      local bytes, units = measure(text, offset)
      offset, reached = offset + bytes, reached + units
    end
    return offset
  end
end

---@param buffer integer
---@param row integer
---@param byte integer
---@return lsp.Position
function M.position(buffer, row, byte)
  local text, offset, column = byte > 0 and line_at(buffer, row) or '', 0, 0
  while offset < math.min(byte, #text) do
    local bytes, units = measure(text, offset)
    offset, column = offset + bytes, column + units
  end
  return { line = row, character = column }
end

return M
