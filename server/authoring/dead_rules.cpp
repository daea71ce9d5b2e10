// All lexemes that lead a mode's automaton to one state are matched by the same rules. So a rule is
// alive if it can win the contest at some state that accepts it. For one that is not, a search of the
// rule's own automaton gives a short lexeme, and the contest for that lexeme says who takes it.
#include "authoring/dead_rules.hpp"

#include <map>
#include <set>

#include "authoring/contest.hpp"
#include "kit/json.hpp"

namespace ropelight::authoring {
namespace {

using namespace kit;

/// A shortest text that leads to a state and ends in a certain side.
struct Arrival {
  State state;
  Side before;
  Side last;
  std::string text;
};

/// Breadth first, through the states below `end`.
std::vector<Arrival> arrivals(const ByteDfa& dfa, const BySide<State>& start, std::size_t end,
                              Budget& budget) {
  const std::string bytes = readableBytes(dfa);
  std::vector<Arrival> found;
  found.reserve(kSides.size());
  for (const Side before : kSides) found.push_back({start[before], before, before, ""});
  std::vector<Sides> seen(end);
  for (std::size_t i = 0; i < found.size(); ++i) {
    budget.spend(bytes.size() + 4 * found[i].text.size());
    for (const char byte : bytes) {
      const State next = dfa.next(found[i].state, byte);
      const Side last = sideOf(static_cast<unsigned char>(byte));
      if (next == kDeadState || next >= end || (seen[next] & only(last)) != 0) continue;
      seen[next] |= only(last);
      found.push_back({next, found[i].before, last, found[i].text + byte});
    }
  }
  return found;
}

class Census {
 public:
  Census(const ResolvedGrammar& grammar, const Program& program)
      : program_(program), own_(grammar.lineage.back()->file), bytes_(readableBytes(program.dfa)) {
    // The program lists each mode's rules in their order, and then one for its default.
    std::vector<std::size_t> taken(grammar.modes.size());
    for (const Rule& rule : program.rules) {
      const std::vector<ResolvedRule>& rules = grammar.modes[rule.mode].rules;
      const std::size_t index = taken[rule.mode]++;
      resolved_.push_back(index < rules.size() ? &rules[index] : nullptr);
      pushed_.insert(rule.push.begin(), rule.push.end());
      if (rule.queue) pushed_.insert(*rule.queue);
    }
  }

  void report(Issues& issues) {
    for (const Mode& mode : program_.modes) findWinners(mode);
    for (std::uint32_t label = 0; label < resolved_.size() && !issues.isFull(); ++label) {
      if (!isOpen(label)) continue;
      const PatternSource& pattern = resolved_[label]->source->pattern;
      issues.add(GrammarIssue::Severity::Warning, pattern.where,
                 "the rule " + inQuotes(pattern.describe()) + " can never win: " + explain(label));
      settled_.insert(resolved_[label]->source);
    }
  }

 private:
  [[nodiscard]] bool isOpen(std::uint32_t label) const {
    const ResolvedRule* rule = resolved_[label];
    return rule != nullptr && rule->source->pattern.where.file == &own_ && !settled_.contains(rule->source);
  }

  [[nodiscard]] std::vector<std::optional<ModeId>> originsOf(std::uint32_t label) const {
    const Rule& rule = program_.rules[label];
    if (!rule.within) return {std::nullopt};
    std::vector<std::optional<ModeId>> origins;
    for (const ModeId mode : *rule.within) {
      if (pushed_.contains(mode)) origins.emplace_back(mode);
    }
    return origins;
  }

  void findWinners(const Mode& mode) {
    for (const Arrival& arrival : arrivals(program_.dfa, mode.start, program_.firstRestart, budget_)) {
      for (const Accept accept : program_.dfa.acceptsOf(arrival.state)) {
        if (!isOpen(accept.label)) continue;
        for (const std::optional<ModeId> origin : originsOf(accept.label)) {
          if (contest(program_, bytes_, {accept, arrival.state, arrival.last, origin}, budget_).canWin)
            settled_.insert(resolved_[accept.label]->source);
        }
      }
    }
  }

  std::string explain(std::uint32_t label) {
    const std::vector<std::optional<ModeId>> origins = originsOf(label);
    if (origins.empty()) return R"(no rule pushes a mode that "within" names)";
    ByteDfaBuilder builder(budget_);
    const BySide<State> start = builder.add(dfaOf(*resolved_[label]->pattern, budget_));
    const ByteDfa alone = builder.finish(true);
    const Mode& mode = program_.modes[program_.rules[label].mode];
    for (const Arrival& arrival : arrivals(alone, start, alone.size(), budget_)) {
      for (const Accept accept : alone.acceptsOf(arrival.state)) {
        State state = mode.start[arrival.before];
        for (const char byte : arrival.text) state = program_.dfa.next(state, byte);
        const Claim claim{{label, accept.after}, state, arrival.last, origins.front()};
        if (const std::optional<Loss> loss = contest(program_, bytes_, claim, budget_).loss)
          return describe(arrival.text, *loss);
      }
    }
    return "it matches no text";
  }

  [[nodiscard]] std::string describe(const std::string& lexeme, const Loss& loss) const {
    const PatternSource& winner = resolved_[loss.winner]->source->pattern;
    const SourceFile& file = *winner.where.file;
    return jsonString(lexeme) + (loss.after.empty() ? "" : " before " + jsonString(loss.after)) +
           " is taken by the rule " + inQuotes(winner.describe()) + " on line " +
           std::to_string(placeOf(file.text, winner.where.range).line) +
           (&file == &own_ ? "" : " of " + file.name);
  }

  const Program& program_;
  const SourceFile& own_;
  const std::string bytes_;
  Budget budget_;
  /// For each of the program's rules; null for a default.
  std::vector<const ResolvedRule*> resolved_;
  /// The bottom of the stack counts as pushed, as `main`.
  std::set<ModeId> pushed_{0};
  /// Known to win somewhere, or already reported.
  std::set<const RuleSource*> settled_;
};

}  // namespace

void findDeadRules(const ResolvedGrammar& grammar, const Program& program, Issues& issues) {
  Census(grammar, program).report(issues);
}

}  // namespace ropelight::authoring
