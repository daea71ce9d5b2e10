// Chooses one document's grammar, by Registry::choose as the commands do.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lsp/workspace/grammar_set.hpp"
#include "lsp/workspace/project_rules.hpp"

namespace ropelight::lsp {

/// All that bears on the choice but the text. Asking reads `.gitattributes` and may compile a grammar, so
/// it is for workers.
struct Chooser {
  /// The first of these that gives a grammar wins.
  std::vector<std::shared_ptr<const GrammarSet>> sets;
  std::string path;
  std::string editorId;
  /// From the command line, or else from the configuration, where one that is unknown counts for nothing.
  std::string language{};
  bool isForced = false;
  /// Null if the path is not a file's.
  std::shared_ptr<const Linter> linter{};

  /// Only Clues::kBytes at each end count.
  [[nodiscard]] std::optional<Grammar> choose(std::string_view start, std::string_view end) const;
  [[nodiscard]] std::optional<Grammar> choose(const Document& document) const;
  [[nodiscard]] std::optional<Grammar> cleanRival(std::string_view text) const;
  /// The file of a grammar that it chose; empty for a bundled one.
  [[nodiscard]] std::string originOf(const Grammar& grammar) const;
};

using ChooserPtr = std::shared_ptr<const Chooser>;

}  // namespace ropelight::lsp
