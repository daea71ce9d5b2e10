#include "text/extent.hpp"

#include <algorithm>
#include <cstring>

#include "text/utf8.hpp"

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

std::uint32_t total(Bytes counts) {
  const auto halves = reinterpret_cast<Halves>(counts);
  constexpr std::uint64_t kEveryByte = 0x0101010101010101U;
  return static_cast<std::uint32_t>((halves[0] * kEveryByte >> 56U) + (halves[1] * kEveryByte >> 56U));
}

}  // namespace

Extent extentOf(std::string_view text, std::size_t size) {
  std::uint32_t lineEnds = 0;
  std::uint32_t continuations = 0;
  std::uint32_t pairs = 0;  // Characters that UTF-16 writes as two units.
  std::size_t at = 0;
  for (std::size_t vectors = text.empty() ? 0 : std::min(size, text.size() - 1) / kLanes; vectors > 0;) {
    Bytes ends{};
    Bytes inner{};
    Bytes wide{};
    for (std::size_t i = std::min(vectors, kVectorsPerSum); i > 0; --i, --vectors, at += kLanes) {
      const Bytes bytes = load(&text[at]);
      ends -= reinterpret_cast<Bytes>((bytes == '\n') | ((bytes == '\r') & (load(&text[at + 1]) != '\n')));
      inner -= reinterpret_cast<Bytes>((bytes & 0xC0) == 0x80);
      wide -= reinterpret_cast<Bytes>((bytes & 0xF8) == 0xF0);
    }
    lineEnds += total(ends);
    continuations += total(inner);
    pairs += total(wide);
  }
  for (; at < size; ++at) {
    const char byte = text[at];
    lineEnds += byte == '\n' || (byte == '\r' && (at + 1 == text.size() || text[at + 1] != '\n')) ? 1 : 0;
    continuations += isContinuation(byte) ? 1 : 0;
    pairs += (static_cast<unsigned char>(byte) & 0xF8U) == 0xF0U ? 1 : 0;
  }
  const auto bytes = static_cast<Offset>(size);
  return {bytes, lineEnds, bytes - continuations + pairs, bytes - continuations};
}

Offset longestPrefixWithin(std::string_view text, Dimension dimension, std::uint32_t count) {
  const std::size_t size = text.size();
  for (const std::size_t stride : {kLanes * kLanes, kLanes, std::size_t{1}}) {
    while (text.size() >= stride) {
      const std::uint32_t next = extentOf(text, stride).*dimension;
      if (next > count) break;
      count -= next;
      text.remove_prefix(stride);
    }
  }
  return static_cast<Offset>(size - text.size());
}

}  // namespace ropelight::detail
