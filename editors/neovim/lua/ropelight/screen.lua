-- Which parts of a buffer its windows show. Closed folds and most of a very long line are left out,
-- so the answer is about the size of a screen whatever the size of the buffer.
local text = require('ropelight.text')

local M = {}

local long_line = 4000

--- No character takes more bytes than this for each of its cells, unless it is heaped with accents.
local bytes_per_cell = 6

--- The bytes that hold at least `behind` cells before the cursor and `ahead` from it on. Turning cells into
--- bytes properly would walk the line from its start.
---@param behind integer
---@param ahead integer
---@return integer from, integer to
local function around_cursor(behind, ahead)
  local cursor = text.cursor()
  local function slice(from, to) -- Vim's functions take no NUL.
    return (text.slice(0, cursor.line, cursor.character + from, cursor.character + to):gsub('%z', ' '))
  end
  local earlier, later = slice(-behind * bytes_per_cell, 0), slice(0, ahead * bytes_per_cell)
  local skipped = vim.fn.byteidx(earlier, math.max(0, vim.fn.strcharlen(earlier) - behind))
  local taken = vim.fn.byteidx(later, ahead)
  return cursor.character - #earlier + skipped, cursor.character + (taken < 0 and #later or taken)
end

--- The part of a long line that the current window shows, with `margin` screens on each side.
---@param row integer
---@param margin integer
---@return lsp.Range
local function part_of_line(row, margin)
  local width, rows = vim.api.nvim_win_get_width(0), vim.wo.wrap and vim.api.nvim_win_get_height(0) or 1
  local from, to
  if row == text.cursor().line then
    local above = vim.wo.wrap and vim.fn.winline() or 1
    from, to = around_cursor((above + margin * rows) * width, ((1 + margin) * rows - above + 1) * width)
  else
    local view, cells = vim.fn.winsaveview(), width * rows
    local skipped = not vim.wo.wrap and view.leftcol or row + 1 == view.topline and view.skipcol or 0
    local function byte_at(cell)
      return math.max(0, vim.fn.virtcol2col(0, row + 1, math.max(1, cell)))
    end
    from, to = math.max(0, byte_at(skipped - margin * cells) - 1), byte_at(skipped + (1 + margin) * cells + 1)
  end
  return { start = text.position(row, from), ['end'] = text.position(row, to) }
end

--- Adds the current window's spans to `spans`.
---@param spans lsp.Range[]
---@param margin integer
local function add_window(spans, margin)
  local top, bottom = vim.fn.line('w0') - 1, vim.fn.line('w$') - 1
  local extra = margin * vim.api.nvim_win_get_height(0)
  -- The line after the last whole one may be shown in part.
  bottom = bottom + 1
  local row, last, run = math.max(0, top - extra), math.min(vim.fn.line('$') - 1, bottom + extra), nil
  while row <= last do
    if text.size_of_row(row) > long_line then
      run = nil
      if row >= top and row <= bottom then
        table.insert(spans, part_of_line(row, margin))
      end
    elseif run and run['end'].line == row then
      run['end'].line = row + 1
    else
      run = { start = text.position(row, 0), ['end'] = text.position(row + 1, 0) }
      table.insert(spans, run)
    end
    row = math.max(row + 1, vim.fn.foldclosedend(row + 1))
  end
end

---@param buffer integer
---@param margin integer How many screens to add before and after.
---@return lsp.Range[]
function M.spans(buffer, margin)
  local spans = {}
  for _, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
    if vim.api.nvim_win_get_buf(window) == buffer then
      vim.api.nvim_win_call(window, function()
        add_window(spans, margin)
      end)
    end
  end
  return spans
end

--- Whether each of `inner` lies within one of `outer`.
---@param outer lsp.Range[]
---@param inner lsp.Range[]
---@return boolean
function M.covers(outer, inner)
  return vim.iter(inner):all(function(small)
    return vim.iter(outer):any(function(big)
      return not text.before(small.start, big.start) and not text.before(big['end'], small['end'])
    end)
  end)
end

return M
