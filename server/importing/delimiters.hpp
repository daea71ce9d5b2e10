// An `end` or a `while` may refer back to its `begin`. A group with few texts gets a pair of rules for each;
// of the others, one is remembered and recalled.
#pragma once

#include "importing/expression.hpp"

namespace ropelight::importing {

/// The name of the group that is remembered or recalled.
inline constexpr std::string_view kDelimiter = "delimiter";

struct Closer {
  Expr pattern;
  std::string_view compare{};  ///< Empty for `equal`.
  bool isWhile = false;
};

struct Delimiters {
  Expr opener;
  std::vector<Closer> closers;  ///< Alternatives, in order.
};

/// Pairs to be tried in order, with no OpenerText left. Throws Untranslatable.
std::vector<Delimiters> delimitersOf(const Expr& opener, const Closer& closer, Notes& notes);

}  // namespace ropelight::importing
