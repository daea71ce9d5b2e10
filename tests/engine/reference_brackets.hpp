// docs/structure.md's brackets as a program: one pass over the tokens, with a plain stack for each family.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "ropelight/document.hpp"

namespace ropelight::reference {

/// In the order of their openers.
std::vector<BracketPair> pairsIn(std::string_view text, std::span<const Token> tokens, Offset reach);

}  // namespace ropelight::reference
