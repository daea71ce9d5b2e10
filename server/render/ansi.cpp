#include "render/ansi.hpp"

#include <algorithm>
#include <array>
#include <limits>

#include "render/escape.hpp"

namespace ropelight::render {
namespace {

/// Entries 16 to 231 are a 6×6×6 cube, and the rest a ramp of greys. Users redefine the first 16.
Channels indexedColour(int index) {
  if (index >= 232) return {index * 10 - 2312, index * 10 - 2312, index * 10 - 2312};
  const auto level = [](int step) { return step == 0 ? 0 : 55 + step * 40; };
  return {level((index - 16) / 36), level((index - 16) / 6 % 6), level((index - 16) % 6)};
}

int nearestIndex(const Channels& colour) {
  int nearest = 0;
  int least = std::numeric_limits<int>::max();
  for (int index = 16; index < 256; ++index) {
    const Channels other = indexedColour(index);
    int distance = 0;
    for (std::size_t i = 0; i < colour.size(); ++i)
      distance += (colour[i] - other[i]) * (colour[i] - other[i]);
    if (distance < least) {
      least = distance;
      nearest = index;
    }
  }
  return nearest;
}

constexpr int kOwnInk = kInk.terminal;
constexpr int kOwnGrey = kFaint.terminal;

/// The terminal's sixteen are known only by name, so a colour goes by its hue.
int nearestOfSixteen(Colour colour, const ThemeFile& theme) {
  const auto [red, green, blue] = channelsOf(colour);
  const int most = std::max({red, green, blue});
  const int least = std::min({red, green, blue});
  if (colour == theme.plain.colour) return kOwnInk;
  if (most - least < 32) {
    const auto contrast = [&](Colour ink) { return std::abs(lightnessOf(ink) - lightnessOf(theme.ground)); };
    return contrast(colour) * 4 < contrast(theme.plain.colour) * 3 ? kOwnGrey : kOwnInk;
  }
  const auto isOn = [&](int channel) { return static_cast<int>((channel - least) * 5 > (most - least) * 3); };
  return 30 + isOn(red) + 2 * isOn(green) + 4 * isOn(blue);
}

std::string codeOf(Colour colour, Palette palette) {
  const Channels channels = channelsOf(colour);
  if (palette == Palette::Indexed256) return "38;5;" + std::to_string(nearestIndex(channels));
  return "38;2;" + std::to_string(channels[0]) + ';' + std::to_string(channels[1]) + ';' +
         std::to_string(channels[2]);
}

std::string sequenceOf(Faces faces, const std::string& colourCode) {
  return std::string("\x1B[") + (faces.bold ? "1;" : "") + (faces.italic ? "3;" : "") +
         (faces.underline ? "4;" : "") + (faces.strike ? "9;" : "") + colourCode + 'm';
}

}  // namespace

Ansi::Ansi(Palette palette, Theme theme, const ThemeFile* file)
    : palette_(palette), theme_(theme), file_(file) {
  if (palette == Palette::None) return;
  numberSequence_ = file == nullptr ? sequenceFor(Style{"", kFaint}) : sequenceFor(file->lineNumber);
}

std::string Ansi::sequenceFor(const Style& style) const {
  // The terminal's own ink suits its ground, whichever that is.
  const bool byName = palette_ == Palette::Terminal16 || style.shades.light == kInk.light;
  return sequenceOf(style.faces, byName ? std::to_string(style.shades.terminal)
                                        : codeOf(style.shades.on(theme_), palette_));
}

std::string Ansi::sequenceFor(const Look& look) const {
  if (palette_ != Palette::Terminal16) return sequenceOf(look.faces, codeOf(look.colour, palette_));
  const int code = nearestOfSixteen(look.colour, *file_);
  return code == kOwnInk && look.faces == Faces{} ? "" : sequenceOf(look.faces, std::to_string(code));
}

std::string Ansi::opener(const TokenKind* kind, std::string_view grammar) const {
  if (palette_ == Palette::None) return {};
  if (file_ != nullptr) return sequenceFor(file_->lookOf(kind, grammar));
  const Style* style = styleOf(kind);
  return style == nullptr ? "" : sequenceFor(*style);
}

void Ansi::lineNumber(std::string& out, std::string_view number) const {
  out.append(numberSequence_).append(number).append(numberSequence_.empty() ? "" : closer()).append("  ");
}

void Ansi::escape(std::string& out, std::string_view text) const {
  appendPrintable(out, text);
}

}  // namespace ropelight::render
