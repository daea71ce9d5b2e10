// A stretch of text with its tokens, and the checks that read one. A passage may be a whole file or
// a window on a document: no check looks further than kReach from what it finds, so both agree.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lint/settings.hpp"

namespace ropelight::lint {

/// The longest finding, and the furthest that a comment can be from one that it suppresses.
inline constexpr Offset kSpan = kReach / 2;

/// A document keeps the byte-order mark that an editor sent, which is no part of its text.
inline constexpr std::string_view kMark = "\uFEFF";

struct Passage {
  const Grammar& grammar;
  std::string_view text;
  std::span<const Token> tokens;  ///< With offsets into `text`. None is empty.

  [[nodiscard]] std::string_view at(Range range) const { return text.substr(range.begin, range.size()); }
  /// The first token that ends after `offset`, or null.
  [[nodiscard]] const Token* tokenFrom(Offset offset) const;
  /// A finding whose range is cut to its first line, and to kSpan.
  [[nodiscard]] Finding finding(const Rule& rule, Range range, std::string message) const;
};

/// Whether a token's dotted name is `kind` or lies under it.
inline bool isKind(std::string_view name, std::string_view kind) {
  return name.starts_with(kind) && (name.size() == kind.size() || name[kind.size()] == '.');
}

/// The first part of a token's name if it is a comment, a literal or markup; empty for code.
std::string_view proseKindOf(const TokenKind& kind);

/// False where checkCharacters is sure to find nothing, whatever the tokens.
bool holdsSuspectCharacters(std::string_view text);

// Each of these appends what one rule finds.
void checkProblems(const Passage& passage, const Rule& rule, std::vector<Finding>& findings);
void checkCharacters(const Passage& passage, const Rule& rule, std::vector<Finding>& findings);
void checkPattern(const Passage& passage, const Rule& rule, std::vector<Finding>& findings);
void checkSequence(const Passage& passage, const Rule& rule, std::vector<Finding>& findings);

/// Drops the findings that a comment suppresses. They must be in order.
void dropSuppressed(const Passage& passage, std::vector<Finding>& findings);

}  // namespace ropelight::lint
