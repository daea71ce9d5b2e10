// Tries a grammar on a text.
#pragma once

#include <string_view>

#include "scan/sieve.hpp"

namespace ropelight::detail {

/// Whether it finds no lexical problem. O(length).
inline bool readsCleanly(const Grammar& grammar, std::string_view text) {
  bool isClean = true;
  grammar.lex(text, [&](std::span<const Token> tokens) { isClean = isClean && !anyHasProblem(tokens); },
              {.leftOpen = true, .problemsOnly = true});
  return isClean;
}

}  // namespace ropelight::detail
