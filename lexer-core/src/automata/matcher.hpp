// Runs the automaton of one pattern over a text, which need not be valid UTF-8.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "automata/byte_dfa.hpp"
#include "ropelight/text.hpp"

namespace ropelight::detail {

struct Matcher {
  Matcher(const NfaGraph& nfa, Budget& budget);

  [[nodiscard]] std::optional<std::size_t> longestPrefix(std::string_view text) const;
  [[nodiscard]] std::vector<Range> findAll(std::string_view text) const;

  ByteDfa dfa;
  BySide<State> start;
};

}  // namespace ropelight::detail
