#include "text/extent.hpp"

#include <algorithm>
#include <cstring>

namespace ropelight::detail {
namespace {

// The compiler's portable vectors. A comparison gives -1 in each lane where it holds.
using Bytes = std::uint8_t __attribute__((vector_size(16)));
using Halves = std::uint64_t __attribute__((vector_size(16)));
constexpr std::size_t kLanes = sizeof(Bytes);
/// The most vectors whose counts, summed over eight lanes, still fit a byte.
constexpr std::size_t kVectorsPerSum = 31;

Bytes load(const char* at) {
  Bytes bytes;
  std::memcpy(&bytes, at, sizeof bytes);
  return bytes;
}

/// How many of the first `size` bytes pass a test of a byte and the next. The same test serves for
/// whole vectors and, one byte at a time, for what is left.
template <class Test>
std::uint32_t countOf(std::string_view text, std::size_t size, Test test) {
  constexpr std::uint64_t kEveryByte = 0x0101010101010101U;
  std::uint64_t count = 0;
  std::size_t at = 0;
  for (std::size_t vectors = text.empty() ? 0 : std::min(size, text.size() - 1) / kLanes; vectors > 0;) {
    Bytes counts{};
    const std::size_t batch = std::min(vectors, kVectorsPerSum);
    for (const std::size_t end = at + batch * kLanes; at < end; at += kLanes) {
      counts -= reinterpret_cast<Bytes>(test(load(&text[at]), load(&text[at + 1])));
    }
    const auto halves = reinterpret_cast<Halves>(counts);
    count += (halves[0] * kEveryByte >> 56U) + (halves[1] * kEveryByte >> 56U);
    vectors -= batch;
  }
  for (; at < size; ++at) {
    const auto next = static_cast<std::uint8_t>(at + 1 < text.size() ? text[at + 1] : 0);
    count += test(static_cast<std::uint8_t>(text[at]), next) != 0 ? 1 : 0;
  }
  return static_cast<std::uint32_t>(count);
}

std::uint32_t continuationsIn(std::string_view text, std::size_t size) {
  return countOf(text, size, [](auto byte, auto /*next*/) { return (byte & 0xC0) == 0x80; });
}

/// The characters that UTF-16 writes as two units.
std::uint32_t pairsIn(std::string_view text, std::size_t size) {
  return countOf(text, size, [](auto byte, auto /*next*/) { return (byte & 0xF8) == 0xF0; });
}

}  // namespace

std::uint32_t countAlong(Dimension dimension, std::string_view text, std::size_t size) {
  if (dimension == &Extent::lineEnds) {
    return countOf(text, size,
                   [](auto byte, auto next) { return (byte == '\n') | ((byte == '\r') & (next != '\n')); });
  }
  const auto bytes = static_cast<Offset>(size);
  if (dimension == &Extent::bytes) return bytes;
  return bytes - continuationsIn(text, size) + (dimension == &Extent::utf16 ? pairsIn(text, size) : 0);
}

Extent extentOf(std::string_view text, std::size_t size) {
  const std::uint32_t characters = countAlong(&Extent::characters, text, size);
  return {static_cast<Offset>(size), countAlong(&Extent::lineEnds, text, size),
          characters + (characters == size ? 0 : pairsIn(text, size)), characters};
}

Offset longestPrefixWithin(std::string_view text, Dimension dimension, std::uint32_t count) {
  const std::size_t size = text.size();
  for (const std::size_t stride : {kLanes * kVectorsPerSum, kLanes * 5, kLanes, std::size_t{1}}) {
    while (text.size() >= stride) {
      const std::uint32_t next = countAlong(dimension, text, stride);
      if (next > count) break;
      count -= next;
      text.remove_prefix(stride);
    }
  }
  return static_cast<Offset>(size - text.size());
}

}  // namespace ropelight::detail
