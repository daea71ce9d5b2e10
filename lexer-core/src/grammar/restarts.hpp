// Adds the restart states that grammar/program.hpp describes.
#pragma once

#include "grammar/program.hpp"

namespace ropelight::detail {

/// Takes a program that has none, and links it. Throws AutomatonTooLarge.
void addRestarts(Program& program, Budget& budget);

}  // namespace ropelight::detail
