#include "lsp/session/session.hpp"

#include <algorithm>

#include "lsp/protocol/glance.hpp"
#include "lsp/protocol/uri.hpp"

namespace ropelight::lsp {
namespace {

/// How long messages may wait for grammars to compile: at the start, and while someone is typing.
constexpr std::chrono::milliseconds kStartPatience{1000};
constexpr std::chrono::milliseconds kReloadPatience{300};
constexpr std::size_t kMostUnanswered = 1024;

Incoming decodeOrRefuse(const Frame& frame) {
  try {
    return decode(frame);
  } catch (const std::exception& error) {
    return {"null", "", Invalid{ErrorCode::InternalError, error.what()}};
  }
}

}  // namespace

Session::Session(const Options& options, Host& host, Client& client)
    : client_(client),
      scheduler_(host),
      turns_(client),
      reloader_(
          options, scheduler_, client,
          [this] {
            return Folders{folders_.workspace, documents_->folders(), folders_.removed, folders_.packages};
          },
          [this](const Workspace& earlier) { followWorkspace(earlier); }),
      queries_(settings_),
      requests_(scheduler_, client, settings_) {}

bool Session::isReady() const {
  return !reading_ && !reloader_.isHolding() && !turns_.isFull() && requests_.unanswered() < kMostUnanswered;
}

void Session::receive(const Frame& frame) {
  if (!frame.keeper) return admit(decodeOrRefuse(frame), frame.body.size());
  const auto uri = glanceAtSubject({frame.body.data(), frame.body.size()});
  if (!uri || !documents_ || shutDown_) {
    readOnWorker(frame, [this, size = frame.body.size()](Incoming message) {
      reading_ = false;
      client_.wake();
      admit(std::move(message), size);
    });
    reading_ = true;
    return;
  }
  starting_ = false;
  const auto read = [this, frame, uri = *uri] {
    readOnWorker(frame, [this, uri, size = frame.body.size()](Incoming message) {
      // The glance could have been misled.
      const std::string* subject = subjectOf(message.call);
      if (subject != nullptr && *subject == uri) {
        dispatch(message);
      } else {
        admit(std::move(message), size);
      }
      turns_.release(uri);
    });
    turns_.hold(uri);
  };
  turns_.take(*uri, {read, {}, frame.body.size()});
}

void Session::expect(std::string_view start) {
  const auto uri = glanceAtSubject(start);
  if (!uri || !documents_ || documents_->find(*uri)) return;
  const auto load = [chooser = reloader_.workspace().chooserFor(*uri, "")](const std::atomic<bool>&) {
    try {
      return chooser->choose("\n", "\n").has_value();
    } catch (const std::exception&) {
      return false;  // The message itself meets the same fault, and reports it.
    }
  };
  scheduler_.offload(Lane::Intake, load, [](bool) {});
}

void Session::readOnWorker(const Frame& frame, const std::function<void(Incoming)>& then) {
  scheduler_.offload(
      Lane::Intake, [frame](const std::atomic<bool>&) { return decodeOrRefuse(frame); }, then);
}

void Session::admit(Incoming message, std::size_t size) {
  const Call& call = message.call;
  const bool unreadable =
      std::holds_alternative<Invalid>(call) && (message.id == "null" || message.method.empty());
  std::optional<Invalid> refusal;
  if (std::holds_alternative<Initialize>(call)) {
    if (documents_) refusal = {ErrorCode::InvalidRequest, "the server is already initialized"};
  } else if (!unreadable && !std::holds_alternative<Exit>(call)) {
    if (!documents_) refusal = {ErrorCode::ServerNotInitialized, "`initialize` must come first"};
    if (shutDown_) refusal = {ErrorCode::InvalidRequest, "the server has been shut down"};
    starting_ = !documents_;
  }
  if (refusal) message.call = message.id.empty() ? Call{Ignored{}} : Call{*refusal};
  const std::string* subject = subjectOf(call);
  if (subject == nullptr || !turns_.isHeld(*subject)) return dispatch(message);
  detach(message);
  turns_.take(*subject, {[this, message] { dispatch(message); }, message.id, size});
}

template <class Action>
void Session::attempt(const RequestId& id, const Action& action) {
  try {
    action();
  } catch (const std::exception& error) {
    handle(id, Invalid{ErrorCode::InternalError, error.what()});
  }
}

template <class Request>
void Session::handle(const RequestId& id, const Request& call) {
  const DocumentPtr document = documents_->find(call.uri);
  if (!document) return client_.send(errorResponse(id, ErrorCode::InvalidParams, call.uri + " is not open"));
  if (document->is.sync == OpenDocument::Sync::Lost) {
    return client_.send(errorResponse(id, ErrorCode::RequestFailed, "the document is too large"));
  }
  requests_.answer(id, document, queries_.of(id, *document, call));
}

void Session::dispatch(const Incoming& message) {
  scheduler_.host().trace("received", message.method);
  attempt(message.id, [&] { std::visit([&](const auto& call) { handle(message.id, call); }, message.call); });
}

void Session::withProjectOf(const RequestId& id, const std::string& uri, const Task& task) {
  const std::filesystem::path folder = std::filesystem::path(pathOf(uri)).parent_path();
  if (!isFileUri(uri) || reloader_.workspace().covers(folder)) return task();
  reloader_.include(folder, kReloadPatience, [this, id, uri, task] {
    attempt(id, task);
    turns_.release(uri);
  });
  turns_.hold(uri);
}

void Session::handle(const RequestId& id, const Invalid& call) {
  scheduler_.host().trace("refused a message:", call.message);
  client_.send(id.empty() ? logWarning("ignored a notification: " + call.message)
                          : errorResponse(id, call.code, call.message));
  if (!documents_) return;
  documents_->doubt(call.changedUri, call.message);
  // It may have been a change, and there is no telling to which document.
  if (id == "null" && (!documents_->empty() || !turns_.isIdle()) && !std::exchange(warnedOfLoss_, true)) {
    client_.send(
        showWarning("a message was refused (" + call.message + "). Reopen any file that looks wrong."));
  }
}

void Session::handle(const RequestId& id, const Initialize& call) {
  settings_ = call;
  documents_ = std::make_unique<Documents>(scheduler_, client_, turns_, reloader_.workspace(), settings_);
  client_.send(initializeResponse(id, call, client_.sharesFiles()));
  addFolders(call.folders);
  reloader_.reload(kStartPatience);
  if (call.processId) client_.runsAs(*call.processId);
}

void Session::handle(const RequestId& id, const Shutdown& /*call*/) {
  shutDown_ = true;
  client_.send(nullResponse(id));
}

void Session::handle(const RequestId& /*id*/, const Cancel& call) {
  for (std::size_t count = turns_.cancel(call.id) + requests_.cancel(call.id); count > 0; --count) {
    client_.send(errorResponse(call.id, ErrorCode::RequestCancelled, "the request was cancelled"));
  }
}

void Session::handle(const RequestId& id, const DidOpen& call) {
  warnedOfLoss_ = false;
  withProjectOf(id, call.uri, [this, call] { documents_->open(call); });
}

void Session::handle(const RequestId& id, const OpenSaved& call) {
  withProjectOf(id, call.uri, [this, id, call] { documents_->open(id, call); });
}

void Session::handle(const RequestId& /*id*/, const FilesChanged& call) {
  const auto matters = [&](const std::string& uri) { return reloader_.workspace().reads(pathOf(uri)); };
  if (std::any_of(call.uris.begin(), call.uris.end(), matters)) reloader_.reload(kReloadPatience);
  const auto declares = [](const std::string& uri) { return uri.ends_with("/.gitattributes"); };
  if (std::any_of(call.uris.begin(), call.uris.end(), declares))
    documents_->followWorkspace(reloader_.workspace().issues());
}

void Session::handle(const RequestId& /*id*/, const FoldersChanged& call) {
  for (const std::string& uri : call.removed) {
    if (std::erase(folders_.workspace, pathOf(uri)) > 0) folders_.removed.insert(pathOf(uri));
  }
  addFolders(call.added);
  reloader_.reload(kReloadPatience);
}

void Session::handle(const RequestId& /*id*/, const PackagesChanged& call) {
  // The faults of a folder's files are published, which would tell a remote client what they hold.
  if (!client_.sharesFiles()) return;
  folders_.packages.clear();
  for (const std::string& uri : call.uris) {
    if (isFileUri(uri)) folders_.packages.push_back((std::filesystem::path(pathOf(uri)) / "").parent_path());
  }
  reloader_.reload(kStartPatience);
}

void Session::addFolders(const std::vector<std::string>& uris) {
  for (const std::string& uri : uris) {
    if (isFileUri(uri)) folders_.workspace.emplace_back(pathOf(uri));
  }
}

void Session::followWorkspace(const Workspace& earlier) {
  if (shutDown_) return;
  scheduler_.host().trace("read the grammars and the configuration", {});
  documents_->followWorkspace(earlier.issues());
  if (settings_.notifyGrammarsChanged && !starting_) client_.send(grammarsChanged());
}

void Session::handle(const RequestId& id, const ListLanguages& /*call*/) {
  client_.send(languagesResponse(id, reloader_.workspace().languages()));
}

void Session::handle(const RequestId& id, const LanguageOf& call) {
  const DocumentPtr document = documents_->find(call.uri);
  client_.send(grammarNameResponse(id, document ? document->grammar : std::nullopt));
}

void Session::handle(const RequestId& id, const GrammarOf& call) {
  const DocumentPtr document = documents_->find(call.uri);
  if (!document || !document->grammar || !document->chooser) return client_.send(nullResponse(id));
  const Grammar& grammar = *document->grammar;
  client_.send(grammarResponse(id, grammar, document->chooser->originOf(grammar)));
}

void Session::handle(const RequestId& id, const Detect& call) {
  withProjectOf(id, call.uri, [this, id, call] {
    const auto choose =
        [id, text = call.firstLine,
         chooser = reloader_.workspace().chooserFor(call.uri, call.languageId)](const std::atomic<bool>&) {
          try {
            return grammarNameResponse(id, chooser->choose(text, text));
          } catch (const std::exception& error) {
            return errorResponse(id, ErrorCode::RequestFailed, error.what());
          }
        };
    scheduler_.offload(Lane::Intake, choose, [this, uri = call.uri](Body answer) {
      client_.send(std::move(answer));
      turns_.release(uri);
    });
    turns_.hold(call.uri);
  });
}

}  // namespace ropelight::lsp
