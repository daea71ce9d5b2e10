#include "lsp/workspace/workspace.hpp"

#include <algorithm>
#include <chrono>

#include "lsp/protocol/uri.hpp"

namespace ropelight::lsp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kProjectFolder = ".ropelight";
/// For all of a session's grammar files together, and for each configuration.
constexpr std::size_t kMaxBytes = 128'000'000;
constexpr std::chrono::seconds kMaxCompileTime{20};

fs::path grammarFolderIn(const fs::path& folder) {
  return folder / kProjectFolder / "grammars";
}

/// The folder's own, or else the nearest above it.
std::optional<fs::path> nearestGrammarFolder(const fs::path& folder) {
  std::error_code ignored;
  for (fs::path above = folder; above.has_relative_path(); above = above.parent_path()) {
    if (fs::is_directory(grammarFolderIn(above), ignored)) return grammarFolderIn(above);
  }
  return {};
}

/// For a folder of the workspace, which may be a part of a project, or have no grammars yet.
fs::path grammarFolderOf(const fs::path& folder) {
  return nearestGrammarFolder(folder).value_or(grammarFolderIn(folder));
}

}  // namespace

Workspace::Workspace(const Options& options)
    : options_(&options),
      defaultRules_(options.linter->defaults()),
      issues_(std::make_shared<const Issues>()) {}

bool Workspace::readAgain(const Folders& folders, const std::atomic<bool>& wanted) {
  const bool grammarsChanged = readGrammars(folders, wanted);
  if (!readProjects(folders) && !grammarsChanged) return false;
  Issues issues = shelf_.grammars()->issues();
  for (const auto& [folder, shelf] : nested_) {
    issues.insert(shelf.grammars()->issues().begin(), shelf.grammars()->issues().end());
  }
  for (const auto& [root, project] : projects_) {
    if (!project.issues.empty()) issues[project.file.path] = project.issues;
  }
  issues_ = std::make_shared<const Issues>(std::move(issues));
  return true;
}

bool Workspace::readGrammars(const Folders& folders, const std::atomic<bool>& wanted) {
  const auto deadline = std::chrono::steady_clock::now() + kMaxCompileTime;
  Allowance allowance{kMaxBytes, [&] { return wanted && std::chrono::steady_clock::now() < deadline; }};
  std::vector<fs::path> own;
  own.reserve(folders.workspace.size());
  for (const fs::path& folder : folders.workspace) own.push_back(grammarFolderOf(folder));
  bool changed = shelf_.readAgain(*options_, folders.packages, own, allowance);

  removed_.clear();
  for (const fs::path& folder : folders.removed) removed_.insert(grammarFolderOf(folder));
  std::set<fs::path> others;
  for (const fs::path& folder : folders.ofDocuments) {
    if (const auto nested = nestedFolderFor(folder)) others.insert(*nested);
  }
  changed =
      std::erase_if(nested_, [&](const auto& known) { return !others.contains(known.first); }) > 0 || changed;
  for (const fs::path& folder : others) {
    const auto [entry, isNew] = nested_.try_emplace(folder);
    changed = entry->second.readAgain(*options_, folders.packages, {folder}, allowance) || isNew || changed;
  }
  return changed;
}

std::optional<fs::path> Workspace::nestedFolderFor(const fs::path& folder) const {
  auto nearest = nearestGrammarFolder(folder);
  if (nearest && (shelf_.reads(*nearest) || removed_.contains(*nearest))) return {};
  return nearest;
}

bool Workspace::readProjects(const Folders& folders) {
  const Linter& linter = *options_->linter;
  std::set<fs::path> roots;
  const auto addRoot = [&](const fs::path& folder) {
    if (const auto root = linter.rootAbove(folder)) roots.insert(*root);
  };
  std::for_each(folders.workspace.begin(), folders.workspace.end(), addRoot);
  std::for_each(folders.ofDocuments.begin(), folders.ofDocuments.end(), addRoot);

  bool changed =
      std::erase_if(projects_, [&](const auto& known) { return !roots.contains(known.first); }) > 0;
  for (const fs::path& root : roots) {
    const auto [entry, isNew] = projects_.try_emplace(root, Project{{}, defaultRules_, {}});
    Project& project = entry->second;
    const auto file =
        WatchedFile::look(linter.configFileOf(root), isNew ? nullptr : &project.file, kMaxBytes);
    if (std::exchange(project.file, file) == file) continue;
    changed = true;
    project.issues.clear();
    try {
      project.rules = linter.load(root);
    } catch (const GrammarError& error) {
      project.issues = error.issues();
    } catch (const std::exception& error) {
      project.issues = {{.message = error.what()}};
    }
  }
  return changed;
}

ChooserPtr Workspace::chooserFor(const std::string& uri, const std::string& languageId) const {
  const std::string path = pathOf(uri);
  Chooser chooser{{shelf_.grammars()}, path, languageId};
  if (isFileUri(uri)) chooser.linter = options_->linter;
  for (fs::path folder = path; !nested_.empty() && folder.has_relative_path();) {
    folder = folder.parent_path();
    if (shelf_.reads(grammarFolderIn(folder))) break;
    if (const auto found = nested_.find(grammarFolderIn(folder)); found != nested_.end()) {
      chooser.sets.insert(chooser.sets.begin(), found->second.grammars());
      break;
    }
  }

  chooser.isForced = !options_->language.empty() || options_->grammarFile;
  if (path.ends_with(".json") && reads(path)) {
    // Editors call our own files JSON, but they may hold comments.
    chooser.language = "jsonc";
  } else if (!options_->language.empty()) {
    chooser.language = options_->language;
  } else if (!options_->grammarFile) {
    chooser.language = rulesFor(path)->languageOf(path).value_or("");
  } else if (const auto grammar = shelf_.grammars()->fromFile(kit::slashed(*options_->grammarFile))) {
    chooser.language = grammar->name();
  } else {
    chooser.sets.clear();
  }
  return std::make_shared<const Chooser>(std::move(chooser));
}

std::vector<Language> Workspace::languages() const {
  std::vector<Language> all = shelf_.grammars()->languages();
  for (const auto& [folder, shelf] : nested_) {
    for (const Language& language : shelf.grammars()->languages()) {
      if (fs::path(language.origin).parent_path() == folder) all.push_back(language);
    }
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Language& a, const Language& b) { return a.name < b.name; });
  return all;
}

const std::shared_ptr<const ProjectRules>& Workspace::rulesFor(const std::string& path) const {
  for (fs::path folder = path; !projects_.empty() && folder.has_relative_path();) {
    folder = folder.parent_path();
    if (const auto project = projects_.find(folder); project != projects_.end()) return project->second.rules;
  }
  return defaultRules_;
}

bool Workspace::reads(const fs::path& file) const {
  const fs::path folder = file.parent_path();
  return file == options_->grammarFile || folder.filename() == kProjectFolder ||
         folder == grammarFolderIn(folder.parent_path().parent_path()) || shelf_.reads(folder);
}

bool Workspace::covers(const fs::path& folder) const {
  if (const auto nested = nestedFolderFor(folder); nested && !nested_.contains(*nested)) return false;
  const auto root = options_->linter->rootAbove(folder);
  return !root || projects_.contains(*root);
}

}  // namespace ropelight::lsp
