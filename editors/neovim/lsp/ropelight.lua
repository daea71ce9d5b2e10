-- Read by vim.lsp.enable('ropelight') in Neovim 0.11 and later.
return require('ropelight.client').config()
