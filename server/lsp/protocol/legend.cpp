#include "lsp/protocol/legend.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <unordered_map>

#include "names/names.hpp"

namespace ropelight::lsp {
namespace {

/// The commonest come first, where an index takes one digit.
constexpr auto kTokenTypes = std::to_array<std::string_view>(
    {"variable", "operator",   "keyword",   "string", "comment",       "number", "function",  "type",
     "property", "enumMember", "macro",     "method", "parameter",     "regexp", "decorator", "namespace",
     "class",    "struct",     "interface", "enum",   "typeParameter", "event"});

constexpr auto kTokenModifiers = std::to_array<std::string_view>(
    {"documentation", "defaultLibrary", "escape", "deprecated", "bold", "italic", "inserted", "deleted"});

template <class Names>
std::uint8_t indexIn(const Names& names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) - names.begin();
}

Style as(std::string_view type, std::initializer_list<std::string_view> modifiers = {}) {
  Style style{indexIn(kTokenTypes, type), 0};
  for (const std::string_view modifier : modifiers)
    style.modifiers |= 1U << indexIn(kTokenModifiers, modifier);
  return style;
}

std::unordered_map<std::string_view, std::optional<Style>> knownNames() {
  std::unordered_map<std::string_view, std::optional<Style>> names{
      {"comment.doc", as("comment", {"documentation"})},
      {"string.doc", as("string", {"documentation"})},
      {"string.escape", as("string", {"escape"})},
      {"string.placeholder", as("string", {"escape"})},
      {"string.key", as("property")},
      {"type.builtin", as("type", {"defaultLibrary"})},
      {"function.builtin", as("function", {"defaultLibrary"})},
      {"variable.builtin", as("variable", {"defaultLibrary"})},
      {"constant", as("enumMember")},
      {"constant.builtin", as("enumMember", {"defaultLibrary"})},
      // LSP has these two types, but VS Code gives them no colour.
      {"modifier", as("keyword")},
      {"label", as("enumMember")},
      {"tag", as("keyword")},
      {"attribute", as("property")},
      // Brackets and commas look right as plain text, and leaving them out shrinks every array.
      {"punctuation", std::nullopt},
      {"punctuation.interpolation", as("keyword")},
      // A diagnostic marks it.
      {"error", std::nullopt},
      {"markup", as("string")},
      {"markup.heading", as("keyword", {"bold"})},
      {"markup.bold", as("keyword", {"bold"})},
      {"markup.italic", as("parameter", {"italic"})},
      {"markup.strike", as("comment", {"deprecated"})},
      {"markup.link", as("function")},
      {"markup.quote", as("comment")},
      {"markup.list", as("keyword")},
      {"markup.inserted", as("type", {"inserted"})},
      {"markup.deleted", as("string", {"deleted", "deprecated"})},
      {"markup.changed", as("function")},
      // These types are chosen for nothing but their colours, which most themes keep apart.
      {"markup.column.1", as("variable")},
      {"markup.column.2", as("string")},
      {"markup.column.3", as("keyword")},
      {"markup.column.4", as("function")},
      {"markup.column.5", as("number")},
      {"markup.column.6", as("enumMember")},
      {"markup.column.7", as("type")},
      {"markup.column.8", as("regexp")},
      {"markup.level.error", as("regexp", {"bold"})},
      {"markup.level.warning", as("function", {"bold"})},
      {"markup.level.info", as("type", {"inserted"})},
      {"markup.level.debug", as("keyword")},
      {"markup.level.trace", as("comment")},
  };
  for (const std::string_view type : kTokenTypes) names.emplace(type, as(type));
  return names;
}

std::optional<Style> standardStyleOf(std::string_view name) {
  static const auto kNames = knownNames();
  for (; !name.empty(); name = names::parentOf(name)) {
    if (const auto known = kNames.find(name); known != kNames.end()) return known->second;
  }
  return as("variable");
}

std::vector<std::string> rowLabels() {
  std::vector<std::string> labels;
  for (const names::Row& row : names::rows())
    labels.push_back(row.grammars.empty() ? row.name : row.name + '@' + row.grammars.front());
  return labels;
}

}  // namespace

std::vector<std::string_view> tokenTypesOf(Legend legend) {
  if (legend == Legend::Standard) return {kTokenTypes.begin(), kTokenTypes.end()};
  static const std::vector<std::string> kLabels = rowLabels();
  return {kLabels.begin(), kLabels.end()};
}

std::vector<std::string_view> tokenModifiersOf(Legend legend) {
  if (legend == Legend::Standard) return {kTokenModifiers.begin(), kTokenModifiers.end()};
  return {"vague"};
}

std::optional<Style> styleOf(const TokenKind& kind, Legend legend) {
  if (legend == Legend::Standard) return standardStyleOf(kind.name);
  const names::Row& row = names::rowOf(kind);
  const bool isUsual = kind.scope.empty();
  if (isUsual && (row.name == "error" || (row.name == "punctuation" && row.grammars.empty())))
    return std::nullopt;
  return Style{static_cast<std::uint16_t>(&row - names::rows().data()),
               static_cast<std::uint16_t>(isUsual && row.vague)};
}

}  // namespace ropelight::lsp
