// A pattern is walked from its end, each part narrowing the gate of what follows it.
#include "regex/gate.hpp"

#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

const Gate kOpenGate{~Glimpses(), ~Glimpses(), ~Glimpses()};

Gate either(const Gate& a, const Gate& b) {
  return {a.before | b.before, a.first | b.first, a.second | b.second};
}

Glimpses glimpsesOf(const CharSet& set) {
  Glimpses glimpses;
  for (const CharRange range : set.ranges()) {
    for (char32_t c = range.first; c <= range.last && c < kWideGlimpse; ++c) glimpses.set(kGlimpseOfByte[c]);
    if (range.last >= kWideGlimpse) glimpses.set(kWideGlimpse);
  }
  return glimpses;
}

/// Those whose every character is in the set.
Glimpses glimpsesWithin(const CharSet& set) {
  return (~glimpsesOf(~set)).reset(kLineGlimpse);
}

/// Those that can be of a side. The end of a line that is read by itself can pass for any but a word.
const Glimpses& glimpsesOf(Side side) {
  static const BySide<Glimpses> kBySide = [] {
    BySide<Glimpses> bySide;
    for (const Side each : kSides) bySide[each][kLineGlimpse] = each != Side::Word;
    for (char32_t c = 0; c < kGlimpses; ++c) bySide[sideOf(c)].set(kGlimpseOfByte[c]);
    return bySide;
  }();
  return kBySide[side];
}

Gate gateBefore(const CharSet& set, const Gate& next) {
  const Glimpses first = glimpsesOf(set) & next.before;
  Gate gate{kOpenGate.before, first, first.any() ? next.first : Glimpses()};
  for (const Glimpse same : {kLineGlimpse, kWideGlimpse})
    gate.second[same] = gate.second[same] || first[same];
  return gate;
}

Gate gateBefore(Anchor anchor, const Gate& next) {
  Gate gate{.second = next.second};
  for (const Side before : kSides) {
    for (const Side after : kSides) {
      // A line end is a side of its own after a place; only before one can it pass for another.
      Glimpses first = next.first & glimpsesOf(after);
      if (after == Side::Other) first.reset(kLineGlimpse);
      if (!holds(anchor, before, after) || first.none()) continue;
      gate.before |= next.before & glimpsesOf(before);
      gate.first |= first;
    }
  }
  return gate;
}

Gate gateBefore(const Regex& regex, const Gate& next, bool backward);

Gate gateBeforeGuard(const Regex& guard, Gate gate) {
  if (guard.kind == Regex::Kind::Entered) return {{}, gate.first, gate.second};
  const bool isAhead = guard.kind == Regex::Kind::Ahead;
  if (guard.isNegated) {
    if (guard.isNarrow()) (isAhead ? gate.first : gate.before) &= ~glimpsesWithin(guard.parts[0]->set);
    return gate;
  }
  const Gate inner = gateBefore(*guard.parts[0], kOpenGate, !isAhead);
  if (!isAhead) return {gate.before & inner.first, gate.first, gate.second};
  return {gate.before & inner.before, gate.first & inner.first, gate.second & inner.second};
}

Gate gateBefore(const Regex& regex, const Gate& next, bool backward) {
  if (regex.isGuard()) return backward ? next : gateBeforeGuard(regex, next);
  const std::size_t count = regex.parts.size();
  Gate gate;
  switch (regex.kind) {
    case Regex::Kind::Set:
      return gateBefore(regex.set, next);
    case Regex::Kind::Anchored:
      if (!backward) return gateBefore(regex.anchor, next);
      // What comes first backward is what lies before the place.
      return {next.before, next.first & gateBefore(regex.anchor, kOpenGate).before, next.second};
    case Regex::Kind::Sequence:
      gate = next;
      for (std::size_t i = 0; i < count; ++i)
        gate = gateBefore(*regex.parts[backward ? i : count - 1 - i], gate, backward);
      return gate;
    case Regex::Kind::Choice:
      for (const RegexPtr& part : regex.parts) gate = either(gate, gateBefore(*part, next, backward));
      return gate;
    case Regex::Kind::Repeat:
      gate = gateBefore(*regex.parts[0], regex.most == 1 ? next : kOpenGate, backward);
      return regex.least == 0 ? either(gate, next) : gate;
    default:
      return gateBefore(*regex.parts[0], next, backward);
  }
}

}  // namespace

Gate gateOf(const Regex& regex) {
  return gateBefore(regex, kOpenGate, false);
}

CharSet charactersOf(const Glimpses& glimpses) {
  std::vector<CharRange> ranges;
  for (char32_t c = 0; c < kWideGlimpse; ++c) {
    if (glimpses[kGlimpseOfByte[c]]) ranges.push_back({c, c});
  }
  if (glimpses[kWideGlimpse]) ranges.push_back({kWideGlimpse, kBadCharacter});
  return CharSet(std::move(ranges));
}

}  // namespace ropelight::detail
