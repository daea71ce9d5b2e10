#include "ropelight/registry.hpp"

#include <algorithm>
#include <map>

#include "ropelight/pattern.hpp"
#include "scan/lexer.hpp"
#include "text/files.hpp"
#include "text/glob.hpp"
#include "text/utf8.hpp"

namespace ropelight {

namespace fs = std::filesystem;
using detail::Catalog;
using detail::Entry;

/// A catalog, and what has been made from it.
struct Registry::State {
  struct Claim {
    const Entry* entry;
    std::string_view glob;
    unsigned ending;
  };

  /// The last two bytes, much as if in lower case, or 0 if they are not plain. They rule out most globs.
  static unsigned endingOf(std::string_view text) {
    if (text.size() < 2 || text.find_first_of("*?", text.size() - 2) != std::string_view::npos) return 0;
    return (static_cast<unsigned char>(text[text.size() - 2]) << 8U |
            static_cast<unsigned char>(text.back())) |
           0x2020U;
  }

  explicit State(std::shared_ptr<const Catalog> of)
      : catalog(std::move(of)), claimants(catalog->claimants()) {
    for (const Entry* entry : claimants) {
      for (const std::string& glob : entry->language.files) claims.push_back({entry, glob, endingOf(glob)});
    }
    // An added grammar beats a bundled one; then the glob that says most, as `tsconfig.json` beats `*.json`.
    const auto rankOf = [](const Claim& claim) {
      return std::pair(!claim.entry->isBundled(),
                       std::ssize(claim.glob) - std::count(claim.glob.begin(), claim.glob.end(), '*'));
    };
    std::stable_sort(claims.begin(), claims.end(),
                     [&](const Claim& a, const Claim& b) { return rankOf(a) > rankOf(b); });
  }

  static const std::shared_ptr<State>& bundled() {
    static const auto kBundled = std::make_shared<State>(Catalog::bundled());
    return kBundled;
  }

  Grammar grammarOf(const Entry& entry) {
    // Compiling may take a while, so it is done before the lock that other languages need too.
    const auto program = catalog->programOf(entry);
    // A bundled grammar that embeds nothing is the same in every registry, and so compares equal.
    const auto embeds = [](const detail::Mode& mode) { return mode.embed.has_value(); };
    if (this != bundled().get() && entry.isBundled() && program &&
        std::none_of(program->modes.begin(), program->modes.end(), embeds)) {
      return bundled()->grammarOf(entry);
    }
    const std::lock_guard lock(mutex);
    std::shared_ptr<const detail::Lexer>& lexer = lexers[&entry];
    if (!lexer) lexer = std::make_shared<const detail::Lexer>(catalog, entry);
    return Grammar(lexer);
  }

  /// Null for a pattern that is wrong, which is reported when its grammar is asked for by name.
  std::optional<Pattern> firstLineOf(const Entry& entry) {
    const std::lock_guard lock(mutex);
    const auto [pattern, added] = firstLines.try_emplace(&entry);
    try {
      if (added && !entry.language.firstLine.empty()) pattern->second.emplace(entry.language.firstLine);
    } catch (const PatternError&) {
      return std::nullopt;
    } catch (const AutomatonTooLarge&) {
      return std::nullopt;
    }
    return pattern->second;
  }

  const std::shared_ptr<const Catalog> catalog;
  const std::vector<const Entry*> claimants;
  std::vector<Claim> claims;  ///< The strongest first.
  std::mutex mutex;
  std::map<const Entry*, std::shared_ptr<const detail::Lexer>> lexers;
  std::map<const Entry*, std::optional<Pattern>> firstLines;
};

Registry::Registry() : state_(State::bundled()) {}

std::string Registry::add(std::string_view bytes, const std::string& fileName) {
  state_ = std::make_shared<State>(state_->catalog->with(Entry::read(bytes, fileName)));
  return state_->catalog->newest().language.name;
}

std::string Registry::addFile(const fs::path& file) {
  std::string bytes;
  try {
    bytes = detail::readFile(file, detail::kMaxSavedBytes);
  } catch (const std::system_error& error) {
    detail::refuseFile(file.string(), error.what());
  }
  return add(bytes, file.string());
}

std::vector<GrammarIssue> Registry::addFolder(const fs::path& folder) {
  std::vector<GrammarIssue> issues;
  for (const fs::path& file : grammarFilesIn(folder)) {
    try {
      addFile(file);
    } catch (const GrammarError& error) {
      issues.insert(issues.end(), error.issues().begin(), error.issues().end());
    }
  }
  return issues;
}

std::vector<fs::path> Registry::grammarFilesIn(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  const fs::path real = fs::canonical(folder, error);
  for (fs::directory_iterator file(folder, error); !error && file != fs::directory_iterator();
       file.increment(error)) {
    const std::string extension = detail::lowerAscii(file->path().extension().string());
    // Editors keep their locks and swap files beside the file, under names with a leading dot.
    if ((extension != ".json" && extension != ".rlg") || file->path().filename().string().starts_with('.'))
      continue;
    std::error_code gone;
    const fs::path inside = fs::canonical(file->path(), gone).lexically_relative(real);
    if (!gone && file->is_regular_file(gone) && !inside.empty() && *inside.begin() != "..")
      files.push_back(file->path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<Language> Registry::languages() const {
  std::vector<Language> languages;
  for (const Entry* entry : state_->catalog->visible()) languages.push_back(entry->language);
  std::sort(languages.begin(), languages.end(), [](auto& a, auto& b) { return a.name < b.name; });
  return languages;
}

std::optional<Grammar> Registry::find(std::string_view language) const {
  const Entry* entry = state_->catalog->find(language);
  if (entry == nullptr || (entry->isAbstract && entry->isBundled())) return std::nullopt;
  return state_->grammarOf(*entry);
}

std::optional<Grammar> Registry::detect(std::string_view path, std::string_view start) const {
  const std::string_view name = path.substr(path.find_last_of("/\\") + 1);
  const unsigned ending = State::endingOf(name);
  for (const State::Claim& claim : state_->claims) {
    if ((claim.ending == 0 || claim.ending == ending) && detail::matchesGlob(claim.glob, name)) {
      return find(claim.entry->language.name);
    }
  }

  constexpr std::size_t kLongestFirstLine = 1024;
  if (start.starts_with(detail::kByteOrderMark)) start.remove_prefix(detail::kByteOrderMark.size());
  start = start.substr(0, kLongestFirstLine);
  start = start.substr(0, start.find_first_of("\r\n"));
  for (const Entry* entry : state_->claimants) {
    const std::optional<Pattern> pattern = start.empty() ? std::nullopt : state_->firstLineOf(*entry);
    if (pattern && pattern->longestPrefix(start)) return find(entry->language.name);
  }
  return std::nullopt;
}

const Catalog& Registry::catalog() const {
  return *state_->catalog;
}

}  // namespace ropelight
