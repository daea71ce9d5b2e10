// Unicode properties and letter case. The tables are written at build time by tools/unicode_tables.cpp.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "regex/char_set.hpp"

namespace ropelight::detail {

/// A general category, script or binary property, by any of its names. Case, spaces, `_` and `-`
/// do not matter.
std::optional<CharSet> unicodeProperty(std::string_view name);

/// The set, with every character that simple case folding makes equal to one in it.
CharSet inAnyCase(const CharSet& set);

namespace unicode {

struct Property {
  char name[40];  // An array, so that the table needs no relocation at start-up.
  std::uint32_t first;
  std::uint32_t count;
};
struct CasePair {
  char32_t character;
  char32_t other;
};

extern const std::span<const Property> kProperties;
extern const std::span<const CharRange> kRanges;
/// Sorted.
extern const std::span<const CasePair> kCasePairs;

}  // namespace unicode
}  // namespace ropelight::detail
