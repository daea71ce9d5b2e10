// The scanner's two uses of vector instructions, each with a portable twin. Every x86-64 has the
// instructions used, so there is nothing to choose at run time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "grammar/program.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace ropelight::detail {

inline const unsigned char* bytesOf(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

/// Bit i is set if states[i] >= least, which is not 0. The count is a multiple of 16, up to 64.
template <unsigned kCount>
std::uint64_t portableMaskAtLeast(const State* states, State least) {
  std::uint64_t mask = 0;
  for (unsigned i = 0; i < kCount; ++i) mask |= std::uint64_t{states[i] >= least} << i;
  return mask;
}

template <unsigned kCount>
[[gnu::always_inline]] inline std::uint64_t maskAtLeast(const State* states, State least) {
#ifdef __SSE2__
  const __m128i below = _mm_set1_epi16(static_cast<short>(least - 1));
  const auto excess = [&](unsigned at) {
    return _mm_subs_epu16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(states + at)), below);
  };
  std::uint64_t lesser = 0;
#pragma GCC unroll 4
  for (unsigned at = 0; at < kCount; at += 16) {
    const __m128i none = _mm_cmpeq_epi8(_mm_packs_epi16(excess(at), excess(at + 8)), _mm_setzero_si128());
    lesser |= static_cast<std::uint64_t>(_mm_movemask_epi8(none)) << at;
  }
  return lesser ^ ~0ULL >> (64 - kCount);
#else
  return portableMaskAtLeast<kCount>(states, least);
#endif
}

/// Steps over whole groups of 16 bytes, up to the first byte that is a stop or is not ASCII.
inline Offset portableSkip(const unsigned char* text, Offset at, Offset end, const Stops& stops) {
  for (const Offset last = end - (end - at) % 16; at < last; ++at) {
    const auto isIt = [&](const auto& stop) { return stop[0] == text[at]; };
    if (text[at] >= 0x80 || std::any_of(stops.bytes.begin(), stops.bytes.end(), isIt)) break;
  }
  return at;
}

#ifdef __SSE2__
template <std::size_t... I>
Offset vectorSkip(const unsigned char* text, Offset at, Offset end, const Stops& stops,
                  std::index_sequence<I...> /*stops*/) {
  const auto load = [](const unsigned char* from) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
  };
  for (std::size_t next = at; next + 16 <= end; next += 16) {
    const __m128i bytes = load(text + next);
    const __m128i any = (bytes | ... | _mm_cmpeq_epi8(bytes, load(stops.bytes[I].data())));
    if (const auto found = static_cast<unsigned>(_mm_movemask_epi8(any)); found != 0)
      return static_cast<Offset>(next + std::countr_zero(found));
  }
  return end - (end - at) % 16;
}
#endif

inline Offset skip(const unsigned char* text, Offset at, Offset end, const Stops& stops) {
#ifdef __SSE2__
  // Comments have the longest ways, and most have one stop or two.
  return stops.count <= 2 ? vectorSkip(text, at, end, stops, std::make_index_sequence<2>())
                          : vectorSkip(text, at, end, stops, std::make_index_sequence<Stops::kMost>());
#else
  return portableSkip(text, at, end, stops);
#endif
}

}  // namespace ropelight::detail
