// Places in a text. All text is UTF-8; lines end at LF, CRLF or a lone CR.
#pragma once

#include <compare>
#include <cstdint>

namespace ropelight {

/// A count of bytes from the start of a text.
using Offset = std::uint32_t;

/// The longest text that can be lexed, in bytes. Longer ones are refused with std::length_error.
inline constexpr Offset kMaxTextSize = 2'000'000'000;

/// The bytes from `begin` up to, and not including, `end`.
struct Range {
  Offset begin = 0;
  Offset end = 0;

  [[nodiscard]] constexpr Offset size() const { return end - begin; }
  friend bool operator==(const Range&, const Range&) = default;
};

/// What a column counts. A byte that is not valid UTF-8 counts as one of each.
enum class Unit : std::uint8_t { Utf8, Utf16, Utf32 };

/// A line and a column, both counted from zero.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  friend auto operator<=>(const Position&, const Position&) = default;
};

}  // namespace ropelight
