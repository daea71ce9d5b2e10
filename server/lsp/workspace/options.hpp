// What the command line says about every session's grammars and rules.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lsp/workspace/project_rules.hpp"

namespace ropelight::lsp {

struct Options {
  /// A project's grammars override the user's, and those of `grammarFolders` override both.
  std::optional<std::filesystem::path> userGrammarFolder;
  std::vector<std::filesystem::path> grammarFolders;
  /// Either of these gives every document the same grammar.
  std::optional<std::filesystem::path> grammarFile;
  std::string language;

  std::shared_ptr<const Linter> linter;
};

}  // namespace ropelight::lsp
