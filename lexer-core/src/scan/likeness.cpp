#include "scan/likeness.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>

namespace ropelight::detail {
namespace {

bool isPhrase(std::string_view text) {
  constexpr std::size_t kLongestWithBlanks = 16;
  return text.size() > kLongestWithBlanks && text.find_first_of(" \t") != std::string_view::npos;
}

std::uint32_t hashOf(std::string_view text) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>{}(text));
}

}  // namespace

bool agree(Compare compare, std::string_view text, std::string_view remembered) {
  switch (compare) {
    case Compare::Shorter:
      return text.size() < remembered.size();
    case Compare::AtMost:
      return text.size() <= remembered.size();
    case Compare::AtLeast:
      return text.size() >= remembered.size();
    case Compare::Longer:
      return text.size() > remembered.size();
    default:
      return text == remembered;
  }
}

struct Likeness::Hashes {
  std::vector<std::uint32_t> sorted;
  std::array<HashesPtr, 2> parts{};
};

bool Likeness::holds(const HashesPtr& set, std::uint32_t hash) {
  return set && (std::binary_search(set->sorted.begin(), set->sorted.end(), hash) ||
                 holds(set->parts[0], hash) || holds(set->parts[1], hash));
}

Likeness::HashesPtr Likeness::unite(const HashesPtr& a, const HashesPtr& b) {
  constexpr std::size_t kMostMerged = 1024;
  if (!a || !b || a == b) return a ? a : b;
  if (a->parts[0] || b->parts[0] || std::max(a->sorted.size(), b->sorted.size()) > kMostMerged)
    return std::make_shared<const Hashes>(Hashes{{}, {a, b}});
  std::vector<std::uint32_t> both;
  both.reserve(a->sorted.size() + b->sorted.size());
  std::set_union(a->sorted.begin(), a->sorted.end(), b->sorted.begin(), b->sorted.end(),
                 std::back_inserter(both));
  if (both.size() == a->sorted.size()) return a;
  if (both.size() == b->sorted.size()) return b;
  return std::make_shared<const Hashes>(Hashes{{both.begin(), both.end()}});
}

bool Likeness::admits(std::string_view remembered) const {
  if (only_) return remembered == *only_;
  if (remembered.size() < shortest_ || remembered.size() > longest_) return false;
  return isPhrase(remembered) ? !unlikePhrases_ : !unlike_ || !holds(unlike_, hashOf(remembered));
}

void Likeness::narrow(const Likeness& other) {
  if (only_) return;
  if (other.only_) {
    *this = other;
    return;
  }
  shortest_ = std::max(shortest_, other.shortest_);
  longest_ = std::min(longest_, other.longest_);
  unlike_ = unite(unlike_, other.unlike_);
  unlikePhrases_ = unlikePhrases_ || other.unlikePhrases_;
}

std::string Likeness::example() const {
  return only_.value_or(
      std::string(std::clamp<std::size_t>(kUnlikelyText.size(), shortest_, longest_), kUnlikelyText[0]));
}

void Likeness::Builder::compare(Compare compare, std::string_view text, std::string_view remembered) {
  if (remembered.empty()) {
    likeness_.longest_ = 0;  // Most levels remember nothing, and are spared the hashes.
  } else if (compare != Compare::Equal) {
    // The answer changes between this length of the remembered text and one less.
    const auto turn = static_cast<std::uint32_t>(
        text.size() + (compare == Compare::Shorter || compare == Compare::AtLeast ? 1 : 0));
    if (remembered.size() >= turn) {
      likeness_.shortest_ = std::max(likeness_.shortest_, turn);
    } else {
      likeness_.longest_ = std::min(likeness_.longest_, turn - 1);
    }
  } else if (isPhrase(text)) {
    likeness_.unlikePhrases_ = true;
  } else {
    unlike_.push_back(hashOf(text));
  }
}

Likeness Likeness::Builder::build(std::string_view remembered) {
  std::sort(unlike_.begin(), unlike_.end());
  if (!unlike_.empty()) {
    likeness_.unlike_ = std::make_shared<const Hashes>(
        Hashes{{unlike_.begin(), std::unique(unlike_.begin(), unlike_.end())}});
  }
  if (likeness_.admits(remembered)) return likeness_;
  // It equalled one of them, or may have.
  Likeness only;
  only.only_ = remembered;
  return only;
}

}  // namespace ropelight::detail
