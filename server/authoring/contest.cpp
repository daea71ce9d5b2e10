// A rule loses a lexeme to an earlier rule that matches it too, or to any rule that matches more.
// Both depend on the text that follows, through lookahead and through the mode's own automaton. So
// those automata run side by side over every following text, shortest first, until one lets the rule
// win or no new combination of their states turns up.
#include "authoring/contest.hpp"

#include <algorithm>
#include <deque>
#include <numeric>
#include <set>

namespace ropelight::authoring {
namespace {

using namespace detail;

/// A lookahead that has matched, whatever comes next. No table has this many states.
constexpr State kMatched = kMaxDfaStates;
constexpr std::uint32_t kNobody = UINT32_MAX;

/// What the text read since the lexeme has settled.
struct Progress {
  std::optional<Side> first;  ///< Empty before any is read.
  State longer = kDeadState;
  std::uint32_t longerWinner = kNobody;
  /// For each entrant, its `followedBy` and then its `notFollowedBy`.
  std::vector<State> lookaheads;

  friend auto operator<=>(const Progress&, const Progress&) = default;
};

class Contest {
 public:
  Contest(const Program& program, const Claim& claim) : program_(program), claim_(claim) {
    for (const Accept rival : program.dfa.acceptsOf(claim.state)) {
      if (rival.label < claim.accept.label && stackAllows(rival.label)) entrants_.push_back(rival);
    }
    entrants_.push_back(claim.accept);
  }

  [[nodiscard]] Verdict run(const std::string& bytes, Budget& budget) const {
    Verdict verdict;
    std::set<Progress> seen;
    std::deque<std::pair<Progress, std::string>> pending{{start(), ""}};
    for (; !pending.empty(); pending.pop_front()) {
      const auto& [progress, text] = pending.front();
      const std::uint32_t winner = winnerAt(settle(progress, Side::Edge));
      if (winner == claim_.accept.label) return {true, {}};
      if (winner != kNobody && !verdict.loss) verdict.loss = Loss{winner, text};
      budget.spend(bytes.size() * (100 + text.size() + 10 * entrants_.size()));
      for (const char byte : bytes) {
        Progress next = step(progress, byte);
        if (seen.insert(next).second) pending.emplace_back(std::move(next), text + byte);
      }
    }
    return verdict;
  }

 private:
  /// Whether a rival applies on every stack on which the claimant does.
  [[nodiscard]] bool stackAllows(std::uint32_t label) const {
    const Rule& rival = program_.rules[label];
    const Rule& own = program_.rules[claim_.accept.label];
    if (rival.within && std::count(rival.within->begin(), rival.within->end(), claim_.origin) == 0)
      return false;
    // A rule that reads its text gives up on long lexemes, which leaves them to later rules.
    if (rival.readsText() && !own.readsText()) return false;
    return !rival.recall || (rival.recall == own.recall && rival.compare == own.compare && rival.pattern &&
                             own.pattern && samePattern(*rival.pattern, *own.pattern));
  }

  [[nodiscard]] bool samePattern(std::uint32_t a, std::uint32_t b) const {
    const auto sameEdge = [](const NfaEdge& x, const NfaEdge& y) {
      return x.kind == y.kind && x.value == y.value && x.to == y.to;
    };
    const auto sameState = [&](const NfaState& x, const NfaState& y) {
      return std::equal(x.edges.begin(), x.edges.end(), y.edges.begin(), y.edges.end(), sameEdge);
    };
    const NfaGraph& x = program_.patterns[a].graph();
    const NfaGraph& y = program_.patterns[b].graph();
    return x.sets == y.sets &&
           std::equal(x.states.begin(), x.states.end(), y.states.begin(), y.states.end(), sameState);
  }

  [[nodiscard]] Progress start() const {
    Progress progress{.longer = claim_.state};
    for (const Accept entrant : entrants_) {
      const Rule& rule = program_.rules[entrant.label];
      progress.lookaheads.push_back(rule.followedBy ? (*rule.followedBy)[claim_.last] : kMatched);
      progress.lookaheads.push_back(rule.notFollowedBy ? (*rule.notFollowedBy)[claim_.last] : kDeadState);
    }
    return progress;
  }

  /// Notes the matches that end here, given the side of what comes next.
  [[nodiscard]] Progress settle(Progress progress, Side next) const {
    for (State& state : progress.lookaheads) {
      if (state != kMatched && program_.dfa.acceptsBefore(state, next)) state = kMatched;
    }
    if (!progress.first) {
      progress.first = next;
      return progress;
    }
    for (const Accept accept : program_.dfa.acceptsOf(progress.longer)) {
      const Rule& rule = program_.rules[accept.label];
      if ((accept.after & only(next)) == 0 || rule.followedBy || rule.notFollowedBy || rule.readsText())
        continue;
      if (!stackAllows(accept.label)) continue;
      progress.longerWinner = accept.label;
      progress.longer = kDeadState;
      break;
    }
    return progress;
  }

  [[nodiscard]] Progress step(const Progress& before, char byte) const {
    Progress progress = settle(before, sideOf(static_cast<unsigned char>(byte)));
    const auto advance = [&](State& state) {
      if (state == kMatched) return;
      state = program_.dfa.next(state, byte);
      if (!program_.isLive(state)) state = kDeadState;
    };
    advance(progress.longer);
    std::for_each(progress.lookaheads.begin(), progress.lookaheads.end(), advance);
    return progress;
  }

  /// At the end of the text. Nobody wins where the claimant does not even apply.
  [[nodiscard]] std::uint32_t winnerAt(const Progress& end) const {
    const auto applies = [&](std::size_t i) {
      return (entrants_[i].after & only(end.first.value_or(Side::Edge))) != 0 &&
             end.lookaheads[2 * i] == kMatched && end.lookaheads[2 * i + 1] != kMatched;
    };
    if (!applies(entrants_.size() - 1)) return kNobody;
    if (end.longerWinner != kNobody) return end.longerWinner;
    std::size_t first = 0;
    while (!applies(first)) ++first;
    return entrants_[first].label;
  }

  const Program& program_;
  const Claim& claim_;
  /// The earlier rules that match the lexeme, and last the claimant.
  std::vector<Accept> entrants_;
};

int awkwardness(unsigned char byte) {
  if (byte >= 'a' && byte <= 'z') return 0;
  if (sideOf(byte) == Side::Word) return 1;
  if (byte >= ' ' && byte <= '~') return 2;
  return byte == '\n' ? 3 : 4;
}

}  // namespace

std::string readableBytes(const ByteDfa& dfa) {
  std::array<unsigned char, 256> all{};
  std::iota(all.begin(), all.end(), 0);
  std::sort(all.begin(), all.end(),
            [](auto a, auto b) { return std::pair(awkwardness(a), a) < std::pair(awkwardness(b), b); });
  std::string bytes;
  std::set<std::uint8_t> classes;
  for (const unsigned char byte : all) {
    if (classes.insert(dfa.classOf[byte]).second) bytes += static_cast<char>(byte);
  }
  return bytes;
}

Verdict contest(const Program& program, const std::string& bytes, const Claim& claim, Budget& budget) {
  return Contest(program, claim).run(bytes, budget);
}

}  // namespace ropelight::authoring
