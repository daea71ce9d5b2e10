-- The highlight groups. A token is painted as @ropelight.TYPE or @ropelight.TYPE.MODIFIER, which
-- link to the groups that colour schemes already style.
local M = {}

local links = {
  comment = '@comment',
  ['comment.documentation'] = '@comment.documentation',
  ['comment.deprecated'] = '@markup.strikethrough',
  string = '@string',
  ['string.documentation'] = '@string.documentation',
  ['string.escape'] = '@string.escape',
  ['string.deleted'] = '@diff.minus',
  regexp = '@string.regexp',
  number = 'RopelightNumber',
  enumMember = 'RopelightConstant',
  keyword = 'RopelightKeyword',
  ['keyword.bold'] = '@markup.heading',
  operator = '@operator',
  variable = '@variable',
  ['variable.defaultLibrary'] = '@variable.builtin',
  parameter = 'RopelightParameter',
  ['parameter.italic'] = '@markup.italic',
  property = '@property',
  event = '@property',
  ['function'] = '@function',
  ['function.defaultLibrary'] = '@function.builtin',
  method = '@function.method',
  macro = 'RopelightMacro',
  decorator = 'RopelightDecorator',
  namespace = 'RopelightNamespace',
  type = 'RopelightType',
  ['type.inserted'] = '@diff.plus',
  class = 'RopelightType',
  struct = 'RopelightType',
  interface = 'RopelightType',
  enum = 'RopelightType',
  typeParameter = 'RopelightType',
}

--- Neovim's default scheme leaves these as plain text, so there they get a hue from its palette.
--- Each has the group for other schemes, the hue, and the hue's number in a 16-colour terminal.
local plain_by_default = {
  RopelightKeyword = { '@keyword', 'Magenta', 5 },
  RopelightNumber = { '@number', 'Red', 1 },
  RopelightConstant = { '@constant', 'Red', 1 },
  RopelightType = { '@type', 'Yellow', 3 },
  RopelightNamespace = { '@module', 'Yellow', 3 },
  RopelightParameter = { '@variable.parameter', 'Blue', 4 },
  RopelightMacro = { '@constant.macro', 'Blue', 4 },
  RopelightDecorator = { '@attribute', 'Blue', 4 },
}

local function define()
  local dark = vim.o.background == 'dark'
  for name, row in pairs(plain_by_default) do
    local usual, hue, number = unpack(row)
    local own = {
      fg = (dark and 'NvimLight' or 'NvimDark') .. hue,
      ctermfg = dark and number + 8 or number,
      bold = usual == '@keyword',
    }
    vim.api.nvim_set_hl(0, name, (vim.g.colors_name or 'default') == 'default' and own or { link = usual })
  end
  for name, target in pairs(links) do
    vim.api.nvim_set_hl(0, '@ropelight.' .. name, { link = target, default = true })
  end
end

--- Defines the groups, now and whenever the colours change.
function M.define()
  define()
  local group = vim.api.nvim_create_augroup('ropelight.groups', {})
  vim.api.nvim_create_autocmd({ 'ColorScheme', 'VimEnter' }, { group = group, callback = define })
  vim.api.nvim_create_autocmd('OptionSet', { group = group, pattern = 'background', callback = define })
end

---@param legend lsp.SemanticTokensLegend
---@param type integer
---@param modifiers integer
---@return string
function M.of(legend, type, modifiers)
  local name = legend.tokenTypes[type + 1]
  for index, modifier in ipairs(modifiers > 0 and legend.tokenModifiers or {}) do
    if math.floor(modifiers / 2 ^ (index - 1)) % 2 == 1 and links[name .. '.' .. modifier] then
      return '@ropelight.' .. name .. '.' .. modifier
    end
  end
  return '@ropelight.' .. name
end

return M
