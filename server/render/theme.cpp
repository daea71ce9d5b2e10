#include "render/theme.hpp"

#include "names/names.hpp"

namespace ropelight::render {
namespace {

// Each has a contrast of at least 4.5 to 1 with its ground.
constexpr Shades kRed{0xBE2A35, 0xF7818B, 31};
constexpr Shades kOrange{0xA64D06, 0xF2A56B, 31};
constexpr Shades kGold{0x846400, 0xE6C879, 33};
constexpr Shades kGreen{0x27753A, 0x9ACF85, 32};
constexpr Shades kTeal{0x08737C, 0x66CBD1, 36};
constexpr Shades kBlue{0x1F5CC4, 0x7DB4FA, 34};
constexpr Shades kPurple{0x8236BF, 0xCB9BF5, 35};
constexpr Shades kPink{0xAD2A7C, 0xF096CC, 95};
constexpr Shades kSlate{0x4D5869, 0xAAB4C4, 39};

constexpr Faces kBold{.bold = true};
constexpr Faces kItalic{.italic = true};
constexpr Faces kUnderline{.underline = true};
constexpr Faces kStrike{.strike = true};

constexpr auto kStyles = std::to_array<Style>({
    {"attribute", kOrange},
    {"class", kGold},
    {"comment", kFaint, kItalic},
    {"comment.doc.tag", kSlate, kBold},
    {"constant", kOrange},
    {"decorator", kPink},
    {"enum", kGold},
    {"enumMember", kOrange},
    {"error", kRed, kUnderline},
    {"event", kBlue},
    {"function", kBlue},
    {"interface", kGold},
    {"keyword", kPurple},
    {"keyword.directive", kPink},
    {"label", kPink},
    {"macro", kPink},
    {"markup.bold", kInk, kBold},
    {"markup.changed", kGold},
    {"markup.column.1", kBlue},
    {"markup.column.2", kGreen},
    {"markup.column.3", kPurple},
    {"markup.column.4", kGold},
    {"markup.column.5", kTeal},
    {"markup.column.6", kOrange},
    {"markup.column.7", kSlate},
    {"markup.column.8", kPink},
    {"markup.deleted", kRed},
    {"markup.heading", kBlue, kBold},
    {"markup.inserted", kGreen},
    {"markup.italic", kInk, kItalic},
    {"markup.level.debug", kBlue},
    {"markup.level.error", kRed, kBold},
    {"markup.level.info", kGreen},
    {"markup.level.trace", kFaint},
    {"markup.level.warning", kGold, kBold},
    {"markup.link", kTeal, kUnderline},
    {"markup.list", kOrange},
    {"markup.quote", kFaint, kItalic},
    {"markup.raw", kGreen},
    {"markup.strike", kFaint, kStrike},
    {"method", kBlue},
    {"modifier", kPurple},
    {"namespace", kGold},
    {"number", kOrange},
    {"operator", kSlate},
    {"parameter", kInk, kItalic},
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

Channels channelsOf(Colour colour) {
  const auto bits = static_cast<int>(colour);
  return {bits >> 16, bits >> 8 & 0xFF, bits & 0xFF};
}

int lightnessOf(Colour colour) {
  const auto [red, green, blue] = channelsOf(colour);
  return (3 * red + 6 * green + blue) / 10;
}

Theme shadeOf(Colour ground) {
  return lightnessOf(ground) < 128 ? Theme::Dark : Theme::Light;
}

std::span<const Style> styles() {
  return kStyles;
}

const Style* styleOf(const TokenKind* kind) {
  if (kind == nullptr) return nullptr;
  std::string_view name = kind->scope.empty() ? kind->name : names::rowOf(*kind).name;
  for (; !name.empty(); name = names::parentOf(name)) {
    for (const Style& style : kStyles) {
      if (style.token == name) return &style;
    }
  }
  return nullptr;
}

}  // namespace ropelight::render
