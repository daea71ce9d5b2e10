// A session's open documents: it keeps their text in step with the client, their grammars in step
// with the workspace, and their diagnostics published.
#pragma once

#include <set>
#include <string>
#include <unordered_map>

#include "kit/text.hpp"
#include "lsp/protocol/incoming.hpp"
#include "lsp/session/upkeep.hpp"
#include "lsp/workspace/workspace.hpp"

namespace ropelight::lsp {

class Documents {
 public:
  Documents(Scheduler& scheduler, Client& client, const Workspace& workspace, Unit unit);

  void open(const DidOpen& message);
  /// Returns whether a new first line gave the document another grammar.
  bool change(const DidChange& message);
  void close(const std::string& uri);
  /// Tells the user that a change to this document was malformed.
  void doubt(const std::string& uri, const std::string& cause);
  /// Call it after the workspace has changed. Returns whether any document got another grammar.
  bool followWorkspace(const Issues& earlierIssues);

  /// Null if it is not open.
  [[nodiscard]] DocumentPtr find(const std::string& uri) const;
  [[nodiscard]] bool empty() const { return documents_.empty(); }
  [[nodiscard]] std::set<std::filesystem::path> folders() const;

 private:
  void install(const OpenDocument::Identity& identity, const std::optional<Grammar>& grammar,
               std::string_view text, const kit::Keeper& keeper = {});
  bool chooseGrammarAgain(const OpenDocument& document);
  void lose(OpenDocument::Identity identity, const std::string& cause);
  /// Adds the faults that the file has as a grammar or a configuration.
  void publish(const std::string& uri, const std::string& path, std::optional<std::int64_t> version,
               std::vector<Diagnostic> diagnostics);

  Client& client_;
  const Workspace& workspace_;
  Unit unit_;
  Upkeep upkeep_;
  std::unordered_map<std::string, DocumentPtr> documents_;
};

}  // namespace ropelight::lsp
