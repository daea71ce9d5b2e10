#include "render/theme.hpp"

#include <array>

namespace ropelight::render {
namespace {

// Each has a contrast of at least 4.5 to 1 with its ground.
constexpr Shades kRed{0xBE2A35, 0xF7818B};
constexpr Shades kOrange{0xA64D06, 0xF2A56B};
constexpr Shades kGold{0x846400, 0xE6C879};
constexpr Shades kGreen{0x27753A, 0x9ACF85};
constexpr Shades kTeal{0x08737C, 0x66CBD1};
constexpr Shades kBlue{0x1F5CC4, 0x7DB4FA};
constexpr Shades kPurple{0x8236BF, 0xCB9BF5};
constexpr Shades kPink{0xAD2A7C, 0xF096CC};
constexpr Shades kSlate{0x4D5869, 0xAAB4C4};

using Face = Style::Face;

constexpr auto kStyles = std::to_array<Style>({
    {"attribute", kOrange},
    {"class", kGold},
    {"comment", kFaint, Face::Italic},
    {"comment.doc.tag", kSlate, Face::Bold},
    {"constant", kOrange},
    {"decorator", kPink},
    {"enum", kGold},
    {"enumMember", kOrange},
    {"error", kRed, Face::Underline},
    {"event", kBlue},
    {"function", kBlue},
    {"interface", kGold},
    {"keyword", kPurple},
    {"keyword.directive", kPink},
    {"label", kPink},
    {"macro", kPink},
    {"markup.bold", kInk, Face::Bold},
    {"markup.changed", kGold},
    {"markup.deleted", kRed},
    {"markup.heading", kBlue, Face::Bold},
    {"markup.inserted", kGreen},
    {"markup.italic", kInk, Face::Italic},
    {"markup.link", kTeal, Face::Underline},
    {"markup.list", kOrange},
    {"markup.quote", kFaint, Face::Italic},
    {"markup.raw", kGreen},
    {"markup.strike", kFaint, Face::Strike},
    {"method", kBlue},
    {"modifier", kPurple},
    {"namespace", kGold},
    {"number", kOrange},
    {"operator", kSlate},
    {"parameter", kInk, Face::Italic},
    {"property", kTeal},
    {"punctuation.interpolation", kPink},
    {"regexp", kTeal},
    {"string", kGreen},
    {"string.escape", kTeal},
    {"string.key", kTeal},
    {"string.placeholder", kPink},
    {"struct", kGold},
    {"tag", kRed},
    {"type", kGold},
    {"typeParameter", kGold},
    {"variable.builtin", kRed},
});

}  // namespace

std::span<const Style> styles() {
  return kStyles;
}

const Style* styleOf(std::string_view token) {
  while (true) {
    for (const Style& style : kStyles) {
      if (style.token == token) return &style;
    }
    const std::size_t dot = token.rfind('.');
    if (dot == std::string_view::npos) return nullptr;
    token = token.substr(0, dot);
  }
}

}  // namespace ropelight::render
