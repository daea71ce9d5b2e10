// The scanner's two uses of vector instructions, each with a portable twin. Every x86-64 has SSE2
// and every ARM64 has NEON, so there is nothing to choose at run time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <utility>

#include "grammar/program.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#elif defined(__AARCH64EL__)
#include <arm_neon.h>
#endif

namespace ropelight::detail {

inline const unsigned char* bytesOf(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

/// Bit i is set if states[i] is at least `least`. The count is a multiple of 16, up to 64.
template <unsigned kCount>
std::uint64_t portableMaskAtLeast(const State* states, State least) {
  std::uint64_t mask = 0;
  for (unsigned i = 0; i < kCount; ++i) mask |= std::uint64_t{states[i] >= least} << i;
  return mask;
}

#ifdef __SSE2__
inline __m128i loadVector(const void* from) {
  return _mm_loadu_si128(static_cast<const __m128i*>(from));
}

/// The top bit of each byte.
inline unsigned maskOf(__m128i bytes) {
  return static_cast<unsigned>(_mm_movemask_epi8(bytes));
}
#endif

template <unsigned kCount>
[[gnu::always_inline]] inline std::uint64_t maskAtLeast(const State* states, State least) {
#ifdef __SSE2__
  const __m128i bar = _mm_set1_epi16(static_cast<short>(least));
  const auto shortfall = [&](unsigned at) { return _mm_subs_epu16(bar, loadVector(states + at)); };
  std::uint64_t mask = 0;
#pragma GCC unroll 4
  for (unsigned at = 0; at < kCount; at += 16) {
    const __m128i shortfalls = _mm_packs_epi16(shortfall(at), shortfall(at + 8));
    mask |= std::uint64_t{maskOf(_mm_cmpeq_epi8(shortfalls, _mm_setzero_si128()))} << at;
  }
  return mask;
#elif defined(__AARCH64EL__)
  // NEON cannot gather a bit from each byte, so each keeps its own bit, and neighbours are added up.
  const uint8x16_t ownBits = vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201));
  const auto eight = [&](unsigned at) {
    return vreinterpretq_u8_u16(vcgeq_u16(vld1q_u16(states + at), vdupq_n_u16(least)));
  };
  const auto sixteen = [&](unsigned at) {
    return at < kCount ? vuzp1q_u8(eight(at), eight(at + 8)) & ownBits : vdupq_n_u8(0);
  };
  const uint8x16_t fours = vpaddq_u8(vpaddq_u8(sixteen(0), sixteen(16)), vpaddq_u8(sixteen(32), sixteen(48)));
  return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)), 0);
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
  const __m128i wanted[] = {loadVector(&stops.bytes[I])...};
  const auto stopsAt = [&](std::size_t group) {
    const __m128i bytes = loadVector(text + group);
    return maskOf((bytes | ... | _mm_cmpeq_epi8(bytes, wanted[I])));
  };
  std::size_t next = at;
  for (; next + 32 <= end; next += 32) {
    if (const unsigned found = stopsAt(next) | stopsAt(next + 16) << 16U; found != 0)
      return static_cast<Offset>(next + std::countr_zero(found));
  }
  return static_cast<Offset>(next + 16 <= end ? next + std::countr_zero(stopsAt(next) | 1U << 16U) : next);
}
#elif defined(__AARCH64EL__)
template <std::size_t... I>
Offset vectorSkip(const unsigned char* text, Offset at, Offset end, const Stops& stops,
                  std::index_sequence<I...> /*stops*/) {
  const uint8x16_t wanted[] = {vld1q_u8(stops.bytes[I].data())...};
  std::size_t next = at;
  for (; next + 16 <= end; next += 16) {
    const uint8x16_t bytes = vld1q_u8(text + next);
    const uint8x16_t marks = (vcgeq_u8(bytes, vdupq_n_u8(0x80)) | ... | vceqq_u8(bytes, wanted[I]));
    // Narrowing leaves four bits of each byte.
    const std::uint64_t found =
        vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(marks), 4)), 0);
    if (found != 0) return static_cast<Offset>(next + std::countr_zero(found) / 4);
  }
  return static_cast<Offset>(next);
}
#endif

inline Offset skip(const unsigned char* text, Offset at, Offset end, const Stops& stops) {
#if defined(__SSE2__) || defined(__AARCH64EL__)
  // Comments have the longest ways, and most have one stop or two.
  if (stops.count == 1) return vectorSkip(text, at, end, stops, std::make_index_sequence<1>());
  return stops.count == 2 ? vectorSkip(text, at, end, stops, std::make_index_sequence<2>())
                          : vectorSkip(text, at, end, stops, std::make_index_sequence<Stops::kMost>());
#else
  return portableSkip(text, at, end, stops);
#endif
}

}  // namespace ropelight::detail
