#include "grammar/signs.hpp"

#include <algorithm>

#include "grammar/archive.hpp"
#include "grammar/definitions.hpp"
#include "grammar/tables.hpp"
#include "text/glob.hpp"

namespace ropelight::detail {
namespace {

/// Bounds what one place costs, so that a search is linear in the text.
constexpr std::size_t kLongestSign = 1024;

constexpr auto kSidesOfByte = [] {
  std::array<Sides, 256> sides{};
  for (char32_t byte = 0; byte < sides.size(); ++byte) sides[byte] = only(sideOf(byte));
  return sides;
}();

void appendLowered(std::vector<std::string>& names, const std::vector<Text>& texts) {
  for (const Text& text : texts) names.push_back(lowerAscii(text.value));
}

}  // namespace

Claims claimsOf(const GrammarSource& source) {
  Claims claims;
  for (const SignSource& given : source.signs) {
    Sign& sign = claims.signs.emplace_back();
    appendLowered(sign.over, given.over);
    appendLowered(sign.files, given.files);
    sign.weight = given.weight;
  }
  appendLowered(claims.refines, source.refines);
  appendLowered(claims.refines, source.extends);
  if (source.guests) {
    claims.guests.emplace();
    for (const GuestSource& guest : *source.guests)
      claims.guests->emplace_back(guest.glob.value, guest.language.value);
  }
  return claims;
}

SignFinder::SignFinder(ByteDfa dfa, BySide<State> start, std::vector<Needles> needles)
    : dfa_(std::move(dfa)), start_(start), needles_(std::move(needles)) {
  for (std::size_t byte = 0; byte < beginsWith_.size(); ++byte) {
    for (const Side before : kSides) {
      if (dfa_.next(start_[before], static_cast<char>(byte)) != kDeadState) beginsWith_[byte] |= only(before);
    }
  }
}

SignFinder SignFinder::compile(const Lineage& lineage) {
  const std::vector<SignSource>& signs = lineage.back()->signs;
  Budget budget;
  Issues issues;
  Definitions definitions(lineage, issues, budget);
  try {
    NfaBuilder nfa(budget);
    std::vector<Needles> needles;
    for (std::uint32_t i = 0; i < signs.size(); ++i) {
      const RegexPtr pattern = definitions.parse(signs[i].pattern);
      nfa.add(*pattern, i);
      needles.push_back(needlesOf(*pattern));
    }
    issues.throwIfAny();
    ByteDfaBuilder table(budget);
    // All are doubtful, so that no sign hides another which ends at the same place.
    const auto start = table.add(minimise(determinise(nfa.graph(), budget, std::vector(signs.size(), true))));
    return {table.finish(false), start, std::move(needles)};
  } catch (const AutomatonTooLarge& error) {
    refuse(signs.front().pattern.where, std::string("in the signs, ") + error.what());
  }
}

SignFinder SignFinder::read(std::string_view bytes) {
  ByteDfa dfa;
  BySide<State> start;
  std::vector<Needles> needles;
  Reader reader(bytes);
  reader(dfa, start.values, needles);
  require(reader.done() && needles.size() <= kMaxSigns);
  for (const Needles& each : needles) {
    for (const std::string& needle : each) require(needle.size() == 1 || needle.size() == 2);
  }
  for (const State state : start.values) require(state < dfa.size());
  for (const Accept accept : dfa.accepts) require(accept.label < kMaxSigns);
  return {std::move(dfa), start, std::move(needles)};
}

std::string SignFinder::write() const {
  Writer writer;
  writer(dfa_, start_.values, needles_);
  return std::move(writer.bytes);
}

bool SignFinder::mayFind(std::string_view text, SignSet signs) const {
  for (std::size_t i = 0; i < needles_.size(); ++i) {
    if ((signs >> i & 1U) != 0 && mayMatchIn(text, needles_[i])) return true;
  }
  return false;
}

SignSet SignFinder::find(std::string_view text, SignSet wanted, bool isCut) const {
  SignSet missing = wanted;
  Sides before = only(Side::Edge);
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if ((beginsWith_[byte] & before) != 0 && (missing &= ~matchAt(text, at, isCut)) == 0) break;
    before = kSidesOfByte[byte];
  }
  return wanted & ~missing;
}

SignSet SignFinder::matchAt(std::string_view text, std::size_t begin, bool isCut) const {
  SignSet found = 0;
  State state = start_[sideBefore(text, begin)];
  const std::size_t end = std::min(text.size(), begin + kLongestSign);
  for (std::size_t at = begin; at < end && (state = dfa_.next(state, text[at++])) != kDeadState;) {
    for (const Accept accept : dfa_.acceptsOf(state)) {
      const Sides after = isCut && at == text.size() ? kAllSides : only(sideAfter(text, at));
      if ((accept.after & after) == after) found |= SignSet{1} << accept.label;
    }
  }
  return found;
}

}  // namespace ropelight::detail
