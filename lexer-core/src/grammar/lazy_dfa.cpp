#include "grammar/lazy_dfa.hpp"

#include <algorithm>

#include "grammar/guarded.hpp"

namespace ropelight::detail {

const LazyDfa::Node LazyDfa::kUnknown{Node::Kind::Unknown};
const LazyDfa::Node LazyDfa::kGivenUp{Node::Kind::GivenUp};

const LazyDfa::Node* LazyDfa::makeStart(std::size_t before, bool entered) const {
  const std::lock_guard lock(mutex_);
  const char32_t character = before == kPastLineColumn ? '\n' : static_cast<char32_t>(before);
  Situation situation{.before = byLine_ && before == '\n' ? kNoCharacter : tables_.likeBehind(character),
                      .isStart = true,
                      .entered = entered};
  for (const std::uint32_t id : trials_) {
    const Trial& trial = tables_.trials[id];
    if (entered || trial.gate.before[character])
      situation.alive.emplace_back(id, tables_.automata[trial.automaton].start[sideOf(character)]);
  }
  const Node* node = nodeOf(std::move(situation));
  starts_[entered ? 1 : 0][before].store(node, std::memory_order_release);
  return node;
}

const LazyDfa::Node* LazyDfa::extend(const Row& row, std::size_t column,
                                     const std::function<bool(std::uint32_t)>& holds) const {
  const std::lock_guard lock(mutex_);
  const Situation& from = *row.situation;
  const char32_t character = column == kPastLineColumn ? kNoCharacter : static_cast<char32_t>(column);
  Link* link = &row.next[column];
  const auto settle = [&](const Node* node) {
    link->store(node, std::memory_order_release);
    return node;
  };
  // The guards come up in the same order each time, so the forks that are there already lie on this way.
  std::map<std::uint32_t, bool> answers;
  const auto answer = [&](std::uint32_t id) {
    const Guard& guard = tables_.guards[id];
    if (guard.kind == Guard::Kind::Entered) return from.entered;
    if (guard.isNarrow && guard.kind == Guard::Kind::Behind)
      return from.before != kNoCharacter && guard.takes(from.before);
    const auto [known, added] = answers.try_emplace(id);
    if (!added) return known->second;
    known->second = holds(id);
    if (link->get() == &kUnknown)
      settle(tables_.reserve(sizeof(Fork)) ? &forks_.emplace_back(id) : &kGivenUp);
    if (link->get() != &kGivenUp)
      link = &static_cast<const Fork*>(link->get())->onAnswer[known->second ? 1 : 0];
    return known->second;
  };
  Situation to;
  bool looksBehind = false;
  for (const auto& [id, state] : from.alive) {
    const Trial& trial = tables_.trials[id];
    const GuardedDfa& dfa = tables_.automata[trial.automaton];
    Move move = dfa.row(state)[dfa.letterOf(character)];
    while (move.isFork())
      move = answer(dfa.forks[move.fork()].guard) ? dfa.forks[move.fork()].yes : dfa.forks[move.fork()].no;
    if (link->get() == &kGivenUp) return &kGivenUp;
    if (move.state() != kDeadState) {
      to.alive.emplace_back(id, move.state());
      const Move* next = dfa.row(move.state());
      looksBehind =
          looksBehind || std::any_of(next, next + dfa.width, [](Move each) { return each.isFork(); });
    }
    if (!move.accepts() || (from.isStart && !trial.changesMode)) continue;
    if (trial.checksGroup) return settle(&kGivenUp);
    to.accepted = trial.rules[move.label()];
    break;
  }
  if (looksBehind) to.before = tables_.likeBehind(character);
  return settle(nodeOf(std::move(to)));
}

const LazyDfa::Node* LazyDfa::nodeOf(Situation situation) const {
  if (const auto known = nodes_.find(situation); known != nodes_.end()) return known->second;
  const bool isEnd = situation.alive.empty() && !situation.isStart;
  const std::size_t size = 2 * sizeof(Situation) + situation.alive.size() * sizeof(situation.alive[0]);
  if (!tables_.reserve(isEnd ? size : size + sizeof(Row))) return &kGivenUp;
  const std::uint32_t accepted = situation.accepted;
  const auto added = nodes_.emplace(std::move(situation), nullptr).first;
  if (isEnd) return added->second = &ends_.emplace_back(Node{Node::Kind::End, accepted});
  Row& row = rows_.emplace_back();
  row.kind = accepted == kNoRule ? Node::Kind::Row : Node::Kind::AcceptingRow;
  row.value = accepted;
  row.situation = &added->first;
  return added->second = &row;
}

}  // namespace ropelight::detail
