#include "cli/project.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "cli/console.hpp"
#include "kit/json.hpp"
#include "lint/settings.hpp"
#include "platform/environment.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

bool isFolder(const fs::path& path) {
  std::error_code ignored;
  return fs::is_directory(path, ignored);
}

bool isSame(const fs::path& a, const fs::path& b) {
  std::error_code ignored;
  return fs::equivalent(a, b, ignored);
}

/// Added twice, a grammar that extends its own name would take its copy for its base.
std::string addOnce(Registry& registry, const fs::path& file) {
  for (const Language& language : registry.languages()) {
    if (!language.origin.empty() && isSame(language.origin, file)) return language.name;
  }
  return registry.addFile(file);
}

std::string unknownLanguage(const Registry& registry, const std::string& name) {
  const std::vector<Language> languages = registry.languages();
  std::vector<std::string_view> names;
  names.reserve(languages.size());
  for (const Language& language : languages) names.emplace_back(language.name);
  const std::string nearest = kit::suggestion(name, names);
  return "unknown language \"" + name + '"' +
         (nearest.empty() ? "; `ropelight languages` lists them" : nearest);
}

}  // namespace

fs::path pathFrom(const fs::path& folder, const fs::path& path) {
  const fs::path relative = path.lexically_relative(folder);
  return relative.empty() ? path : relative;
}

std::optional<fs::path> grammarFolderAbove(const fs::path& start) {
  for (fs::path folder = absolutePath(start);; folder = folder.parent_path()) {
    if (fs::path grammars = folder / ".ropelight" / "grammars"; isFolder(grammars)) return grammars;
    if (!folder.has_relative_path()) return {};
  }
}

Registry registryFor(const GrammarChoice& choice, const fs::path& folder) {
  const auto user = platform::userConfigFolder();
  const bool hasOwn = user && isFolder(*user / "grammars");
  std::vector<fs::path> folders;
  if (hasOwn) folders.push_back(*user / "grammars");
  std::optional<fs::path> nearest = grammarFolderAbove(folder);
  if (!nearest) nearest = grammarFolderAbove(".");
  if (nearest) folders.push_back(*nearest);
  for (const std::string& given : choice.grammars) {
    if (!isFolder(given)) throw std::runtime_error("--grammars: " + given + " is not a folder");
    folders.emplace_back(given);
  }

  Registry registry;
  for (auto each = folders.begin(); each != folders.end(); ++each) {
    if (std::any_of(each + 1, folders.end(), [&](const fs::path& later) { return isSame(later, *each); }))
      continue;
    std::vector<GrammarIssue> issues = registry.addFolder(*each);
    if (!issues.empty() && !(hasOwn && each == folders.begin())) throw GrammarError(std::move(issues));
    printIssues(issues);
  }
  return registry;
}

std::optional<Grammar> chosenGrammar(const GrammarChoice& choice, Registry& registry) {
  const std::string added = choice.grammar.empty() ? "" : addOnce(registry, choice.grammar);
  const std::string& name = choice.language.empty() ? added : choice.language;
  if (name.empty()) return {};
  std::optional<Grammar> grammar = registry.find(name);
  if (!grammar) throw std::runtime_error(unknownLanguage(registry, name));
  return grammar;
}

Project::Project(const GrammarChoice& choice, const fs::path& folder, const std::string& configFile)
    : registry_(registryFor(choice, folder)) {
  if (const auto grammar = chosenGrammar(choice, registry_))
    chosen_ = choice.language.empty() ? grammar->name() : choice.language;
  if (!configFile.empty()) {
    const fs::path holder = absolutePath(configFile).parent_path();
    config_ = lint::Config::loadFile(
        configFile, holder.filename() == ".ropelight" ? holder.parent_path() : absolutePath("."));
  } else if (const auto root = lint::Config::rootAbove(absolutePath(folder))) {
    config_ = lint::Config::load(*root);
  }
  if (!chosen_.empty()) return;
  for (const lint::Mapping& mapping : config_.settings().mappings) {
    if (registry_.find(mapping.language)) continue;
    GrammarIssue issue = mapping.place;
    issue.message = unknownLanguage(registry_, mapping.language);
    throw GrammarError({std::move(issue)});
  }
}

template <class Question>
auto Project::ask(std::string_view path, std::string_view text, const Question& question) const {
  const std::string language = chosen_.empty() ? config_.languageOf(path).value_or("") : chosen_;
  const std::string attribute = declarations_->languageOf(path);
  return question(
      Clues{.path = path, .start = text, .end = text, .language = language, .attribute = attribute});
}

Choice Project::choose(std::string_view path, std::string_view text) const {
  return ask(path, text, [&](const Clues& clues) { return registry_.choose(clues); });
}

std::vector<std::string> Project::explain(std::string_view path, std::string_view text) const {
  return ask(path, text, [&](const Clues& clues) {
    std::vector<std::string> reasons = registry_.explain(clues);
    if (!clues.language.empty() && !reasons.empty())
      reasons.front() += chosen_.empty() ? " by the project's configuration" : " on the command line";
    return reasons;
  });
}

std::optional<Grammar> Project::cleanRival(std::string_view path, std::string_view text) const {
  return ask(path, text, [&](const Clues& clues) { return registry_.cleanRival(clues, text); });
}

std::optional<Grammar> Project::grammarFor(std::string_view path, std::string_view text) const {
  return choose(path, text).grammar;
}

Grammar Project::requireGrammar(const std::string& file, std::string_view text) const {
  if (auto grammar = grammarFor(slashed(absolutePath(file)), text)) return *grammar;
  throw std::runtime_error(
      "cannot tell the language of " + (file == "-" ? "standard input" : file) +
      "; name it with --language (`ropelight languages` lists them), or give a --grammar");
}

}  // namespace ropelight::cli
