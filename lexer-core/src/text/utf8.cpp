#include "text/utf8.hpp"

#include <array>
#include <cstring>

namespace ropelight::detail {

Character firstCharacter(std::string_view text) {
  constexpr Character kBad{kBadCharacter, 1};
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  if (lead < 0xC2 || lead > 0xF4) return kBad;
  const std::uint32_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < size) return kBad;
  char32_t value = lead & (0x7FU >> size);
  for (std::uint32_t i = 1; i < size; ++i) {
    if (!isContinuation(text[i])) return kBad;
    value = value << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  constexpr std::array<char32_t, 5> kLeast{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
  return value < kLeast[size] || value >= kBadCharacter || surrogate ? kBad : Character{value, size};
}

void appendCharacter(std::string& text, char32_t character) {
  if (character < 0x80 || character >= kBadCharacter) {
    text += character < 0x80 ? static_cast<char>(character) : kBadByte;
    return;
  }
  unsigned rest = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> rest | character >> (6 * rest));
  while (rest-- > 0) text += static_cast<char>(0x80U | (character >> (6 * rest) & 0x3FU));
}

std::size_t validPrefix(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    // Most source text is ASCII, which needs only its high bits tested, many at a time.
    for (std::array<std::uint64_t, 4> words{}; text.size() - at >= sizeof words; at += sizeof words) {
      std::memcpy(words.data(), text.data() + at, sizeof words);
      if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080U) != 0) break;
    }
    while (at < text.size() && static_cast<unsigned char>(text[at]) < 0x80) ++at;
    while (at < text.size() && static_cast<unsigned char>(text[at]) >= 0x80) {
      const Character character = firstCharacter(text.substr(at));
      if (character.value == kBadCharacter) return at;
      at += character.size;
    }
  }
  return at;
}

void repair(std::string& text) {
  for (std::size_t at = validPrefix(text); at < text.size();) {
    text[at++] = kBadByte;
    at += validPrefix(std::string_view(text).substr(at));
  }
}

std::string_view repaired(std::string_view text, std::string& storage) {
  for (std::size_t at = validPrefix(text); at < text.size(); at += 1 + validPrefix(text.substr(at + 1))) {
    if (text[at] != kBadByte) {
      storage = text;
      repair(storage);
      return storage;
    }
  }
  return text;
}

}  // namespace ropelight::detail
