-- :checkhealth ropelight
local client = require('ropelight.client')
local document = require('ropelight.document')

local M = {}

local function check_binary()
  local cmd = client.config_in_force().cmd
  if type(cmd) ~= 'table' then
    return vim.health.info('The server is reached through a function.')
  elseif vim.fn.executable(cmd[1]) == 0 then
    return vim.health.error(('Cannot find "%s".'):format(cmd[1]), {
      'Put ropelight on your PATH, or call require("ropelight").setup({ path = "/path/to/ropelight" }).',
    })
  end
  local result = vim.system({ cmd[1], '--version' }, { text = true }):wait(10000)
  if result.code == 0 then
    vim.health.ok(('%s: %s'):format(vim.fn.exepath(cmd[1]), vim.trim(result.stdout)))
  else
    vim.health.error(('"%s --version" failed: %s'):format(cmd[1], result.stderr))
  end
end

function M.check()
  vim.health.start('ropelight')
  if vim.fn.has('nvim-0.10') == 0 then
    return vim.health.error('Ropelight needs Neovim 0.10 or later.')
  end
  check_binary()
  if client.failure then
    vim.health.error(client.failure, { 'The server\'s messages are in lsp.log, under ' .. vim.fn.stdpath('log') })
  elseif #client.running() == 0 then
    vim.health.warn('No server is running.', { 'Call require("ropelight").setup(), then open a file.' })
  end
  for _, server in ipairs(client.running()) do
    vim.health.ok(('Serving %d buffer(s) in %s'):format(#document.on(server.id), server.root_dir))
  end
end

return M
