#include "importing/tokens.hpp"

#include <algorithm>

#include "importing/textmate.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

struct Meaning {
  std::string_view scope;
  std::string_view token;
};

/// A quote is whatever it stands in.
constexpr std::string_view kQuote = "punctuation.definition.string";

/// The last row that a scope starts with gives the start of the token's name.
constexpr Meaning kMeanings[] = {
    {"comment", "comment"},
    {"comment.block.documentation", "comment.doc"},
    {"comment.line.documentation", "comment.doc.line"},
    {"constant", "constant"},
    {"constant.character.escape", "string.escape"},
    {"constant.language", "constant.builtin"},
    {"constant.numeric", "number"},
    {"constant.other.color", "constant.color"},
    {"constant.other.placeholder", "string.placeholder"},
    {"constant.other.symbol", "constant.symbol"},
    {"entity", "variable.entity"},
    {"entity.name", "variable.declaration"},
    {"entity.name.class", "class"},
    {"entity.name.command", "function.command"},
    {"entity.name.constant", "constant.declaration"},
    {"entity.name.function", "function"},
    {"entity.name.function.decorator", "decorator"},
    {"entity.name.function.macro", "macro"},
    {"entity.name.function.preprocessor", "macro.declaration"},
    {"entity.name.label", "label"},
    {"entity.name.module", "namespace.module"},
    {"entity.name.namespace", "namespace"},
    {"entity.name.package", "namespace.package"},
    {"entity.name.section", "namespace.section"},
    {"entity.name.tag", "tag"},
    {"entity.name.type", "type"},
    {"entity.other.attribute-name", "attribute"},
    {"entity.other.inherited-class", "type.inherited"},
    {"invalid", "error"},
    {"invalid.deprecated", "variable.deprecated"},
    {"invalid.illegal", "error"},
    {"keyword", "keyword"},
    {"keyword.control.directive", "keyword.directive"},
    {"keyword.operator", "operator"},
    {"keyword.operator.expression", "keyword.operator.expression"},
    {"keyword.operator.new", "keyword.operator.new"},
    {"keyword.operator.word", "keyword.operator.word"},
    {"keyword.operator.wordlike", "keyword.operator.wordlike"},
    {"keyword.other.unit", "number.unit"},
    {"markup", "markup"},
    {"markup.inline.raw", "markup.raw.inline"},
    {"markup.strikethrough", "markup.strike"},
    {"markup.underline.link", "markup.link.url"},
    {"meta.embedded", ""},
    {"meta.interpolation", ""},
    {"meta.template.expression", ""},
    {"punctuation", "punctuation"},
    {"punctuation.definition", "punctuation"},
    {"punctuation.definition.comment", "comment.marker"},
    {kQuote, "quote"},
    {"punctuation.definition.template-expression", "punctuation.interpolation"},
    {"punctuation.section.embedded", "punctuation.template"},
    {"source", ""},
    {"storage", "keyword.declaration"},
    {"storage.modifier", "keyword.modifier"},
    {"storage.type", "keyword.declaration"},
    {"string", "string"},
    {"string.quoted", "string"},
    {"string.quoted.docstring", "string.doc"},
    {"string.regexp", "regexp"},
    {"support", "variable.library"},
    {"support.class", "class.library"},
    {"support.constant", "constant.library"},
    {"support.function", "function.library"},
    {"support.type", "type.builtin"},
    {"support.type.property-name", "property.key"},
    {"support.variable", "variable.library"},
    {"variable", "variable"},
    {"variable.language", "variable.builtin"},
    {"variable.other", "variable"},
    {"variable.other.enummember", "enumMember"},
    {"variable.other.member", "property.member"},
    {"variable.other.property", "property"},
};

const Meaning* meaningOf(std::string_view scope) {
  const Meaning* found = nullptr;
  for (const Meaning& row : kMeanings) {
    // Some grammars join with a hyphen where they mean a dot.
    if (names::refines(scope, row.scope) || (scope.starts_with(row.scope) && scope[row.scope.size()] == '-'))
      found = &row;
  }
  return found;
}

/// Without the parts that are filled in from the text, such as `$1`.
std::string fixedPartsOf(std::string_view scope) {
  std::string fixed;
  for (const std::string_view part : names::split(scope, ".")) {
    const std::string plain = plainName(part.substr(0, part.find('$')), "_-+#");
    if (!plain.empty() && fixed.size() + plain.size() < 100) fixed += (fixed.empty() ? "" : ".") + plain;
  }
  return fixed;
}

/// What a scope says beyond its row, but for the name of its language.
std::string detailOf(std::string_view scope, const Meaning& row, std::string_view rootScope) {
  std::vector<std::string_view> parts = names::split(scope.substr(row.scope.size()), ".");
  const std::vector<std::string_view> root = names::split(rootScope, ".");
  while (!parts.empty() && std::find(root.begin(), root.end(), parts.back()) != root.end()) parts.pop_back();
  std::string detail;
  for (const std::string_view part : parts) {
    if (const std::string plain = plainName(part, "_"); !plain.empty()) detail += '.' + plain;
  }
  return detail;
}

}  // namespace

std::string TokenNames::tokenOf(std::string_view scopes, std::string_view rootScope) {
  constexpr std::size_t kLongest = 190;
  std::string token(kInherited);
  std::string path;
  for (const std::string_view written : names::split(scopes)) {
    const std::string scope = fixedPartsOf(written);
    const Meaning* row = meaningOf(scope);
    if (row == nullptr || (row->scope == kQuote && path.empty())) continue;
    if (row->scope != kQuote) {
      const bool isQuotedKey = row->token == "property.key" && names::refines(token, "string");
      token = isQuotedKey ? "string.key" : row->token;
    } else if (token.size() < kLongest / 3) {
      token += ".quote";
    }
    if (!token.empty()) token = token.append(detailOf(scope, *row, rootScope)).substr(0, kLongest);
    if (token.empty() || path.size() + scope.size() > kLongest) path.clear();
    if (!token.empty()) path += (path.empty() ? "" : " ") + scope;
  }
  if (path.empty()) return token;
  const auto [entry, isNew] = tokens_.try_emplace(path, token);
  while (isNew && !scopes_.try_emplace(entry->second, path).second)
    entry->second = std::string(token).append(".").append(std::to_string(++uses_[token] + 1));
  return entry->second;
}

}  // namespace ropelight::importing
