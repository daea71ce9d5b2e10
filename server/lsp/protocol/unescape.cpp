#include "lsp/protocol/unescape.hpp"

#include <array>
#include <bit>
#include <charconv>
#include <cstring>
#include <string>

#include "kit/text.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#elif defined(__AARCH64EL__)
#include <arm_neon.h>
#endif

namespace ropelight::lsp {
namespace {

/// Takes `\uXXXX` from the front.
std::optional<char32_t> takeCodeUnit(char*& in, const char* end) {
  unsigned unit = 0;
  if (end - in < 6 || in[0] != '\\' || in[1] != 'u') return {};
  if (std::from_chars(in + 2, in + 6, unit, 16).ptr != in + 6) return {};
  in += 6;
  return unit;
}

std::optional<char32_t> takeCodePoint(char*& in, const char* end) {
  const auto high = takeCodeUnit(in, end);
  if (!high || *high < 0xD800 || *high > 0xDFFF) return high;
  char* after = in;
  const char32_t low = takeCodeUnit(after, end).value_or(0);
  if (*high > 0xDBFF || low < 0xDC00 || low > 0xDFFF) return kReplacement;
  in = after;
  return 0x10000 + ((*high - 0xD800) << 10U) + (low - 0xDC00);
}

/// What a backslash and each letter stand for, or zero.
constexpr auto kEscaped = [] {
  constexpr std::string_view kLetters = R"(ntrbf"\/)";
  constexpr std::string_view kMeanings = "\n\t\r\b\f\"\\/";
  std::array<char, 256> bytes{};
  for (std::size_t i = 0; i < kLetters.size(); ++i)
    bytes[static_cast<unsigned char>(kLetters[i])] = kMeanings[i];
  return bytes;
}();

bool isSpecial(char byte) {
  return static_cast<unsigned char>(byte) < ' ' || byte == '"' || byte == '\\';
}

/// Returns false if no escape stands at `in`.
[[gnu::always_inline]] inline bool takeEscape(char*& in, const char* end, char*& out) {
  if (*in != '\\' || end - in < 2) return false;
  if (const char byte = kEscaped[static_cast<unsigned char>(in[1])]) {
    *out++ = byte;
    in += 2;
    return true;
  }
  char* after = in;
  const auto character = takeCodePoint(after, end);
  if (!character) return false;
  std::string bytes;
  kit::appendCharacter(bytes, *character);
  out += bytes.copy(out, bytes.size());
  in = after;
  return true;
}

/// Moves the bytes before `stop`, which are at most a block. A whole block after `in` must be readable.
[[gnu::always_inline]] inline void takePlain(char*& in, const char* stop, char*& out) {
  const std::ptrdiff_t size = stop - in;
  // A whole block moves fastest, once it cannot land on bytes that are still to be read.
  if (in - out >= kStringBlock) {
    std::memcpy(out, in, kStringBlock);
  } else if (out != in) {
    std::memmove(out, in, size);
  }
  in += size;
  out += size;
}

}  // namespace

std::uint64_t portableSpecialsIn(const char* block) {
  std::uint64_t marks = 0;
  for (int i = 0; i < kStringBlock; ++i) marks |= std::uint64_t{isSpecial(block[i])} << i;
  return marks;
}

std::uint64_t specialsIn(const char* block) {
#ifdef __SSE2__
  const auto sixteen = [&](unsigned at) {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(block + at));
    const auto is = [&](char byte) { return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte)); };
    const __m128i controls =
        _mm_cmpeq_epi8(_mm_subs_epu8(bytes, _mm_set1_epi8(' ' - 1)), _mm_setzero_si128());
    const int marks = _mm_movemask_epi8(_mm_or_si128(controls, _mm_or_si128(is('"'), is('\\'))));
    return static_cast<std::uint64_t>(marks) << at;
  };
  return sixteen(0) | sixteen(16) | sixteen(32) | sixteen(48);
#elif defined(__AARCH64EL__)
  // Each byte keeps its own bit, and neighbours are added up.
  const auto sixteen = [&](unsigned at) {
    const uint8x16_t bytes = vld1q_u8(reinterpret_cast<const std::uint8_t*>(block + at));
    const auto is = [&](char byte) { return vceqq_u8(bytes, vdupq_n_u8(byte)); };
    return (vcltq_u8(bytes, vdupq_n_u8(' ')) | is('"') | is('\\')) &
           vreinterpretq_u8_u64(vdupq_n_u64(0x8040201008040201));
  };
  const uint8x16_t sums = vpaddq_u8(vpaddq_u8(sixteen(0), sixteen(16)), vpaddq_u8(sixteen(32), sixteen(48)));
  return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(sums, sums)), 0);
#else
  return portableSpecialsIn(block);
#endif
}

[[gnu::flatten]] std::optional<std::string_view> takeString(char*& cursor, const char* end) {
  char* const begin = cursor;
  char* in = begin;
  char* out = begin;
  bool isOpen = true;
  for (const char* block = in; isOpen && end - block >= 2 * kStringBlock; block += kStringBlock) {
    for (std::uint64_t marks = specialsIn(block); isOpen && marks != 0; marks &= marks - 1) {
      const char* const special = block + std::countr_zero(marks);
      if (special < in) continue;  // It was part of the last escape.
      takePlain(in, special, out);
      isOpen = takeEscape(in, end, out);
    }
    if (isOpen && in < block + kStringBlock) takePlain(in, block + kStringBlock, out);
  }
  while (in != end && *in != '"') {
    if (!isSpecial(*in)) {
      *out++ = *in++;
    } else if (!takeEscape(in, end, out)) {
      return {};
    }
  }
  if (in == end) return {};
  cursor = in + 1;
  return std::string_view(begin, out - begin);
}

}  // namespace ropelight::lsp
