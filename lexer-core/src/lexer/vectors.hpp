// The scanner's two uses of vector instructions, each with a portable twin. Every x86-64 has the
// instructions used, so there is nothing to choose at run time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "grammar/program.hpp"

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

/// Steps over whole groups of 16 bytes, up to the first byte that is a leaver or is not ASCII.
inline Offset portableSkip(const unsigned char* text, Offset at, Offset end, Leavers leavers) {
  for (const Offset stop = end - (end - at) % 16; at < stop; ++at) {
    if (text[at] >= 0x80 || std::find(leavers.begin(), leavers.end(), text[at]) != leavers.end()) break;
  }
  return at;
}

inline Offset skip(const unsigned char* text, Offset at, Offset end, Leavers leavers) {
#ifdef __SSE2__
  for (; at + 16 <= end; at += 16) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(text + at));
    const auto is = [&](std::size_t i) {
      return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(static_cast<char>(leavers[i])));
    };
    const __m128i stops = _mm_or_si128(_mm_or_si128(_mm_or_si128(is(0), is(1)), _mm_or_si128(is(2), is(3))),
                                       _mm_or_si128(is(4), bytes));
    if (const auto found = static_cast<unsigned>(_mm_movemask_epi8(stops)); found != 0) {
      return at + static_cast<Offset>(std::countr_zero(found));
    }
  }
  return at;
#else
  return portableSkip(text, at, end, leavers);
#endif
}

}  // namespace ropelight::detail
