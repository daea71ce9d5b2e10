// What the server needs of a linter. Every member may be called from any thread.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lsp/protocol/severity.hpp"
#include "ropelight/document.hpp"

namespace ropelight::lsp {

struct Finding {
  Range range;
  Severity severity = Severity::Error;
  std::string rule;
  std::string message;
};

/// Given a whole text: another likely grammar for it that finds no fault.
using Rivals = std::function<std::optional<Grammar>(std::string_view text)>;

/// The rules for one file.
struct Checks {
  /// The first `limit` findings that come to light in the range. Ranges that tile a text give each
  /// finding once.
  std::function<std::vector<Finding>(const Document&, Range, std::size_t limit)> findingsIn;
  /// How far from a change a new finding can come to light, other than at the end of the text.
  Offset reach = 0;
  /// What to show of a document, given its first findings: some can only be judged together.
  std::function<std::vector<Finding>(const Document&, const std::vector<Finding>& first, const Rivals&)>
      reviewed{};
};

/// One project's configuration.
class ProjectRules {
 public:
  virtual ~ProjectRules() = default;

  [[nodiscard]] virtual std::optional<std::string> languageOf(const std::string& path) const = 0;
  [[nodiscard]] virtual Checks checksFor(const std::string& path) const = 0;
};

class Linter {
 public:
  virtual ~Linter() = default;

  /// What `.gitattributes` says that the file is, or nothing.
  [[nodiscard]] virtual std::string declaredLanguageOf(const std::string& path) const = 0;
  /// The nearest of this folder and those above it that has a configuration.
  [[nodiscard]] virtual std::optional<std::filesystem::path> rootAbove(
      const std::filesystem::path& folder) const = 0;
  [[nodiscard]] virtual std::filesystem::path configFileOf(const std::filesystem::path& root) const = 0;
  /// Throws GrammarError, whose issues point into the configuration file.
  [[nodiscard]] virtual std::shared_ptr<const ProjectRules> load(const std::filesystem::path& root) const = 0;
  [[nodiscard]] virtual std::shared_ptr<const ProjectRules> defaults() const = 0;
};

}  // namespace ropelight::lsp
