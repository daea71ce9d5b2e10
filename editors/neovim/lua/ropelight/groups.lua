-- The highlight groups. A token is painted as @ropelight.TYPE or @ropelight.TYPE.MODIFIER, or as
-- @ropelight.NAME where colour schemes tell that name apart. All link to groups that schemes already style.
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
  variable = 'RopelightVariable',
  ['variable.defaultLibrary'] = '@variable.builtin',
  parameter = 'RopelightParameter',
  ['parameter.italic'] = '@markup.italic',
  property = 'RopelightProperty',
  event = 'RopelightProperty',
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
  ['markup.column.1'] = 'RopelightVariable',
  ['markup.column.2'] = '@string',
  ['markup.column.3'] = 'RopelightKeyword',
  ['markup.column.4'] = '@function',
  ['markup.column.5'] = 'RopelightNumber',
  ['markup.column.6'] = 'RopelightMacro',
  ['markup.column.7'] = 'RopelightType',
  ['markup.column.8'] = '@comment',
  ['markup.level.error'] = 'DiagnosticError',
  ['markup.level.warning'] = 'DiagnosticWarn',
  ['markup.level.info'] = 'DiagnosticOk',
  ['markup.level.debug'] = 'DiagnosticHint',
  ['markup.level.trace'] = '@comment',
}

--- The key in `links` for token names that are not keys there. The longest prefix decides.
local types = {
  attribute = 'property',
  ['comment.doc'] = 'comment.documentation',
  constant = 'enumMember',
  ['function.builtin'] = 'function.defaultLibrary',
  label = 'enumMember',
  markup = 'string',
  ['markup.bold'] = 'keyword.bold',
  ['markup.changed'] = 'function',
  ['markup.deleted'] = 'string.deleted',
  ['markup.heading'] = 'keyword.bold',
  ['markup.inserted'] = 'type.inserted',
  ['markup.italic'] = 'parameter.italic',
  ['markup.link'] = 'function',
  ['markup.list'] = 'keyword',
  ['markup.quote'] = 'comment',
  ['markup.strike'] = 'comment.deprecated',
  modifier = 'keyword',
  punctuation = 'operator',
  ['punctuation.interpolation'] = 'keyword',
  ['punctuation.template'] = 'keyword',
  ['string.doc'] = 'string.documentation',
  ['string.key'] = 'property',
  ['string.placeholder'] = 'string.escape',
  tag = 'keyword',
  ['variable.builtin'] = 'variable.defaultLibrary',
}

