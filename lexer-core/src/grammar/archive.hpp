// Writes values as bytes and reads them back. Numbers take seven bits a byte, least first.
//
// One `fields` function for each type lists its members for both directions, so the two cannot
// drift apart. A reader trusts nothing: it throws Damaged on running out of bytes or out of range.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <exception>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace ropelight::detail {

struct Damaged : std::exception {};

inline void require(bool condition) {
  if (!condition) throw Damaged();
}

template <class T>
concept Number = std::is_integral_v<T> || std::is_enum_v<T>;

class Writer {
 public:
  template <class... Values>
  void operator()(const Values&... values) {
    (write(values), ...);
  }
  std::string bytes;

 private:
  template <Number T>
  void write(const T& value) {
    auto rest = static_cast<std::uint64_t>(value);
    for (; rest >= 0x80; rest >>= 7U) bytes += static_cast<char>(rest | 0x80U);
    bytes += static_cast<char>(rest);
  }
  void write(const std::int8_t& value) { write(static_cast<std::uint8_t>(value)); }
  void write(const std::string_view& text) {
    write(text.size());
    bytes += text;
  }
  void write(const std::string& text) { write(std::string_view(text)); }
  template <class T>
  void write(const std::optional<T>& value) {
    write(value.has_value());
    if (value) write(*value);
  }
  template <class T>
  void write(const std::vector<T>& values) {
    write(values.size());
    for (const T& value : values) write(value);
  }
  template <class A, class B>
  void write(const std::pair<A, B>& pair) {
    (*this)(pair.first, pair.second);
  }
  template <class T, std::size_t N>
  void write(const std::array<T, N>& values) {
    for (const T& value : values) write(value);
  }
  template <class T>
  void write(const T& value) {
    fields(*this, const_cast<T&>(value));  // A writer only reads them.
  }
};

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <class... Values>
  void operator()(Values&... values) {
    (read(values), ...);
  }
  [[nodiscard]] bool done() const { return rest_.empty(); }

 private:
  std::uint64_t number(std::uint64_t most) {
    if (rest_.empty() || static_cast<unsigned char>(rest_.front()) > std::min<std::uint64_t>(most, 0x7F))
      return longNumber(most);
    const auto value = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return value;
  }

  std::uint64_t longNumber(std::uint64_t most) {
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
      require(!rest_.empty() && shift < 63);
      const auto byte = static_cast<unsigned char>(rest_.front());
      rest_.remove_prefix(1);
      value |= std::uint64_t{byte & 0x7FU} << shift;
      if (byte < 0x80) break;
    }
    require(value <= most);
    return value;
  }

  template <Number T>
  void read(T& value) {
    if constexpr (std::is_enum_v<T>) {
      value = static_cast<T>(number(std::numeric_limits<std::underlying_type_t<T>>::max()));
    } else {
      value = static_cast<T>(number(std::numeric_limits<T>::max()));
    }
  }
  void read(std::int8_t& value) { value = static_cast<std::int8_t>(number(UINT8_MAX)); }
  /// The view is into the bytes being read.
  void read(std::string_view& text) {
    const std::uint64_t size = number(UINT32_MAX);
    require(size <= rest_.size());
    text = rest_.substr(0, size);
    rest_.remove_prefix(size);
  }
  void read(std::string& text) {
    std::string_view view;
    read(view);
    text = view;
  }
  template <class T>
  void read(std::optional<T>& value) {
    if (number(1) != 0) read(value.emplace());
  }
  template <class T>
  void read(std::vector<T>& values) {
    const std::uint64_t size = number(kMostItems);
    require(size <= rest_.size());
    memory_ += size * sizeof(T);
    require(memory_ <= kMostMemory);
    values.resize(size);
    for (T& value : values) read(value);
  }
  template <class A, class B>
  void read(std::pair<A, B>& pair) {
    (*this)(pair.first, pair.second);
  }
  template <class T, std::size_t N>
  void read(std::array<T, N>& values) {
    for (T& value : values) read(value);
  }
  template <class T>
  void read(T& value) {
    fields(*this, value);
  }

  static constexpr std::uint64_t kMostItems = UINT32_MAX;
  /// A few bytes can claim many items, so the claims are bounded as well.
  static constexpr std::uint64_t kMostMemory = 512U << 20U;

  std::string_view rest_;
  std::uint64_t memory_ = 0;
};

}  // namespace ropelight::detail
