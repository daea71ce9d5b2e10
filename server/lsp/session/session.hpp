// One client's conversation with the server: its life cycle, and who handles each message, and when.
#pragma once

#include <cstdint>
#include <optional>

#include "lsp/session/documents.hpp"
#include "lsp/session/reloader.hpp"
#include "lsp/session/requests.hpp"

namespace ropelight::lsp {

class Session {
 public:
  /// All three must outlive it, and `options` any work that it has offloaded.
  Session(const Options& options, Host& host, Client& client);

  /// A frame that has a keeper is read on a worker.
  void receive(const Frame& frame);
  /// Shows it the start of a large message, so that a grammar can be loaded while the rest arrives.
  void expect(std::string_view start);
  /// Call it when the client has read what was sent, and after Client::wake.
  void resume() { requests_.resume(); }

  /// Whether to give it the next message now. If not, it calls Client::wake later.
  [[nodiscard]] bool isReady() const;
  /// Whether every message has been handled, and every request answered.
  [[nodiscard]] bool isIdle() const { return !reading_ && turns_.isIdle() && requests_.unanswered() == 0; }
  /// Whether the client has said `exit`.
  [[nodiscard]] bool isOver() const { return over_; }
  [[nodiscard]] int exitStatus() const { return shutDown_ ? 0 : 1; }

 private:
  void readOnWorker(const Frame& frame, const std::function<void(Incoming)>& then);
  /// Refuses it if the life cycle forbids it, and else has it handled in its document's turn.
  void admit(Incoming message, std::size_t size);
  void dispatch(const Incoming& message);
  /// Runs the task once the grammars and the configuration for a file have been read.
  void withProjectOf(const RequestId& id, const std::string& uri, const Task& task);
  /// Reports what the task throws.
  template <class Action>
  void attempt(const RequestId& id, const Action& action);

  void handle(const RequestId& /*id*/, const Ignored& /*call*/) {}
  void handle(const RequestId& id, const Invalid& call);
  void handle(const RequestId& id, const Initialize& call);
  void handle(const RequestId& id, const Shutdown& call);
  void handle(const RequestId& /*id*/, const Exit& /*call*/) { over_ = true; }
  void handle(const RequestId& id, const Cancel& call);
  void handle(const RequestId& id, const DidOpen& call);
  void handle(const RequestId& id, const OpenSaved& call);
  void handle(const RequestId& /*id*/, const DidChange& call) { documents_->change(call); }
  void handle(const RequestId& /*id*/, const DidClose& call) { documents_->close(call.uri); }
  void handle(const RequestId& id, const FilesChanged& call);
  void handle(const RequestId& id, const FoldersChanged& call);
  void handle(const RequestId& id, const PackagesChanged& call);
  void handle(const RequestId& id, const ListLanguages& call);
  void handle(const RequestId& id, const LanguageOf& call);
  void handle(const RequestId& id, const GrammarOf& call);
  void handle(const RequestId& id, const Detect& call);
  /// Any of the Queries.
  template <class Request>
  void handle(const RequestId& id, const Request& call);

  void addFolders(const std::vector<std::string>& uris);
  void followWorkspace(const Workspace& earlier);

  Client& client_;
  Scheduler scheduler_;
  Initialize settings_;
  Turns turns_;
  Reloader reloader_;
  Queries queries_;
  Requests requests_;
  Folders folders_;                       ///< But for those of the documents.
  std::unique_ptr<Documents> documents_;  ///< From `initialize` on.
  bool reading_ = false;                  ///< A worker has a message that could be about anything.
  bool starting_ = true;                  ///< Nothing has been handled since `initialize`.
  bool warnedOfLoss_ = false;
  bool shutDown_ = false;
  bool over_ = false;
};

}  // namespace ropelight::lsp
