// What is legal in a grammar, and probably not what its author meant.
#pragma once

#include <vector>

#include "kit/compiler.hpp"

namespace ropelight::authoring {

/// The warnings about the entry's own file, in the order of their places. What it inherits and does
/// not use is no fault. Throws GrammarError if the grammar has errors.
std::vector<GrammarIssue> check(const kit::Catalog& catalog, const kit::Entry& entry);

}  // namespace ropelight::authoring
