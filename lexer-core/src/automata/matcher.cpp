#include "automata/matcher.hpp"

#include "automata/dead_ends.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {

Matcher::Matcher(const NfaGraph& nfa, Budget& budget) {
  ByteDfaBuilder builder(budget);
  start = builder.add(minimise(determinise(nfa, budget)));
  dfa = builder.finish(false);
}

// Invalid bytes are met as they come, since a short match must not pay for checking a long text.
std::optional<std::size_t> Matcher::longestPrefix(std::string_view text) const {
  std::optional<std::size_t> longest;
  std::size_t at = 0;
  for (State state = start[Side::Edge]; state != kDeadState;) {
    if (dfa.acceptsBefore(state, sideAfter(text, at))) longest = at;
    if (at == text.size()) break;
    const Character character = firstCharacter(text.substr(at));
    for (const char byte : text.substr(at, character.size)) {
      state = dfa.next(state, character.value == kBadCharacter ? kBadByte : byte);
    }
    at += character.size;
  }
  return longest;
}

std::vector<Range> Matcher::findAll(std::string_view text) const {
  checkTextSize(text.size());
  std::string storage;
  text = repaired(text, storage);
  std::vector<Range> matches;
  DeadEnds deadEnds;
  for (Offset begin = 0; begin < text.size();) {
    State state = start[sideBefore(text, begin)];
    State accepted = state;
    Offset end = begin;
    Offset at = begin;
    while (at < text.size() && (state = dfa.next(state, text[at])) != kDeadState) {
      if (deadEnds.contains(++at, state, 0)) break;
      if (dfa.acceptsBefore(state, sideAfter(text, at))) {
        end = at;
        accepted = state;
      }
    }
    deadEnds.add(dfa, text, {end, at}, accepted, 0);
    if (end > begin) matches.push_back({begin, end});
    begin = std::max(end, begin + 1);
    if (deadEnds.end() > 0 && begin >= deadEnds.end()) deadEnds.clear();
  }
  return matches;
}

}  // namespace ropelight::detail
