// Which states of a block's trace are at least a given one, as the bits of a word.
#pragma once

#include <cstdint>

#include "automata/byte_dfa.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace ropelight::detail {

/// Bit i is set if states[i] >= least, for 64 states.
inline std::uint64_t portableMaskAtLeast(const State* states, State least) {
  std::uint64_t mask = 0;
  for (unsigned i = 0; i < 64; ++i) mask |= std::uint64_t{states[i] >= least} << i;
  return mask;
}

[[gnu::always_inline]] inline std::uint64_t maskAtLeast(const State* states, State least) {
#ifdef __SSE2__
  // Every x86-64 has these, so there is nothing to choose at run time.
  const __m128i bound = _mm_set1_epi16(static_cast<short>(least));
  const auto atLeast = [&](const State* eight) {
    const __m128i shortfall = _mm_subs_epu16(bound, _mm_loadu_si128(reinterpret_cast<const __m128i*>(eight)));
    return _mm_cmpeq_epi16(shortfall, _mm_setzero_si128());
  };
  const auto sixteen = [&](unsigned at) {
    const auto bits = _mm_movemask_epi8(_mm_packs_epi16(atLeast(states + at), atLeast(states + at + 8)));
    return static_cast<std::uint64_t>(bits) << at;
  };
  return sixteen(0) | sixteen(16) | sixteen(32) | sixteen(48);
#else
  return portableMaskAtLeast(states, least);
#endif
}

}  // namespace ropelight::detail
