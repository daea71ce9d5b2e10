#include "lsp/session/publisher.hpp"

#include <algorithm>

#include "lsp/protocol/uri.hpp"

namespace ropelight::lsp {
namespace {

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

void Publisher::publish(OpenDocument& document, std::vector<Diagnostic> diagnostics) {
  if (document.is.sync != OpenDocument::Sync::InStep) {
    diagnostics.push_back({{},
                           Severity::Warning,
                           "out-of-step",
                           "Ropelight could not take in this document or a change to it. Reopen it."});
  }
  send(document.is.uri, document.is.version, std::move(diagnostics),
       std::exchange(document.is.firstEdit, {}));
}

void Publisher::publishForClosed(const std::string& uri) {
  send(uri, {}, {}, Position{});
  forget(uri);
}

void Publisher::send(const std::string& uri, std::optional<std::int64_t> version,
                     std::vector<Diagnostic> diagnostics, std::optional<Position> firstEdit) {
  if (const auto found = workspace_.issues().find(pathOf(uri));
      found != workspace_.issues().end() && isFileUri(uri)) {
    const std::size_t count = std::min(found->second.size(), kMaxDiagnostics);
    for (std::size_t i = 0; i < count; ++i)
      diagnostics.push_back(diagnosticOf(found->second[i], settings_.unit));
  }
  // An editor moves its marks with the text, and drops those whose text is typed over.
  const auto mayHaveMoved = [&](const Diagnostic& each) { return firstEdit && *firstEdit <= each.span.end; };
  const auto [shown, isFirst] = shown_.try_emplace(uri);
  if (settings_.repeatDiagnostics || isFirst || shown->second != diagnostics ||
      std::any_of(diagnostics.begin(), diagnostics.end(), mayHaveMoved)) {
    client_.send(publishDiagnostics(uri, version, diagnostics));
    shown->second = std::move(diagnostics);
  }
}

}  // namespace ropelight::lsp
