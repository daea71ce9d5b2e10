// A state is a list of NFA states, the most preferred first. Once one of them accepts, those after it can
// only give matches that are less preferred, and are dropped (as in RE2).
//
// One walk over the empty edges serves all letters: it carries the set of those for which its path is open.
// A letter that meets a guard which it cannot settle drops out, and is walked again under each answer.
#include "automata/guarded_dfa.hpp"

#include <algorithm>
#include <bit>
#include <boost/container_hash/hash.hpp>
#include <unordered_map>
#include <utility>

namespace ropelight::detail {
namespace {

class Letters {
 public:
  void add(std::uint32_t letter) { words_[letter / 64] |= std::uint64_t{1} << (letter % 64); }
  [[nodiscard]] bool empty() const { return (words_[0] | words_[1] | words_[2] | words_[3]) == 0; }
  template <class Visit>
  void forEach(Visit visit) const {
    for (std::uint32_t i = 0; i < words_.size(); ++i) {
      for (std::uint64_t word = words_[i]; word != 0; word &= word - 1)
        visit(64 * i + static_cast<std::uint32_t>(std::countr_zero(word)));
    }
  }
  Letters operator&(const Letters& other) const { return combined(other, std::bit_and()); }
  Letters operator|(const Letters& other) const { return combined(other, std::bit_or()); }
  Letters operator-(const Letters& other) const {
    return combined(other, [](std::uint64_t a, std::uint64_t b) { return a & ~b; });
  }

 private:
  template <class Operation>
  [[nodiscard]] Letters combined(const Letters& other, Operation operation) const {
    Letters result;
    for (std::size_t i = 0; i < words_.size(); ++i) result.words_[i] = operation(words_[i], other.words_[i]);
    return result;
  }

  std::array<std::uint64_t, GuardedDfa::kMostLetters / 64> words_{};
};

class GuardedBuilder {
 public:
  GuardedBuilder(const NfaGraph& nfa, const std::vector<Preference>& preferences,
                 const std::function<Hint(std::uint32_t)>& hintOf, Budget& budget)
      : nfa_(nfa),
        preferences_(preferences),
        budget_(budget),
        near_(nearAnchors(nfa)),
        visits_(nfa.states.size()) {
    for (const NfaState& state : nfa.states) {
      const bool beginsPattern = state.label != NfaState::kNoLabel;
      owners_.push_back(beginsPattern ? state.label : owners_.empty() ? 0 : owners_.back());
    }
    chooseLetters(hintOf);
    findOnward();
  }

  GuardedDfa build() {
    std::vector<std::uint32_t> states;
    stateOf(states, Side::Other);
    states.push_back(0);
    for (const Side before : kSides) dfa_.start[before] = stateOf(states, before);
    while (dfa_.size() < subsets_.size()) {
      Row row;
      decide(*subsets_[dfa_.size()], all_, row);
      dfa_.moves.insert(dfa_.moves.end(), row.begin(), row.begin() + dfa_.width);
    }
    dfa_.link();
    return std::move(dfa_);
  }

 private:
  using Row = std::array<Move, GuardedDfa::kMostLetters>;
  using Subset = std::pair<std::vector<std::uint32_t>, Side>;
  struct GuardLetters {
    Letters possible;
    bool isSure = false;
    std::optional<bool> assumed;
  };
  struct Visit {
    std::uint32_t stamp = 0;
    Letters letters;
  };
  /// The letters that wait for a guard's answer.
  struct Waiting {
    std::uint32_t guard;
    Letters letters;
  };

  void chooseLetters(const std::function<Hint(std::uint32_t)>& hintOf) {
    std::vector<CharSet> sets = nfa_.sets;
    if (std::find(near_.begin(), near_.end(), true) != near_.end()) {
      for (CharSet& set : setsOfSides()) sets.push_back(std::move(set));
    }
    std::map<std::uint32_t, Hint> hints;
    for (const NfaState& state : nfa_.states) {
      for (const NfaEdge& edge : state.edges) {
        if (edge.kind >= NfaEdge::Kind::Passes && !hints.contains(edge.value))
          sets.push_back((hints[edge.value] = hintOf(edge.value)).possible);
      }
    }
    dfa_.alphabet = Alphabet(sets, budget_);
    const auto end = static_cast<std::uint32_t>(dfa_.alphabet.size());
    if (end >= GuardedDfa::kMostLetters)
      throw AutomatonTooLarge("the automaton is too large: it tells more than 255 kinds of character apart");
    dfa_.width = end + 1;
    for (const char32_t sample : dfa_.alphabet.samples) sides_.push_back(sideOf(sample));
    sides_.push_back(Side::Edge);
    for (std::uint32_t letter = 0; letter <= end; ++letter) {
      all_.add(letter);
      ofSide_[sides_[letter]].add(letter);
    }
    for (const CharSet& set : nfa_.sets) ofSet_.push_back(lettersOf(set));
    for (const auto& [guard, hint] : hints) {
      GuardLetters& letters = guards_[guard] = {lettersOf(hint.possible), hint.isSure};
      if (hint.possibleAtEnd) letters.possible.add(end);
    }
    targets_.resize(dfa_.width);
  }

