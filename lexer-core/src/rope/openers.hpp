// What one opener, typed in some context, can make of the text after it.
#pragma once

#include <vector>

#include "scan/lexer.hpp"

namespace ropelight::detail {

/// Threads for the context itself, for the modes that one push leads to from it, and for the
/// lexemes of those that can run on for ever, like a block comment. Their offsets are not set.
/// The choice affects only how often a query finds the maps ready.
std::vector<Thread> threadsOneOpenerAway(const Lexer& lexer, const ContextPtr& context, bool terseOnly);

}  // namespace ropelight::detail
