#include <algorithm>

#include "charsets/decoders.hpp"
#include "kit/text.hpp"

namespace ropelight::charsets {
namespace {

Cell cellFor(const char32_t* row, unsigned char byte) {
  const unsigned first = row[kRowBounds] & 0xFFU;
  if (byte < first || byte > row[kRowBounds] >> 8U) return {};
  return Cell::unpack(row[kRowCells + byte - first]);
}

/// The place in its block that the last two bytes of a long GB18030 sequence give, or -1.
int placeInBlock(std::string_view bytes) {
  if (bytes.size() < 2) return -1;
  const int tens = static_cast<unsigned char>(bytes[0]) - 0x81;
  return tens >= 0 && tens < 126 && bytes[1] >= '0' && bytes[1] <= '9' ? tens * 10 + bytes[1] - '0' : -1;
}

}  // namespace

const Table* tableNamed(std::string_view name) {
  const std::span<const Table> all = tables();
  const auto found =
      std::lower_bound(all.begin(), all.end(), name,
                       [](const Table& table, std::string_view key) { return table.name < key; });
  return found != all.end() && found->name == name ? &*found : nullptr;
}

std::size_t takeCharacter(std::uint32_t root, std::string_view bytes, std::string& text) {
  const char32_t* const all = cells();
  Cell longest;
  std::size_t length = 0;
  Cell cell{Cell::Kind::Row, root};
  for (std::size_t taken = 0; cell.kind == Cell::Kind::Row && taken < bytes.size();) {
    cell = cellFor(all + cell.value, bytes[taken++]);
    if (cell.kind == Cell::Kind::Block) {
      const int place = placeInBlock(bytes.substr(taken));
      cell = place < 0 ? Cell() : Cell{Cell::Kind::Character, cell.value + place};
      taken += 2;
    }
    const Cell ending = cell.kind == Cell::Kind::Row ? Cell::unpack(all[cell.value + kRowEnding]) : cell;
    if (ending.kind == Cell::Kind::Nothing) continue;
    longest = ending;
    length = taken;
  }
  if (longest.kind == Cell::Kind::Character) kit::appendCharacter(text, longest.value);
  if (longest.kind == Cell::Kind::Text) {
    for (const char32_t* each = all + longest.value; *each != 0; ++each) kit::appendCharacter(text, *each);
  }
  return length;
}

std::string decodeByTable(std::string_view bytes, const Table& table) {
  std::string text;
  text.reserve(bytes.size());
  std::uint32_t root = table.root;
  while (!bytes.empty()) {
    std::size_t taken = 1;
    if (table.shifted != 0 && (bytes.front() == kShiftOut || bytes.front() == kShiftIn)) {
      root = bytes.front() == kShiftOut ? table.shifted : table.root;
    } else {
      taken = takeCharacter(root, bytes, text);
    }
    if (taken == 0) text += kit::kBadByte;
    bytes.remove_prefix(std::max<std::size_t>(taken, 1));
  }
  return text;
}

}  // namespace ropelight::charsets
