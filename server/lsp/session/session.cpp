#include "lsp/session/session.hpp"

#include <algorithm>

#include "lsp/protocol/uri.hpp"
#include "lsp/transport/log.hpp"
#include "platform/process.hpp"

namespace ropelight::lsp {
namespace {

/// How long messages may wait for grammars to compile: at the start, and while someone is typing.
constexpr std::chrono::milliseconds kStartPatience{1000};
constexpr std::chrono::milliseconds kReloadPatience{300};
constexpr std::size_t kMostUnanswered = 1024;

Incoming decode(const Frame& frame) {
  if (frame.kind == Frame::Kind::Message) {
    Incoming message = lsp::decode(frame.body);
    // Taking fresh memory for a copy would be half the time of opening a large document.
    auto* open = std::get_if<DidOpen>(&message.call);
    if (open != nullptr && open->text.size() >= frame.body.size() / 8 * 7) open->keeper = frame.keeper;
    return message;
  }
  if (frame.kind == Frame::Kind::BadHeader) {
    return {"null", "", Invalid{ErrorCode::ParseError, "a message must follow a header with Content-Length"}};
  }
  return {
      "null", "",
      Invalid{ErrorCode::InvalidRequest, "the message is too large: the limit is " +
                                             std::to_string(kMaxMessageSize) + " bytes, memory allowing"}};
}

}  // namespace

Session::Session(const Options& options, EventLoop& loop, Client& client)
    : options_(options),
      client_(client),
      scheduler_(loop),
      reloader_(
          options, scheduler_, client,
          [this] {
            return Folders{folders_, documents_->folders()};
          },
          [this](const Workspace& earlier) { followWorkspace(earlier); }) {}

bool Session::isReady() const {
  return !reloader_.isHolding() && (!requests_ || requests_->unanswered() < kMostUnanswered);
}

void Session::resume() {
  if (requests_) requests_->resume();
}

void Session::receive(const Frame& frame) {
  RequestId id = "null";
  try {
    const Incoming message = decode(frame);
    log::debug("received", message.method);
    id = message.id;
    dispatch(message);
  } catch (const std::exception& error) {
    handle(id, Invalid{ErrorCode::InternalError, error.what()});
  }
}

void Session::dispatch(const Incoming& message) {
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
  if (!refusal) {
    std::visit([&](const auto& known) { handle(message.id, known); }, call);
  } else if (!message.id.empty()) {
    handle(message.id, *refusal);
  }
}

void Session::handle(const RequestId& id, const Invalid& call) {
  log::debug("refused a message:", call.message);
  client_.send(id.empty() ? logWarning("ignored a notification: " + call.message)
                          : errorResponse(id, call.code, call.message));
  if (!documents_) return;
  documents_->doubt(call.changedUri, call.message);
  // It may have been a change, and there is no telling to which document.
  if (id == "null" && !documents_->empty() && !std::exchange(warnedOfLoss_, true)) {
    client_.send(
        showWarning("a message was refused (" + call.message + "). Reopen any file that looks wrong."));
  }
}

void Session::handle(const RequestId& id, const Initialize& call) {
  settings_ = call;
  documents_ = std::make_unique<Documents>(scheduler_, client_, reloader_.workspace(), call.unit);
  requests_ = std::make_unique<TokenRequests>(scheduler_, client_, call.unit, call.legend);
  client_.send(initializeResponse(id, call));
  addFolders(call.folders);
  reloader_.reload(kStartPatience);
  // An id that names no process here is from another machine or container.
  if (!options_.listen && call.processId && platform::isProcessAlive(*call.processId)) {
    watchProcess(scheduler_, *call.processId, [this] {
      over_ = true;
      client_.wake();
    });
  }
}

void Session::handle(const RequestId& id, const Shutdown& /*call*/) {
  shutDown_ = true;
  client_.send(nullResponse(id));
}

void Session::handle(const RequestId& /*id*/, const DidOpen& call) {
  warnedOfLoss_ = false;
  documents_->open(call);
  if (isFileUri(call.uri) &&
      !reloader_.workspace().covers(std::filesystem::path(pathOf(call.uri)).parent_path())) {
    reloader_.reload(kReloadPatience);
  }
}

void Session::handle(const RequestId& /*id*/, const DidChange& call) {
  if (documents_->change(call)) refreshTokens();
}

void Session::handle(const RequestId& /*id*/, const FilesChanged& call) {
  const auto matters = [&](const std::string& uri) { return reloader_.workspace().reads(pathOf(uri)); };
  if (std::any_of(call.uris.begin(), call.uris.end(), matters)) reloader_.reload(kReloadPatience);
}

void Session::handle(const RequestId& /*id*/, const FoldersChanged& call) {
  for (const std::string& uri : call.removed) std::erase(folders_, pathOf(uri));
  addFolders(call.added);
  reloader_.reload(kReloadPatience);
}

void Session::addFolders(const std::vector<std::string>& uris) {
  for (const std::string& uri : uris) {
    if (isFileUri(uri)) folders_.emplace_back(pathOf(uri));
  }
}

void Session::followWorkspace(const Workspace& earlier) {
  if (shutDown_) return;
  log::debug("read the grammars and the configuration");
  if (documents_->followWorkspace(earlier.issues())) refreshTokens();
  if (settings_.notifyGrammarsChanged && !starting_) client_.send(grammarsChanged());
}

void Session::refreshTokens() {
  if (settings_.refreshSupport) client_.send(refreshRequest(++requestsSent_));
}

DocumentPtr Session::documentFor(const RequestId& id, const std::string& uri) {
  DocumentPtr document = documents_->find(uri);
  if (document && document->is.sync != OpenDocument::Sync::Lost) return document;
  client_.send(document ? errorResponse(id, ErrorCode::RequestFailed, "the document is too large")
                        : errorResponse(id, ErrorCode::InvalidParams, uri + " is not open"));
  return nullptr;
}

void Session::handle(const RequestId& id, const AllTokens& call) {
  const DocumentPtr document = documentFor(id, call.uri);
  if (!document) return;
  if (settings_.fullLimit && document->text.size() > *settings_.fullLimit) {
    document->results.clear();
    client_.send(
        errorResponse(id, ErrorCode::RequestFailed, "the document is over fullLimit: ask for a range"));
  } else {
    requests_->answer(id, document, call);
  }
}

void Session::handle(const RequestId& id, const RangeTokens& call) {
  if (const DocumentPtr document = documentFor(id, call.uri)) requests_->answer(id, document, call);
}

void Session::handle(const RequestId& id, const TokenAt& call) {
  if (const DocumentPtr document = documentFor(id, call.uri)) requests_->answer(id, document, call);
}

void Session::handle(const RequestId& id, const ListLanguages& /*call*/) {
  client_.send(languagesResponse(id, reloader_.workspace().languages()));
}

void Session::handle(const RequestId& id, const LanguageOf& call) {
  const DocumentPtr document = documents_->find(call.uri);
  client_.send(grammarNameResponse(id, document ? document->grammar : std::nullopt));
}

void Session::handle(const RequestId& id, const Detect& call) {
  client_.send(grammarNameResponse(
      id, reloader_.workspace().grammarFor(pathOf(call.uri), call.languageId, call.firstLine)));
}

}  // namespace ropelight::lsp
