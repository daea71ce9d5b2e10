// Rids a pattern of what an automaton cannot do: exactly where that is possible, and with a note where not.
#pragma once

#include "importing/oniguruma.hpp"

namespace ropelight::importing {

/// The result has no call, atomic group or back-reference. Throws Untranslatable.
Expr regular(const ParsedPattern& pattern, Notes& notes);

/// Whether a node that fits can be passed more than once in a match.
bool isRepeated(const Expr& node, const Test& test);

/// The same with smaller automata: a class has all of non-ASCII or none, and word boundaries are ASCII.
Expr withCoarseClasses(const Expr& pattern);
/// The same without its large lookarounds and counts, unless it would then match the empty text anywhere.
Expr withoutLargeConditions(const Expr& pattern);

}  // namespace ropelight::importing
