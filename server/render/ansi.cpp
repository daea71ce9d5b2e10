#include "render/ansi.hpp"

#include <array>
#include <limits>

#include "render/escape.hpp"

namespace ropelight::render {
namespace {

using Channels = std::array<int, 3>;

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

std::string sequenceFor(const Style& style, Palette palette, Theme theme) {
  if (palette == Palette::None) return {};
  constexpr std::array kFaces = {"", "1;", "3;", "4;", "9;"};
  const std::string start = std::string("\x1B[") + kFaces[static_cast<std::size_t>(style.face)];
  // The terminal's own ink suits its ground, whichever that is.
  if (style.shades.light == kInk.light) return start + "39m";
  const auto colour = static_cast<int>(style.shades.on(theme));
  const Channels channels = {colour >> 16, colour >> 8 & 0xFF, colour & 0xFF};
  if (palette == Palette::Indexed256) return start + "38;5;" + std::to_string(nearestIndex(channels)) + 'm';
  return start + "38;2;" + std::to_string(channels[0]) + ';' + std::to_string(channels[1]) + ';' +
         std::to_string(channels[2]) + 'm';
}

void appendWith(std::string& out, std::string_view sequence, std::string_view text) {
  out += sequence;
  appendPrintable(out, text);
  if (!sequence.empty()) out += "\x1B[0m";
}

}  // namespace

Ansi::Ansi(Palette palette, Theme theme) : numberSequence_(sequenceFor({"", kFaint}, palette, theme)) {
  for (const Style& style : styles()) sequences_.push_back(sequenceFor(style, palette, theme));
}

void Ansi::lineNumber(std::string& out, std::string_view number) const {
  appendWith(out, numberSequence_, number);
  out += "  ";
}

void Ansi::piece(std::string& out, const Style* style, std::string_view text) const {
  appendWith(out, style == nullptr ? std::string_view() : sequences_[style - styles().data()], text);
}

}  // namespace ropelight::render
