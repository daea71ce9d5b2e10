vim.api.nvim_create_user_command('RopelightRestart', function()
  require('ropelight').restart()
end, { desc = 'Restart the Ropelight server' })

vim.api.nvim_create_user_command('RopelightToken', function()
  require('ropelight').show_token()
end, { desc = 'Show the token under the cursor, with its rule and mode' })
