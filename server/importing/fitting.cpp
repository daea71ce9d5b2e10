#include "importing/fitting.hpp"

#include <algorithm>
#include <array>
#include <queue>
#include <set>

#include "importing/concessions.hpp"
#include "importing/spelling.hpp"
#include "kit/compiler.hpp"

namespace ropelight::importing {
namespace {

/// The cost of a pattern that does not compile. It is over any allowance by itself.
constexpr std::uint64_t kImpossible = 4 * kit::kMaxCompileSteps;
constexpr std::uint64_t kMostMeasuring = 6 * kit::kMaxCompileSteps;

/// Rules with one pattern, which is compiled once.
struct Sharers {
  std::vector<DraftRule*> rules;
  std::size_t concessions = 0;
};

struct Concession {
  Expr (*make)(const Expr&);
  const char* note;
};

constexpr std::array<Concession, 3> kConcessions{{
    {withoutWideRuns, "to fit the limits, it lacks the optional parts that take any text"},
    {withCoarseClasses, "to fit the limits, it tells only ASCII letters apart"},
    {withoutLargeConditions, "to fit the limits, it has no long lookarounds and no large counts"},
}};

/// Returns false once the rules are left out.
bool concede(Sharers& sharers) {
  const Expr before = sharers.rules.front()->pattern;
  while (sharers.concessions < kConcessions.size()) {
    const Concession& concession = kConcessions[sharers.concessions++];
    const Expr after = concession.make(before);
    if (after == before) continue;
    for (DraftRule* rule : sharers.rules) {
      rule->setPattern(after);
      rule->notes.emplace_back(concession.note);
    }
    return true;
  }
  for (DraftRule* rule : sharers.rules) rule->leaveOut("its automaton would be too large");
  return false;
}

/// A mode without its `end` would take the rest of the text.
void leaveOutOpeners(const std::vector<DraftMode*>& modes, const std::set<const DraftMode*>& endless) {
  for (DraftMode* mode : modes) {
    for (DraftRule& rule : mode->rules) {
      if (endless.contains(rule.push)) rule.leaveOut("the automaton of its end would be too large");
    }
  }
}

}  // namespace

void Fitter::fit(Draft& draft, std::uint64_t steps) {
  const std::vector<DraftMode*> modes = draft.modesInUse();
  std::vector<Sharers> all;
  std::unordered_map<std::uint64_t, std::size_t> indexes;
  std::vector<std::pair<const DraftMode*, const DraftRule*>> closers;
  for (DraftMode* mode : modes) {
    for (std::vector<DraftRule>* rules : {&mode->whiles, &mode->rules}) {
      for (DraftRule& rule : *rules) {
        if (!rule.pattern) continue;
        const auto [entry, isNew] = indexes.try_emplace(rule.pattern->hash, all.size());
        (isNew ? all.emplace_back() : all[entry->second]).rules.push_back(&rule);
        if (rule.closes) closers.emplace_back(mode, &rule);
      }
    }
  }

  // Should the work of measuring run out, that hits the largest.
  std::stable_sort(all.begin(), all.end(), [](const Sharers& a, const Sharers& b) {
    return a.rules.front()->pattern->size < b.rules.front()->pattern->size;
  });
  std::priority_queue<std::pair<std::uint64_t, std::size_t>> costliest;
  std::uint64_t total = 0;
  const auto enter = [&](std::size_t index) {
    const std::uint64_t cost = costOf(all[index].rules.front()->pattern);
    total += cost;
    costliest.emplace(cost, index);
  };
  for (std::size_t index = 0; index < all.size(); ++index) enter(index);
  while (total > steps) {
    const auto [cost, index] = costliest.top();
    costliest.pop();
    total -= cost;
    if (concede(all[index])) enter(index);
  }

  std::set<const DraftMode*> endless;
  for (const auto& [mode, closer] : closers) {
    if (!closer->pattern) endless.insert(mode);
  }
  leaveOutOpeners(modes, endless);
}

std::uint64_t Fitter::costOf(const Expr& pattern) {
  const auto [entry, isNew] = costs_.try_emplace(pattern->hash, kImpossible);
  if (!isNew || spent_ > kMostMeasuring) return entry->second;
  const std::optional<std::uint64_t> cost = kit::costOfRule(Speller(false).spell(pattern));
  spent_ += cost.value_or(kit::kMaxCompileSteps / 10);
  return entry->second = cost.value_or(kImpossible);
}

}  // namespace ropelight::importing
