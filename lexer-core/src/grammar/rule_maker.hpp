// The part of compiling that is the same whatever automata a program gets: its modes, rules and token kinds.
#pragma once

#include <map>

#include "grammar/program.hpp"

namespace ropelight::detail {

/// These throw AutomatonTooLarge. `mode` is the name that token kinds get.
class RuleMaker {
 public:
  /// Gives the program its name, its conventions and its first kind.
  RuleMaker(const ResolvedGrammar& grammar, Program& program, Budget& budget);

  /// With no automaton.
  Mode modeOf(const ModeSource& source);
  /// With no lookaheads. Its groups are those of `pattern`.
  Rule ruleOf(const RuleSource& source, const Regex& pattern, const std::string& mode,
              const Manner& manner = {});
  /// The rule for text that no other matches; or nothing, for a mode that has none.
  std::optional<Rule> defaultOf(const ModeSource& source);
  /// Returns its index.
  std::uint32_t add(Rule rule);

 private:
  void addGroups(const RuleSource& source, const Regex& pattern, const std::string& mode,
                 const Manner& manner, Rule& rule);
  /// `rule` is null for a mode's default. A capture is not `whole`, and so not reported as unterminated.
  KindId kindOf(const std::string& token, const std::string& mode, const RuleSource* rule, bool whole = true);
  KindId add(TokenKind kind);
  [[nodiscard]] ModeId idOf(const Text& mode) const { return grammar_.modeIds.at(mode.value); }

  const ResolvedGrammar& grammar_;
  Program& program_;
  Budget& budget_;
  /// By their spelling.
  std::map<std::string, std::uint32_t> patterns_;
};

/// A text that two rules of a grammar share only if they match alike, groups and lookaheads included.
std::string spellingOf(const RuleSource& rule, bool byLine);

/// Refuses a grammar for a rule of a mode that is too large.
[[noreturn]] void refuseRule(const RuleSource& rule, const ModeSource& mode, const std::string& cause);

}  // namespace ropelight::detail
