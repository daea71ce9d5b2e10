// An edge to the dead state becomes a sure restart only if its state and its byte alone show that the
// lexeme ends there, and where the next one's first byte leads. The end of an error never does, so
// that a search for problems need not look at the sure boundaries that a sprint passes.
#include "grammar/restarts.hpp"

#include "grammar/verdict.hpp"

namespace ropelight::detail {
namespace {

class RestartFinder {
 public:
  explicit RestartFinder(const Program& program)
      : program_(program), dfa_(program.dfa), arrivals_(dfa_.size()), samples_(dfa_.classCount()) {
    for (std::size_t byte = 0; byte < dfa_.classOf.size(); ++byte)
      samples_[dfa_.classOf[byte]] = static_cast<char>(byte);
    for (const char byte : samples_) {
      for (const State to : std::span(dfa_.column(byte), dfa_.size()))
        arrivals_[to] |= only(sideOfByte(byte));
    }
  }

  // These two give the state whose copy a dead edge should lead to, or the dead state.

  /// Some rule must take the lexeme, and all that might must go on in the same way.
  [[nodiscard]] State sure(State state, std::size_t byteClass) const {
    const char byte = samples_[byteClass];
    std::optional<State> agreed;
    for (const Accept accept : dfa_.acceptsOf(state)) {
      const Rule& rule = program_.rules[accept.label];
      const Verdict verdict = verdictOn(program_, accept, byte);
      if (verdict == Verdict::No) continue;
      if (!rule.keepsStack() || rule.findsProblems) break;
      const State next = firstStepAfter(state, rule.set.value_or(rule.mode), byte);
      if (agreed.value_or(next) != next) break;
      if (verdict == Verdict::Yes) return next;
      agreed = next;
    }
    return kDeadState;
  }

  /// Some rule that might take the lexeme must lead to the expected mode. Errors are too rare to count.
  [[nodiscard]] State tentative(State state, std::size_t byteClass) const {
    const char byte = samples_[byteClass];
    const ModeId expected = program_.facts[state].expected;
    if (expected == kNoMode) return kDeadState;
    for (const Accept accept : dfa_.acceptsOf(state)) {
      const Verdict verdict = verdictOn(program_, accept, byte);
      const Rule& rule = program_.rules[accept.label];
      if (verdict != Verdict::No && rule.leadsTo == expected && !rule.findsProblems)
        return firstStepAfter(state, expected, byte);
      if (verdict == Verdict::Yes) break;
    }
    return kDeadState;
  }

 private:
  static Side sideOfByte(char byte) { return kSideOfByte[static_cast<unsigned char>(byte)]; }

  /// It must be the same whichever byte led to the state.
  [[nodiscard]] State firstStepAfter(State state, ModeId mode, char byte) const {
    std::optional<State> agreed;
    for (const Side before : kSides) {
      if ((arrivals_[state] & only(before)) == 0) continue;
      const State next = firstStep(mode, before, byte);
      if (agreed.value_or(next) != next) return kDeadState;
      agreed = next;
    }
    return agreed.value_or(kDeadState);
  }

  [[nodiscard]] State firstStep(ModeId id, Side before, char byte) const {
    constexpr int kMostFalls = 8;
    for (int falls = 0; falls < kMostFalls && !program_.modes[id].embed; ++falls) {
      const Mode& mode = program_.modes[id];
      const State next = dfa_.next(mode.start[before], byte);
      if (next != kDeadState || !mode.fallsTo) return next;
      id = *mode.fallsTo;
    }
    return kDeadState;
  }

  const Program& program_;
  const ByteDfa& dfa_;
  std::vector<Sides> arrivals_;  // The sides of the bytes that lead to each state.
  std::vector<char> samples_;    // A byte of each class.
};

/// Lengthens each column with copies of the given states.
void appendCopies(ByteDfa& dfa, const std::vector<State>& originals) {
  const std::size_t size = dfa.size();
  std::vector<State> table;
  table.reserve(dfa.classCount() * (size + originals.size()));
  for (auto column = dfa.table.begin(); column != dfa.table.end();
       column += static_cast<std::ptrdiff_t>(size)) {
    table.insert(table.end(), column, column + static_cast<std::ptrdiff_t>(size));
    for (const State original : originals) table.push_back(column[original]);
  }
  dfa.table = std::move(table);
  for (const State original : originals) {
    const std::vector<Accept> accepts(dfa.acceptsOf(original).begin(), dfa.acceptsOf(original).end());
    dfa.accepts.insert(dfa.accepts.end(), accepts.begin(), accepts.end());
    dfa.firstAccept.push_back(static_cast<std::uint32_t>(dfa.accepts.size()));
  }
}

}  // namespace

void addRestarts(Program& program, Budget& budget) {
  ByteDfa& dfa = program.dfa;
  program.firstRestart = static_cast<State>(dfa.size());
  program.link();
  const RestartFinder finder(program);
  std::vector<State> table = dfa.table;
  std::vector<State> originals;
  const auto addEach = [&](auto targetOf) {
    std::vector<State> copyOf(dfa.size());
    for (const Mode& mode : program.modes) {
      for (State state = mode.firstState; state < mode.firstInner && !mode.embed; ++state) {
        for (std::size_t byteClass = 0; byteClass < dfa.classCount(); ++byteClass) {
          State& edge = table[byteClass * dfa.size() + state];
          const State target = edge == kDeadState ? (finder.*targetOf)(state, byteClass) : kDeadState;
          if (target == kDeadState) continue;
          // Once the table is full the edge stays dead, which is only slower.
          if (copyOf[target] == kDeadState && dfa.size() + originals.size() < kMaxDfaStates) {
            copyOf[target] = static_cast<State>(dfa.size() + originals.size());
            originals.push_back(target);
          }
          edge = copyOf[target];
        }
      }
    }
  };
  for (const Mode& mode : program.modes) {
    if (!mode.embed)
      budget.spend(dfa.classCount() * (dfa.firstAccept[mode.firstInner] - dfa.firstAccept[mode.firstState]));
  }
  addEach(&RestartFinder::sure);
  program.firstTentative = static_cast<State>(dfa.size() + originals.size());
  addEach(&RestartFinder::tentative);
  dfa.table = std::move(table);
  appendCopies(dfa, originals);
  program.link();
}

}  // namespace ropelight::detail
