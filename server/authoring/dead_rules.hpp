// The rules that can never win.
#pragma once

#include "kit/compiler.hpp"

#include "kit/json.hpp"

namespace ropelight::authoring {

/// Warns of each rule of the grammar's own file that wins in none of the modes that hold it.
/// `program` is the compiled form of `grammar`. Throws AutomatonTooLarge if the search is too long.
void findDeadRules(const kit::ResolvedGrammar& grammar, const kit::Program& program, kit::Issues& issues);

}  // namespace ropelight::authoring
