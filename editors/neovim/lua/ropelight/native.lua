-- Neovim's own highlighters, 'syntax' and tree-sitter: what they make of a place, and switching them off.
local M = {}

--- What was switched off, by buffer.
---@type table<integer, { syntax: string, treesitter: boolean }>
local suspended = {}

---@param buffer integer
---@return 'treesitter'|'syntax'|nil
function M.highlighter(buffer)
  if vim.b[buffer].ts_highlight then
    return 'treesitter'
  end
  return vim.b[buffer].current_syntax and vim.bo[buffer].syntax ~= 'OFF' and 'syntax' or nil
end

---@param buffer integer
function M.suspend(buffer)
  local earlier, treesitter = suspended[buffer] or {}, M.highlighter(buffer) == 'treesitter'
  if treesitter then
    vim.treesitter.stop(buffer) -- First, because this switches 'syntax' back on.
  end
  local syntax = vim.bo[buffer].syntax
  suspended[buffer] = {
    syntax = syntax == 'OFF' and earlier.syntax or syntax,
    treesitter = treesitter or earlier.treesitter,
  }
  if syntax ~= 'OFF' then
    vim.bo[buffer].syntax = 'OFF'
  end
end

---@param buffer integer
function M.resume(buffer)
  local earlier = suspended[buffer]
  suspended[buffer] = nil
  if earlier and vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].syntax == 'OFF' then
    vim.bo[buffer].syntax = earlier.syntax
    if earlier.treesitter then
      pcall(vim.treesitter.start, buffer) -- The file type may have changed to one with no parser.
    end
  end
end

--- The group that 'syntax' shows at a place of the current buffer, and all the names that it goes by there.
---@param row integer
---@param column integer
---@return string? group
---@return string names
local function syntax_at(row, column)
  local stack = vim.fn.synstack(row + 1, column + 1)
  local names = vim.tbl_map(function(id)
    return vim.fn.synIDattr(id, 'name') .. ' ' .. vim.fn.synIDattr(vim.fn.synIDtrans(id), 'name')
  end, stack)
  local shown = #stack > 0 and vim.fn.synID(row + 1, column + 1, 1) or 0
  return shown ~= 0 and vim.fn.synIDattr(shown, 'name') or nil, table.concat(names, ' ')
end

--- Tree-sitter's captures on a row, outermost first.
---@param buffer integer
---@param row integer
---@return { from: integer, to: number, group: string }[]
local function captures_on(buffer, row)
  local captures = {}
  vim.treesitter.highlighter.active[buffer].tree:for_each_tree(function(tree, language_tree)
    local language, first, _, last = language_tree:lang(), tree:root():range()
    local query = first <= row and row <= last and vim.treesitter.query.get(language, 'highlights')
    if not query then
      return
    end
    for id, node in query:iter_captures(tree:root(), buffer, row, row + 1) do
      local name, from_row, from, to_row, to = query.captures[id], node:range()
      if not (name:find('^_') or name:find('spell$') or name == 'conceal') then
        table.insert(captures, {
          from = from_row < row and 0 or from,
          to = to_row > row and math.huge or to,
          group = ('@%s.%s'):format(name, language),
        })
      end
    end
  end)
  return captures
end

---@param buffer integer
---@return fun(row: integer, column: integer): string?, string
local function treesitter_reader(buffer)
  local rows = {}
  return function(row, column)
    rows[row] = rows[row] or captures_on(buffer, row)
    local groups = {}
    for _, capture in ipairs(rows[row]) do
      if capture.from <= column and column < capture.to then
        table.insert(groups, capture.group)
      end
    end
    return groups[#groups], table.concat(groups, ' ')
  end
end

--- From a row and a column to the group that is shown there, and whether that lies in a comment or a string.
---@alias ropelight.Reader fun(row: integer, column: integer): string?, 'comment'|'string'|nil

--- A reader of the current buffer, good until it changes. Nil if Neovim does not highlight it.
---@return ropelight.Reader?
function M.reader()
  local buffer = vim.api.nvim_get_current_buf()
  local highlighter = M.highlighter(buffer)
  local read = highlighter == 'syntax' and syntax_at or highlighter and treesitter_reader(buffer)
  return read and function(row, column)
    local group, names = read(row, column)
    names = names:lower()
    return group, names:find('comment', 1, true) and 'comment' or names:find('string', 1, true) and 'string' or nil
  end
end

return M
