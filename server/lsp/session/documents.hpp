// A session's open documents: it keeps their text in step with the client, and their grammars in step
// with the workspace. Choosing a grammar, and whatever costs O(n), is done on a worker while the document's
// later messages wait.
#pragma once

#include <set>
#include <string>
#include <unordered_map>

#include "lsp/protocol/incoming.hpp"
#include "lsp/session/edits.hpp"
#include "lsp/session/publisher.hpp"
#include "lsp/session/turns.hpp"
#include "lsp/session/upkeep.hpp"
#include "lsp/workspace/workspace.hpp"

namespace ropelight::lsp {

/// Call those that name a document in that document's turn.
class Documents {
 public:
  Documents(Scheduler& scheduler, Client& client, Turns& turns, const Workspace& workspace,
            const Initialize& settings);

  void open(const DidOpen& message);
  void open(const RequestId& id, const OpenSaved& request);
  void change(const DidChange& message);
  void close(const std::string& uri);
  /// Tells the user that a change to this document was malformed.
  void doubt(const std::string& uri, const std::string& cause);
  /// Call it after the workspace has changed.
  void followWorkspace(const Issues& earlierIssues);

  /// Null if it is not open.
  [[nodiscard]] DocumentPtr find(const std::string& uri) const;
  [[nodiscard]] bool empty() const { return documents_.empty(); }
  [[nodiscard]] std::set<std::filesystem::path> folders() const;

 private:
  using Identity = OpenDocument::Identity;

  /// Holds the document while a worker does `work`, and gives `then` the result. If either throws, the
  /// document is lost. Neither may own a DocumentPtr: a worker could keep it past its retirement.
  template <class Work, class Then>
  void rebuild(const Identity& identity, Work work, Then then);
  void install(OpenDocument fresh);
  void absorb(const DocumentPtr& document, Edited edited);
  /// Gives it the grammar and the rules that now apply. With `recheck`, its diagnostics are found again
  /// even if those are as before.
  void chooseNow(const DocumentPtr& document, bool recheck);
  /// The same in the document's next turn.
  void chooseAgain(const std::string& uri, bool recheck);
  void refreshTokens();
  void lose(Identity identity, const std::string& cause);

  Scheduler& scheduler_;
  Client& client_;
  Turns& turns_;
  const Workspace& workspace_;
  const Initialize& settings_;
  Publisher publisher_;
  Upkeep upkeep_;
  std::unordered_map<std::string, DocumentPtr> documents_;
  std::uint64_t workspaceVersion_ = 0;
  bool refreshing_ = false;
  std::uint64_t requestsSent_ = 0;
};

}  // namespace ropelight::lsp
