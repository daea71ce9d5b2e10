// The rules that can never win.
#pragma once

#include "grammar/program.hpp"

namespace ropelight::authoring {

/// Warns of each rule of the grammar's own file that wins in none of the modes that hold it.
/// `program` is the compiled form of `grammar`. Throws AutomatonTooLarge if the search is too long.
void findDeadRules(const detail::ResolvedGrammar& grammar, const detail::Program& program,
                   detail::Issues& issues);

}  // namespace ropelight::authoring
