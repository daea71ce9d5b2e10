#include "lsp/session/documents.hpp"

#include <algorithm>
#include <variant>

#include "kit/documents.hpp"
#include "lsp/protocol/uri.hpp"
#include "lsp/session/saved_text.hpp"

namespace ropelight::lsp {
namespace {

using Sync = OpenDocument::Sync;

/// How much of a first line can name a language.
constexpr Position kFirstLineEnd{0, 1024};
constexpr std::chrono::milliseconds kRefreshDelay{10};

/// For a worker.
OpenDocument build(const OpenDocument::Identity& identity, const ChooserPtr& chooser,
                   const std::optional<Grammar>& grammar, std::string_view text, const kit::Keeper& keeper) {
  return {identity,
          grammar,
          kit::documentOver(grammar.value_or(plainText()), text, keeper),
          text.size() < kLargeText,
          chooser,
          !chooser->choose("", "")};
}

}  // namespace

Documents::Documents(Scheduler& scheduler, Client& client, Turns& turns, const Workspace& workspace,
                     const Initialize& settings)
    : scheduler_(scheduler),
      client_(client),
      turns_(turns),
      workspace_(workspace),
      settings_(settings),
      publisher_(client, workspace, settings),
      upkeep_(scheduler, settings.unit, publisher_,
              [this](const std::string& uri) { chooseAgain(uri, true); }) {}

DocumentPtr Documents::find(const std::string& uri) const {
  const auto entry = documents_.find(uri);
  return entry == documents_.end() ? nullptr : entry->second;
}

std::set<std::filesystem::path> Documents::folders() const {
  std::set<std::string_view> names;
  for (const auto& [uri, document] : documents_) {
    const std::string_view path = document->is.path;
    if (isFileUri(uri))
      names.insert(path.substr(0, std::max(path.rfind('/'), std::min<std::size_t>(kit::rootSize(path), 3))));
  }
  return {names.begin(), names.end()};
}

template <class Work, class Then>
void Documents::rebuild(const Identity& identity, Work work, Then then) {
  using Outcome = std::variant<decltype(work()), std::string>;
  const auto attempt = [work = std::move(work)](const std::atomic<bool>&) -> Outcome {
    try {
      return work();
    } catch (const std::exception& error) {
      return std::string(error.what());
    }
  };
  scheduler_.offload(Lane::Intake, attempt, [this, identity, then](Outcome outcome) {
    try {
      if (outcome.index() == 1) throw std::runtime_error(std::get<1>(outcome));
      then(std::get<0>(std::move(outcome)));
    } catch (const std::exception& error) {
      lose(identity, error.what());
    }
    turns_.release(identity.uri);
  });
  turns_.hold(identity.uri);
}

void Documents::install(OpenDocument fresh) {
  const auto document = std::make_shared<OpenDocument>(std::move(fresh));
  if (const DocumentPtr replaced = std::exchange(documents_[document->is.uri], document))
    upkeep_.retire(*replaced);
  upkeep_.adopt(document, workspace_.rulesFor(document->is.path));
}

void Documents::open(const DidOpen& message) {
  const Identity identity{message.uri, pathOf(message.uri), message.languageId, message.version};
  const auto work = [identity, message, chooser = workspace_.chooserFor(message.uri, message.languageId)] {
    return build(identity, chooser, chooser->choose(message.text, message.text), message.text,
                 message.keeper);
  };
  rebuild(identity, work, [this, uri = message.uri, version = workspaceVersion_](OpenDocument fresh) {
    publisher_.forget(uri);
    install(std::move(fresh));
    if (version != workspaceVersion_) chooseNow(find(uri), false);
  });
}

void Documents::open(const RequestId& id, const OpenSaved& request) {
  if (!client_.sharesFiles()) return client_.send(booleanResponse(id, false));
  using Text = std::shared_ptr<const std::string>;
  const auto read = [request](const std::atomic<bool>&) -> Text {
    try {
      return savedText(request);
    } catch (const std::exception&) {
      return nullptr;
    }
  };
  scheduler_.offload(Lane::Intake, read, [this, id, request](const Text& text) {
    client_.send(booleanResponse(id, text != nullptr));
    if (text) open({request.uri, request.languageId, request.version, *text, text});
    turns_.release(request.uri);
  });
  turns_.hold(request.uri);
}

void Documents::change(const DidChange& message) {
  const DocumentPtr document = find(message.uri);
  if (!document)
    return client_.send(logWarning("ignored a change to " + message.uri + ", which is not open"));
  const bool isLost = document->is.sync == Sync::Lost;
  if (costOf(message.edits) <= kSmallText || !message.keeper) {
    document->is.version = message.version;
    try {
      absorb(document, applied(document->text, message.edits, settings_.unit, isLost));
    } catch (const std::exception& error) {
      lose(document->is, error.what());
    }
    return;
  }
  Identity next = document->is;
  next.version = message.version;
  const auto work = [text = document->text, message, unit = settings_.unit, isLost] {
    return applied(text, message.edits, unit, isLost);
  };
  rebuild(next, work, [this, uri = message.uri, version = message.version](Edited edited) {
    const DocumentPtr held = find(uri);
    held->is.version = version;
    absorb(held, std::move(edited));
  });
}

void Documents::absorb(const DocumentPtr& document, Edited edited) {
  if (edited.isWhole) document->is.sync = Sync::InStep;
  std::optional<Position>& first = document->is.firstEdit;
  if (edited.first && (!first || edited.first < first)) first = edited.first;
  std::swap(document->text, edited.text);
  if (edited.bytes >= kLargeText) {
    document->warm = false;
    upkeep_.discard(std::move(edited.text));
  }
  upkeep_.touch(document);
  // Any other change of grammar can wait for a pause, when the upkeep finds it.
  if (document->isNameless && edited.first && edited.first < kFirstLineEnd) chooseNow(document, false);
}

void Documents::chooseAgain(const std::string& uri, bool recheck) {
  turns_.take(uri, {[this, uri, recheck] {
                if (const DocumentPtr document = find(uri)) chooseNow(document, recheck);
              }});
}

void Documents::chooseNow(const DocumentPtr& document, bool recheck) {
  if (document->is.sync == Sync::Lost) return;
  const ChooserPtr chooser = workspace_.chooserFor(document->is.uri, document->is.languageId);
  const auto work = [identity = document->is, chooser, had = document->grammar,
                     old = document->text]() -> std::optional<OpenDocument> {
    const std::optional<Grammar> grammar = chooser->choose(old);
    if (grammar == had) return {};
    const auto text = std::make_shared<const std::string>(old.text({0, old.size()}));
    return build(identity, chooser, grammar, *text, text);
  };
  rebuild(document->is, work,
          [this, uri = document->is.uri, chooser, recheck](std::optional<OpenDocument> fresh) {
            if (fresh) {
              install(std::move(*fresh));
              return refreshTokens();
            }
            const DocumentPtr held = find(uri);
            held->chooser = chooser;
            const auto& rules = workspace_.rulesFor(held->is.path);
            if (recheck || rules != held->rules) upkeep_.adopt(held, rules);
          });
}

void Documents::close(const std::string& uri) {
  const auto closed = documents_.extract(uri);
  if (!closed) return;
  publisher_.publishForClosed(uri);
  upkeep_.retire(*closed.mapped());
}

void Documents::doubt(const std::string& uri, const std::string& cause) {
  const DocumentPtr document = find(uri);
  if (!document || document->is.sync != Sync::InStep) return;
  document->is.sync = Sync::Doubtful;
  client_.send(showWarning("a change to " + document->is.path + " was refused (" + cause + "). Reopen it."));
  upkeep_.touch(document);
}

void Documents::lose(Identity identity, const std::string& cause) {
  identity.sync = Sync::Lost;
  install({identity, {}, Document(plainText()), true});
  client_.send(showWarning("cannot highlight " + identity.path + " (" + cause + ")."));
}

void Documents::followWorkspace(const Issues& earlierIssues) {
  std::set<std::string> faulty;
  for (const auto& [path, issues] : earlierIssues) faulty.insert(path);
  for (const auto& [path, issues] : workspace_.issues()) faulty.insert(path);

  ++workspaceVersion_;
  for (const auto& [uri, document] : documents_)
    chooseAgain(uri, isFileUri(uri) && faulty.erase(document->is.path) > 0);
  for (const std::string& path : faulty) publisher_.publishForClosed(fileUriOf(path));
}

// One request serves all the documents that a reload changes at about the same time.
void Documents::refreshTokens() {
  if (!settings_.refreshSupport || std::exchange(refreshing_, true)) return;
  scheduler_.after(kRefreshDelay, [this] {
    refreshing_ = false;
    client_.send(refreshRequest(++requestsSent_));
  });
}

}  // namespace ropelight::lsp
