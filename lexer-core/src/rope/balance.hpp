// What a stretch of text leaves unmatched of its brackets. It is a monoid, so a map can keep it.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "ropelight/text.hpp"

namespace ropelight::detail {

/// Round, square, curly, and all others. Each family is matched by itself, so that one parenthesis too
/// many does not spoil the braces.
inline constexpr std::size_t kFamilies = 4;

struct Bracket {
  Range range;
  std::uint8_t family;
  bool opens;
  /// Stands for the closer's text, which tells apart the pairs of the last family.
  std::uint16_t pair;
};

struct Balance {
  /// All that is left is some closers, and then some openers.
  struct Unmatched {
    std::uint32_t closers = 0;
    std::uint32_t openers = 0;

    Unmatched& operator+=(Unmatched next) {
      const std::uint32_t matched = std::min(openers, next.closers);
      closers += next.closers - matched;
      openers += next.openers - matched;
      return *this;
    }
    friend bool operator==(Unmatched, Unmatched) = default;
  };

  Balance& operator+=(const Balance& next) {
    for (std::size_t family = 0; family < kFamilies; ++family) of[family] += next.of[family];
    return *this;
  }
  Balance& operator+=(const Bracket& next) {
    of[next.family] += {next.opens ? 0U : 1U, next.opens ? 1U : 0U};
    return *this;
  }
  friend bool operator==(const Balance&, const Balance&) = default;

  std::array<Unmatched, kFamilies> of{};
};

}  // namespace ropelight::detail
