// Reads a JSON string where it lies, which for a document's text is most of the work of opening it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ropelight::lsp {

inline constexpr char32_t kReplacement = 0xFFFD;

/// Unescapes the string that starts at `cursor`, just after its quote, and moves past it. A lone
/// surrogate becomes U+FFFD. Returns nothing if it is not a string of JSON.
std::optional<std::string_view> takeString(char*& cursor, const char* end);

inline constexpr std::ptrdiff_t kStringBlock = 64;
/// A bit for each quote, backslash and control character in a block.
std::uint64_t specialsIn(const char* block);
/// The same with no vector instructions.
std::uint64_t portableSpecialsIn(const char* block);

}  // namespace ropelight::lsp
