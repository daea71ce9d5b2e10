// Subset construction. A DFA state is the set of NFA states that the last character led to.
//
// Whether an anchor holds depends on the next character, so empty edges are followed only on leaving
// a state, once for each kind of next character. A state from which an anchor can be reached also
// records the kind of the last one.
#include "automata/char_dfa.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <unordered_map>
#include <utility>

#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

using States = std::vector<std::uint32_t>;

class SubsetBuilder {
 public:
  SubsetBuilder(const NfaGraph& nfa, Budget& budget, const std::vector<bool>& doubtful)
      : nfa_(nfa), budget_(budget), doubtful_(doubtful), near_(nearAnchors(nfa)), seen_(nfa.states.size()) {
    std::vector<CharSet> sets = nfa.sets;
    if (std::find(near_.begin(), near_.end(), true) != near_.end()) {
      for (CharSet& set : setsOfSides()) sets.push_back(std::move(set));
    }
    dfa_.alphabet = Alphabet(sets, budget);
    for (const CharSet& set : nfa.sets) letters_.push_back(dfa_.alphabet.lettersOf(set));
    for (const char32_t sample : dfa_.alphabet.samples) sides_.push_back(sideOf(sample));
    targets_.resize(dfa_.alphabet.size());
  }

  CharDfa build() {
    stateOf({}, Side::Other);
    for (const Side before : kSides) dfa_.start[before] = stateOf({0}, before);
    while (dfa_.size() < subsets_.size()) expand(*subsets_[dfa_.size()]);
    return std::move(dfa_);
  }

 private:
  struct Subset {
    States states;
    Side before;

    bool operator==(const Subset&) const = default;
  };
  struct Hash {
    std::size_t operator()(const Subset& subset) const {
      return boost::hash_value(subset.states) + static_cast<std::size_t>(subset.before);
    }
  };

  [[nodiscard]] bool isNearAnchor(const States& states) const {
    return std::any_of(states.begin(), states.end(), [&](std::uint32_t state) { return near_[state]; });
  }

  std::uint32_t stateOf(const States& states, Side before) {
    key_.states = states;
    std::sort(key_.states.begin(), key_.states.end());
    key_.states.erase(std::unique(key_.states.begin(), key_.states.end()), key_.states.end());
    key_.before = isNearAnchor(key_.states) ? before : Side::Other;
    const auto [found, added] = index_.try_emplace(key_, subsets_.size());
    if (added) {
      checkStateCount(subsets_.size() + 1, kMaxDfaStates);
      subsets_.push_back(&found->first);
    }
    return found->second;
  }

  void expand(const Subset& subset) {
    std::map<std::uint32_t, Sides> labels;
    if (isNearAnchor(subset.states)) {
      for (const Side after : kSides) leave(subset, after, only(after), labels);
    } else {
      leave(subset, Side::Other, kAllSides, labels);
    }
    for (std::size_t letter = 0; letter < targets_.size(); ++letter) {
      budget_.spend(16 + 4 * targets_[letter].size());
      dfa_.table.push_back(targets_[letter].empty() ? CharDfa::kDead
                                                    : stateOf(targets_[letter], sides_[letter]));
      targets_[letter].clear();
    }
    std::vector<Accept>& accepts = dfa_.accepts.emplace_back();
    Sides open = kAllSides;
    for (const auto& [label, sides] : labels) {
      if ((sides & open) != 0) accepts.push_back({label, sides});
      if (label >= doubtful_.size() || !doubtful_[label]) open &= static_cast<Sides>(~sides);
    }
    budget_.spend(32 * labels.size());
  }

  /// Follows empty edges as if `after` came next, and notes the moves and labels found for `sides`.
  void leave(const Subset& subset, Side after, Sides sides, std::map<std::uint32_t, Sides>& labels) {
    ++visit_;
    for (States pending = subset.states; !pending.empty();) {
      const std::uint32_t at = pending.back();
      pending.pop_back();
      if (std::exchange(seen_[at], visit_) == visit_) continue;
      const NfaState& state = nfa_.states[at];
      if (state.label != NfaState::kNoLabel) labels[state.label] |= sides;
      budget_.spend(2 + state.edges.size());
      for (const NfaEdge& edge : state.edges) {
        if (edge.kind == NfaEdge::Kind::Set) {
          budget_.spend(letters_[edge.value].size());
          for (const std::uint32_t letter : letters_[edge.value]) {
            if ((only(sides_[letter]) & sides) != 0) targets_[letter].push_back(edge.to);
          }
        } else if (edge.kind != NfaEdge::Kind::Anchored || holds(edge.value, subset.before, after)) {
          pending.push_back(edge.to);
        }
      }
    }
  }

  const NfaGraph& nfa_;
  Budget& budget_;
  const std::vector<bool>& doubtful_;
  std::vector<bool> near_;
  std::vector<States> letters_;  // Of each of the NFA's sets.
  std::vector<Side> sides_;      // Of each letter.
  CharDfa dfa_;
  std::unordered_map<Subset, std::uint32_t, Hash> index_;
  std::vector<const Subset*> subsets_;
  // Scratch space for one state.
  std::vector<States> targets_;
  States seen_;
  std::uint32_t visit_ = 0;
  Subset key_{};
};

}  // namespace

std::map<std::uint32_t, CharSet> CharDfa::split(std::uint32_t state, const CharSet& set) const {
  const auto& runs = alphabet.runs;
  std::map<std::uint32_t, std::vector<CharRange>> pieces;
  for (const CharRange range : set.ranges()) {
    for (std::size_t i = alphabet.runOf(range.first); i < runs.size() && runs[i].first <= range.last; ++i) {
      const char32_t last = i + 1 < runs.size() ? runs[i + 1].first - 1 : kBadCharacter;
      pieces[next(state, runs[i].letter)].push_back(
          {std::max(range.first, runs[i].first), std::min(range.last, last)});
    }
  }
  std::map<std::uint32_t, CharSet> sets;
  for (auto& [target, ranges] : pieces) sets.emplace(target, std::move(ranges));
  return sets;
}

CharDfa determinise(const NfaGraph& nfa, Budget& budget, const std::vector<bool>& doubtful) {
  return SubsetBuilder(nfa, budget, doubtful).build();
}

CharDfa dfaOf(const Regex& regex, Budget& budget) {
  return minimise(determinise(nfaOf(regex, budget), budget));
}

}  // namespace ropelight::detail
