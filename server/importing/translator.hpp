// TextMate's rules as modes. A repository entry becomes a mode that is included; the inside of a `begin`, and
// a capture with patterns, become modes that are entered. Each is made when something first leads to it.
#pragma once

#include "importing/draft.hpp"
#include "importing/includes.hpp"

namespace ropelight::importing {

/// How much to take on. Where the result is past a limit, a more modest plan is tried.
struct Plan {
  std::size_t roomForOthers;  ///< In bytes of other grammars' patterns.
  bool injects;
  /// How many modes, each with other injections, one rule of another grammar may get.
  std::size_t mostCopies;
  std::size_t mostModes;
  std::size_t mostRules;
  /// Whether to go on past these two, and leave the rest out. Or else translate throws Untranslatable.
  bool cutsShort;
};

void translate(GrammarList grammars, const TextMateGrammar& base, const Plan& plan, Draft& draft);

}  // namespace ropelight::importing
