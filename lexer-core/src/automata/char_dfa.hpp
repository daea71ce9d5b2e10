// Deterministic automata over code points: what an NFA becomes before it is spelled out in bytes.
#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <vector>

#include "automata/alphabet.hpp"
#include "automata/nfa.hpp"

namespace ropelight::detail {

/// A state accepts `label` if the next character is of one of these sides.
struct Accept {
  std::uint32_t label = 0;
  Sides after = kAllSides;

  friend auto operator<=>(const Accept&, const Accept&) = default;
};

struct CharDfa {
  static constexpr std::uint32_t kDead = 0;

  Alphabet alphabet;
  /// By the side before the match.
  BySide<std::uint32_t> start;
  /// A row of letters for each state.
  std::vector<std::uint32_t> table;
  /// For each state, by ascending label, up to the first that is certain.
  std::vector<std::vector<Accept>> accepts;

  [[nodiscard]] std::size_t size() const { return accepts.size(); }
  [[nodiscard]] std::uint32_t next(std::uint32_t state, std::uint32_t letter) const {
    return table[state * alphabet.size() + letter];
  }
  /// The characters of a set, by where they lead from a state.
  [[nodiscard]] std::map<std::uint32_t, CharSet> split(std::uint32_t state, const CharSet& set) const;
};

/// Subset construction. A label marked `doubtful` may be turned down by whoever runs the automaton,
/// so it does not hide the labels after it. Throws AutomatonTooLarge.
CharDfa determinise(const NfaGraph& nfa, Budget& budget, const std::vector<bool>& doubtful = {});

/// Merges the states that no text tells apart. All from which nothing is accepted become kDead.
CharDfa minimise(const CharDfa& dfa);

/// The minimal automaton of one pattern.
CharDfa dfaOf(const Regex& regex, Budget& budget);

}  // namespace ropelight::detail
