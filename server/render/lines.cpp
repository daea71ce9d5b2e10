#include "render/lines.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kit/text.hpp"
#include "render/escape.hpp"

namespace ropelight::render {
namespace {

/// The bytes shown on each side of an excerpt's caret.
constexpr std::size_t kMargin = 100;

bool endsLine(char byte) {
  return byte == '\n' || byte == '\r';
}

/// The terminal cells that a character fills: right for combining accents, East Asian scripts and emoji.
std::size_t cellsOf(char32_t character) {
  constexpr std::array<std::pair<char32_t, char32_t>, 7> kWide = {{
      {0x1100, 0x115F},
      {0x2E80, 0xA4CF},
      {0xAC00, 0xD7A3},
      {0xF900, 0xFAFF},
      {0xFF01, 0xFF60},
      {0x1F300, 0x1FAFF},
      {0x20000, 0x3FFFD},
  }};
  if (character >= 0x300 && character < 0x370) return 0;
  for (const auto& [first, last] : kWide) {
    if (character >= first && character <= last) return 2;
  }
  return 1;
}

/// As wide as the text, whatever the tab stops.
std::string underline(std::string_view text, char fill) {
  std::string line;
  while (!text.empty()) {
    const kit::Character character = kit::firstCharacter(text);
    line.append(cellsOf(character.value), character.value == '\t' ? '\t' : fill);
    text.remove_prefix(character.size);
  }
  return line;
}

}  // namespace

LineColumn LineCursor::advanceTo(Offset offset) {
  for (; offset_ < offset; ++offset_) {
    const char byte = text_[offset_];
    if (byte == '\n' || (byte == '\r' && pastLineEnd(text_, offset_) == offset_ + 1)) {
      place_ = {place_.line + 1, 1};
    } else if (!kit::isContinuation(byte)) {
      ++place_.column;
    }
  }
  return place_;
}

std::size_t endOfLine(std::string_view text, std::size_t from) {
  while (from < text.size() && !endsLine(text[from])) ++from;
  return from;
}

std::size_t pastLineEnd(std::string_view text, std::size_t end) {
  return std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
}

std::string excerpt(std::string_view text, Range range, std::uint32_t line) {
  const std::size_t at = range.begin;
  std::size_t first = at;
  while (first > 0 && !endsLine(text[first - 1]) && at - first < kMargin) --first;
  while (first < at && kit::isContinuation(text[first])) ++first;
  std::size_t last = endOfLine(text.substr(0, at + kMargin), at);
  while (last > at && last < text.size() && kit::isContinuation(text[last])) --last;

  const std::string cutBefore = first > 0 && !endsLine(text[first - 1]) ? "..." : "";
  const char* cutAfter = last < text.size() && !endsLine(text[last]) ? "..." : "";
  const auto shown = [&](std::size_t from, std::size_t to) { return loggable(text.substr(from, to - from)); };
  const std::string marks = underline(shown(at, std::min<std::size_t>(range.end, last)), '~');

  std::string number = std::to_string(line);
  number.insert(0, 5 - std::min<std::size_t>(5, number.size()), ' ');
  return number + " | " + cutBefore + shown(first, last) + cutAfter + '\n' + std::string(number.size(), ' ') +
         " | " + underline(cutBefore + shown(first, at), ' ') + '^' + marks.substr(marks.empty() ? 0 : 1) +
         '\n';
}

}  // namespace ropelight::render
