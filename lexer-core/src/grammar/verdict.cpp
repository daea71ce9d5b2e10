#include "grammar/verdict.hpp"

#include <algorithm>

namespace ropelight::detail {
namespace {

Verdict follows(const Program& program, State start, char byte) {
  if (program.dfa.acceptsBefore(start, sideAfter({&byte, 1}, 0))) return Verdict::Yes;
  const State next = program.next(start, byte);
  if (!program.isLive(next)) return Verdict::No;
  const auto accepts = program.dfa.acceptsOf(next);
  return !accepts.empty() && accepts[0].after == kAllSides ? Verdict::Yes : Verdict::Unknown;
}

Verdict follows(const Program& program, const Lookahead& lookahead, char byte) {
  const State first = lookahead.start.values[0];
  const Verdict verdict = follows(program, first, byte);
  for (const State start : lookahead.start.values) {
    if (start != first && follows(program, start, byte) != verdict) return Verdict::Unknown;
  }
  return verdict;
}

Verdict opposite(Verdict verdict) {
  return verdict == Verdict::Yes ? Verdict::No : verdict == Verdict::No ? Verdict::Yes : verdict;
}

}  // namespace

Verdict verdictOn(const Program& program, Accept accept, char byte) {
  const Rule& rule = program.rules[accept.label];
  if ((accept.after & only(sideAfter({&byte, 1}, 0))) == 0 || !rule.appliesWithin(0)) return Verdict::No;
  Verdict verdict = rule.readsText() ? Verdict::Unknown : Verdict::Yes;
  if (rule.followedBy) verdict = std::min(verdict, follows(program, *rule.followedBy, byte));
  if (rule.notFollowedBy) verdict = std::min(verdict, opposite(follows(program, *rule.notFollowedBy, byte)));
  return verdict;
}

}  // namespace ropelight::detail
