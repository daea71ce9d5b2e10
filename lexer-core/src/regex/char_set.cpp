#include "regex/char_set.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace ropelight::detail {

CharSet::CharSet(std::vector<CharRange> ranges) {
  if (!std::is_sorted(ranges.begin(), ranges.end())) std::sort(ranges.begin(), ranges.end());
  for (const CharRange range : ranges) {
    if (!ranges_.empty() && range.first <= ranges_.back().last + 1) {
      ranges_.back().last = std::max(ranges_.back().last, range.last);
    } else {
      ranges_.push_back(range);
    }
  }
}

bool CharSet::contains(char32_t character) const {
  const auto found = std::partition_point(ranges_.begin(), ranges_.end(),
                                          [&](CharRange range) { return range.last < character; });
  return found != ranges_.end() && found->first <= character;
}

CharSet CharSet::operator~() const {
  CharSet rest;
  char32_t next = 0;
  for (const CharRange range : ranges_) {
    if (range.first > next) rest.ranges_.push_back({next, range.first - 1});
    next = range.last + 1;
  }
  if (next <= kBadCharacter) rest.ranges_.push_back({next, kBadCharacter});
  return rest;
}

CharSet operator|(const CharSet& a, const CharSet& b) {
  std::vector<CharRange> both(a.ranges_.size() + b.ranges_.size());
  std::merge(a.ranges_.begin(), a.ranges_.end(), b.ranges_.begin(), b.ranges_.end(), both.begin());
  return CharSet(std::move(both));
}

}  // namespace ropelight::detail
