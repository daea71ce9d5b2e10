#include "regex/needles.hpp"

#include <algorithm>

namespace ropelight::detail {
namespace {

constexpr std::size_t kMostNeedles = 8;

/// Roughly, its share of the bytes in source code.
double frequencyOf(char byte) {
  if (sideOf(static_cast<unsigned char>(byte)) != Side::Other || byte == ' ' || byte == '\t') return 0.05;
  return std::string_view("%@`$^~").find(byte) == std::string_view::npos ? 0.01 : 0.001;
}

double frequencyOf(const Needles& needles) {
  double total = needles.empty() ? 1 : 0;
  for (const std::string& needle : needles)
    total += frequencyOf(needle[0]) * (needle.size() == 2 ? 5 * frequencyOf(needle[1]) : 1);
  return total;
}

void keepRarer(Needles& best, Needles other) {
  if (other.size() <= kMostNeedles && frequencyOf(other) < frequencyOf(best)) best = std::move(other);
}

/// For matches that have one of `a`, and others that have one of `b`.
Needles eitherOf(Needles a, const Needles& b) {
  if (a.empty() || b.empty()) return {};
  for (const std::string& needle : b) {
    if (std::find(a.begin(), a.end(), needle) == a.end()) a.push_back(needle);
  }
  return a.size() <= kMostNeedles ? a : Needles{};
}

/// Every match begins with one of `first`, ends with one of `last` and holds one of `inside`.
struct Outline {
  Needles first;
  Needles last;
  Needles inside;
};

Outline outlineOfSet(const CharSet& set) {
  Needles bytes;
  for (const CharRange range : set.ranges()) {
    if (range.last >= 0x80 || bytes.size() + range.last - range.first >= kMostNeedles) return {};
    for (char32_t each = range.first; each <= range.last; ++each)
      bytes.emplace_back(1, static_cast<char>(each));
  }
  return {bytes, bytes, bytes};
}

Outline joined(Outline a, Outline b) {
  Needles across;
  for (const std::string& last : a.last) {
    for (const std::string& first : b.first) across.push_back(last + first);
  }
  keepRarer(a.inside, std::move(b.inside));
  keepRarer(a.inside, std::move(across));
  return {std::move(a.first), std::move(b.last), std::move(a.inside)};
}

Outline outlineOf(const Regex& regex) {
  using Kind = Regex::Kind;
  if (regex.kind == Kind::Set) return outlineOfSet(regex.set);
  if (regex.empty != 0 || regex.parts.empty()) return {};
  Outline outline = outlineOf(*regex.parts[0]);
  if (regex.kind != Kind::Sequence && regex.kind != Kind::Choice) return outline;
  for (auto part = regex.parts.begin() + 1; part != regex.parts.end(); ++part) {
    Outline next = outlineOf(**part);
    outline = regex.kind == Kind::Sequence
                  ? joined(std::move(outline), std::move(next))
                  : Outline{eitherOf(outline.first, next.first), eitherOf(outline.last, next.last),
                            eitherOf(outline.inside, next.inside)};
  }
  return outline;
}

/// By its rarer byte, since the search for one byte is the one that takes many at a time.
bool holdsNeedle(std::string_view text, std::string_view needle) {
  const std::size_t rare = frequencyOf(needle.back()) < frequencyOf(needle.front()) ? 1 : 0;
  for (std::size_t at = rare; (at = text.find(needle[rare], at)) != std::string_view::npos; ++at) {
    if (text.substr(at - rare).starts_with(needle)) return true;
  }
  return false;
}

}  // namespace

Needles needlesOf(const Regex& regex) {
  // Past this, looking for them would cost more than it saves.
  constexpr double kMostFrequent = 0.011;
  Needles needles = outlineOf(regex).inside;
  return frequencyOf(needles) <= kMostFrequent ? needles : Needles{};
}

bool mayMatchIn(std::string_view text, const Needles& needles) {
  return needles.empty() || std::any_of(needles.begin(), needles.end(),
                                        [&](const std::string& needle) { return holdsNeedle(text, needle); });
}

}  // namespace ropelight::detail
