// What typing can leave on top of the stack.
#pragma once

#include <vector>

#include "scan/lexer.hpp"

namespace ropelight::detail {

/// The lowest host on a stack whose grammar has too many guests to prepare for them all, as Markdown
/// has; or null. A host that embeds whatever language is named has its guest's `main` stand for it.
const Mode* crowdedHostOf(const Stack& stack);

struct Openers {
  /// A thread for each top that rules can lead to, and for each lexeme there that can run on for ever,
  /// like a block comment.
  std::vector<Thread> tops;
  /// What a quote opens on each of those tops. A string may be left and entered again for ever, with code
  /// and strings swapped, and then the level beneath it matters too.
  std::vector<Thread> quoted;
};

/// It enters no crowded host. The choice affects only how often a query finds the maps ready.
Openers openersFrom(const Lexer& lexer, const Stack& start);

/// A few threads that have opened once more a delimiter that a leaf's own lexing remembers. Where it also
/// closes, as `$body$` does in SQL, that swaps code and strings.
std::vector<Thread> threadsEchoing(const Lexer& lexer, const Window& leaf, const Thread& entry);

}  // namespace ropelight::detail
