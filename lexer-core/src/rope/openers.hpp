// What typing can leave on top of the stack.
#pragma once

#include <vector>

#include "scan/lexer.hpp"

namespace ropelight::detail {

/// The lowest host on a stack whose grammar has too many guests to prepare for them all, as Markdown
/// has; or null.
const Mode* crowdedHostOf(const Stack& stack);

/// A thread for each top that rules can lead to from a stack, and for each lexeme there that can run on
/// for ever, like a block comment. It enters no crowded host. The choice affects only how often a
/// query finds the maps ready.
std::vector<Thread> threadsOpenedFrom(const Lexer& lexer, const Stack& start);

}  // namespace ropelight::detail
