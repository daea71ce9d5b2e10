-- What a file type plugin would give, for buffers where Neovim has none or it cannot cope: comments, the
-- matching bracket, folds and the language's name. Other buffers are left as they are.
local brackets = require('ropelight.brackets')
local document = require('ropelight.document')
local folds = require('ropelight.folds')
local text = require('ropelight.text')

local M = {}

--- File types that only say that Neovim knows no better.
local unknown = { [''] = true, conf = true, text = true }

---@class ropelight.Grammar
---@field name string
---@field origin string Empty if it is bundled.
---@field brackets? string[][]

--- What was done to a buffer.
---@class ropelight.Service
---@field grammar ropelight.Grammar
---@field undo function[]

---@type table<integer, ropelight.Service>
local services = {}

--- True while FileType fires for our own doing.
M.is_naming = false

--- The file type that Neovim or the user gave, apart from our naming.
---@param buffer integer
---@return string
function M.filetype(buffer)
  local named, filetype = vim.b[buffer].ropelight_named, vim.bo[buffer].filetype
  return named and named.to == filetype and named.from or filetype
end

--- Status line plugins show 'filetype', and users hang their settings on it.
---@param buffer integer
---@param name? string Nil gives back the file type that it had.
local function set_filetype(buffer, name)
  local from = M.filetype(buffer)
  local to = unknown[from] and name and name:match('^[%w_.-]+$') or from
  vim.b[buffer].ropelight_named = to ~= from and { from = from, to = to } or nil
  if vim.bo[buffer].filetype ~= to then
    M.is_naming = true
    local done, problem = pcall(vim.api.nvim_set_option_value, 'filetype', to, { buf = buffer })
    M.is_naming = false
    assert(done, problem)
  end
end

--- Neovim's stock status line shows no file type. This adds the name to it, and leaves any other alone.
---@param buffer integer
local function show_name(buffer)
  local stock = vim.api.nvim_get_option_info2('statusline', {}).default
  local line = stock ~= '' and stock or '%<%f %h%w%m%r%=%{% &ruler ? "%-14.(%l,%c%V%) %P" : "" %}'
  local at = line:find('%=', 1, true) + 1
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    if vim.wo[window].statusline == stock then
      vim.wo[window][0].statusline = line:sub(1, at) .. '%(%{get(b:, "ropelight_language", "")}  %)' .. line:sub(at + 1)
    end
  end
end

--- A 'commentstring' for the language's comments. The buffer's own stands if it is one of them.
---@param comments { line?: string, block?: string[] }
---@param own string
---@return string
local function commentstring(comments, own)
  local line = comments.line and vim.trim(comments.line) .. ' %s'
  local block = comments.block and comments.block[1] .. ' %s ' .. comments.block[2]
  local function is_own(candidate)
    return candidate and candidate:gsub(' ', '') == own:gsub(' ', '')
  end
  return (is_own(line) or is_own(block)) and own or line or block or own
end

