// Sets of code points, as sorted ranges.
#pragma once

#include <compare>
#include <span>
#include <vector>

namespace ropelight::detail {

struct CharRange {
  char32_t first;
  char32_t last;

  friend auto operator<=>(const CharRange&, const CharRange&) = default;
};

/// A subset of Unicode and kBadCharacter.
class CharSet {
 public:
  CharSet() = default;
  /// The ranges may overlap and come in any order.
  explicit CharSet(std::vector<CharRange> ranges);
  static CharSet between(char32_t first, char32_t last) { return CharSet({CharRange{first, last}}); }
  static CharSet of(char32_t character) { return between(character, character); }
  static CharSet any() { return ~CharSet(); }

  [[nodiscard]] bool empty() const { return ranges_.empty(); }
  [[nodiscard]] bool contains(char32_t character) const;
  /// Sorted, and no two touch.
  [[nodiscard]] const std::vector<CharRange>& ranges() const { return ranges_; }

  CharSet operator~() const;
  friend CharSet operator|(const CharSet& a, const CharSet& b);
  friend bool operator==(const CharSet&, const CharSet&) = default;
  friend bool operator<(const CharSet& a, const CharSet& b) { return a.ranges_ < b.ranges_; }

 private:
  std::vector<CharRange> ranges_;
};

}  // namespace ropelight::detail
