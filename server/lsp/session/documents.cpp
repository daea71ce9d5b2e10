#include "lsp/session/documents.hpp"

#include <algorithm>

#include "kit/documents.hpp"
#include "lsp/protocol/uri.hpp"
#include "lsp/session/edits.hpp"

namespace ropelight::lsp {
namespace {

using Sync = OpenDocument::Sync;

/// How much of a first line is looked at to choose a grammar.
constexpr Offset kStartSize = 1024;

const Grammar& plainText() {
  static const Grammar kGrammar = Grammar::fromRules("plaintext", {{.match = R"([^\r\n]+|[\r\n])"}});
  return kGrammar;
}

Diagnostic diagnosticOf(const GrammarIssue& issue, Unit unit) {
  const Document source(plainText(), issue.sourceLine);
  const auto positionAt = [&](std::uint32_t codePoints) {
    const Position inLine = source.positionOf(source.offsetOf({0, codePoints}, Unit::Utf32), unit);
    return Position{std::max(issue.line, 1U) - 1, inLine.column};
  };
  const std::uint32_t column = std::max(issue.column, 1U) - 1;
  return {{positionAt(column), positionAt(column + std::max(issue.length, 1U))},
          issue.severity == GrammarIssue::Severity::Error ? Severity::Error : Severity::Warning,
          "not-loaded",
          issue.message};
}

}  // namespace

Documents::Documents(Scheduler& scheduler, Client& client, const Workspace& workspace, Unit unit)
    : client_(client),
      workspace_(workspace),
      unit_(unit),
      upkeep_(scheduler, unit, [this](const OpenDocument& document, std::vector<Diagnostic> diagnostics) {
        if (document.is.sync != Sync::InStep) {
          diagnostics.push_back({{},
                                 Severity::Warning,
                                 "out-of-step",
                                 "Ropelight could not take in this document or a change to it. Reopen it."});
        }
        publish(document.is.uri, document.is.path, document.is.version, std::move(diagnostics));
      }) {}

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

void Documents::install(const OpenDocument::Identity& identity, const std::optional<Grammar>& grammar,
                        std::string_view text, const kit::Keeper& keeper) {
  const Grammar& used = grammar ? *grammar : plainText();
  const auto document = std::make_shared<OpenDocument>(
      OpenDocument{identity, grammar, kit::documentOver(used, text, keeper), text.size() < kLargeText});
  const DocumentPtr replaced = std::exchange(documents_[document->is.uri], document);
  if (replaced) upkeep_.releaseMemory();
  upkeep_.adopt(document, workspace_.rulesFor(document->is.path));
}

void Documents::open(const DidOpen& message) {
  const OpenDocument::Identity identity{message.uri, pathOf(message.uri), message.languageId,
                                        message.version};
  const std::string start(message.text.substr(0, kStartSize));
  try {
    install(identity, workspace_.grammarFor(identity.path, identity.languageId, start), message.text,
            message.keeper);
  } catch (const std::exception& error) {
    lose(identity, error.what());
  }
}

bool Documents::change(const DidChange& message) {
  const DocumentPtr document = find(message.uri);
  if (!document) {
    client_.send(logWarning("ignored a change to " + message.uri + ", which is not open"));
    return false;
  }
  document->is.version = message.version;
  bool startChanged = false;
  std::size_t edited = 0;
  try {
    for (const Edit& edit : message.edits) {
      if (!edit.span) document->is.sync = Sync::InStep;
      if (document->is.sync == Sync::Lost) continue;
      startChanged = startChanged || !edit.span || edit.span->start < Position{0, kStartSize};
      edited += apply(document->text, edit, unit_);
    }
    if (edited >= kLargeText) {
      document->warm = false;
      upkeep_.releaseMemory();
    }
    upkeep_.touch(document);
    return startChanged && chooseGrammarAgain(*document);
  } catch (const std::exception& error) {
    lose(document->is, error.what());
    return false;
  }
}

bool Documents::chooseGrammarAgain(const OpenDocument& document) {
  const auto grammar =
      workspace_.grammarFor(document.is.path, document.is.languageId, document.text.text({0, kStartSize}));
  if (grammar == document.grammar || document.is.sync == Sync::Lost) return false;
  install(document.is, grammar, document.text.text({0, document.text.size()}));
  return true;
}

void Documents::close(const std::string& uri) {
  if (documents_.erase(uri) == 0) return;
  publish(uri, pathOf(uri), {}, {});
  upkeep_.releaseMemory();
}

void Documents::doubt(const std::string& uri, const std::string& cause) {
  const DocumentPtr document = find(uri);
  if (!document || document->is.sync != Sync::InStep) return;
  document->is.sync = Sync::Doubtful;
  client_.send(showWarning("a change to " + document->is.path + " was refused (" + cause + "). Reopen it."));
  upkeep_.touch(document);
}

void Documents::lose(OpenDocument::Identity identity, const std::string& cause) {
  identity.sync = Sync::Lost;
  install(identity, {}, "");
  client_.send(showWarning("cannot highlight " + identity.path + " (" + cause + ")."));
}

bool Documents::followWorkspace(const Issues& earlierIssues) {
  std::set<std::string> faulty;
  for (const auto& [path, issues] : earlierIssues) faulty.insert(path);
  for (const auto& [path, issues] : workspace_.issues()) faulty.insert(path);

  bool changed = false;
  for (const auto& entry : documents_) {
    const DocumentPtr document = entry.second;
    const bool isFaulty = isFileUri(entry.first) && faulty.erase(document->is.path) > 0;
    try {
      changed = chooseGrammarAgain(*document) || changed;
    } catch (const std::exception& error) {
      lose(document->is, error.what());
    }
    const auto& rules = workspace_.rulesFor(document->is.path);
    if (entry.second == document && (isFaulty || rules != document->rules)) upkeep_.adopt(document, rules);
  }
  for (const std::string& path : faulty) publish(fileUriOf(path), path, {}, {});
  return changed;
}

void Documents::publish(const std::string& uri, const std::string& path, std::optional<std::int64_t> version,
                        std::vector<Diagnostic> diagnostics) {
  if (const auto found = workspace_.issues().find(path);
      found != workspace_.issues().end() && isFileUri(uri)) {
    const std::size_t count = std::min(found->second.size(), kMaxDiagnostics);
    for (std::size_t i = 0; i < count; ++i) diagnostics.push_back(diagnosticOf(found->second[i], unit_));
  }
  client_.send(publishDiagnostics(uri, version, diagnostics));
}

}  // namespace ropelight::lsp
