// Pairs of brackets, at any distance.
#pragma once

#include <optional>
#include <vector>

#include "rope/rope.hpp"
#include "ropelight/document.hpp"
#include "scan/lexer.hpp"

namespace ropelight::detail {

/// These are Document's members of the same names.
std::optional<BracketPair> matchingBracket(const Lexer& lexer, const Rope& rope, Offset offset);
std::optional<BracketPair> bracketsAround(const Lexer& lexer, const Rope& rope, Range range);
std::vector<BracketPair> bracketsOpenedIn(const Lexer& lexer, const Rope& rope, Range range);

}  // namespace ropelight::detail
