-- Paints what is on screen, from range requests.
--
-- Neovim's own painter decodes a whole file's tokens after every edit, and gives all servers one
-- priority. This one costs the same in any file, and lies under the tokens of clangd and the like.
-- The old colours stay, moving with the text, and only those that turn out wrong are touched, so most
-- keystrokes cause no second redraw.
local document = require('ropelight.document')
local groups = require('ropelight.groups')
local native = require('ropelight.native')
local screen = require('ropelight.screen')

local M = {}

local namespace = vim.api.nvim_create_namespace('ropelight')

---@class ropelight.Canvas
---@field document ropelight.Document
---@field legend lsp.SemanticTokensLegend
---@field state? string What `spans` were painted for.
---@field spans lsp.Range[]
---@field busy? boolean An update is scheduled, or is waiting for the server.

---@type table<integer, ropelight.Canvas>
local canvases = {}

--- Everything but the view that the colours depend on.
---@param buffer integer
---@return string
local function state_of(buffer)
  return ('%d %d %s'):format(vim.api.nvim_buf_get_changedtick(buffer), groups.generation, native.highlighter(buffer))
end

--- Gives a function from a token's type and modifiers to its brush.
---@param legend lsp.SemanticTokensLegend
---@return fun(type: integer, modifiers: integer): ropelight.Brush
local function brushes(legend)
  local known = {}
  return function(type, modifiers)
    local is_vague = modifiers % 2 == 1 and legend.tokenModifiers[1] == 'vague'
    local key = 2 * type + (is_vague and 1 or 0)
    known[key] = known[key] or groups.brush(legend.tokenTypes[type + 1]:gsub('@.*', ''), is_vague)
    return known[key]
  end
end

--- Whether Neovim's own highlighter does a token as well as `brush` would, or better.
---@param read ropelight.Reader
---@param brush ropelight.Brush
---@param row integer
---@param from integer
---@param to integer
---@return boolean
local function is_done_already(read, brush, row, from, to)
  if not brush.yields or brush.yields == 'always' then
    return brush.yields ~= nil
  end
  local group, literal = read(row, from)
  if brush.yields == 'vague' then
    -- Code that is taken for a comment or a string has a colour, but a wrong one.
    return group ~= nil and groups.has_colour(group) and not (literal and group:lower():find(literal, 1, true))
  end
  return literal == brush.yields and select(2, read(row, to - 1)) == literal
end

--- The marks that the current buffer should have, as the end and the group by row and column.
---@param legend lsp.SemanticTokensLegend
---@param arrays integer[][]
---@return table<integer, table<integer, { [1]: integer, [2]: string }>>
local function marks_for(legend, arrays)
  local brush_of, read, marks = brushes(legend), native.reader(), {}
  for _, data in ipairs(arrays) do
    local row, from = 0, 0
    for index = 1, #data, 5 do
      row, from = row + data[index], (data[index] > 0 and 0 or from) + data[index + 1]
      local to, brush = from + data[index + 2], brush_of(data[index + 3], data[index + 4])
      if not (read and is_done_already(read, brush, row, from, to)) then
        marks[row] = marks[row] or {}
        marks[row][from] = { to, brush.group }
      end
    end
  end
  return marks
end

--- Makes the current buffer's marks in `spans` those of the tokens.
---@param legend lsp.SemanticTokensLegend
---@param spans lsp.Range[]
---@param arrays integer[][]
local function mark(legend, spans, arrays)
  local wanted, kept = marks_for(legend, arrays), {}
  for _, span in ipairs(spans) do
    local from, to = { span.start.line, span.start.character }, { span['end'].line, span['end'].character }
    for _, old in ipairs(vim.api.nvim_buf_get_extmarks(0, namespace, from, to, { details = true, overlap = true })) do
      local id, row, column, details = unpack(old)
      local new = wanted[row] and wanted[row][column]
      if new and details.end_row == row and details.end_col == new[1] and details.hl_group == new[2] then
        kept[id], wanted[row][column] = true, nil
      elseif not kept[id] and not (row == to[1] and column == to[2]) then
        vim.api.nvim_buf_del_extmark(0, namespace, id)
      end
    end
  end
  local priority = (vim.hl or vim.highlight).priorities.semantic_tokens - 1
  for row, columns in pairs(wanted) do
    for column, new in pairs(columns) do
      vim.api.nvim_buf_set_extmark(0, namespace, row, column, {
        end_col = new[1],
        hl_group = new[2],
        priority = priority,
        -- A letter typed at the end of a word most often keeps the word's colour.
        end_right_gravity = true,
        undo_restore = false,
        strict = false,
      })
    end
  end
end

--- Asks for the tokens of every span, and calls `on_tokens` once with all the arrays.
---@param canvas ropelight.Canvas
---@param spans lsp.Range[]
---@param on_tokens fun(arrays: integer[][])
local function fetch(canvas, spans, on_tokens)
  local arrays = {}
  for _, span in ipairs(spans) do
    document.request(canvas.document, 'textDocument/semanticTokens/range', { range = span }, function(result)
      table.insert(arrays, result and result.data or {})
      if #arrays == #spans then
        on_tokens(arrays)
      end
    end)
  end
end

--- Brings the buffer's windows up to date soon. Safe to call at any time, and cheap when they are.
---@param buffer integer
local function update(buffer)
  local canvas = canvases[buffer]
  if not canvas or canvas.busy then
    return
  end
  canvas.busy = true
  vim.schedule(function()
    canvas.busy = false
    if canvases[buffer] ~= canvas or not document.is_open(canvas.document) then
      return
    end
    local state, spans = state_of(buffer), screen.spans(buffer, 0)
    if screen.covers(state == canvas.state and canvas.spans or {}, spans) then
      return
    end
    -- Scrolling is likely to go on. An edit is likely to be followed by another, in the same view.
    local has_scrolled = state == canvas.state or not canvas.state
    spans = has_scrolled and screen.spans(buffer, 1) or spans
    canvas.busy = true
    fetch(canvas, spans, function(arrays)
      canvas.busy = false
      if canvases[buffer] == canvas and state == state_of(buffer) then
        canvas.state, canvas.spans = state, spans
        if has_scrolled then
          vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
        end
        vim.api.nvim_buf_call(buffer, function() mark(canvas.legend, spans, arrays) end)
      end
      update(buffer)
    end)
  end)
end

--- Starts painting a document, or paints it afresh.
---@param open ropelight.Document
---@param legend lsp.SemanticTokensLegend
function M.start(open, legend)
  canvases[open.buffer] = { document = open, legend = legend, spans = {} }
  update(open.buffer)
end

---@param buffer integer
function M.stop(buffer)
  canvases[buffer] = nil
  if vim.api.nvim_buf_is_loaded(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  end
end

-- Every edit, scroll, resize and opened fold ends in a redraw, so this is the one trigger needed.
vim.api.nvim_set_decoration_provider(namespace, {
  on_win = function(_, _, buffer)
    update(buffer)
    return false
  end,
})

return M
