// Reads a pattern in Oniguruma's syntax, which is that of TextMate grammars.
#pragma once

#include "importing/classes.hpp"

namespace ropelight::importing {

struct ParsedPattern {
  Expr whole;
  std::vector<Expr> groups;  ///< By number; the whole pattern is 0.
  std::map<std::string, std::uint32_t> numbers;

  /// The group that a call or a back-reference means. Throws Untranslatable if there is none.
  [[nodiscard]] std::uint32_t targetOf(const Expression& reference) const;
};

/// In a closer, which is an `end` or a `while`, `\1` means a group of the opener. Throws Untranslatable.
ParsedPattern parseOniguruma(std::string_view pattern, bool isCloser, ClassReader& classes, Notes& notes);

}  // namespace ropelight::importing
