// What the server can say, token arrays apart.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lsp/protocol/body.hpp"
#include "lsp/protocol/incoming.hpp"
#include "lsp/protocol/severity.hpp"
#include "ropelight/registry.hpp"
#include "ropelight/structure.hpp"

namespace ropelight::lsp {

struct Diagnostic {
  Span span;
  Severity severity = Severity::Error;
  std::string code;
  std::string message;

  friend bool operator==(const Diagnostic&, const Diagnostic&) = default;
};

/// A response up to its result, which the caller appends, and then a closing brace.
Body beginResponse(const RequestId& id);

Body nullResponse(const RequestId& id);
Body booleanResponse(const RequestId& id, bool value);
Body errorResponse(const RequestId& id, ErrorCode code, std::string_view message);
Body initializeResponse(const RequestId& id, const Initialize& client, bool sharesFiles);
Body tokenResponse(const RequestId& id, Span span, const TokenKind& kind);
Body bracketsResponse(const RequestId& id, Span open, Span close);
Body languagesResponse(const RequestId& id, const std::vector<Language>& languages);
Body grammarNameResponse(const RequestId& id, const std::optional<Grammar>& grammar);
Body grammarResponse(const RequestId& id, const Grammar& grammar, const std::string& origin);
Body commentsResponse(const RequestId& id, const Conventions& conventions);
Body foldsResponse(const RequestId& id, const std::vector<Fold>& folds);
/// For each position its spans, the innermost first; at least one.
Body selectionsResponse(const RequestId& id, const std::vector<std::vector<Span>>& selections);

Body publishDiagnostics(const std::string& uri, std::optional<std::int64_t> version,
                        const std::vector<Diagnostic>& diagnostics);
/// A warning that the editor shows, or one that it only logs.
Body showWarning(const std::string& message);
Body logWarning(const std::string& message);
Body grammarsChanged();
Body refreshRequest(std::uint64_t id);

}  // namespace ropelight::lsp
