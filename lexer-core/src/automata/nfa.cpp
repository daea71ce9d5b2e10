#include "automata/nfa.hpp"

#include <algorithm>
#include <set>

#include "automata/char_dfa.hpp"

namespace ropelight::detail {
namespace {

using Edge = NfaEdge::Kind;

/// What making a state costs, in the steps of a Budget.
constexpr std::uint64_t kStateCost = 30;

}  // namespace

std::uint32_t NfaGraph::addState(std::vector<NfaEdge> edges) {
  checkStateCount(states.size() + 1, kMaxNfaStates);
  states.push_back({std::move(edges)});
  return static_cast<std::uint32_t>(states.size() - 1);
}

NfaBuilder::NfaBuilder(Budget& budget, Marks marks, Manner manner)
    : budget_(budget), marks_(marks), manner_(std::move(manner)) {
  addState();
}

void NfaBuilder::add(const Regex& regex, std::uint32_t label, std::optional<std::uint32_t> guard) {
  checkStateCount(regex.size, kMaxNfaStates);
  budget_.spend(regex.size);
  const std::uint32_t end = addState();
  graph_.states[end].label = label;
  const std::uint32_t start = build(regex, end);
  graph_.states[0].edges.push_back({guard ? Edge::Passes : Edge::Empty, guard.value_or(0), start});
}

std::uint32_t NfaBuilder::build(const Regex& regex, std::uint32_t next) {
  switch (regex.kind) {
    case Regex::Kind::Set:
      return addState({{Edge::Set, indexOf(regex.set), next}});
    case Regex::Kind::Anchored: {
      const Anchor anchor = manner_.byLine ? withinLine(regex.anchor) : regex.anchor;
      return addState({{Edge::Anchored, manner_.backward ? mirrored(anchor) : anchor, next}});
    }
    case Regex::Kind::Sequence:
      next = mark(Marks::Tree, Edge::Close, 0, next);
      for (std::size_t i = 0, count = regex.parts.size(); i < count; ++i)
        next = build(*regex.parts[manner_.backward ? i : count - 1 - i], next);
      return mark(Marks::Tree, Edge::OpenList, 0, next);
    case Regex::Kind::Choice: {
      next = mark(Marks::Tree, Edge::Close, 0, next);
      std::vector<NfaEdge> edges;
      for (std::uint32_t i = 0; i < regex.parts.size(); ++i) {
        edges.push_back(
            {marks_ == Marks::Tree ? Edge::OpenChoice : Edge::Empty, i, build(*regex.parts[i], next)});
      }
      return addState(std::move(edges));
    }
    case Regex::Kind::Repeat:
      return mark(Marks::Tree, Edge::OpenList, 0,
                  buildRepeat(regex, mark(Marks::Tree, Edge::Close, 0, next)));
    case Regex::Kind::Group:
      next = build(*regex.parts[0], mark(Marks::Groups, Edge::Close, 0, next));
      return mark(Marks::Groups, Edge::OpenGroup, indexOf(regex.name), next);
    default:
      return regex.isGuard() ? buildGuard(regex, next) : buildFiltered(regex, next);
  }
}

std::uint32_t NfaBuilder::buildRepeat(const Regex& regex, std::uint32_t next) {
  const Regex& part = *regex.parts[0];
  const auto intoOrPast = [&](std::uint32_t body) {
    return std::vector<NfaEdge>{{Edge::Empty, 0, regex.isLazy ? next : body},
                                {Edge::Empty, 0, regex.isLazy ? body : next}};
  };
  std::uint32_t start = next;
  std::uint32_t needed = regex.least;
  if (regex.most == Regex::kUnbounded) {
    const std::uint32_t loop = addState();
    const std::uint32_t body = build(part, loop);
    graph_.states[loop].edges = intoOrPast(body);
    start = needed == 0 ? loop : body;
    needed -= needed == 0 ? 0 : 1;
  } else {
    for (std::uint32_t i = regex.least; i < regex.most; ++i) start = addState(intoOrPast(build(part, start)));
  }
  for (; needed > 0; --needed) start = build(part, start);
  return start;
}

std::uint32_t NfaBuilder::buildGuard(const Regex& regex, std::uint32_t next) {
  // The groups of a lookahead get numbers here too, by which a rule can ask for them.
  if (marks_ == Marks::Groups) {
    for (const Regex* group : findGroups(regex, "")) indexOf(group->name);
  }
  return addState({{regex.isNegated ? Edge::Fails : Edge::Passes, manner_.guardOf(regex), next}});
}

// The product of the part's automaton with the filter's DFA. It keeps the part's edges and their
// order, so a filtered pattern has the groups and the parse trees of its part.
std::uint32_t NfaBuilder::buildFiltered(const Regex& regex, std::uint32_t next) {
  const NfaGraph part = nfaOf(*regex.parts[0], budget_, marks_, manner_);
  for (const std::string& group : part.groups) indexOf(group);
  const CharDfa filter =
      minimise(determinise(nfaOf(*regex.parts[1], budget_, Marks::None, manner_), budget_));
  const bool wanted = regex.kind == Regex::Kind::Both;

  using Pair = std::pair<std::uint32_t, std::uint32_t>;
  std::map<Pair, std::uint32_t> states;
  std::vector<Pair> pending;
  const auto stateOf = [&](std::uint32_t inPart, std::uint32_t inFilter) {
    const auto [found, added] = states.try_emplace({inPart, inFilter});
    if (added) {
      found->second = addState();
      pending.push_back(found->first);
    }
    return found->second;
  };

  std::map<Pair, std::vector<Pair>> splits;
  // The pieces into which a filter state cuts a set, each with the filter state that it leads to.
  const auto piecesOf = [&](std::uint32_t set, std::uint32_t inFilter) -> const std::vector<Pair>& {
    const auto [pieces, added] = splits.try_emplace({set, inFilter});
    if (added) {
      budget_.spend(filter.alphabet.runs.size() + part.sets[set].ranges().size() * 8);
      for (const auto& [target, piece] : filter.split(inFilter, part.sets[set])) {
        if (target != CharDfa::kDead || !wanted) pieces->second.emplace_back(indexOf(piece), target);
      }
    }
    return pieces->second;
  };

  const std::uint32_t start = stateOf(0, filter.start[Side::Other]);
  while (!pending.empty()) {
    const auto [inPart, inFilter] = pending.back();
    pending.pop_back();
    std::vector<NfaEdge> edges;
    for (const NfaEdge& edge : part.states[inPart].edges) {
      if (edge.kind == Edge::Set) {
        for (const auto& [set, target] : piecesOf(edge.value, inFilter)) {
          edges.push_back({Edge::Set, set, stateOf(edge.to, target)});
        }
      } else {
        const std::uint32_t value =
            edge.kind == Edge::OpenGroup ? indexOf(part.groups[edge.value]) : edge.value;
        edges.push_back({edge.kind, value, stateOf(edge.to, inFilter)});
      }
    }
    if (part.states[inPart].label == 0 && filter.accepts[inFilter].empty() != wanted) {
      edges.push_back({Edge::Empty, 0, next});
    }
    budget_.spend(edges.size() * kStateCost);
    graph_.states[states.at({inPart, inFilter})].edges = std::move(edges);
  }
  return start;
}

std::uint32_t NfaBuilder::mark(Marks wanted, NfaEdge::Kind kind, std::uint32_t value, std::uint32_t next) {
  return marks_ == wanted ? addState({{kind, value, next}}) : next;
}

std::uint32_t NfaBuilder::addState(std::vector<NfaEdge> edges) {
  budget_.spend(kStateCost);
  return graph_.addState(std::move(edges));
}

std::uint32_t NfaBuilder::indexOf(const CharSet& set) {
  budget_.spend(set.ranges().size());
  const auto [found, added] = setIndex_.try_emplace(set, graph_.sets.size());
  if (added) graph_.sets.push_back(set);
  return found->second;
}

std::uint32_t NfaBuilder::indexOf(const std::string& group) {
  budget_.spend(graph_.groups.size());
  auto found = std::find(graph_.groups.begin(), graph_.groups.end(), group);
  if (found == graph_.groups.end()) found = graph_.groups.insert(found, group);
  return static_cast<std::uint32_t>(found - graph_.groups.begin());
}

NfaGraph nfaOf(const Regex& regex, Budget& budget, Marks marks, Manner manner) {
  NfaBuilder builder(budget, marks, std::move(manner));
  builder.add(regex, 0);
  return builder.graph();
}

std::vector<bool> nearAnchors(const NfaGraph& nfa) {
  std::vector<std::vector<std::uint32_t>> sources(nfa.states.size());
  std::vector<std::uint32_t> pending;
  for (std::uint32_t from = 0; from < nfa.states.size(); ++from) {
    for (const NfaEdge& edge : nfa.states[from].edges) {
      if (edge.kind == NfaEdge::Kind::Anchored) pending.push_back(from);
      if (edge.kind != NfaEdge::Kind::Set) sources[edge.to].push_back(from);
    }
  }
  std::vector<bool> near(nfa.states.size());
  while (!pending.empty()) {
    const std::uint32_t state = pending.back();
    pending.pop_back();
    if (!near[state]) pending.insert(pending.end(), sources[state].begin(), sources[state].end());
    near[state] = true;
  }
  return near;
}

std::vector<CharSet> setsOfSides() {
  return {CharSet::of('\n'), CharSet::of('\r'), CharSet({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}})};
}

CharSet firstCharacters(const NfaGraph& nfa, Side before) {
  const Anchor afterThatSide = anchorAfter(before);
  std::set<std::uint32_t> sets;
  std::vector<bool> seen(nfa.states.size());
  for (std::vector<std::uint32_t> pending{0}; !pending.empty();) {
    const NfaState& state = nfa.states[pending.back()];
    pending.pop_back();
    for (const NfaEdge& edge : state.edges) {
      if (edge.kind == Edge::Set) {
        sets.insert(edge.value);
      } else if (!seen[edge.to] && (edge.kind != Edge::Anchored || (edge.value & afterThatSide) != 0)) {
        seen[edge.to] = true;
        pending.push_back(edge.to);
      }
    }
  }
  std::vector<CharRange> ranges;
  for (const std::uint32_t set : sets) {
    ranges.insert(ranges.end(), nfa.sets[set].ranges().begin(), nfa.sets[set].ranges().end());
  }
  return CharSet(std::move(ranges));
}

}  // namespace ropelight::detail
