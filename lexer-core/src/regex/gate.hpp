// What a pattern needs of the three bytes about the place where it begins: the one before, the first and
// the second. A mode tries only those of its rules whose gates a place passes.
#pragma once

#include <bitset>

#include "regex/regex.hpp"

namespace ropelight::detail {

/// A byte as a gate sees it. ASCII is itself, but for these two.
using Glimpse = std::uint8_t;
/// Either line end, or no byte at all.
inline constexpr Glimpse kLineGlimpse = '\n';
inline constexpr Glimpse kWideGlimpse = 128;
inline constexpr std::size_t kGlimpses = 129;

inline constexpr auto kGlimpseOfByte = [] {
  std::array<Glimpse, 256> glimpses{};
  for (std::size_t byte = 0; byte < glimpses.size(); ++byte)
    glimpses[byte] = byte >= kWideGlimpse ? kWideGlimpse
                     : byte == '\r'       ? kLineGlimpse
                                          : static_cast<Glimpse>(byte);
  return glimpses;
}();

using Glimpses = std::bitset<kGlimpses>;

/// Each set may hold too many. `before` says nothing of the place where a mode was entered, and the byte
/// after a line end counts as a line end too.
struct Gate {
  Glimpses before;
  Glimpses first;
  Glimpses second;
};

/// Takes time in proportion to the pattern's size.
Gate gateOf(const Regex& regex);

/// The characters that begin with one of these.
CharSet charactersOf(const Glimpses& glimpses);

}  // namespace ropelight::detail
