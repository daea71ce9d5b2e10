-- What has changed in a buffer since the server last heard of it, as one edit.
--
-- No copy of the text is kept, only the ends of the stretch that differs. They are followed twice: in whole
-- lines, which Neovim reports reliably, and in bytes, so that a letter typed in a huge line costs a letter.
local text = require('ropelight.text')

local M = {}

--- Changed lines of more bytes than this are not sent whole.
local long_lines = 4000

--- The server's text from `start` to `old_end` is now the buffer's from `start` to `new_end`.
---@class ropelight.Stretch
---@field start lsp.Position
---@field old_end lsp.Position
---@field new_end lsp.Position

---@class ropelight.Changes
---@field rows integer How many lines the server has.
---@field old_size? integer How many bytes it has in `lines`, if that is known.
---@field growth integer By how many bytes `bytes` has grown.
---@field lines? ropelight.Stretch
---@field bytes? ropelight.Stretch

local at, before = text.position, text.before

--- Where `position` lands when `from`, which is not after it, moves to `to`.
---@param position lsp.Position
---@param from lsp.Position
---@param to lsp.Position
---@return lsp.Position
local function carried(position, from, to)
  local shift = position.line == from.line and to.character - from.character or 0
  return at(position.line + to.line - from.line, position.character + shift)
end

---@param earlier? ropelight.Stretch
---@param later ropelight.Stretch
---@return ropelight.Stretch
local function joined(earlier, later)
  if not earlier then
    return later
  end
  local reach = before(earlier.new_end, later.old_end) and later.old_end or earlier.new_end
  return {
    start = before(later.start, earlier.start) and later.start or earlier.start,
    old_end = carried(reach, earlier.new_end, earlier.old_end),
    new_end = carried(reach, later.old_end, later.new_end),
  }
end

--- Counts the buffer, as it is now, as sent.
---@param changes ropelight.Changes
---@param buffer integer
function M.forget(changes, buffer)
  changes.rows, changes.growth = vim.api.nvim_buf_line_count(buffer), 0
  changes.lines, changes.bytes, changes.old_size = nil, nil, nil
end

--- Follows the buffer from now on, until `on_change` returns true or the buffer is unloaded or read anew.
---@param buffer integer
---@param on_change fun(): boolean?
---@param on_unload fun()
---@return ropelight.Changes
function M.follow(buffer, on_change, on_unload)
  local changes = {}
  M.forget(changes, buffer)
  vim.api.nvim_buf_attach(buffer, false, {
    on_lines = function(_, _, _, first, old_end, new_end, old_size)
      local earlier = changes.lines
      if not earlier then
        changes.old_size = old_size
      elseif first < earlier.start.line or old_end > earlier.new_end.line then
        changes.old_size = nil
      end
      local change = { start = at(first, 0), old_end = at(old_end, 0), new_end = at(new_end, 0) }
      changes.lines = joined(earlier, change)
      return on_change()
    end,
    on_bytes = function(_, _, _, row, column, _, old_rows, old_column, old_size, new_rows, new_column, new_size)
      local start = at(row, column)
      changes.growth = changes.growth + new_size - old_size
      changes.bytes = joined(changes.bytes, {
        start = start,
        old_end = carried(at(old_rows, old_column), at(0, 0), start),
        new_end = carried(at(new_rows, new_column), at(0, 0), start),
      })
    end,
    on_detach = on_unload,
  })
  return changes
end

--- The edit that brings the server up to date, if it is behind. It then counts as sent.
---@param changes ropelight.Changes
---@param buffer integer
---@return lsp.TextDocumentContentChangeEvent?
function M.take(changes, buffer)
  local stretch, rows = changes.lines, vim.api.nvim_buf_line_count(buffer)
  if not stretch then
    return nil
  end
  -- The reports do not always add up: an emptied buffer, for one, still has a line.
  local function adds_up(candidate)
    return candidate and changes.rows + candidate.new_end.line - candidate.old_end.line == rows
      and candidate.new_end.line <= rows
  end
  if not adds_up(stretch) then
    stretch = { start = at(0, 0), old_end = at(changes.rows, 0), new_end = at(rows, 0) }
  elseif changes.old_size and changes.old_size > long_lines and adds_up(changes.bytes)
    and changes.old_size + changes.growth == text.size_of_rows(buffer, stretch.start.line, stretch.new_end.line) then
    stretch = changes.bytes
  end
  M.forget(changes, buffer)
  return {
    range = { start = stretch.start, ['end'] = stretch.old_end },
    text = text.between(buffer, stretch.start, stretch.new_end),
  }
end

return M
