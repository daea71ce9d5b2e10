// UTF-8 as the engine sees it: valid sequences, and the byte 0xFF in place of each invalid byte.
// Repairing a text that way keeps every offset, and lets `.` and `[^"]` step over the damage.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace ropelight::detail {

inline constexpr char kBadByte = '\xFF';
/// The character that kBadByte stands for, one past the end of Unicode.
inline constexpr char32_t kBadCharacter = 0x110000;

inline constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

struct Character {
  char32_t value;
  std::uint32_t size;
};

constexpr bool isContinuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// The character at the front of a text that is not empty; kBadCharacter for one invalid byte.
Character firstCharacter(std::string_view text);
void appendCharacter(std::string& text, char32_t character);

/// The offset of the first byte that is not part of a valid sequence, or the size of the text.
std::size_t validPrefix(std::string_view text);
/// Replaces each such byte with kBadByte.
void repair(std::string& text);
/// The text itself if it needs no repair, or else a repaired copy, which `storage` keeps.
std::string_view repaired(std::string_view text, std::string& storage);

}  // namespace ropelight::detail
