// A grammar with its names looked up: inheritance and includes are flattened, and patterns parsed.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <vector>

#include "automata/budget.hpp"
#include "grammar/source.hpp"
#include "regex/regex.hpp"

namespace ropelight::detail {

using ModeId = std::uint16_t;

struct ResolvedRule {
  const RuleSource* source;
  RegexPtr pattern;
  RegexPtr followedBy;               ///< Or null.
  RegexPtr notFollowedBy;            ///< Or null.
  const ModeSource* home = nullptr;  ///< The mode in which it is written.
};

/// The pattern, with `followedBy` and `notFollowedBy` as lookaheads at its end.
RegexPtr withLookaheads(const ResolvedRule& rule);

struct ResolvedMode {
  const ModeSource* source;
  std::vector<ResolvedRule> rules{};
  std::vector<ResolvedRule> whileRules{};
};

/// Whether a mode uses what the table of bytes cannot say.
bool needsGuards(const ResolvedMode& mode);

struct ResolvedGrammar {
  Lineage lineage;
  /// Those that lexing can enter, `main` first. None for an abstract grammar.
  std::vector<ResolvedMode> modes;
  std::map<std::string_view, ModeId> modeIds;
  /// Those that are entered, or included by one that is.
  std::set<const ModeSource*> usedModes;
  /// Those that some rule names, directly or not.
  std::set<const DefinitionSource*> usedDefinitions;
  /// Whether it needs the automata of grammar/guarded.hpp.
  bool isGuarded = false;
};

/// Throws GrammarError with every fault found.
ResolvedGrammar resolve(Lineage lineage, Budget& budget);

}  // namespace ropelight::detail
