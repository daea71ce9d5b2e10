// Rids a pattern of what an automaton cannot do: exactly where that is possible, and with a note where not.
#pragma once

#include "importing/oniguruma.hpp"

namespace ropelight::importing {

/// The result has no call, atomic group or back-reference. Throws Untranslatable.
Expr regular(const ParsedPattern& pattern, Notes& notes);

/// Whether a node that fits can be passed more than once in a match.
bool isRepeated(const Expr& node, const Test& test);

}  // namespace ropelight::importing
