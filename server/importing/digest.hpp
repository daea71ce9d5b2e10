// A hash that is the same on every machine, so that an import is too.
#pragma once

#include <cstdint>
#include <string_view>

namespace ropelight::importing {

class Digest {
 public:
  Digest& add(std::uint64_t number) {
    value_ = (value_ ^ number) * 0x9E3779B97F4A7C15ULL;
    value_ ^= value_ >> 29U;
    return *this;
  }
  Digest& addText(std::string_view text) {
    for (const char byte : text) add(static_cast<unsigned char>(byte));
    return *this;
  }
  [[nodiscard]] std::uint64_t value() const { return value_; }

 private:
  std::uint64_t value_ = 0xCBF29CE484222325ULL;
};

}  // namespace ropelight::importing
