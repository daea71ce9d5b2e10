-- Folds for the keys that need them, made as manual folds at the moment of the key.
--
-- A 'foldexpr' would be run for each of a million lines. Here only the folds around the cursor are asked for.
local document = require('ropelight.document')
local text = require('ropelight.text')

local M = {}

--- Folds that start this many lines above the cursor are all looked at, such as runs of line comments.
local nearby = 200

--- How many lines before and after the cursor the keys for all folds reach.
local far = 10000

--- The keys, and whether each needs more than the folds that hold the cursor.
M.keys = { zc = false, zC = false, za = false, zA = false, ['[z'] = false, [']z'] = false, zj = true, zk = true,
  zM = true }

---@param open ropelight.Document
---@param first integer
---@param last integer
---@return lsp.FoldingRange[]
local function starting_in(open, first, last)
  local range = { start = text.position(math.max(0, first), 0), ['end'] = text.position(last, 2 ^ 30) }
  return document.await(open, 'textDocument/foldingRange', { range = range }) or {}
end

--- The rows on which a fold that holds the cursor may start, from the top down.
---@param open ropelight.Document
---@return integer[]
local function heads(open)
  local cursor, rows = text.cursor(), {}
  local selection = (document.await(open, 'textDocument/selectionRange', { positions = { cursor } }) or {})[1]
  while selection do
    rows[selection.range.start.line], selection = true, selection.parent
  end
  local view, line = vim.fn.winsaveview(), vim.fn.nextnonblank('.')
  while line > 0 and vim.fn.indent(line) > 0 do
    vim.fn.cursor(line, 1)
    line = vim.fn.search(([[^\s*\%%<%dv\S]]):format(vim.fn.indent(line) + 1), 'bW')
    rows[math.max(0, line - 1)] = true
  end
  vim.fn.winrestview(view)
  rows = vim.tbl_keys(rows)
  table.sort(rows)
  return rows
end

--- The folds that hold the cursor, and with `all` the others within reach, in the order of their starts.
---@param open ropelight.Document
---@param all boolean
---@return lsp.FoldingRange[]
local function wanted(open, all)
  local row, folds = text.cursor().line, {}
  local first = row - (all and far or nearby)
  for _, head in ipairs(first > 0 and heads(open) or {}) do
    vim.list_extend(folds, head < first and starting_in(open, head, head) or {})
  end
  vim.list_extend(folds, starting_in(open, first, all and row + far or row))
  return vim.tbl_filter(function(fold)
    return all or fold.endLine >= row
  end, folds)
end

--- Makes those of `folds` that the window lacks, and leaves them open.
---@param folds lsp.FoldingRange[]
local function make(folds)
  local view, ends = vim.fn.winsaveview(), {}
  for _, fold in ipairs(folds) do
    local first, last = fold.startLine + 1, fold.endLine + 1
    while #ends > 0 and ends[#ends] < first do
      table.remove(ends)
    end
    table.insert(ends, last)
    if vim.fn.foldlevel(first) < #ends and vim.fn.foldclosed(first) < 0 then
      vim.cmd(('%d,%dfold | %dfoldopen'):format(first, last, first))
    end
  end
  vim.fn.winrestview(view)
end

--- Whether the window's folds are ours to make. Those of 'syntax' went when that was switched off.
---@return boolean
local function take_window()
  local method = vim.wo.foldmethod
  local folds_nothing = method == 'syntax' and not vim.b.current_syntax
    or method == 'expr' and vim.wo.foldexpr:find('treesitter') and not pcall(function()
      assert(vim.treesitter.get_parser())
    end)
  if folds_nothing then
    vim.wo[0][0].foldmethod = 'manual'
  end
  return vim.wo.foldmethod == 'manual'
end

--- Makes the folds that `key` is about to work on.
---@param open ropelight.Document
---@param key string
function M.prepare(open, key)
  if take_window() then
    if key == 'zM' then
      vim.cmd('normal! zR') -- No fold can be made inside a closed one.
    end
    make(wanted(open, M.keys[key]))
  end
end

return M
