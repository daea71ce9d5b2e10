// A mode's automaton in the language of Graphviz.
#pragma once

#include <string>

#include "ropelight/grammar.hpp"

namespace ropelight::authoring {

/// The minimal automaton of the mode's rules, over characters. Its default is left out.
/// Throws std::invalid_argument if lexing can enter no mode of that name.
std::string pictureOf(const Grammar& grammar, const std::string& mode);

}  // namespace ropelight::authoring
