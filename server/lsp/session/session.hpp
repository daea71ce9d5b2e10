// One client's conversation with the server: its life cycle, and who handles each message.
#pragma once

#include <cstdint>
#include <optional>

#include "lsp/session/documents.hpp"
#include "lsp/session/reloader.hpp"
#include "lsp/session/token_requests.hpp"
#include "lsp/transport/framing.hpp"

namespace ropelight::lsp {

class Session {
 public:
  Session(const Options& options, EventLoop& loop, Client& client);

  void receive(const Frame& frame);
  /// Call it when the client has read what was sent, and after Client::wake.
  void resume();

  /// Whether to give it the next message now. If not, it calls Client::wake later.
  [[nodiscard]] bool isReady() const;
  /// Whether every request has been answered.
  [[nodiscard]] bool isIdle() const { return !requests_ || requests_->unanswered() == 0; }
  /// Whether the client has said `exit`, or its process has ended.
  [[nodiscard]] bool isOver() const { return over_; }
  [[nodiscard]] int exitStatus() const { return shutDown_ ? 0 : 1; }

 private:
  void dispatch(const Incoming& message);
  void handle(const RequestId& /*id*/, const Ignored& /*call*/) {}
  void handle(const RequestId& id, const Invalid& call);
  void handle(const RequestId& id, const Initialize& call);
  void handle(const RequestId& id, const Shutdown& call);
  void handle(const RequestId& /*id*/, const Exit& /*call*/) { over_ = true; }
  void handle(const RequestId& /*id*/, const Cancel& call) { requests_->cancel(call.id); }
  void handle(const RequestId& id, const DidOpen& call);
  void handle(const RequestId& id, const DidChange& call);
  void handle(const RequestId& /*id*/, const DidClose& call) { documents_->close(call.uri); }
  void handle(const RequestId& id, const FilesChanged& call);
  void handle(const RequestId& id, const FoldersChanged& call);
  void handle(const RequestId& id, const AllTokens& call);
  void handle(const RequestId& id, const RangeTokens& call);
  void handle(const RequestId& id, const TokenAt& call);
  void handle(const RequestId& id, const ListLanguages& call);
  void handle(const RequestId& id, const LanguageOf& call);
  void handle(const RequestId& id, const Detect& call);

  /// Answers the request with an error, and returns null, if the text is not to be had.
  DocumentPtr documentFor(const RequestId& id, const std::string& uri);
  void addFolders(const std::vector<std::string>& uris);
  void followWorkspace(const Workspace& earlier);
  void refreshTokens();

  const Options& options_;
  Client& client_;
  Scheduler scheduler_;
  Reloader reloader_;
  Initialize settings_;
  std::vector<std::filesystem::path> folders_;
  /// These two exist from `initialize` on.
  std::unique_ptr<Documents> documents_;
  std::unique_ptr<TokenRequests> requests_;
  std::uint64_t requestsSent_ = 0;
  bool starting_ = true;  ///< Nothing has been handled since `initialize`.
  bool warnedOfLoss_ = false;
  bool shutDown_ = false;
  bool over_ = false;
};

}  // namespace ropelight::lsp
