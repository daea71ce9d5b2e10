-- Paints what is on screen, from range requests.
--
-- Neovim's own painter decodes a whole file's tokens after every edit, and gives all servers one
-- priority. This one costs the same in any file, and lies under the tokens of clangd and the like.
-- The old colours stay, moving with the text, until the new ones arrive.
local groups = require('ropelight.groups')
local options = require('ropelight.options')
local rpc = require('ropelight.rpc')
local screen = require('ropelight.screen')
local utf16 = require('ropelight.utf16')

local M = {}

local namespace = vim.api.nvim_create_namespace('ropelight')

---@class ropelight.Canvas
---@field client vim.lsp.Client
---@field legend lsp.SemanticTokensLegend
---@field tick? integer The buffer's version that `spans` were painted for.
---@field spans ropelight.Span[]
---@field busy? boolean An update is scheduled, or is waiting for the server.
---@field syntax? string What 'syntax' was, if it has been switched off.

---@type table<integer, ropelight.Canvas>
local canvases = {}

---@param buffer integer
---@param legend lsp.SemanticTokensLegend
---@param data integer[]
local function mark(buffer, legend, data)
  local priority = (vim.hl or vim.highlight).priorities.semantic_tokens - 1
  local rows, row, column, byte_at = vim.api.nvim_buf_line_count(buffer), 0, 0, nil
  for index = 1, #data, 5 do
    if data[index] > 0 or not byte_at then
      row, column = row + data[index], 0
      if row >= rows then
        return
      end
      byte_at = utf16.walker(buffer, row)
    end
    column = column + data[index + 1]
    vim.api.nvim_buf_set_extmark(buffer, namespace, row, byte_at(column), {
      end_col = byte_at(column + data[index + 2]),
      hl_group = groups.of(legend, data[index + 3], data[index + 4]),
      priority = priority,
      -- A letter typed at the end of a word most often keeps the word's colour.
      end_right_gravity = true,
      undo_restore = false,
    })
  end
end

--- Asks for the tokens of every span, and calls `on_tokens` once with all the arrays.
---@param buffer integer
---@param client vim.lsp.Client
---@param spans ropelight.Span[]
---@param on_tokens fun(arrays: integer[][])
local function fetch(buffer, client, spans, on_tokens)
  local arrays = {}
  for _, span in ipairs(spans) do
    local from, to = utf16.position(buffer, span[1], span[2]), utf16.position(buffer, span[3], span[4])
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, range = { start = from, ['end'] = to } }
    rpc.request(client, 'textDocument/semanticTokens/range', params, buffer, function(result)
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
    if canvases[buffer] ~= canvas or not vim.api.nvim_buf_is_loaded(buffer) then
      return
    end
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    if screen.covers(tick == canvas.tick and canvas.spans or {}, screen.spans(buffer, 0)) then
      return
    end
    local spans = screen.spans(buffer, 1)
    canvas.busy = true
    fetch(buffer, canvas.client, spans, function(arrays)
      canvas.busy = false
      if canvases[buffer] ~= canvas or not vim.api.nvim_buf_is_loaded(buffer) then
        return
      end
      if tick == vim.api.nvim_buf_get_changedtick(buffer) then
        canvas.tick, canvas.spans = tick, spans
        vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
        for _, data in ipairs(arrays) do
          mark(buffer, canvas.legend, data)
        end
      end
      update(buffer)
    end)
  end)
end

--- Starts painting a buffer, or paints it afresh.
---@param buffer integer
---@param client vim.lsp.Client
---@param legend lsp.SemanticTokensLegend
function M.start(buffer, client, legend)
  local canvas = { client = client, legend = legend, spans = {}, syntax = (canvases[buffer] or {}).syntax }
  canvases[buffer] = canvas
  local size = vim.api.nvim_buf_get_offset(buffer, vim.api.nvim_buf_line_count(buffer))
  if size > options.current.large_file then
    -- In this order, because stopping tree-sitter switches 'syntax' back on.
    vim.treesitter.stop(buffer)
    canvas.syntax = canvas.syntax or vim.bo[buffer].syntax
    vim.bo[buffer].syntax = 'OFF'
  end
  update(buffer)
end

---@param buffer integer
function M.stop(buffer)
  local canvas = canvases[buffer]
  canvases[buffer] = nil
  if canvas and vim.api.nvim_buf_is_loaded(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    if canvas.syntax and vim.bo[buffer].syntax == 'OFF' then
      vim.bo[buffer].syntax = canvas.syntax
    end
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
