-- Fails if the files given use a `vim.` name, an option or an annotated type that this Neovim lacks.
--
--   nvim --clean -l names.lua FILE...

--- Names that the plugin uses only after asking whether they exist, each with the first release to have it.
local guarded = {
  ['vim.hl'] = 'nvim-0.11',
  ['vim.lsp.is_enabled'] = 'nvim-0.11',
  ['vim.lsp.config.ropelight'] = 'nvim-0.11',
}

--- Tables whose keys are the user's own.
local free = { b = true, g = true, w = true, t = true, env = true }

local option_tables = { o = true, bo = true, wo = true, opt = true }

---@param name string Such as `vim.lsp.start`.
---@return boolean
local function exists(name)
  local keys = vim.list_slice(vim.split(name, '.', { plain = true }), 2)
  local first, second = keys[1], keys[2]
  if free[first] or guarded[name] and vim.fn.has(guarded[name]) == 0 then
    return true
  elseif second and (first == 'fn' or first == 'v' or option_tables[first]) then
    -- These tables answer to any key, or raise an error, so Vim script is asked.
    return vim.fn.exists((first == 'fn' and '*' or first == 'v' and 'v:' or '&') .. second) == 1
  end
  local value = vim ---@type any
  for _, key in ipairs(keys) do
    if type(value) ~= 'table' then
      return false
    end
    value = value[key]
  end
  return value ~= nil
end

--- The classes and aliases that `files` declare.
---@param files string[]
---@return table<string, true>
local function declared_types(files)
  local types = {}
  for _, file in ipairs(files) do
    for line in io.lines(file) do
      local kind, name = line:gsub('%(%a+%)', ''):match('^%s*%-%-%-%s*@(%a+)%s+([%w_.]+)')
      if kind == 'class' or kind == 'alias' then
        types[name] = true
      end
    end
  end
  return types
end

local files = { unpack(arg) }
local types = declared_types(vim.list_extend(vim.api.nvim_get_runtime_file('lua/vim/**/*.lua', true), files))
local failed = false

-- `vim.lsp.config.ropelight` is read from the plugin.
vim.opt.runtimepath:append(vim.fs.dirname(arg[0]) .. '/../../../editors/neovim')
for _, file in ipairs(files) do
  for number, line in ipairs(vim.fn.readfile(file)) do
    local function check(found, name)
      if not found then
        io.stderr:write(('%s:%d: Neovim %s has no %s\n'):format(file, number, vim.version(), name))
        failed = true
      end
    end
    -- `vim.bo[buffer].name` is read as `vim.bo.name`.
    local code = line:gsub('%-%-.*', ''):gsub('(vim%.[bw]o?)%b[]', '%1')
    for name in code:gmatch('%f[%w_.]vim%.[%w_.]*[%w_]') do
      check(exists(name), name)
    end
    for name in (line:match('%-%-%-@.*') or ''):gmatch('[%w_]+%.[%w_.]*[%w_]') do
      check(types[name], 'type ' .. name)
    end
  end
end
os.exit(failed and 1 or 0)
