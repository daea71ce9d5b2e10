// Tells which of many short texts have a problem. Each takes a lane by itself, so unlike the
// strands of one text they need no guesses, and no lane is idle until the last few.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::detail {

struct Sifted {
  const Grammar* grammar;
  std::string_view text;  ///< Repaired. It is scanned as one window, so it should be some KB at most.
};

bool anyHasProblem(std::span<const Token> tokens);

/// For each text, whether Grammar::lex with `leftOpen` would give a token with a problem.
std::vector<bool> haveProblems(std::span<const Sifted> texts);

}  // namespace ropelight::detail
