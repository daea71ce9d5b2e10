#include "ropelight/registry.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "choice/chooser.hpp"
#include "choice/first_lines.hpp"
#include "choice/trial.hpp"
#include "scan/lexer.hpp"
#include "text/files.hpp"
#include "text/glob.hpp"
#include "text/paths.hpp"
#include "text/utf8.hpp"

namespace ropelight {

namespace fs = std::filesystem;
using detail::Catalog;
using detail::Entry;
using detail::Reading;

namespace {

bool leadsInto(const fs::path& link, const fs::path& folder) {
  std::error_code gone;
  const fs::path inside = fs::canonical(link, gone).lexically_relative(fs::canonical(folder, gone));
  return !inside.empty() && *inside.begin() != "..";
}

}  // namespace

/// A catalog, and what has been made from it.
struct Registry::State {
  explicit State(std::shared_ptr<const Catalog> of) : catalog(std::move(of)), claimants(catalog) {}

  static const std::shared_ptr<State>& bundled() {
    static const auto kBundled = std::make_shared<State>(Catalog::bundled());
    return kBundled;
  }

  std::optional<Grammar> grammarOf(const Reading& reading) {
    const Entry* root = reading.root();
    if (root == nullptr) return std::nullopt;
    // Compiling may take a while, so it is done before the lock that other languages need too.
    const auto program = catalog->programOf(*root);
    // A bundled grammar that embeds nothing is the same in every registry, and so compares equal.
    const auto embeds = [](const detail::Mode& mode) { return mode.embed.has_value(); };
    if (this != bundled().get() && root->isBundled() && reading.host == nullptr && program &&
        std::none_of(program->modes.begin(), program->modes.end(), embeds)) {
      return bundled()->grammarOf(reading);
    }
    const std::lock_guard lock(mutex);
    std::shared_ptr<const detail::Lexer>& lexer = lexers[{reading.language, reading.host, reading.isSketch}];
    if (!lexer) {
      auto variant = reading.host != nullptr ? catalog->hosting(*root, reading.language) : catalog;
      lexer = std::make_shared<const detail::Lexer>(reading.isSketch ? variant->withLenient(*root) : variant,
                                                    *root);
    }
    return Grammar(lexer);
  }

  const std::shared_ptr<const Catalog> catalog;
  const detail::Claimants claimants;
  std::mutex mutex;
  std::map<std::tuple<const Entry*, const Entry*, bool>, std::shared_ptr<const detail::Lexer>> lexers;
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
    detail::refuseFile(detail::slashed(file), error.what());
  }
  return add(bytes, detail::slashed(file));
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
  for (fs::directory_iterator file(folder, error); !error && file != fs::directory_iterator();
       file.increment(error)) {
    const std::string extension = detail::lowerAscii(file->path().extension().string());
    // Editors keep their locks and swap files beside the file, under names with a leading dot.
    if ((extension != ".json" && extension != ".rlg") || file->path().filename().string().starts_with('.'))
      continue;
    std::error_code gone;
    if (file->is_regular_file(gone) && (!file->is_symlink(gone) || leadsInto(file->path(), folder)))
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
  return state_->grammarOf(detail::readingNamed(*state_->catalog, language).value_or(Reading{}));
}

Choice Registry::choose(const Clues& clues) const {
  const Reading reading = detail::chooseReading(state_->claimants, clues);
  return {state_->grammarOf(reading), reading.name(), reading.isSketch};
}

std::vector<std::string> Registry::explain(const Clues& clues) const {
  std::vector<std::string> reasons;
  detail::chooseReading(state_->claimants, clues, &reasons);
  return reasons;
}

std::optional<Grammar> Registry::cleanRival(const Clues& clues, std::string_view text) const {
  if (text.size() > Clues::kMostRivalBytes) return std::nullopt;
  for (const Reading& reading : detail::rivalReadings(state_->claimants, clues, text)) {
    std::optional<Grammar> rival = state_->grammarOf(reading);
    if (rival && detail::readsCleanly(*rival, text)) return rival;
  }
  return std::nullopt;
}

std::optional<Grammar> Registry::detect(std::string_view path, std::string_view start) const {
  if (const auto* claim = state_->claimants.byName(path)) {
    const bool needsGuest = state_->catalog->guestsOf(*claim->language) != nullptr;
    return needsGuest ? choose({path, start}).grammar : state_->grammarOf({claim->language});
  }
  if (start.starts_with(detail::kByteOrderMark)) start.remove_prefix(detail::kByteOrderMark.size());
  return state_->grammarOf({state_->claimants.byFirstLine(detail::firstLineOf(start))});
}

const Catalog& Registry::catalog() const {
  return *state_->catalog;
}

}  // namespace ropelight
