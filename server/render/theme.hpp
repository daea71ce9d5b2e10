// Colours and faces, and the built-in theme: the colours of tokens on a light and on a dark ground.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "ropelight/grammar.hpp"

namespace ropelight::render {

enum class Theme : std::uint8_t { Auto, Light, Dark };

/// 0xRRGGBB.
using Colour = std::uint32_t;

using Channels = std::array<int, 3>;

Channels channelsOf(Colour colour);
/// From 0 to 255, as the eye weighs the channels.
int lightnessOf(Colour colour);
/// Light or Dark.
Theme shadeOf(Colour ground);

struct Faces {
  bool bold = false;
  bool italic = false;
  bool underline = false;
  bool strike = false;

  friend bool operator==(const Faces&, const Faces&) = default;
};

struct Look {
  Colour colour = 0;
  Faces faces{};
};

struct Shades {
  Colour light;
  Colour dark;
  int terminal;  ///< The SGR code of one of the terminal's own colours.

  [[nodiscard]] Colour on(Theme theme) const { return theme == Theme::Light ? light : dark; }
};

inline constexpr Shades kGround{0xFCFCFA, 0x1B1E24, 49};
inline constexpr Shades kInk{0x23272E, 0xD6DAE0, 39};
inline constexpr Shades kFaint{0x68707C, 0x8B94A3, 90};

struct Style {
  std::string_view token;
  Shades shades;
  Faces faces{};
};

std::span<const Style> styles();

/// The style of the longest known prefix of a token's name, or of the name that its own scope stands
/// for. Null for plain text, and for a null `kind`.
const Style* styleOf(const TokenKind* kind);

}  // namespace ropelight::render
