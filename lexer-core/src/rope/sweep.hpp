// Takes many lexings through one leaf at little more than the cost of those that stay apart.
#pragma once

#include <span>
#include <vector>

#include "rope/leaf_scanner.hpp"
#include "rope/transition_map.hpp"

namespace ropelight::detail {

/// `lasting` are the threads that enter the leaf, the oldest first. It returns their transitions, and
/// leaves in their place those that come out, followed by what is left of `opened`. Of threads that the leaf
/// cannot tell apart only a few go on.
std::vector<Transition> sweep(const Lexer& lexer, LeafScanner& scanner, const Window& leaf,
                              std::vector<Thread>& lasting, std::vector<Thread> opened);

}  // namespace ropelight::detail
