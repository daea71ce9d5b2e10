// The size of a text in every unit that a position can count.
#pragma once

#include <cstdint>
#include <string_view>

#include "ropelight/text.hpp"

namespace ropelight::detail {

struct Extent {
  Offset bytes = 0;
  std::uint32_t lineEnds = 0;
  std::uint32_t utf16 = 0;
  std::uint32_t characters = 0;

  friend Extent operator+(const Extent& a, const Extent& b) {
    return {a.bytes + b.bytes, a.lineEnds + b.lineEnds, a.utf16 + b.utf16, a.characters + b.characters};
  }
  friend bool operator==(const Extent&, const Extent&) = default;
};

/// One of the counts of an Extent.
using Dimension = std::uint32_t Extent::*;

constexpr Dimension dimensionOf(Unit unit) {
  return unit == Unit::Utf8 ? &Extent::bytes : unit == Unit::Utf16 ? &Extent::utf16 : &Extent::characters;
}

/// The extent of the first `size` bytes of a repaired text. A character counts at its first byte
/// and a line end at its last, so the byte after them is read too, to tell CR from CRLF.
Extent extentOf(std::string_view text, std::size_t size);

/// One count of that extent.
std::uint32_t countAlong(Dimension dimension, std::string_view text, std::size_t size);

/// The length of the longest prefix of a text whose count along `dimension` is at most `count`.
Offset longestPrefixWithin(std::string_view text, Dimension dimension, std::uint32_t count);

}  // namespace ropelight::detail
