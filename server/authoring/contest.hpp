// Whether a rule can take a lexeme from the other rules of its mode, whatever text comes next.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "kit/compiler.hpp"

namespace ropelight::authoring {

/// One byte of each class, the most readable first, so that a search finds readable examples.
std::string readableBytes(const kit::ByteDfa& dfa);

/// A rule has matched a lexeme, and so has left the mode's automaton in `state`.
struct Claim {
  kit::Accept accept;
  kit::State state;
  kit::Side last;  ///< Of the lexeme's last character.
  /// What the top of the stack was pushed as, for a rule with `within`.
  std::optional<kit::ModeId> origin;
};

struct Loss {
  std::uint32_t winner;  ///< Indexes Program::rules.
  std::string after;     ///< The text after the lexeme.
};

/// With neither, no text after the lexeme suits the rule's own lookahead.
struct Verdict {
  bool canWin = false;
  std::optional<Loss> loss;
};

/// Says that the rule can win wherever it cannot tell. `bytes` are the program's readableBytes.
/// Throws AutomatonTooLarge once the budget is spent.
Verdict contest(const kit::Program& program, const std::string& bytes, const Claim& claim,
                kit::Budget& budget);

}  // namespace ropelight::authoring
