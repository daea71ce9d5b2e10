// The tables of encodings, as tools/charset_tables.cpp writes them and the decoders read them.
//
// An encoding is a trie over bytes. A *row* is a node: its first and last byte, the cell for a sequence
// that goes no further, and a cell for each byte between. All rows lie in one array, and equal rows are
// one, so encodings that differ in little cost little.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace ropelight::charsets {

struct Cell {
  enum class Kind : std::uint8_t {
    Nothing,
    Character,  ///< The value is its code point.
    Text,       ///< The value is where its code points are. A zero ends them.
    Row,        ///< The value is where the row for the next byte is.
    Block,      ///< Two more bytes of GB18030 count on from the value, which is a code point.
  };

  Kind kind = Kind::Nothing;
  char32_t value = 0;

  [[nodiscard]] char32_t packed() const { return static_cast<char32_t>(kind) << 24U | value; }
  static Cell unpack(char32_t bits) { return {static_cast<Kind>(bits >> 24U), bits & 0xFFFFFFU}; }
};

/// Places within a row. The first holds the first byte, and above it the last.
inline constexpr std::size_t kRowBounds = 0;
inline constexpr std::size_t kRowEnding = 1;
inline constexpr std::size_t kRowCells = 2;

inline constexpr char kShiftOut = 0x0E;
inline constexpr char kShiftIn = 0x0F;

struct Table {
  char name[48];  ///< As plainName spells it. An array needs no relocating as the program loads.
  std::uint32_t root;
  /// The root between kShiftOut and kShiftIn, as EBCDIC has double bytes; else zero.
  std::uint32_t shifted;
};

/// Sorted by name.
std::span<const Table> tables();
const char32_t* cells();

/// Only the letters, in lower case, and the digits.
inline std::string plainName(std::string_view name) {
  std::string plain;
  for (const char each : name) {
    if (each >= 'A' && each <= 'Z') plain += static_cast<char>(each - 'A' + 'a');
    if ((each >= 'a' && each <= 'z') || (each >= '0' && each <= '9')) plain += each;
  }
  return plain;
}

}  // namespace ropelight::charsets
