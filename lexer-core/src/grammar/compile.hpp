// From a grammar's source to its program.
#pragma once

#include <memory>

#include "grammar/program.hpp"

namespace ropelight::detail {

/// Throws GrammarError. Gives null for an abstract grammar.
std::shared_ptr<const Program> compile(const Lineage& lineage);

}  // namespace ropelight::detail