  [[nodiscard]] Letters lettersOf(const CharSet& set) const {
    Letters letters;
    for (const std::uint32_t letter : dfa_.alphabet.lettersOf(set)) letters.add(letter);
    return letters;
  }

  void findOnward() {
    onward_.resize(nfa_.states.size());
    std::vector<std::vector<std::uint32_t>> sources(nfa_.states.size());
    std::vector<std::uint32_t> grown;
    for (auto at = static_cast<std::uint32_t>(nfa_.states.size()); at-- > 0; grown.push_back(at)) {
      if (nfa_.states[at].label != NfaState::kNoLabel) onward_[at] = all_;
      for (const NfaEdge& edge : nfa_.states[at].edges) {
        if (edge.kind == NfaEdge::Kind::Set) {
          onward_[at] = onward_[at] | ofSet_[edge.value];
        } else {
          sources[edge.to].push_back(at);
        }
      }
    }
    while (!grown.empty()) {
      const std::uint32_t at = grown.back();
      grown.pop_back();
      budget_.spend(2 + sources[at].size());
      for (const std::uint32_t source : sources[at]) {
        if ((onward_[at] - onward_[source]).empty()) continue;
        onward_[source] = onward_[source] | onward_[at];
        grown.push_back(source);
      }
    }
  }

  /// Puts the list into its one form, in which only a pattern that prefers what is written keeps an order.
  State stateOf(std::vector<std::uint32_t>& states, Side before) {
    ++stamp_;
    std::erase_if(states,
                  [&](std::uint32_t state) { return std::exchange(visits_[state].stamp, stamp_) == stamp_; });
    const auto keepsOrder = [&](std::uint32_t state) {
      return preferences_[owners_[state]] == Preference::Written;
    };
    for (auto first = states.begin(); states.size() > 1 && first != states.end();) {
      const auto last = std::find_if(first, states.end(), keepsOrder);
      std::sort(first, last);
      first = std::find_if_not(last, states.end(), keepsOrder);
    }
    const bool isNear =
        std::any_of(states.begin(), states.end(), [&](std::uint32_t state) { return near_[state]; });
    key_.first = states;
    key_.second = isNear ? before : Side::Other;
    const auto [found, added] = index_.try_emplace(key_, static_cast<State>(subsets_.size()));
    if (added) {
      checkStateCount(subsets_.size() + 1, kMaxDfaStates);
      budget_.spend(64 + 2 * dfa_.width);
      subsets_.push_back(&found->first);
    }
    return found->second;
  }

  void decide(const Subset& subset, const Letters& wanted, Row& row, std::size_t depth = 0) {
    constexpr std::size_t kMostGuards = 100;
    if (depth > kMostGuards)
      throw AutomatonTooLarge("the automaton is too large: a move hangs on too many lookarounds");
    wanted.forEach([&](std::uint32_t letter) {
      targets_[letter].clear();
      labels_[letter] = NfaState::kNoLabel;
    });
    std::vector<Waiting> waiting;
    std::optional<std::uint32_t> last;
    walk(subset, wanted, waiting).forEach([&](std::uint32_t letter) {
      const bool isLikeLast = last && targets_[*last] == targets_[letter] &&
                              labels_[*last] == labels_[letter] && sides_[*last] == sides_[letter];
      budget_.spend(1 + targets_[letter].size());
      row[letter] = isLikeLast ? row[*last] : moveOn(letter);
      last = letter;
    });
    for (const auto& [guard, letters] : waiting) {
      std::array<Row, 2> rows;
      for (const bool answer : {false, true}) {
        guards_[guard].assumed = answer;
        decide(subset, letters, rows[answer ? 1 : 0], depth + 1);
      }
      guards_[guard].assumed.reset();
      letters.forEach([&, id = guard](std::uint32_t letter) {
        row[letter] = moveOf({id, rows[1][letter], rows[0][letter]});
      });
    }
  }

  Move moveOn(std::uint32_t letter) {
    const std::uint32_t label = labels_[letter];
    const bool accepts = label != NfaState::kNoLabel;
    const bool ends = targets_[letter].empty() || (accepts && preferences_[label] == Preference::Shortest);
    budget_.spend(ends ? 0 : 12 + 3 * targets_[letter].size());
    const State state = ends ? kDeadState : stateOf(scratch_ = targets_[letter], sides_[letter]);
    return accepts ? Move::accepting(label, state) : Move::to(state);
  }

  Move moveOf(const Fork& fork) {
    if (fork.yes == fork.no) return fork.yes;
    budget_.spend(20);
    const auto [found, added] = forks_.try_emplace(fork, dfa_.forks.size());
    if (added) dfa_.forks.push_back(fork);
    return Move::forking(found->second);
  }

