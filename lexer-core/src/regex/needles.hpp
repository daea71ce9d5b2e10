// Short texts, one of which every match of a pattern holds. Looking for them is far quicker than
// running an automaton, and most texts hold none.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "regex/regex.hpp"

namespace ropelight::detail {

/// Each is one or two bytes. No needles at all rule out no text.
using Needles = std::vector<std::string>;

/// The rarest that it finds, going by what source code is made of. Takes time in proportion to `size`.
Needles needlesOf(const Regex& regex);

/// False only if the pattern matches nowhere in the text.
bool mayMatchIn(std::string_view text, const Needles& needles);

}  // namespace ropelight::detail
