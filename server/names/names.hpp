// What each token name means to a theme. token-names.json is the one table behind the colours of
// VS Code, the terminal and HTML; docs/colours.md gives its format.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::names {

/// A name's entry in the table, or its variant for some grammars.
struct Row {
  std::string name;
  std::vector<std::string> grammars;  ///< Empty for the row that serves all the others.
  std::string scope;                  ///< TextMate scopes, from the outermost, with spaces between.
  bool vague = false;                 ///< An editor's own highlighter may well know more.
};

std::span<const Row> rows();

/// Whether `name` is `general`, or that with more parts.
constexpr bool refines(std::string_view name, std::string_view general) {
  return name.starts_with(general) && (name.size() == general.size() || name[general.size()] == '.');
}

/// A dotted name without its last part; empty if it has but one.
constexpr std::string_view parentOf(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return name.substr(0, dot == std::string_view::npos ? 0 : dot);
}

/// The parts between separators, but for empty ones.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t\r\n");

/// The row of the longest known prefix of the token's name, or else that of `variable`. If its grammar
/// gives it a scope of its own, the row whose scope is nearest to that.
const Row& rowOf(const TokenKind& kind);

/// All the scopes of a token, from its grammar's root inwards, with spaces between.
std::string scopePathOf(const TokenKind& kind);
std::string scopePathBetweenTokens(std::string_view grammar);

}  // namespace ropelight::names
