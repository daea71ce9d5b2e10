-- Which parts of a buffer its windows show. Closed folds and most of a very long line are left out,
-- so the answer is about the size of a screen whatever the size of the buffer.
local M = {}

--- From a row and byte up to another, counted from 0.
---@alias ropelight.Span { [1]: integer, [2]: integer, [3]: integer, [4]: integer }

local long_line = 4000

--- The part of a long line that the current window shows, with `margin` screens on each side.
---@param row integer
---@param length integer
---@param margin integer
---@return ropelight.Span
local function part_of_line(row, length, margin)
  local view = vim.fn.winsaveview()
  local cells, skipped = vim.api.nvim_win_get_width(0), view.leftcol
  if vim.wo.wrap then
    cells, skipped = cells * vim.api.nvim_win_get_height(0), row + 1 == view.topline and view.skipcol or 0
  end
  local function byte_at(cell)
    return math.max(0, math.min(length, vim.fn.virtcol2col(0, row + 1, math.max(1, cell))))
  end
  return { row, math.max(0, byte_at(skipped - margin * cells) - 1), row, byte_at(skipped + (1 + margin) * cells + 1) }
end

--- Adds the current window's spans to `spans`.
---@param spans ropelight.Span[]
---@param margin integer
local function add_window(spans, margin)
  local top, bottom = vim.fn.line('w0') - 1, vim.fn.line('w$') - 1
  local extra = margin * vim.api.nvim_win_get_height(0)
  -- The line after the last whole one may be shown in part.
  bottom = bottom + 1
  local row, last, run = math.max(0, top - extra), math.min(vim.fn.line('$') - 1, bottom + extra), nil
  while row <= last do
    local fold_end = vim.fn.foldclosedend(row + 1)
    local length = vim.api.nvim_buf_get_offset(0, row + 1) - vim.api.nvim_buf_get_offset(0, row)
    if length > long_line then
      run = nil
      if row >= top and row <= bottom then
        table.insert(spans, part_of_line(row, length, margin))
      end
    elseif run and run[3] == row then
      run[3] = row + 1
    else
      run = { row, 0, row + 1, 0 }
      table.insert(spans, run)
    end
    row = math.max(row + 1, fold_end)
  end
end

---@param buffer integer
---@param margin integer How many screens to add before and after.
---@return ropelight.Span[]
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
---@param outer ropelight.Span[]
---@param inner ropelight.Span[]
---@return boolean
function M.covers(outer, inner)
  return vim.iter(inner):all(function(small)
    return vim.iter(outer):any(function(big)
      return (big[1] < small[1] or big[1] == small[1] and big[2] <= small[2])
        and (big[3] > small[3] or big[3] == small[3] and big[4] >= small[4])
    end)
  end)
end

return M
