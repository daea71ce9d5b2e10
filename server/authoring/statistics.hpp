// The size of a compiled grammar.
#pragma once

#include <string>

#include "ropelight/grammar.hpp"

namespace ropelight::authoring {

/// Totals, one `name: number` a line, and then a table of the modes.
std::string statisticsOf(const Grammar& grammar);

}  // namespace ropelight::authoring
