// Passes through a comment or a string without a look-up for each byte.
#pragma once

#include "scan/vectors.hpp"

namespace ropelight::detail {

/// Moves on from a state that has a coast, to near the lexeme's end or `end`, and sets the state there.
inline Offset coast(const Program& program, std::string_view text, Offset at, Offset end, State& state) {
  const State home = state;
  const Coast& way = program.coasts[program.facts[home].coast];
  for (;;) {
    const Offset stop = skip(bytesOf(text), at, end, way.stops);
    Offset known = stop;
    while (known > at && !way.resets[static_cast<unsigned char>(text[known - 1])]) --known;
    for (; known < stop; ++known) state = program.next(state, text[known]);
    // Many a stop is a false alarm, as the slash in a comment's "and/or" is.
    if (stop + 16 >= end || program.next(state, text[stop]) != home) return stop;
    state = home;
    at = stop + 1;
  }
}

}  // namespace ropelight::detail
