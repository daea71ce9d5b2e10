#include "cli/declarations.hpp"

#include <filesystem>
#include <stdexcept>

#include "kit/files.hpp"
#include "kit/text.hpp"

namespace ropelight::cli {
namespace {

constexpr std::size_t kMaxSettingsBytes = 1U << 20U;

constexpr std::string_view kLanguageKey = "linguist-language";
constexpr std::string_view kGitEncodingKey = "working-tree-encoding";
constexpr std::string_view kCharsetKey = "charset";

std::string settingsIn(const std::string& file) {
  std::error_code absent;
  if (!std::filesystem::is_regular_file(file, absent)) return {};
  try {
    return kit::decode(kit::readFile(file, kMaxSettingsBytes)).text;
  } catch (const std::runtime_error&) {
    return {};
  }
}

std::string_view folderAbove(std::string_view path) {
  return path.substr(0, path.rfind('/', path.size() - 2) + 1);
}

/// People give a whole repository one language to have a forge list it under that. It says nothing of a file.
bool isEverything(std::string_view pattern) {
  return pattern.find_first_not_of("*./") == std::string_view::npos;
}

/// EditorConfig's `**` may stand inside a name, as in `lib/**.js`.
std::string asGlob(std::string_view section) {
  std::string glob(section);
  for (std::size_t at = glob.find("**"); at != std::string::npos; at = glob.find("**", at + 2)) {
    if (at + 2 < glob.size() && glob[at + 2] != '/' && glob[at + 2] != '*') glob.insert(at + 2, "/*");
  }
  return glob;
}

}  // namespace

void Declarations::readAttributes(const std::string& folder, Level& level) {
  std::error_code absent;
  if (level.above != nullptr && std::filesystem::exists(folder + ".git", absent)) level.above = nullptr;
  const std::string text = settingsIn(folder + ".gitattributes");
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view line = kit::trimmed(kit::takeLine(rest));
    if (line.starts_with('#')) continue;
    const bool isQuoted = line.starts_with('"');
    if (isQuoted) line.remove_prefix(1);
    const std::string_view pattern = kit::takeUntil(line, isQuoted ? "\"" : " \t");
    while (!line.empty()) {
      std::string_view value = kit::takeUntil(line, " \t");
      if (value.starts_with('-') || value.starts_with('!')) value.remove_prefix(1);
      const std::string_view key = kit::takeUntil(value, "=");
      if (key == kGitEncodingKey || (key == kLanguageKey && !isEverything(pattern)))
        level.settings.push_back({lint::Globs::fromGitignore(pattern), std::string(key), std::string(value)});
    }
  }
}

void Declarations::readEditorConfig(const std::string& folder, Level& level) {
  const std::string text = settingsIn(folder + ".editorconfig");
  std::string_view section;
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view line = kit::trimmed(kit::takeLine(rest));
    if (line.starts_with('[')) {
      section = line.substr(1, line.rfind(']') - 1);
      continue;
    }
    const std::string key = kit::lowerAscii(kit::trimmed(kit::takeUntil(line, "=")));
    const std::string value = kit::lowerAscii(kit::trimmed(kit::takeUntil(line, "#;")));
    if (key == "root" && section.empty() && value == "true") level.above = nullptr;
    if (key != kCharsetKey || section.empty()) continue;
    Setting& setting = level.settings.emplace_back(Setting{{}, key, value == "unset" ? "" : value});
    setting.files.add(asGlob(section));
  }
}

const Declarations::Level& Declarations::levelOf(std::string_view folder, Levels& levels, Read& read) const {
  if (const auto known = levels.find(folder); known != levels.end()) return known->second;
  Level level{.folderSize = folder.size()};
  if (folder.size() > kit::rootSize(folder)) {
    const Level& parent = levelOf(folderAbove(folder), levels, read);
    level.above = parent.settings.empty() ? parent.above : &parent;
  }
  read(std::string(folder), level);
  return levels.emplace(folder, std::move(level)).first->second;
}

std::string Declarations::valueOf(std::string_view key, std::string_view path, Levels& levels,
                                  Read& read) const {
  if (kit::rootSize(path) == 0) return {};
  std::unique_lock lock(mutex_);
  const Level* level = &levelOf(folderAbove(path), levels, read);
  lock.unlock();
  for (; level != nullptr; level = level->above) {
    for (auto setting = level->settings.rbegin(); setting != level->settings.rend(); ++setting) {
      if (setting->key == key &&
          setting->files.verdict(path.substr(level->folderSize), false).value_or(false))
        return setting->value;
    }
  }
  return {};
}

std::string Declarations::languageOf(std::string_view path) const {
  return valueOf(kLanguageKey, path, attributes_, readAttributes);
}

std::string Declarations::encodingOf(std::string_view path) const {
  const std::string encoding = valueOf(kGitEncodingKey, path, attributes_, readAttributes);
  return encoding.empty() ? valueOf(kCharsetKey, path, editorConfigs_, readEditorConfig) : encoding;
}

}  // namespace ropelight::cli
