// A rule loses a lexeme to an earlier rule that matches it too, or to any rule that matches more.
// Both depend on the text that follows, through lookahead and through the mode's own automaton. So
// those automata run side by side over every following text, shortest first, until one lets the rule
// win or no new combination of their states turns up.
#include "authoring/contest.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <numeric>
#include <set>

namespace ropelight::authoring {
namespace {

using namespace kit;

/// A lookahead that has matched, whatever comes next. No table has this many states.
constexpr State kMatched = kMaxDfaStates;
constexpr std::uint32_t kNobody = UINT32_MAX;

struct Automaton {
  ByteDfa dfa;
  State start;
};

/// Accepts valid UTF-8 as the engine knows it. Other bytes would stop every automaton, as no text does.
const Automaton& validText() {
  static const Automaton kValid = [] {
    Budget budget;
    ByteDfaBuilder builder(budget);
    const BySide<State> start = builder.add(dfaOf(*repeat(oneOf(CharSet::any()), 0), budget));
    return Automaton{builder.finish(false), start[Side::Edge]};
  }();
  return kValid;
}

/// A rule whose pattern has matched, and the states of its lookaheads.
struct Entrant {
  std::uint32_t label;
  State followedBy;
  State notFollowedBy;

  [[nodiscard]] bool isOut() const { return followedBy == kDeadState || notFollowedBy == kMatched; }
  [[nodiscard]] bool isSure() const { return followedBy == kMatched && notFollowedBy == kDeadState; }
  friend auto operator<=>(const Entrant&, const Entrant&) = default;
};

/// What the text read since the lexeme has settled.
struct Progress {
  State mode;
  State utf8;
  Side last;
  bool hasRead = false;
  /// Sorted, and with none that is out.
  std::vector<Entrant> tied{};
  std::vector<Entrant> longer{};

  [[nodiscard]] auto parts() const { return std::tie(mode, utf8, last, hasRead, tied, longer); }
  friend bool operator<(const Progress& a, const Progress& b) { return a.parts() < b.parts(); }
};

class Contest {
 public:
  Contest(const Program& program, const Claim& claim) : program_(program), claim_(claim) {}

  [[nodiscard]] Verdict run(const std::string& bytes, Budget& budget) const {
    const ByteDfa& utf8 = validText().dfa;
    Verdict verdict;
    std::set<Progress> seen;
    std::deque<std::pair<Progress, std::string>> pending{
        {{claim_.state, validText().start, claim_.last}, ""}};
    for (; !pending.empty(); pending.pop_front()) {
      const auto& [progress, text] = pending.front();
      const std::uint32_t winner = utf8.acceptsOf(progress.utf8).empty() ? kNobody : winnerAtEnd(progress);
      if (winner == claim_.accept.label) return {true, {}};
      if (winner != kNobody && !verdict.loss) verdict.loss = Loss{winner, text};
      // Once there is an example, a text on which the claimant is sure to lose can tell no more.
      if (verdict.loss && isLost(progress)) continue;
      for (const char byte : bytes) {
        if (utf8.next(progress.utf8, byte) == kDeadState) continue;
        Progress next = step(progress, byte);
        budget.spend(200 + text.size() + 20 * (next.tied.size() + next.longer.size()));
        if (isEntered(next) && seen.insert(next).second) pending.emplace_back(std::move(next), text + byte);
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
    if (rival.language) return false;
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

  /// Notes the matches that end here, given the side of what comes next.
  [[nodiscard]] Progress settle(Progress progress, Side next) const {
    std::vector<Entrant>& entrants = progress.hasRead ? progress.longer : progress.tied;
    const auto enter = [&](Accept accept) {
      if ((accept.after & only(next)) == 0) return;
      const Rule& rule = program_.rules[accept.label];
      entrants.push_back({accept.label, rule.followedBy ? rule.followedBy->start[progress.last] : kMatched,
                          rule.notFollowedBy ? rule.notFollowedBy->start[progress.last] : kDeadState});
    };
    for (const Accept rival : program_.dfa.acceptsOf(progress.mode)) {
      const bool outranks =
          progress.hasRead ? !program_.rules[rival.label].readsText() : rival.label < claim_.accept.label;
      if (outranks && rival.label != claim_.accept.label && stackAllows(rival.label)) enter(rival);
    }
    if (!progress.hasRead) enter(claim_.accept);
    updateLookaheads(progress, [&](State s) { return program_.dfa.acceptsBefore(s, next) ? kMatched : s; });
    return progress;
  }

  [[nodiscard]] Progress step(const Progress& before, char byte) const {
    const auto advance = [&](State state) {
      const State next = program_.dfa.next(state, byte);
      return program_.isLive(next) ? next : kDeadState;
    };
    const Side side = sideOf(static_cast<unsigned char>(byte));
    Progress progress = settle(before, side);
    updateLookaheads(progress, advance);
    progress.hasRead = true;
    progress.last = side;
    progress.utf8 = validText().dfa.next(progress.utf8, byte);
    progress.mode = isLost(progress) ? kDeadState : advance(progress.mode);
    return progress;
  }

  template <class Update>
  static void updateLookaheads(Progress& progress, const Update& update) {
    for (std::vector<Entrant>* entrants : {&progress.tied, &progress.longer}) {
      for (Entrant& entrant : *entrants) {
        if (entrant.followedBy != kMatched) entrant.followedBy = update(entrant.followedBy);
        if (entrant.notFollowedBy != kMatched) entrant.notFollowedBy = update(entrant.notFollowedBy);
      }
      std::erase_if(*entrants, std::mem_fn(&Entrant::isOut));
      std::sort(entrants->begin(), entrants->end());
      entrants->erase(std::unique(entrants->begin(), entrants->end()), entrants->end());
    }
  }

  [[nodiscard]] bool isEntered(const Progress& progress) const {
    return !progress.tied.empty() && progress.tied.back().label == claim_.accept.label;
  }

  [[nodiscard]] bool isLost(const Progress& progress) const {
    const auto isSureRival = [&](const Entrant& e) { return e.isSure() && e.label != claim_.accept.label; };
    return std::any_of(progress.tied.begin(), progress.tied.end(), isSureRival) ||
           std::any_of(progress.longer.begin(), progress.longer.end(), std::mem_fn(&Entrant::isSure));
  }

  /// Nobody, where the claimant does not even apply.
  [[nodiscard]] std::uint32_t winnerAtEnd(const Progress& progress) const {
    Progress end = settle(progress, Side::Edge);
    updateLookaheads(end, [](State) { return kDeadState; });
    if (!isEntered(end)) return kNobody;
    return (end.longer.empty() ? end.tied : end.longer).front().label;
  }

  const Program& program_;
  const Claim& claim_;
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
  std::set<std::pair<std::uint8_t, std::uint8_t>> classes;
  for (const unsigned char byte : all) {
    if (classes.emplace(dfa.classOf[byte], validText().dfa.classOf[byte]).second)
      bytes += static_cast<char>(byte);
  }
  return bytes;
}

Verdict contest(const Program& program, const std::string& bytes, const Claim& claim, Budget& budget) {
  return Contest(program, claim).run(bytes, budget);
}

}  // namespace ropelight::authoring
