#include "lsp/protocol/outgoing.hpp"

#include <nlohmann/json.hpp>

#include "lsp/protocol/legend.hpp"

namespace ropelight::lsp {
namespace {

using nlohmann::json;

/// Messages may quote a text with invalid bytes.
std::string bytesOf(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

Body beginReply(const RequestId& id, std::string_view member) {
  return Body(R"({"jsonrpc":"2.0","id":)" + id + ",\"" + std::string(member) + "\":");
}

Body response(const RequestId& id, const json& value, std::string_view member = "result") {
  Body body = beginReply(id, member);
  body.append(bytesOf(value)).append("}");
  return body;
}

Body notification(std::string_view method, const json& params) {
  return Body(bytesOf({{"jsonrpc", "2.0"}, {"method", method}, {"params", params}}));
}

Body warning(std::string_view method, const std::string& message) {
  return notification(method, {{"type", static_cast<int>(Severity::Warning)}, {"message", message}});
}

json toJson(Position position) {
  return {{"line", position.line}, {"character", position.column}};
}

json toJson(Span span) {
  return {{"start", toJson(span.start)}, {"end", toJson(span.end)}};
}

json commentsOf(const Conventions& conventions) {
  json comments = json::object();
  if (!conventions.lineComment.empty()) comments["line"] = conventions.lineComment;
  if (!conventions.blockCommentOpen.empty()) {
    comments["block"] = json::array({conventions.blockCommentOpen, conventions.blockCommentClose});
  }
  return comments;
}

}  // namespace

Body beginResponse(const RequestId& id) {
  return beginReply(id, "result");
}

Body nullResponse(const RequestId& id) {
  return response(id, nullptr);
}

Body booleanResponse(const RequestId& id, bool value) {
  return response(id, value);
}

Body errorResponse(const RequestId& id, ErrorCode code, std::string_view message) {
  return response(id, {{"code", static_cast<int>(code)}, {"message", message}}, "error");
}

Body initializeResponse(const RequestId& id, const Initialize& client, bool sharesFiles) {
  constexpr int kIncrementalSync = 2;
  json tokens{
      {"legend",
       {{"tokenTypes", tokenTypesOf(client.legend)}, {"tokenModifiers", tokenModifiersOf(client.legend)}}},
      {"range", true}};
  if (!client.rangeOnly) tokens["full"] = {{"delta", true}};
  json extensions{{"matchingBracket", true}, {"comments", true}, {"grammar", true}, {"foldingRangeIn", true}};
  if (sharesFiles) extensions.update({{"open", json::array({"sha1", "copy"})}, {"packages", true}});
  const json capabilities{
      {"positionEncoding", client.unit == Unit::Utf8    ? "utf-8"
                           : client.unit == Unit::Utf16 ? "utf-16"
                                                        : "utf-32"},
      {"textDocumentSync", {{"openClose", true}, {"change", kIncrementalSync}, {"save", true}}},
      {"semanticTokensProvider", tokens},
      {"foldingRangeProvider", true},
      {"selectionRangeProvider", true},
      {"experimental", {{"ropelight", extensions}}},
      {"workspace", {{"workspaceFolders", {{"supported", true}, {"changeNotifications", true}}}}}};
  return response(id, {{"capabilities", capabilities},
                       {"serverInfo", {{"name", "ropelight"}, {"version", ROPELIGHT_VERSION}}}});
}

Body tokenResponse(const RequestId& id, Span span, const TokenKind& kind) {
  return response(id, {{"range", toJson(span)},
                       {"token", kind.name},
                       {"rule", kind.rule},
                       {"mode", kind.mode},
                       {"grammar", kind.grammar}});
}

Body bracketsResponse(const RequestId& id, Span open, Span close) {
  return response(id, {{"open", toJson(open)}, {"close", toJson(close)}});
}

Body languagesResponse(const RequestId& id, const std::vector<Language>& languages) {
  json list = json::array();
  for (const Language& language : languages) {
    list.push_back({{"name", language.name},
                    {"aliases", language.aliases},
                    {"files", language.files},
                    {"firstLine", language.firstLine},
                    {"origin", language.origin}});
  }
  return response(id, list);
}

Body grammarNameResponse(const RequestId& id, const std::optional<Grammar>& grammar) {
  return grammar ? response(id, grammar->name()) : nullResponse(id);
}

Body grammarResponse(const RequestId& id, const Grammar& grammar, const std::string& origin) {
  return response(id, {{"name", grammar.name()},
                       {"origin", origin},
                       {"comments", commentsOf(grammar.conventions())},
                       {"brackets", grammar.conventions().brackets}});
}

Body commentsResponse(const RequestId& id, const Conventions& conventions) {
  return response(id, commentsOf(conventions));
}

// There can be a million, so they are written straight to bytes.
Body foldsResponse(const RequestId& id, const std::vector<Fold>& folds) {
  Body body = beginResponse(id);
  body.append("[");
  for (const Fold& fold : folds) {
    body.append(&fold == folds.data() ? R"({"startLine":)" : R"(,{"startLine":)")
        .append(std::to_string(fold.firstLine));
    body.append(R"(,"endLine":)").append(std::to_string(fold.lastLine));
    body.append(fold.kind == Fold::Kind::Comment ? R"(,"kind":"comment"})" : "}");
  }
  body.append("]}");
  return body;
}

Body selectionsResponse(const RequestId& id, const std::vector<std::vector<Span>>& selections) {
  json list = json::array();
  for (const std::vector<Span>& spans : selections) {
    json* level = &list.emplace_back();
    for (const Span& span : spans) {
      if (!level->is_null()) level = &(*level)["parent"];
      (*level)["range"] = toJson(span);
    }
  }
  return response(id, list);
}

Body publishDiagnostics(const std::string& uri, std::optional<std::int64_t> version,
                        const std::vector<Diagnostic>& diagnostics) {
  json params{{"uri", uri}, {"diagnostics", json::array()}};
  if (version) params["version"] = *version;
  for (const Diagnostic& diagnostic : diagnostics) {
    params["diagnostics"].push_back({{"range", toJson(diagnostic.span)},
                                     {"severity", static_cast<int>(diagnostic.severity)},
                                     {"code", diagnostic.code},
                                     {"source", "ropelight"},
                                     {"message", diagnostic.message}});
  }
  return notification("textDocument/publishDiagnostics", params);
}

Body showWarning(const std::string& message) {
  return warning("window/showMessage", "Ropelight: " + message);
}

Body logWarning(const std::string& message) {
  return warning("window/logMessage", message);
}

Body grammarsChanged() {
  return notification("ropelight/grammarsChanged", json::object());
}

Body refreshRequest(std::uint64_t id) {
  return Body(bytesOf({{"jsonrpc", "2.0"}, {"id", id}, {"method", "workspace/semanticTokens/refresh"}}));
}

}  // namespace ropelight::lsp
