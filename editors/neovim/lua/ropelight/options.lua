---@class ropelight.Options
---@field path? string The server's binary.
---@field grammars? string[] More folders of grammars.
---@field exclude? string[] File types to leave alone.
---@field large_file? integer Above this many bytes, Neovim's own highlighter is switched off.

local defaults = { path = 'ropelight', grammars = {}, exclude = {}, large_file = 1000000 }

local M = { current = defaults, is_set = false }

---@param given ropelight.Options
function M.set(given)
  for name, value in pairs(given) do
    if defaults[name] == nil then
      error(('ropelight: there is no option "%s"; see :help ropelight-options'):format(name), 0)
    elseif type(value) ~= type(defaults[name]) then
      error(('ropelight: the option "%s" must be a %s'):format(name, type(defaults[name])), 0)
    end
  end
  M.current, M.is_set = vim.tbl_extend('force', defaults, given), true
end

return M
