// The language server, as the command line sees it.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lsp/workspace/project_rules.hpp"

namespace ropelight::lsp {

struct Options {
  /// `HOST:PORT`, or a port on loopback. Without it the one client is on standard input and output.
  std::optional<std::string> listen;
  std::optional<std::int64_t> clientProcessId;

  /// The workspace's grammars override the user's, and those of `grammarFolders` override both.
  std::optional<std::filesystem::path> userGrammarFolder;
  std::vector<std::filesystem::path> grammarFolders;
  /// Either of these gives every document the same grammar.
  std::optional<std::filesystem::path> grammarFile;
  std::string language;

  /// The most large requests that are worked on at once.
  unsigned threads = 4;
  std::shared_ptr<const Linter> linter;
};

/// Serves until the client, or a signal, ends it. Returns the exit status. Throws if it cannot start.
int serve(const Options& options);

}  // namespace ropelight::lsp
