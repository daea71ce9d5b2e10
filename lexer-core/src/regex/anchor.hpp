// Every anchor is a condition on the two characters around a place, and cares only which of five
// kinds each is. So an anchor is a set of pairs of kinds: 25 bits.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace ropelight::detail {

/// `Edge` stands for the start or the end of the text.
enum class Side : std::uint8_t { Edge, LineFeed, Return, Word, Other };
inline constexpr std::array kSides{Side::Edge, Side::LineFeed, Side::Return, Side::Word, Side::Other};

/// One value for each kind of side.
template <class T>
struct BySide {
  std::array<T, kSides.size()> values{};

  constexpr T& operator[](Side side) { return values[static_cast<std::size_t>(side)]; }
  constexpr const T& operator[](Side side) const { return values[static_cast<std::size_t>(side)]; }
};

/// A set of sides.
using Sides = std::uint8_t;
inline constexpr Sides kAllSides = (1U << kSides.size()) - 1;
constexpr Sides only(Side side) {
  return static_cast<Sides>(1U << static_cast<unsigned>(side));
}

/// For a code point, or for any one of its bytes.
constexpr Side sideOf(char32_t c) {
  if (c == '\n') return Side::LineFeed;
  if (c == '\r') return Side::Return;
  const bool word = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  return word ? Side::Word : Side::Other;
}

inline constexpr auto kSideOfByte = [] {
  std::array<Side, 256> sides{};
  for (char32_t byte = 0; byte < sides.size(); ++byte) sides[byte] = sideOf(byte);
  return sides;
}();

constexpr Side sideAfter(std::string_view text, std::size_t at) {
  return at < text.size() ? kSideOfByte[static_cast<unsigned char>(text[at])] : Side::Edge;
}
/// `first` is the side before the whole text.
constexpr Side sideBefore(std::string_view text, std::size_t at, Side first = Side::Edge) {
  return at == 0 ? first : sideAfter(text, at - 1);
}

using Anchor = std::uint32_t;

constexpr Anchor bitOf(Side before, Side after) {
  return Anchor{only(after)} << (kSides.size() * static_cast<unsigned>(before));
}
constexpr bool holds(Anchor anchor, Side before, Side after) {
  return (anchor & bitOf(before, after)) != 0;
}

template <class Condition>
constexpr Anchor anchorWhere(Condition condition) {
  Anchor anchor = 0;
  for (const Side before : kSides) {
    for (const Side after : kSides) anchor |= condition(before, after) ? bitOf(before, after) : 0;
  }
  return anchor;
}
constexpr Anchor anchorAfter(Side side) {
  return anchorWhere([side](Side before, Side) { return before == side; });
}

inline constexpr Anchor kAnywhere = anchorWhere([](Side, Side) { return true; });
inline constexpr Anchor kInsideCrLf = bitOf(Side::Return, Side::LineFeed);
inline constexpr Anchor kLineStart = anchorWhere([](Side b, Side) { return b < Side::Word; }) & ~kInsideCrLf;
inline constexpr Anchor kLineEnd = anchorWhere([](Side, Side a) { return a < Side::Word; }) & ~kInsideCrLf;
inline constexpr Anchor kTextStart = anchorAfter(Side::Edge);
inline constexpr Anchor kTextEnd = anchorWhere([](Side, Side a) { return a == Side::Edge; });
inline constexpr Anchor kWordBoundary =
    anchorWhere([](Side b, Side a) { return (b == Side::Word) != (a == Side::Word); });

/// The same condition for a text that is read from its end.
constexpr Anchor mirrored(Anchor anchor) {
  return anchorWhere([anchor](Side b, Side a) { return holds(anchor, a, b); });
}
/// The same for a line that is read by itself: no other starts after its line end.
constexpr Anchor withinLine(Anchor anchor) {
  return anchorWhere([anchor](Side b, Side a) {
    return holds(anchor, b == Side::LineFeed && a == Side::Edge ? Side::Other : b, a);
  });
}

}  // namespace ropelight::detail
