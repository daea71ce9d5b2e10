// Ways to a smaller automaton, for a pattern that is past a limit. One that does not apply returns its
// argument.
#pragma once

#include "importing/expression.hpp"

namespace ropelight::importing {

/// Patterns that match the same between them, and each tell few enough characters apart.
std::vector<Expr> withFewLettersEach(const Expr& pattern);

/// A large class gets all of non-ASCII or none, and word boundaries are ASCII.
Expr withCoarseClasses(const Expr& pattern);
/// Without the optional parts that run over almost any text, such as a comment inside a declaration.
Expr withoutWideRuns(const Expr& pattern);
/// Without large counts, and without large lookarounds unless it would then match the empty text anywhere.
Expr withoutLargeConditions(const Expr& pattern);

}  // namespace ropelight::importing
