// Code points that no pattern tells apart form one letter. A lexer has a few dozen letters, so its
// automaton is built over those, and Unicode costs no more than ASCII.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "automata/budget.hpp"
#include "regex/char_set.hpp"

namespace ropelight::detail {

struct Alphabet {
  /// The code points from `first` up to the next run.
  struct Run {
    char32_t first;
    std::uint32_t letter;
  };

  Alphabet() = default;
  /// The coarsest alphabet in which each set is a union of letters.
  Alphabet(std::span<const CharSet> sets, Budget& budget);

  [[nodiscard]] std::size_t size() const { return samples.size(); }
  /// The index of the run that holds a character.
  [[nodiscard]] std::size_t runOf(char32_t character) const;
  /// The letters that a set touches, sorted.
  [[nodiscard]] std::vector<std::uint32_t> lettersOf(const CharSet& set) const;

  std::vector<Run> runs;
  /// A character of each letter, printable ASCII if there is one.
  std::vector<char32_t> samples;
};

}  // namespace ropelight::detail
