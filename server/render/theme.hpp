// The colours of tokens, on a light and on a dark ground.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace ropelight::render {

enum class Theme : std::uint8_t { Auto, Light, Dark };

/// 0xRRGGBB.
using Colour = std::uint32_t;

struct Shades {
  Colour light;
  Colour dark;

  [[nodiscard]] Colour on(Theme theme) const { return theme == Theme::Light ? light : dark; }
};

inline constexpr Shades kGround{0xFCFCFA, 0x1B1E24};
inline constexpr Shades kInk{0x23272E, 0xD6DAE0};
inline constexpr Shades kFaint{0x68707C, 0x8B94A3};

struct Style {
  enum class Face : std::uint8_t { Plain, Bold, Italic, Underline, Strike };

  std::string_view token;
  Shades shades;
  Face face = Face::Plain;
};

std::span<const Style> styles();

/// The style of the longest known prefix of a token's name, or null for plain text.
const Style* styleOf(std::string_view token);

}  // namespace ropelight::render
