-- The key % and the highlight of the matching bracket, by the server's brackets.
local document = require('ropelight.document')
local text = require('ropelight.text')

local M = {}

--- How many bytes along the line % looks for a bracket.
local reach = 1000

--- The columns on the cursor's line at which a bracket may stand, from the one under the cursor on.
---@param brackets string[][] The grammar's pairs. An embedded language may have the usual ones too.
---@return integer[]
local function candidates(brackets)
  local cursor, columns = text.cursor(), {}
  local first = math.max(0, cursor.character - reach)
  local line = text.slice(0, cursor.line, first, cursor.character + reach)
  for bracket in vim.iter({ brackets, { { '(', ')', '[', ']', '{', '}' } } }):flatten(2) do
    local from, to = line:find(bracket, math.max(1, cursor.character - first + 2 - #bracket), true)
    while from do
      columns[first + from - 1] = true
      from, to = line:find(bracket, to + 1, true)
    end
  end
  columns = vim.tbl_keys(columns)
  table.sort(columns)
  return columns
end

--- Of a pair, the bracket that `position` is not in.
---@param pair { open: lsp.Range, close: lsp.Range }
---@param position lsp.Position
---@return lsp.Range
local function other(pair, position)
  return text.before(position, pair.open['end']) and pair.close or pair.open
end

--- Whether the cursor is on a word that % pairs with another without the plugin, such as `if` or `#else`.
---@return boolean
local function is_on_neovims_word()
  local cursor = text.cursor()
  local directive = text.slice(0, cursor.line, 0, 100):match('^%s*#%s*%a+') or ''
  local rest = text.slice(0, cursor.line, cursor.character, cursor.character + 100):match('^[%w_]*')
  local word = text.slice(0, cursor.line, cursor.character - 100, cursor.character):match('[%w_]*$') .. rest
  return cursor.character < #directive and (directive:find('%f[%a]if') or directive:find('%f[%a]e[ln]')) ~= nil
    or rest ~= '' and #word > 1 and (vim.b.match_words or ''):find('%f[%w_]' .. word .. '%f[^%w_]') ~= nil
end

--- Where % should go. With no such place, whether it is for Neovim's own % to try.
---@param open ropelight.Document
---@param brackets string[][]
---@return lsp.Range? target
---@return boolean? is_neovims
local function find_target(open, brackets)
  local cursor = text.cursor()
  for _, column in ipairs(candidates(brackets)) do
    if column > cursor.character and is_on_neovims_word() then
      break
    end
    local position = text.position(cursor.line, column)
    local pair, answered = document.await(open, 'ropelight/matchingBracket', { position = position })
    if pair or not answered then
      return pair and other(pair, position)
    elseif column == cursor.character and text.slice(0, cursor.line, column, column + 1):find('%p') then
      -- Brackets in a comment or a string pair up among themselves. One in code has no match.
      local found = document.await(open, 'ropelight/tokenAt', { position = position })
      local kind = found and found.token:match('^%a*')
      return nil, not found or kind == 'comment' or kind == 'string' or kind == 'regexp' or kind == ''
    end
  end
  return nil, true
end

--- Moves to the match of the first bracket at or after the cursor, in any mode.
---@param open ropelight.Document
---@param brackets string[][]
---@param run_neovims fun() Does what % does without the plugin: matchit also knows `#if` and tags.
function M.jump(open, brackets, run_neovims)
  local is_operand, target, is_neovims = vim.fn.mode(true) == 'no', find_target(open, brackets)
  if not target and not is_neovims then
    return
  elseif is_operand then
    vim.cmd('normal! v') -- The motion takes in both its ends.
  end
  if not target then
    local before = text.cursor()
    run_neovims()
    if is_operand and vim.deep_equal(before, text.cursor()) then
      vim.cmd('normal! \27')
    end
    return
  end
  local to_its_end = vim.fn.mode() ~= 'n' and text.before(text.cursor(), target.start)
  vim.cmd("normal! m'")
  vim.api.nvim_win_set_cursor(0, {
    target.start.line + 1, to_its_end and target['end'].character - 1 or target.start.character,
  })
  if vim.o.foldopen:find('percent') and not is_operand then
    vim.cmd('normal! zv')
  end
end

--- Corrects the highlight of the matchparen plugin, which needs 'syntax' to tell code from strings.
---@param open ropelight.Document
function M.highlight(open)
  local window, cursor, tick = vim.api.nvim_get_current_win(), text.cursor(), vim.b.changedtick
  if not vim.g.loaded_matchparen or vim.fn.mode() ~= 'n'
    or not text.slice(0, cursor.line, cursor.character, cursor.character + 1):find('[][(){}]') then
    return
  end
  document.request(open, 'ropelight/matchingBracket', { position = cursor }, function(pair)
    if vim.api.nvim_get_current_win() ~= window or vim.api.nvim_get_current_buf() ~= open.buffer
      or vim.b.changedtick ~= tick or not vim.deep_equal(cursor, text.cursor()) then
      return
    end
    for _, id in ipairs(vim.w.matchparen_ids or {}) do
      pcall(vim.fn.matchdelete, id)
    end
    local places = vim.tbl_map(function(range)
      return { range.start.line + 1, range.start.character + 1, range['end'].character - range.start.character }
    end, pair and { pair.open, pair.close } or {})
    -- The plugin takes these away as its own, when the cursor moves on.
    vim.w.matchparen_ids = pair and { vim.fn.matchaddpos('MatchParen', places, 10) } or {}
    vim.w.paren_hl_on = pair and 1 or 0
  end)
end

return M
