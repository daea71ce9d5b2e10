// Tests on eight bytes at once. Each marks the first byte that passes, and perhaps later ones.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace ropelight::lsp {

class Word {
 public:
  static constexpr std::size_t kSize = 8;

  /// The first byte becomes the lowest on any machine, so that borrows run towards later bytes.
  explicit Word(const char* bytes) {
    std::memcpy(&bits_, bytes, kSize);
    if constexpr (std::endian::native == std::endian::big) bits_ = __builtin_bswap64(bits_);
  }

  [[nodiscard]] std::uint64_t equal(unsigned char byte) const {
    const std::uint64_t differences = bits_ ^ kOnes * byte;
    return (differences - kOnes) & ~differences & kHighBits;
  }
  [[nodiscard]] std::uint64_t beyondAscii() const { return bits_ & kHighBits; }

  /// The index of the first marked byte, or kSize.
  static std::size_t first(std::uint64_t marks) { return std::countr_zero(marks) / 8U; }

 private:
  static constexpr std::uint64_t kOnes = 0x0101010101010101U;
  static constexpr std::uint64_t kHighBits = kOnes * 0x80U;

  std::uint64_t bits_ = 0;
};

}  // namespace ropelight::lsp
