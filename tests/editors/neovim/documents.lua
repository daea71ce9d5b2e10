-- Fails unless the server's text stays that of the buffer, and is sent only when it must be.
--
--   nvim --clean --cmd 'set runtimepath+=PLUGIN' -l documents.lua
local document = require('ropelight.document')
local rpc = require('ropelight.rpc')

vim.o.swapfile, vim.o.report = false, 1e9
require('ropelight').setup()

local sent, notify = 0, rpc.notify -- Bytes of text.
rpc.notify = function(client, method, params)
  local item = params.contentChanges and params.contentChanges[1] or params.textDocument
  sent = sent + #(item.text or '')
  notify(client, method, params)
end

local function write(name, bytes)
  local file = assert(io.open(name, 'wb'))
  file:write(bytes)
  file:close()
end

local function visit(name, bytes)
  write(name, bytes)
  vim.cmd.edit({ name, mods = { silent = true } })
  local buffer = vim.api.nvim_get_current_buf()
  assert(vim.wait(90000, function() return (document.of(buffer) or {}).ready end, 1), name)
  return document.of(buffer)
end

local function check(open, what)
  local client, uri, method = open.client, open.uri .. '.fresh.c', 'textDocument/semanticTokens/full'
  local text = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n'):gsub('\r', ' ') .. '\n'
  notify(client, 'textDocument/didOpen', { textDocument = { uri = uri, languageId = 'c', version = 0, text = text } })
  local answers = {}
  local function keep(name)
    return function(result) answers[name] = assert(result, what).data end
  end
  rpc.request(client, method, { textDocument = { uri = uri } }, keep('fresh'))
  document.request(open, method, {}, keep('edited'))
  assert(vim.wait(90000, function() return answers.fresh and answers.edited end, 1), what)
  assert(vim.deep_equal(answers.fresh, answers.edited), 'out of step after ' .. what)
  notify(client, 'textDocument/didClose', { textDocument = { uri = uri } })
end

local function press(keys)
  vim.cmd('silent! normal! ' .. keys)
  vim.cmd('let &undolevels = &undolevels') -- Ends the undo step.
end

local function edit_at_random(name, text, rounds)
  local open = visit(name, text)
  local edits = {
    'x', '3x', 'dd', 'J', 'D', 'p', 'P', 'u', 'u', '\18', '>>', '~', 'r1', 'r\r', 'yyp', 'ggdG', 'dw', 'vjd', '\22jlld',
    'ia1(', 'A "😀é', 'i\r', 'of(2)', 'O/*', 'i*/', 'Rxyz', 'i\22\r', 'i\22' .. '000', 'gUU', '\1', 'ccq', '\22jI7\27',
    ':s/(/[\\r/g\r', ':%s/1/22/\r', ':%s/\\n//\r', ':move 0\r', ':sort\r', ':copy $\r', ':call setline(1, "k()")\r',
  }
  for round = 1, rounds do
    local pressed = {}
    for _ = 1, math.random(3) do
      local row = math.random(vim.fn.line('$'))
      vim.fn.cursor(row, math.random(#vim.fn.getline(row) + 1))
      table.insert(pressed, edits[math.random(#edits)])
      press(pressed[#pressed])
    end
    check(open, ('%s in round %d of %s'):format(vim.inspect(pressed), round, name))
    if round % 10 == 5 then
      vim.cmd('silent undo 0')
    end
  end
end

math.randomseed(1)
edit_at_random('short.c', 'int a = f(1);\n\n  g("s"); // t\nh(1, 2);\n', 300)
edit_at_random('long.c', (('f(1, "é' .. ('-'):rep(90) .. '"); '):rep(45) .. '\n'):rep(3), 200)

-- Each has whether the text can go through a file.
local lines = ('f("é"); //' .. ('-'):rep(990) .. '\n'):rep(210)
for name, case in pairs({
  unix = { lines, true },
  dos = { lines:gsub('\n', '\r\n'), true },
  marked = { '\239\187\191' .. lines, true },
  unended = { lines .. 'g()', true },
  one_line = { lines:gsub('//', '/*'):gsub('\n', '*/'), true },
  latin = { lines:gsub('é', '\233'), true },
  wide = { '\255\254' .. lines:gsub('é', '\233'):gsub('.', '%0\0'), true },
  stray = { 'a \r b\n' .. lines, false },
}) do
  for _, fixeol in ipairs({ true, false }) do
    vim.o.fixeol, sent = fixeol, 0
    local open = visit(('%s-%s.c'):format(name, fixeol), case[1])
    assert((sent == 0) == case[2], ('%s: sent %d bytes on opening'):format(name, sent))
    assert(not vim.bo.modified and vim.fn.expand('#:e') == 'c', name .. ': the copy left a trace')
    assert(vim.fn.glob(vim.fs.dirname(vim.fn.tempname()) .. '/[0-9]*') == '', name .. ': the copy is still there')
    sent = 0
    press('gg9|ityped(\r')
    check(open, 'typing in ' .. name)
    press('Golast(1)')
    check(open, 'appending to ' .. name)
    assert(sent < 2000, ('%s: sent %d bytes for two edits'):format(name, sent))
  end
end

-- The file changes between Neovim's reading and the server's, and keeps its length.
vim.api.nvim_create_autocmd('BufReadPost', { once = true, callback = function()
  write('raced.c', '/*' .. lines:sub(3))
end })
check(visit('raced.c', lines), 'a change on disk')
