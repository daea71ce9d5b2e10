// An atomic group keeps the first way in which it matches. Where lookahead can rule out all the other ways,
// an automaton does the same: `a++` is `a+(?!a)`, and `(?>a|ab)` is `a|(?!a)ab`.
#pragma once

#include "importing/expression.hpp"

namespace ropelight::importing {

/// Any other becomes a plain group, with a note.
Expr withoutAtomics(const Expr& pattern, Notes& notes);

}  // namespace ropelight::importing