  /// Notes the targets and labels of the letters that it returns. The others are added to `waiting`.
  Letters walk(const Subset& subset, Letters live, std::vector<Waiting>& waiting) {
    ++stamp_;
    budget_.spend(40);
    std::uint32_t owner = NfaState::kNoLabel;
    Letters matched;  // By that pattern, if it prefers what is written.
    for (auto state = subset.first.rbegin(); state != subset.first.rend(); ++state)
      pending_.push_back({{NfaEdge::Kind::Empty, 0, *state}, live});
    while (!pending_.empty()) {
      auto [edge, letters] = pending_.back();
      pending_.pop_back();
      budget_.spend(3);
      if (std::exchange(owner, owners_[edge.to]) != owners_[edge.to]) matched = {};
      letters = (letters & live) - matched;
      if (edge.kind == NfaEdge::Kind::Set) {
        (letters & ofSet_[edge.value]).forEach([&, to = edge.to](std::uint32_t letter) {
          targets_[letter].push_back(to);
        });
        continue;
      }
      Visit& visit = visits_[edge.to];
      if (std::exchange(visit.stamp, stamp_) != stamp_) visit.letters = {};
      letters = passing(edge, (letters & onward_[edge.to]) - visit.letters, subset.second, live, waiting);
      if (letters.empty()) continue;
      visit.letters = visit.letters | letters;
      const NfaState& state = nfa_.states[edge.to];
      if (state.label != NfaState::kNoLabel) {
        letters.forEach(
            [&](std::uint32_t letter) { labels_[letter] = std::min(labels_[letter], state.label); });
        if (preferences_[state.label] != Preference::Longest) matched = matched | letters;
      }
      for (auto next = state.edges.rbegin(); next != state.edges.rend(); ++next)
        pending_.emplace_back(*next, letters);
    }
    return live;
  }

  /// Those of some letters before which an empty edge is open. Those that cannot tell leave `live`.
  Letters passing(const NfaEdge& edge, const Letters& letters, Side before, Letters& live,
                  std::vector<Waiting>& waiting) const {
    if (edge.kind == NfaEdge::Kind::Anchored) {
      Letters open;
      for (const Side after : kSides) open = holds(edge.value, before, after) ? open | ofSide_[after] : open;
      return letters & open;
    }
    if (edge.kind < NfaEdge::Kind::Passes) return letters;
    const GuardLetters& guard = guards_.at(edge.value);
    const Letters possible = letters & guard.possible;
    const std::optional<bool> answer = guard.isSure ? true : guard.assumed;
    if (!answer && !possible.empty()) {
      waiting.push_back({edge.value, possible});
      live = live - possible;
    }
    const Letters holding = answer.value_or(false) ? possible : Letters();
    return (edge.kind == NfaEdge::Kind::Passes ? holding : letters - holding) & live;
  }

  const NfaGraph& nfa_;
  const std::vector<Preference>& preferences_;
  Budget& budget_;
  GuardedDfa dfa_;
  std::unordered_map<Subset, State, boost::hash<Subset>> index_;
  std::vector<const Subset*> subsets_;
  std::map<Fork, std::uint32_t> forks_;

  // Of each NFA state: whether it is near an anchor, its pattern's label, and the letters that can come next.
  std::vector<bool> near_;
  std::vector<std::uint32_t> owners_;
  std::vector<Letters> onward_;

  Letters all_;
  BySide<Letters> ofSide_;
  std::vector<Letters> ofSet_;
  std::map<std::uint32_t, GuardLetters> guards_;
  std::vector<Side> sides_;  // Of each letter.

  // Scratch space for one walk.
  std::vector<Visit> visits_;
  std::uint32_t stamp_ = 0;
  std::vector<std::pair<NfaEdge, Letters>> pending_;
  std::vector<std::vector<std::uint32_t>> targets_;
  std::array<std::uint32_t, GuardedDfa::kMostLetters> labels_{};
  std::vector<std::uint32_t> scratch_;
  Subset key_;
};

}  // namespace

void GuardedDfa::link() {
  for (std::size_t byte = 0; byte < letterOfByte.size(); ++byte)
    letterOfByte[byte] = static_cast<std::uint8_t>(rareLetterOf(isPlainByte(byte) ? byte : kNoCharacter));
}

std::uint32_t GuardedDfa::rareLetterOf(char32_t character) const {
  return character == kNoCharacter ? width - 1 : alphabet.runs[alphabet.runOf(character)].letter;
}

GuardedDfa determinise(const NfaGraph& nfa, const std::vector<Preference>& preferences,
                       const std::function<Hint(std::uint32_t)>& hintOf, Budget& budget) {
  return GuardedBuilder(nfa, preferences, hintOf, budget).build();
}

}  // namespace ropelight::detail
