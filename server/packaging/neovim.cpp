// A plugin of the usual kind: file type detection, and a file type plugin for each language. Its grammars lie
// in `ropelight/grammars`, which Ropelight's plugin looks for along the runtime path.
#include "packaging/editors.hpp"
#include "packaging/quoting.hpp"

namespace ropelight::packaging {
namespace {

constexpr std::string_view kFtdetect = R"(-- Written by `ropelight grammar package`.
vim.filetype.add({
  extension = {
${extensions}  },
  filename = {
${filenames}  },
  pattern = {
${patterns}  },
})
)";

constexpr std::string_view kFtplugin = R"(-- Written by `ropelight grammar package`.
${options}
local found, ropelight = pcall(require, 'ropelight')
if found and ropelight.attach then
  ropelight.attach()
else
  local wanted = found and 'a later version of the Ropelight plugin' or 'the Ropelight plugin'
  vim.schedule(function()
    vim.notify_once('${name}.nvim needs ' .. wanted .. ' for its colours.', vim.log.levels.WARN)
  end)
end
)";

constexpr std::string_view kUndoFtplugin = R"(
local earlier = vim.b.undo_ftplugin and '\n' .. vim.b.undo_ftplugin or ''
vim.b.undo_ftplugin = 'setlocal${names}' .. earlier
)";

/// Neovim anchors it, and tries it on the whole path only if it holds a slash.
std::string luaPatternOf(std::string_view glob) {
  const bool hasFolder = glob.find('/') != std::string_view::npos;
  std::string pattern = hasFolder ? ".*/" : "";
  for (const char c : escaped(glob, "^$()%.[]+-~{", '%')) {
    if (c == '*') {
      pattern += hasFolder ? "[^/]*" : ".*";
    } else if (c == '?') {
      pattern += hasFolder ? "[^/]" : ".";
    } else {
      pattern += c;
    }
  }
  return pattern;
}

std::string ftdetectOf(const Package& package) {
  std::string extensions;
  std::string filenames;
  std::string patterns;
  for (const Claim& claim : claimsOf(package)) {
    const auto entry = [](std::string_view key, const std::string& value) {
      return "    [" + luaString(key) + "] = " + value + ",\n";
    };
    const std::string id = luaString(claim.type->id);
    // Neovim would expand a leading `~` in a name, and takes only the last part of an ending as an extension.
    if (claim.isFileName() && !claim.glob.starts_with('~')) {
      filenames += entry(claim.glob, id);
    } else if (claim.ending().rfind('.') == 0) {
      extensions += entry(claim.ending().substr(1), id);
    } else {
      patterns += entry(luaPatternOf(claim.glob),
                        "{ " + id + ", { priority = " + std::to_string(claim.rank) + " } }");
    }
  }
  return filled(kFtdetect, {{"extensions", extensions}, {"filenames", filenames}, {"patterns", patterns}});
}

std::string optionsOf(const Conventions& conventions) {
  std::string code;
  std::string names;
  const auto set = [&](const std::string& option, const std::string& value) {
    code += "vim.bo." + option + " = " + luaString(value) + '\n';
    names += ' ' + option + '<';
  };
  if (!conventions.lineComment.empty()) {
    set("commentstring", conventions.lineComment + " %s");
    set("comments", ':' + escaped(conventions.lineComment, ",", '\\'));
  } else if (!conventions.blockCommentOpen.empty()) {
    set("commentstring", conventions.blockCommentOpen + " %s " + conventions.blockCommentClose);
  }
  // Words get no `b:match_words`: Ropelight would leave them to matchit, which cannot tell what is a string.
  std::string pairs;
  for (const auto& [open, close] : conventions.brackets) {
    if (isCharacterPair(open, close) && (open + close).find_first_of(",:\\") == std::string::npos)
      pairs.append(pairs.empty() ? "" : ",").append(open).append(":").append(close);
  }
  if (!pairs.empty()) set("matchpairs", pairs);
  return names.empty() ? "" : code + filled(kUndoFtplugin, {{"names", names}});
}

}  // namespace

Product forNeovim(const Package& package) {
  const std::string& name = package.details.name;
  Files files{{"ftdetect/" + name + ".lua", ftdetectOf(package)}};
  for (const FileType& type : package.types) {
    files.push_back({"ftplugin/" + type.id + ".lua",
                     filled(kFtplugin, {{"options", optionsOf(type.conventions)}, {"name", name}})});
  }
  append(files, "ropelight/grammars/", package.grammars);
  append(files, "",
         package.papers("The colours need Ropelight's Neovim plugin, and `ropelight` on the `PATH`."));
  return {.name = name + ".nvim", .files = std::move(files)};
}

}  // namespace ropelight::packaging
