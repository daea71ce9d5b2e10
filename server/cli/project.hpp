// Which grammar a file gets: from the command line, the project's configuration, or detection.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/declarations.hpp"
#include "kit/files.hpp"
#include "lint/findings.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::cli {

struct GrammarChoice {
  std::string language;
  std::string grammar;
  std::vector<std::string> grammars;
};

/// The nearest `.ropelight/grammars` at or above a folder.
std::optional<std::filesystem::path> grammarFolderAbove(const std::filesystem::path& start);

using kit::absolutePath;
using kit::slashed;

/// One absolute path from another; or all of it, if they are on different drives.
std::filesystem::path pathFrom(const std::filesystem::path& folder, const std::filesystem::path& path);

/// The bundled grammars, then the user's, then the nearest `.ropelight/grammars` above `folder` (or
/// else above the working directory), then those of `--grammars`. Throws for a broken file, except
/// among the user's own, which have no bearing on most projects: those are only reported.
Registry registryFor(const GrammarChoice& choice, const std::filesystem::path& folder = ".");

/// The grammar that `--grammar` or `--language` asks for, if either does. Throws if there is no such one.
std::optional<Grammar> chosenGrammar(const GrammarChoice& choice, Registry& registry);

/// The grammars and the configuration that hold in one folder. Any number of threads may use one.
class Project {
 public:
  /// `configFile` replaces the nearest configuration, unless it is empty.
  Project(const GrammarChoice& choice, const std::filesystem::path& folder,
          const std::string& configFile = {});

  [[nodiscard]] const lint::Config& config() const { return config_; }

  /// These three are the Registry's, with the clues that the project has. `path` is absolute.
  [[nodiscard]] Choice choose(std::string_view path, std::string_view text) const;
  [[nodiscard]] std::vector<std::string> explain(std::string_view path, std::string_view text) const;
  [[nodiscard]] std::optional<Grammar> cleanRival(std::string_view path, std::string_view text) const;

  /// Without the decoded text, or with only its start, the answer is a first guess.
  [[nodiscard]] std::optional<Grammar> grammarFor(std::string_view path, std::string_view text = {}) const;
  /// For a file as the user named it, or `-`. Throws if it has no grammar.
  [[nodiscard]] Grammar requireGrammar(const std::string& file, std::string_view text) const;

 private:
  template <class Question>
  auto ask(std::string_view path, std::string_view text, const Question& question) const;

  Registry registry_;
  std::string chosen_;  ///< The language that the command line asks for, or empty.
  lint::Config config_;
  std::shared_ptr<const Declarations> declarations_ = std::make_shared<Declarations>();
};

}  // namespace ropelight::cli
