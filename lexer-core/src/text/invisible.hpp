// Characters that change what a text means, or how it reads, without showing.
#pragma once

#include <algorithm>
#include <array>
#include <utility>

namespace ropelight::detail {

/// The embeddings, overrides and isolates, which reorder the text that follows them.
constexpr bool isBidiControl(char32_t character) {
  return (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
}

/// Unicode's Default_Ignorable_Code_Point.
constexpr bool isInvisible(char32_t character) {
  constexpr std::array<std::pair<char32_t, char32_t>, 17> kRanges = {{
      {0x00AD, 0x00AD},
      {0x034F, 0x034F},
      {0x061C, 0x061C},
      {0x115F, 0x1160},
      {0x17B4, 0x17B5},
      {0x180B, 0x180F},
      {0x200B, 0x200F},
      {0x202A, 0x202E},
      {0x2060, 0x206F},
      {0x3164, 0x3164},
      {0xFE00, 0xFE0F},
      {0xFEFF, 0xFEFF},
      {0xFFA0, 0xFFA0},
      {0xFFF0, 0xFFF8},
      {0x1BCA0, 0x1BCA3},
      {0x1D173, 0x1D17A},
      {0xE0000, 0xE0FFF},
  }};
  return character >= kRanges[0].first && std::any_of(kRanges.begin(), kRanges.end(), [&](const auto& range) {
           return character >= range.first && character <= range.second;
         });
}

}  // namespace ropelight::detail
