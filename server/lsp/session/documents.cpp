#include "lsp/session/documents.hpp"

#include <algorithm>
#include <variant>

#include "kit/documents.hpp"
#include "lsp/protocol/uri.hpp"
#include "lsp/session/edits.hpp"
#include "lsp/session/saved_text.hpp"

namespace ropelight::lsp {
namespace {

using Sync = OpenDocument::Sync;

/// How much of a first line is looked at to choose a grammar.
constexpr Offset kStartSize = 1024;

}  // namespace

Documents::Documents(Scheduler& scheduler, Client& client, Turns& turns, const Workspace& workspace,
                     const Initialize& settings)
    : scheduler_(scheduler),
      client_(client),
      turns_(turns),
      workspace_(workspace),
      settings_(settings),
      publisher_(client, workspace, settings),
      upkeep_(scheduler, settings.unit, publisher_) {}

DocumentPtr Documents::find(const std::string& uri) const {
  const auto entry = documents_.find(uri);
  return entry == documents_.end() ? nullptr : entry->second;
}

std::set<std::filesystem::path> Documents::folders() const {
  std::set<std::string_view> names;
  for (const auto& [uri, document] : documents_) {
    const std::string_view path = document->is.path;
    if (isFileUri(uri)) names.insert(path.substr(0, std::max<std::size_t>(path.rfind('/'), 1)));
  }
  return {names.begin(), names.end()};
}

template <class Work, class Then>
void Documents::rebuild(const Identity& identity, bool isSmall, Work work, Then then) {
  if (isSmall) {
    try {
      then(work());
    } catch (const std::exception& error) {
      lose(identity, error.what());
    }
    return;
  }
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

void Documents::install(const Identity& identity, const std::optional<Grammar>& grammar, Document text) {
  const bool warm = text.size() < kLargeText;
  const auto document =
      std::make_shared<OpenDocument>(OpenDocument{identity, grammar, std::move(text), warm});
  if (const DocumentPtr replaced = std::exchange(documents_[document->is.uri], document)) {
    upkeep_.retire(*replaced);
  }
  upkeep_.adopt(document, workspace_.rulesFor(document->is.path));
}

void Documents::open(const DidOpen& message) {
  const Identity identity{message.uri, pathOf(message.uri), message.languageId, message.version};
  const auto grammar = workspace_.grammarFor(identity.path, identity.languageId,
                                             std::string(message.text.substr(0, kStartSize)));
  const bool isSmall = message.text.size() <= kSmallText;
  rebuild(
      identity, isSmall,
      [used = grammar.value_or(plainText()), text = message.text, keeper = message.keeper] {
        return kit::documentOver(used, text, keeper);
      },
      [this, identity, grammar, isSmall](Document text) {
        publisher_.forget(identity.uri);
        install(identity, grammar, std::move(text));
        // The workspace may have changed meanwhile.
        if (!isSmall && chooseGrammarAgain(*find(identity.uri))) refreshTokens();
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
  const auto then = [this, document, version = message.version](Edited edited) {
    document->is.version = version;
    if (edited.isWhole) document->is.sync = Sync::InStep;
    std::optional<Position>& first = document->is.firstEdit;
    if (edited.first && (!first || edited.first < first)) first = edited.first;
    std::swap(document->text, edited.text);
    if (edited.bytes >= kLargeText) {
      document->warm = false;
      upkeep_.discard(std::move(edited.text));
    }
    upkeep_.touch(document);
    if (edited.first && edited.first < Position{0, kStartSize} && chooseGrammarAgain(*document))
      refreshTokens();
  };
  // Only a change that came in a large frame, or had to wait, has a keeper.
  if (!message.keeper || costOf(message.edits) <= kSmallText) {
    document->is.version = message.version;
    return rebuild(
        document->is, true, [&] { return applied(document->text, message.edits, settings_.unit, isLost); },
        then);
  }
  Identity next = document->is;
  next.version = message.version;
  rebuild(
      next, false,
      [text = document->text, message, unit = settings_.unit, isLost] {
        return applied(text, message.edits, unit, isLost);
      },
      then);
}

bool Documents::chooseGrammarAgain(const OpenDocument& document) {
  const auto grammar =
      workspace_.grammarFor(document.is.path, document.is.languageId, document.text.text({0, kStartSize}));
  if (grammar == document.grammar || document.is.sync == Sync::Lost) return false;
  rebuild(
      document.is, document.text.size() <= kSmallText,
      [used = grammar.value_or(plainText()), old = document.text] {
        const auto text = std::make_shared<const std::string>(old.text({0, old.size()}));
        return kit::documentOver(used, *text, text);
      },
      [this, identity = document.is, grammar](Document text) {
        install(identity, grammar, std::move(text));
      });
  return true;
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
  install(identity, {}, Document(plainText()));
  client_.send(showWarning("cannot highlight " + identity.path + " (" + cause + ")."));
}

void Documents::followWorkspace(const Issues& earlierIssues) {
  std::set<std::string> faulty;
  for (const auto& [path, issues] : earlierIssues) faulty.insert(path);
  for (const auto& [path, issues] : workspace_.issues()) faulty.insert(path);

  bool changed = false;
  for (const auto& entry : documents_) {
    const std::string& uri = entry.first;
    const bool isFaulty = isFileUri(uri) && faulty.erase(entry.second->is.path) > 0;
    if (turns_.isHeld(uri)) {
      turns_.take(uri, {[this, uri, isFaulty] {
                    if (followWorkspace(uri, isFaulty)) refreshTokens();
                  }});
    } else {
      changed = followWorkspace(uri, isFaulty) || changed;
    }
  }
  for (const std::string& path : faulty) publisher_.publishForClosed(fileUriOf(path));
  if (changed) refreshTokens();
}

bool Documents::followWorkspace(const std::string& uri, bool isFaulty) {
  const DocumentPtr document = find(uri);
  if (!document) return false;
  if (chooseGrammarAgain(*document)) return true;
  const auto& rules = workspace_.rulesFor(document->is.path);
  if (isFaulty || rules != document->rules) upkeep_.adopt(document, rules);
  return false;
}

void Documents::refreshTokens() {
  if (settings_.refreshSupport) client_.send(refreshRequest(++requestsSent_));
}

}  // namespace ropelight::lsp