--- Keeps 'commentstring' that of the language on the cursor's line, which may be an embedded one.
---@param open ropelight.Document
---@param service ropelight.Service
---@return fun(wait: boolean) update
local function follow_comments(open, service)
  local options, last_row = vim.bo[open.buffer], nil
  local own, ours = options.commentstring, options.commentstring
  local function use(comments)
    if services[open.buffer] == service and options.commentstring == ours then -- Else the user has set it.
      ours = commentstring(comments or {}, own)
      options.commentstring = ours
    end
  end
  table.insert(service.undo, function()
    options.commentstring = options.commentstring == ours and own or options.commentstring
  end)
  return function(wait)
    local row = text.cursor().line
    if wait or row ~= last_row then
      last_row = row
      local params = { position = text.position(row, #text.slice(0, row, 0, 200):match('^%s*')) }
      if wait then
        use((document.await(open, 'ropelight/comments', params)))
      else
        document.request(open, 'ropelight/comments', params, use)
      end
    end
  end
end

--- Maps a key in the current buffer, unless it has a mapping of its own.
---@param service ropelight.Service
---@param mode string
---@param key string
---@param action fun(run_usual: fun(count?: integer))
local function map(service, mode, key, action)
  local buffer, description = vim.api.nvim_get_current_buf(), 'Ropelight: ' .. key
  if vim.fn.maparg(key, mode, false, true).buffer == 1 then
    return
  end
  vim.keymap.set(mode, key, function()
    action(function(count)
      -- An operator's motion has been turned into a selection by now.
      local now = mode == 'o' and 'x' or mode
      local ours = vim.fn.maparg(key, now, false, true)
      if ours.desc == description then
        vim.keymap.del(now, key, { buffer = buffer })
      end
      local done, problem = pcall(vim.cmd.normal, (count and count > 0 and count or '') .. key)
      if ours.desc == description then
        vim.fn.mapset(now, false, ours)
      end
      if not done then
        vim.notify(tostring(problem):match('E%d+:.*') or problem, vim.log.levels.ERROR)
      end
    end)
  end, { buffer = buffer, desc = description })
  table.insert(service.undo, function()
    if vim.fn.maparg(key, mode, false, true).desc == description then
      vim.keymap.del(mode, key, { buffer = buffer })
    end
  end)
end

---@param open ropelight.Document
---@param service ropelight.Service
local function map_keys(open, service)
  for _, mode in ipairs(next(service.grammar.brackets or {}) and { 'n', 'x', 'o' } or {}) do
    map(service, mode, '%', function(run_usual)
      if vim.v.count > 0 then -- That far into the file.
        vim.cmd(('normal! %s%d%%'):format(vim.fn.mode(true) == 'no' and 'V' or '', vim.v.count))
      else
        brackets.jump(open, service.grammar.brackets, run_usual)
      end
    end)
  end
  for key in pairs(folds.keys) do
    map(service, 'n', key, function(run_usual)
      local count = vim.v.count
      folds.prepare(open, key)
      run_usual(count)
    end)
  end
end

--- Serves the current buffer.
---@param open ropelight.Document
---@param grammar ropelight.Grammar
local function serve(open, grammar)
  local service = { grammar = grammar, undo = {} }
  services[open.buffer] = service
  map_keys(open, service)
  show_name(open.buffer)
  local update_comments = follow_comments(open, service)
  update_comments(false)
  local events = { 'BufWinEnter', 'CursorMoved', 'CursorMovedI', 'ModeChanged', 'TextChanged' }
  local id = vim.api.nvim_create_autocmd(events, {
    buffer = open.buffer,
    callback = function(event)
      if event.event == 'BufWinEnter' then
        show_name(open.buffer)
      end
      -- An operator such as gc may be about to read the option.
      update_comments(event.event == 'ModeChanged' and vim.v.event.new_mode == 'no' and vim.v.operator == 'g@')
      if next(grammar.brackets or {}) then
        brackets.highlight(open)
      end
    end,
  })
  table.insert(service.undo, function() pcall(vim.api.nvim_del_autocmd, id) end)
end

--- Takes back the keys and the comments.
---@param buffer integer
function M.stop(buffer)
  local service = services[buffer]
  services[buffer] = nil
  if service and vim.api.nvim_buf_is_valid(buffer) then
    vim.api.nvim_buf_call(buffer, function()
      for _, undo in ipairs(service.undo) do
        undo()
      end
    end)
  end
end

--- Takes back the name too. It outlasts a restart of the server, so that FileType does not fire again.
---@param buffer integer
function M.forget(buffer)
  M.stop(buffer)
  vim.b[buffer].ropelight_language = nil
  set_filetype(buffer, nil)
end

--- Looks at the document's grammar, or looks again.
---@param open ropelight.Document
function M.start(open)
  local buffer = open.buffer
  if not document.offers(open, 'comments') then
    return
  end
  document.request(open, 'ropelight/grammar', {}, function(grammar)
    M.stop(buffer)
    if grammar then
      vim.b[buffer].ropelight_language = grammar.name
      set_filetype(buffer, grammar.name)
      if grammar.origin ~= '' or unknown[M.filetype(buffer)] or text.is_large(buffer) then
        vim.api.nvim_buf_call(buffer, function() serve(open, grammar) end)
      end
    end
  end)
end

return M
