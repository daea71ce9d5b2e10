#include "regex/unicode.hpp"

#include <algorithm>
#include <string>

#include "text/glob.hpp"

namespace ropelight::detail {

std::optional<CharSet> unicodeProperty(std::string_view name) {
  std::string key = lowerAscii(name);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  for (const std::string_view prefix : {"script=", "sc=", "generalcategory=", "gc="}) {
    if (key.starts_with(prefix)) key.erase(0, prefix.size());
  }
  if (key == "any") return CharSet::any();
  if (key == "ascii") return CharSet::between(0, 0x7F);
  for (const unicode::Property& property : unicode::kProperties) {
    if (key != property.name) continue;
    const auto ranges = unicode::kRanges.subspan(property.first, property.count);
    return CharSet(std::vector(ranges.begin(), ranges.end()));
  }
  return std::nullopt;
}

CharSet inAnyCase(const CharSet& set) {
  std::vector<CharRange> others;
  for (const CharRange range : set.ranges()) {
    auto pair = std::partition_point(unicode::kCasePairs.begin(), unicode::kCasePairs.end(),
                                     [&](unicode::CasePair p) { return p.character < range.first; });
    for (; pair != unicode::kCasePairs.end() && pair->character <= range.last; ++pair) {
      if (pair->other < range.first || pair->other > range.last) others.push_back({pair->other, pair->other});
    }
  }
  return set | CharSet(std::move(others));
}

}  // namespace ropelight::detail
