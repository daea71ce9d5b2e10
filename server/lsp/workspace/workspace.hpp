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

#include "lsp/transport/server.hpp"
#include "lsp/workspace/grammar_set.hpp"

namespace ropelight::lsp {

/// Where to look for them.
struct Folders {
  std::vector<std::filesystem::path> workspace;
  std::set<std::filesystem::path> ofDocuments;
};

/// A value: copies are cheap, and one may be read again on a worker while another is in use.
class Workspace {
 public:
  /// With the bundled grammars and no configuration. The options must outlive it.
  explicit Workspace(const Options& options);

  /// Compiles what has changed on disk, and returns whether anything had. May take seconds.
  bool readAgain(const Folders& folders, const std::atomic<bool>& wanted);

  [[nodiscard]] std::optional<Grammar> grammarFor(const std::string& path, const std::string& languageId,
                                                  const std::string& firstLine) const;
  [[nodiscard]] const std::shared_ptr<const ProjectRules>& rulesFor(const std::string& path) const;
  [[nodiscard]] const std::vector<Language>& languages() const { return grammars_->languages(); }
  /// The faults in the grammar and configuration files.
  [[nodiscard]] const Issues& issues() const { return *issues_; }

  /// Whether a file at this path is, or would be, a grammar or a configuration.
  [[nodiscard]] bool reads(const std::filesystem::path& file) const;
  /// Whether the configuration for this folder, if it has one, has been read. Looks at the disk.
  [[nodiscard]] bool covers(const std::filesystem::path& folder) const;

 private:
  struct Project {
    WatchedFile file;
    std::shared_ptr<const ProjectRules> rules;
    std::vector<GrammarIssue> issues;
  };

  bool readGrammars(const Folders& folders, const std::atomic<bool>& wanted);
  bool readProjects(const Folders& folders);

  const Options* options_;
  std::vector<std::filesystem::path> grammarFolders_;
  std::vector<WatchedFile> grammarFiles_;
  std::shared_ptr<const GrammarSet> grammars_;
  std::map<std::filesystem::path, Project> projects_;  ///< By their root.
  std::shared_ptr<const ProjectRules> defaultRules_;
  std::shared_ptr<const Issues> issues_;
};

}  // namespace ropelight::lsp
