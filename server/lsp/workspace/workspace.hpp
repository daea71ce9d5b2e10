// The grammars and configurations that apply to a session, as they were on disk at one moment.
#pragma once

#include <atomic>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "lsp/workspace/chooser.hpp"
#include "lsp/workspace/shelf.hpp"

namespace ropelight::lsp {

/// Where to look for them.
struct Folders {
  std::vector<std::filesystem::path> workspace;
  std::set<std::filesystem::path> ofDocuments;
  /// Taken out of the workspace: their grammars go with them, even if a document stays open there.
  std::set<std::filesystem::path> removed;
  /// The grammars that came with the editor's packages. All others override them, but for the bundled ones.
  std::vector<std::filesystem::path> packages{};
};

/// A value: copies are cheap, and one may be read again on a worker while another is in use.
class Workspace {
 public:
  /// With the bundled grammars and no configuration. The options must outlive it.
  explicit Workspace(const Options& options);

  /// Compiles what has changed on disk, and returns whether anything had. May take seconds.
  bool readAgain(const Folders& folders, const std::atomic<bool>& wanted);

  [[nodiscard]] ChooserPtr chooserFor(const std::string& uri, const std::string& languageId) const;
  [[nodiscard]] const std::shared_ptr<const ProjectRules>& rulesFor(const std::string& path) const;
  [[nodiscard]] std::vector<Language> languages() const;
  /// The faults in the grammar and configuration files.
  [[nodiscard]] const Issues& issues() const { return *issues_; }

  /// Whether a file at this path is, or would be, a grammar or a configuration.
  [[nodiscard]] bool reads(const std::filesystem::path& file) const;
  /// Whether this folder's grammars and configuration, if it has any, have been read. Looks at the disk.
  [[nodiscard]] bool covers(const std::filesystem::path& folder) const;

 private:
  struct Project {
    WatchedFile file;
    std::shared_ptr<const ProjectRules> rules;
    std::vector<GrammarIssue> issues;
  };

  bool readGrammars(const Folders& folders, const std::atomic<bool>& wanted);
  /// The grammar folder for a folder of documents, if `shelf_` does not serve it.
  [[nodiscard]] std::optional<std::filesystem::path> nestedFolderFor(
      const std::filesystem::path& folder) const;
  bool readProjects(const Folders& folders);

  const Options* options_;
  Shelf shelf_;  ///< With the grammars of all the workspace's folders.
  /// By their grammar folder: those of other projects, below the workspace's folders or outside them.
  std::map<std::filesystem::path, Shelf> nested_;
  std::set<std::filesystem::path> removed_;            ///< The grammar folders of Folders::removed.
  std::map<std::filesystem::path, Project> projects_;  ///< By their root.
  std::shared_ptr<const ProjectRules> defaultRules_;
  std::shared_ptr<const Issues> issues_;
};

}  // namespace ropelight::lsp
