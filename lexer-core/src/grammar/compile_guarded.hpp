// Compiles a grammar into the trials and guards of grammar/guarded.hpp.
#pragma once

#include "grammar/program.hpp"

namespace ropelight::detail {

/// Throws GrammarError.
void compileGuarded(const ResolvedGrammar& grammar, Program& program, Budget& budget);

/// The steps of a Budget that a rule with this pattern takes, in a mode where the first rule wins and that
/// reads by line. Nothing if the pattern is refused, or takes more than a tenth of what a grammar may.
std::optional<std::uint64_t> costOfRule(std::string_view pattern);

}  // namespace ropelight::detail
