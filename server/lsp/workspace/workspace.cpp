#include "lsp/workspace/workspace.hpp"

#include <algorithm>

#include "lsp/session/event_loop.hpp"

namespace ropelight::lsp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kProjectFolder = ".ropelight";
constexpr std::size_t kMaxGrammarFiles = 1000;
/// For all of a session's grammar files together, and for each configuration.
constexpr std::size_t kMaxBytes = 128'000'000;
constexpr std::chrono::seconds kMaxCompileTime{20};

/// The folder's own, or else the nearest above it: an editor may open a part of a project.
fs::path grammarFolderOf(const fs::path& folder) {
  const fs::path grammars = fs::path(kProjectFolder) / "grammars";
  std::error_code ignored;
  for (fs::path above = folder; above.has_relative_path(); above = above.parent_path()) {
    if (fs::is_directory(above / grammars, ignored)) return above / grammars;
  }
  return folder / grammars;
}

}  // namespace

Workspace::Workspace(const Options& options)
    : options_(&options),
      grammars_(std::make_shared<const GrammarSet>()),
      defaultRules_(options.linter->defaults()),
      issues_(std::make_shared<const Issues>()) {}

bool Workspace::readAgain(const Folders& folders, const std::atomic<bool>& wanted) {
  const bool grammarsChanged = readGrammars(folders, wanted);
  if (!readProjects(folders) && !grammarsChanged) return false;
  Issues issues = grammars_->issues();
  for (const auto& [root, project] : projects_) {
    if (!project.issues.empty()) issues[project.file.path] = project.issues;
  }
  issues_ = std::make_shared<const Issues>(std::move(issues));
  return true;
}

bool Workspace::readGrammars(const Folders& folders, const std::atomic<bool>& wanted) {
  grammarFolders_.clear();
  const auto addFolder = [&](const fs::path& folder) {
    std::erase(grammarFolders_, folder);
    grammarFolders_.push_back(folder);
  };
  if (options_->userGrammarFolder) addFolder(*options_->userGrammarFolder);
  for (const fs::path& folder : folders.workspace) addFolder(grammarFolderOf(folder));
  for (const fs::path& folder : options_->grammarFolders) addFolder(folder);

  std::vector<fs::path> paths;
  for (const fs::path& folder : grammarFolders_) {
    const std::vector<fs::path> found = Registry::grammarFilesIn(folder);
    paths.insert(paths.end(), found.begin(), found.begin() + std::min(found.size(), kMaxGrammarFiles + 1));
  }
  if (options_->grammarFile) {
    std::erase(paths, *options_->grammarFile);
    paths.push_back(*options_->grammarFile);
  }

  std::map<fs::path, const WatchedFile*> earlier;
  for (const WatchedFile& file : grammarFiles_) earlier[file.path] = &file;
  std::vector<WatchedFile> files;
  std::map<fs::path, std::size_t> filesIn;
  std::size_t bytesLeft = kMaxBytes;
  for (const fs::path& path : paths) {
    WatchedFile& file = files.emplace_back(WatchedFile::look(path, earlier[path], bytesLeft));
    bytesLeft -= std::min(bytesLeft, file.bytes->size());
    if (++filesIn[path.parent_path()] > kMaxGrammarFiles) {
      file.error = "only the first " + std::to_string(kMaxGrammarFiles) + " grammars of a folder are read";
    }
  }
  const bool changed = files != grammarFiles_;
  if (changed) {
    const auto deadline = Clock::now() + kMaxCompileTime;
    grammars_ = std::make_shared<const GrammarSet>(files, *grammars_,
                                                   [&] { return wanted && Clock::now() < deadline; });
  }
  grammarFiles_ = std::move(files);
  return changed;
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

std::optional<Grammar> Workspace::grammarFor(const std::string& path, const std::string& languageId,
                                             const std::string& firstLine) const {
  // Editors call our own files JSON, but they may hold comments.
  if (path.ends_with(".json") && reads(path)) {
    if (auto withComments = grammars_->find("jsonc")) return withComments;
  }
  if (!options_->language.empty()) return grammars_->find(options_->language);
  if (options_->grammarFile) return grammars_->fromFile(*options_->grammarFile);
  if (const auto mapped = rulesFor(path)->languageOf(path)) {
    if (auto grammar = grammars_->find(*mapped)) return grammar;
  }
  auto byId = grammars_->find(languageId);
  if (!byId) return grammars_->detect(path, firstLine);
  // An editor that knows nothing of a custom language guesses a common one, or none.
  if (grammars_->isBundled(*byId) && !grammarFiles_.empty()) {
    if (auto byName = grammars_->detect(path, ""); byName && !grammars_->isBundled(*byName)) return byName;
  }
  return byId;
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
         std::find(grammarFolders_.begin(), grammarFolders_.end(), folder) != grammarFolders_.end();
}

bool Workspace::covers(const fs::path& folder) const {
  const auto root = options_->linter->rootAbove(folder);
  return !root || projects_.contains(*root);
}

}  // namespace ropelight::lsp