--- Finer groups by token name, for schemes that give them a colour. Vim's own groups stand where the
--- tree-sitter one falls back to its parent's colour in a scheme that does not know it.
local finer = {
  ['comment.doc.parameter'] = 'SpecialComment',
  ['comment.doc.tag'] = 'SpecialComment',
  ['comment.doc.type'] = 'SpecialComment',
  ['constant.character'] = '@character.special',
  ['constant.escape'] = '@string.escape',
  ['constant.type'] = '@type',
  ['function.type'] = '@type',
  ['keyword.constant'] = '@boolean',
  ['keyword.control'] = '@keyword.conditional',
  ['keyword.control.import'] = 'Include',
  ['keyword.directive'] = 'PreProc',
  ['keyword.modifier'] = 'StorageClass',
  ['keyword.operator'] = '@keyword.operator',
  ['keyword.type'] = '@type',
  ['keyword.variable'] = '@variable.builtin',
  ['markup.changed'] = '@diff.delta',
  ['markup.link.url'] = '@markup.link.url',
  modifier = 'StorageClass',
  ['property.key'] = '@property',
  ['property.variable'] = 'Identifier',
  ['regexp.anchor'] = 'Special',
  ['regexp.class'] = 'Special',
  ['regexp.escape'] = 'Special',
  ['regexp.group'] = 'Special',
  ['regexp.or'] = 'Special',
  ['regexp.quantifier'] = 'Special',
  ['string.char'] = '@character',
  ['string.key'] = '@property',
  ['string.regexp.anchor'] = 'Special',
  ['string.regexp.class'] = 'Special',
  ['string.regexp.escape'] = 'Special',
  ['string.regexp.group'] = 'Special',
  ['string.regexp.or'] = 'Special',
  ['string.regexp.quantifier'] = 'Special',
  ['variable.function'] = '@function',
  ['variable.key'] = '@property',
  ['variable.library'] = '@variable.builtin',
  ['variable.parameter'] = 'RopelightParameter',
  ['variable.sigil'] = 'Identifier',
  ['variable.type'] = '@type',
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

--- Counts the times that the groups were defined, so that a painter can tell when its choices are old.
M.generation = 0

---@param group string
---@return integer?
local function colour_of(group)
  local style = vim.api.nvim_get_hl(0, { name = group, link = false })
  if vim.o.termguicolors or vim.fn.has('gui_running') == 1 then
    return style.fg
  end
  return style.ctermfg
end

--- Whether a group's text has another colour than plain text.
---@param group string
---@return boolean
function M.has_colour(group)
  local colour = colour_of(group)
  return colour ~= nil and colour ~= colour_of('Normal')
end

--- Vim's schemes have one colour for all names, which Vim's syntax files spend on few. Names that would
--- look like functions there take the first of `choices` that does not, or else the colour of plain text.
---@param choices string[]
---@return table
local function unlike_a_function(choices)
  local choice = vim.iter(choices):find(function(group)
    return not M.has_colour(group) or colour_of(group) ~= colour_of('@function')
  end)
  local normal = vim.api.nvim_get_hl(0, { name = 'Normal', link = false })
  return choice and { link = choice } or { fg = normal.fg, ctermfg = normal.ctermfg }
end

local function define()
  local dark, is_default = vim.o.background == 'dark', (vim.g.colors_name or 'default') == 'default'
  for name, row in pairs(plain_by_default) do
    local usual, hue, number = unpack(row)
    local own = {
      fg = (dark and 'NvimLight' or 'NvimDark') .. hue,
      ctermfg = dark and number + 8 or number,
      bold = usual == '@keyword',
    }
    vim.api.nvim_set_hl(0, name, is_default and own or { link = usual })
  end
  if not is_default then
    vim.api.nvim_set_hl(0, 'RopelightParameter', unlike_a_function({ '@variable.parameter' }))
  end
  vim.api.nvim_set_hl(0, 'RopelightVariable', unlike_a_function({ '@variable' }))
  vim.api.nvim_set_hl(0, 'RopelightProperty', unlike_a_function({ '@property', '@variable.member', 'PreProc' }))
  for name, target in pairs(vim.tbl_extend('error', links, finer)) do
    vim.api.nvim_set_hl(0, '@ropelight.' .. name, { link = target, default = true })
  end
  M.generation = M.generation + 1
end

--- Defines the groups, now and whenever the colours change.
function M.define()
  define()
  local group = vim.api.nvim_create_augroup('ropelight.groups', {})
  vim.api.nvim_create_autocmd({ 'ColorScheme', 'VimEnter' }, { group = group, callback = define })
  vim.api.nvim_create_autocmd('OptionSet', {
    group = group, pattern = { 'background', 'termguicolors' }, callback = define,
  })
end

--- The longest prefix of a dotted name for which `is_known` holds.
---@param name? string
---@param is_known fun(prefix: string): any
---@return string?
local function known_prefix(name, is_known)
  while name and not is_known(name) do
    name = name:match('^(.*)%.')
  end
  return name
end

---@param key string
---@return boolean
local function is_users(key)
  return vim.api.nvim_get_hl(0, { name = '@ropelight.' .. key }).link ~= (links[key] or finer[key])
end

--- How a kind of token is painted, and when it leaves that to Neovim's own highlighter:
--- `vague` if that gives it a colour, `always`, and `comment` or `string` if that sees the same, since it may
--- know of more inside. A group that the user has set never yields.
---@class ropelight.Brush
---@field group string
---@field yields? 'vague'|'always'|'comment'|'string'

---@param name string A token's name.
---@param is_vague boolean
---@return ropelight.Brush
function M.brush(name, is_vague)
  local prefix = known_prefix(name, function(key) return types[key] or links[key] end) or 'variable'
  local key, fine = types[prefix] or prefix, known_prefix(name, function(part) return finer[part] end)
  if fine and (is_users(fine) or not is_users(key) and M.has_colour('@ropelight.' .. fine)) then
    key = fine
  end
  local brush = { group = '@ropelight.' .. key }
  if is_users(key) then
    return brush
  elseif name:find('^markup') then
    brush.yields = is_vague and 'always' or nil
  elseif is_vague or key == 'variable' or key == 'operator' then
    brush.yields = 'vague'
  else
    local broad = key:gsub('%.documentation$', '')
    brush.yields = (broad == 'comment' or broad == 'string') and broad or nil
  end
  return brush
end

return M
