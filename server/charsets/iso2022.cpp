// An escape puts a character set in one of four registers. Bytes are read in the first, or in the second
// after a shift out; one more escape reads a single character from either of the others. Each set is part
// of an eight-bit encoding, which has its bytes with their top bits set, so it needs no table of its own.
#include <algorithm>
#include <array>

#include "charsets/decoders.hpp"
#include "kit/text.hpp"

namespace ropelight::charsets {
namespace {

constexpr char kEscape = 0x1B;

struct Designation {
  std::string_view escape;
  std::size_t slot;
  std::string_view table;
  std::size_t width = 2;
  std::string_view prefix{};  ///< What the table's encoding puts before each character of the set.
  unsigned char topBit = 0x80;
};

constexpr std::array<Designation, 23> kDesignations{{
    {"(B", 0, "ascii", 1, "", 0},
    {"(J", 0, "iso646jp", 1, "", 0},
    {"(I", 0, "eucjp", 1, "\x8E"},
    {"$@", 0, "eucjp"},
    {"$B", 0, "eucjp"},
    {"$(D", 0, "eucjp", 2, "\x8F"},
    {"$(O", 0, "eucjisx0213"},
    {"$(Q", 0, "eucjisx0213"},
    {"$(P", 0, "eucjisx0213", 2, "\x8F"},
    {"$A", 0, "euccn"},
    {"$(A", 0, "euccn"},
    {"$(C", 0, "euckr"},
    {"$)A", 1, "euccn"},
    {"$)C", 1, "euckr"},
    {"$)G", 1, "euctw"},
    {".A", 2, "iso88591", 1},
    {".F", 2, "iso88597", 1},
    {"$*H", 2, "euctw", 2, "\x8E\xA2"},
    {"$+I", 3, "euctw", 2, "\x8E\xA3"},
    {"$+J", 3, "euctw", 2, "\x8E\xA4"},
    {"$+K", 3, "euctw", 2, "\x8E\xA5"},
    {"$+L", 3, "euctw", 2, "\x8E\xA6"},
    {"$+M", 3, "euctw", 2, "\x8E\xA7"},
}};

class Iso2022Decoder {
 public:
  std::string decode(std::string_view bytes) && {
    designate(kDesignations.front());
    while (!bytes.empty()) {
      const std::size_t taken = take(bytes);
      if (taken == 0) text_ += kit::kBadByte;
      bytes.remove_prefix(std::max<std::size_t>(taken, 1));
    }
    return std::move(text_);
  }

 private:
  struct Register {
    const Designation* set = nullptr;
    const Table* table = nullptr;
  };

  void designate(const Designation& set) { registers_.at(set.slot) = {&set, tableNamed(set.table)}; }

  std::size_t take(std::string_view bytes) {
    const char byte = bytes.front();
    if (byte == kEscape) {
      if (const std::size_t taken = takeEscape(bytes.substr(1))) return 1 + taken;
    }
    if ((byte == kShiftOut || byte == kShiftIn) && registers_[1].set != nullptr) {
      isShifted_ = byte == kShiftOut;
      return 1;
    }
    if (static_cast<unsigned char>(byte) > ' ' && byte != 0x7F) return takeFrom(isShifted_ ? 1 : 0, bytes);
    text_ += byte;
    return 1;
  }

  std::size_t takeEscape(std::string_view bytes) {
    if (bytes.starts_with('N') || bytes.starts_with('O')) {
      const std::size_t taken = takeFrom(bytes.front() == 'N' ? 2 : 3, bytes.substr(1));
      return taken == 0 ? 0 : 1 + taken;
    }
    for (const Designation& set : kDesignations) {
      if (!bytes.starts_with(set.escape)) continue;
      designate(set);
      return set.escape.size();
    }
    return 0;
  }

  std::size_t takeFrom(std::size_t slot, std::string_view bytes) {
    const auto [set, table] = registers_.at(slot);
    if (table == nullptr || bytes.size() < set->width) return 0;
    std::string sequence(set->prefix);
    for (const unsigned char byte : bytes.substr(0, set->width)) {
      if (byte < ' ' || byte >= 0x80) return 0;
      sequence += static_cast<char>(byte | set->topBit);
    }
    return takeCharacter(table->root, sequence, text_) == 0 ? 0 : set->width;
  }

  std::array<Register, 4> registers_;
  bool isShifted_ = false;
  std::string text_;
};

}  // namespace

std::string decodeIso2022(std::string_view bytes) {
  return Iso2022Decoder().decode(bytes);
}

}  // namespace ropelight::charsets
