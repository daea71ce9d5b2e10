#include "grammar/compile.hpp"

#include <algorithm>

#include "grammar/conventions.hpp"
#include "grammar/restarts.hpp"
#include "grammar/signs.hpp"

namespace ropelight::detail {
namespace {

using Problem = TokenKind::Problem;

/// Text that no rule of `nfa` matches: one character, or a run of those that no rule begins with.
/// The first can only tie with a rule, and the second never competes with one.
RegexPtr unmatchedText(const NfaGraph& nfa) {
  std::map<CharSet, Anchor> idle;
  for (const Side before : kSides) idle[~firstCharacters(nfa, before)] |= anchorAfter(before);
  std::vector<RegexPtr> steps;
  steps.reserve(idle.size());
  for (const auto& [set, anchor] : idle) {
    steps.push_back(anchor == kAnywhere ? oneOf(set) : sequence({anchored(anchor), oneOf(set)}));
  }
  return choice({repeat(choice(std::move(steps)), 1), oneOf(CharSet::any())});
}

class Compiler {
 public:
  Compiler(const ResolvedGrammar& grammar, Program& program, Budget& budget)
      : grammar_(grammar), program_(program), budget_(budget), table_(budget) {}

  void compile() {
    const Text& name = grammar_.lineage.back()->name;
    program_.name = name.value;
    program_.conventions = conventionsOf(grammar_.lineage);
    add({"error", name.value, "", "", Problem::Error,
         "nested more than " + std::to_string(kMaxStackDepth) + " deep"});
    for (const ResolvedMode& mode : grammar_.modes) {
      try {
        addMode(mode);
      } catch (const AutomatonTooLarge& error) {
        blame(mode, error.what());
      }
    }
    try {
      program_.dfa = table_.finish(true);
      addRestarts(program_, budget_);
    } catch (const AutomatonTooLarge& error) {
      refuse(name.where, "in the grammar " + inQuotes(name.value) + ", " + error.what());
    }
  }

 private:
  /// Names the rule that is too large by itself, if one is found soon, or else the mode.
  [[noreturn]] static void blame(const ResolvedMode& mode, const std::string& cause) {
    const std::string inMode = "the mode " + inQuotes(mode.source->name.value);
    Budget budget;
    for (const ResolvedRule& rule : mode.rules) {
      if (budget.spent() > kMaxCompileSteps / 4) break;
      try {
        for (const RegexPtr& pattern : {rule.pattern, rule.followedBy, rule.notFollowedBy}) {
          if (pattern) ByteDfaBuilder(budget).add(dfaOf(*pattern, budget));
        }
      } catch (const AutomatonTooLarge& error) {
        const PatternSource& pattern = rule.source->pattern;
        refuse(pattern.where,
               "in the rule " + inQuotes(pattern.describe()) + " of " + inMode + ", " + error.what());
      }
    }
    refuse(mode.source->name.where, "in " + inMode + ", " + cause);
  }

  void addMode(const ResolvedMode& resolved) {
    const ModeSource& source = *resolved.source;
    Mode& mode = program_.modes.emplace_back();
    mode.name = source.name.value;
    mode.fallsToParent = source.fallsToParent;
    if (source.fallsTo) mode.fallsTo = idOf(*source.fallsTo);
    if (source.embed) mode.embed = source.embed->value;
    if (mode.embed == kOwnLanguage) *mode.embed += program_.name;
    mode.lenient = source.lenient;
    if (source.unterminated) {
      mode.leftOpen = add({"error", program_.name, mode.name, "", Problem::LeftOpen,
                           "unterminated " + source.unterminated->value});
    }

    NfaBuilder nfa(budget_);
    for (const ResolvedRule& rule : resolved.rules) nfa.add(*rule.pattern, add(ruleOf(rule)));
    if (!mode.fallsToParent && !mode.fallsTo && !mode.embed) {
      const std::string token = source.defaultToken ? source.defaultToken->value : "error";
      nfa.add(*unmatchedText(nfa.graph()), add(Rule{.mode = currentMode(), .kind = kindOf(token, nullptr)}));
    }
    const CharDfa dfa = minimise(determinise(nfa.graph(), budget_, doubtful_));
    mode.firstState = static_cast<State>(table_.size());
    mode.start = table_.add(dfa);
    mode.firstInner = static_cast<State>(mode.firstState + dfa.size() - 1);
    mode.endState = static_cast<State>(table_.size());
  }

  Rule ruleOf(const ResolvedRule& resolved) {
    const RuleSource& source = *resolved.source;
    budget_.spend(resolved.pattern->size +
                  100 * (1 + source.within.size() + source.push.size() + source.captures.size()));
    Rule rule{.mode = currentMode(), .kind = source.token ? kindOf(source.token->value, &source) : kNoToken};
    if (source.followedBy) rule.followedBy = lookahead(*resolved.followedBy, *source.followedBy, source);
    if (source.notFollowedBy)
      rule.notFollowedBy = lookahead(*resolved.notFollowedBy, *source.notFollowedBy, source);
    if (!source.within.empty()) rule.within.emplace();
    for (const Text& mode : source.within) {
      if (grammar_.modeIds.contains(mode.value)) rule.within->push_back(idOf(mode));
    }
    rule.pop = source.pop;
    if (source.set) rule.set = idOf(*source.set);
    for (const Text& mode : source.push) rule.push.push_back(idOf(mode));
    if (source.queue) rule.queue = idOf(*source.queue);
    rule.dequeue = source.dequeue;
    if (!source.captures.empty() || source.remember || source.recall || source.language)
      addGroups(resolved, rule);
    return rule;
  }

  void addGroups(const ResolvedRule& resolved, Rule& rule) {
    const RuleSource& source = *resolved.source;
    budget_.spend(resolved.pattern->size);
    const auto [pattern, added] = patterns_.try_emplace(&source, program_.patterns.size());
    if (added) program_.patterns.emplace_back(nfaOf(*resolved.pattern, budget_, Marks::Groups));
    rule.pattern = pattern->second;

    // A group under {0} is not in the automaton, and gets a number that no search reports.
    const std::vector<std::string>& groups = program_.patterns[*rule.pattern].graph().groups;
    const auto numberOf = [&](const Text& group) {
      budget_.spend(groups.size());
      return static_cast<std::uint32_t>(std::find(groups.begin(), groups.end(), group.value) -
                                        groups.begin());
    };
    if (!source.captures.empty()) rule.captures.assign(groups.size() + 1, kNotCaptured);
    for (const CaptureSource& capture : source.captures) {
      rule.captures[numberOf(capture.group)] = kindOf(capture.token.value, &source, false);
    }
    const auto textOf = [&](const Text& name) {
      const std::vector<const Regex*> found = findGroups(*resolved.pattern, name.value);
      const Regex& group = *found.front();
      if (found.size() > 1) return numberOf(name);
      const Regex& inside = *group.parts[0];
      const bool isEmpty = inside.kind == Regex::Kind::Sequence && inside.parts.empty();
      return isEmpty                                        ? kEmptyGroup
             : &group == &withoutAnchors(*resolved.pattern) ? kWholeLexeme
                                                            : numberOf(name);
    };
    if (source.recall) rule.recall = textOf(*source.recall);
    rule.compare = source.compare;
    if (source.language) rule.language = textOf(*source.language);
    if (source.remember) {
      rule.remember = textOf(*source.remember);
      rule.sample =
          sampleOf(*findGroups(*resolved.pattern, source.remember->value).front()).substr(0, kReach);
    }
  }

  Lookahead lookahead(const Regex& pattern, const Text& text, const RuleSource& rule) {
    budget_.spend(text.value.size());
    const auto [start, added] = lookaheads_.try_emplace({text.value, rule.pattern.ignoreCase});
    if (added) start->second = table_.add(dfaOf(pattern, budget_));
    return {start->second};
  }

  /// `rule` is null for a mode's default. A capture is not `whole`, and so not reported as unterminated.
  KindId kindOf(const std::string& token, const RuleSource* rule, bool whole = true) {
    if (token.empty()) return kNoToken;
    TokenKind kind{token, program_.name, program_.modes.back().name,
                   rule != nullptr ? rule->pattern.describe() : "default"};
    kind.isDefault = rule == nullptr;
    if (rule != nullptr && rule->unterminated && whole) {
      kind.problem = Problem::Unterminated;
      kind.message = "unterminated " + rule->unterminated->value;
    } else if (token == "error" || token.starts_with("error.")) {
      kind.problem = Problem::Error;
      kind.message = rule == nullptr ? "no rule matches this text"
                     : rule->message ? rule->message->value
                                     : "invalid text";
    }
    return add(std::move(kind));
  }

  KindId add(TokenKind kind) {
    budget_.spend(500 + 4 * kind.message.size());
    kind.scope = scopeOf(grammar_.lineage, kind.name);
    program_.kinds.push_back(std::move(kind));
    return static_cast<KindId>(program_.kinds.size() - 1);
  }

  std::uint32_t add(Rule rule) {
    doubtful_.push_back(rule.isDoubtful());
    program_.rules.push_back(std::move(rule));
    return static_cast<std::uint32_t>(program_.rules.size() - 1);
  }

  [[nodiscard]] ModeId idOf(const Text& mode) const { return grammar_.modeIds.at(mode.value); }
  [[nodiscard]] ModeId currentMode() const { return static_cast<ModeId>(program_.modes.size() - 1); }

  const ResolvedGrammar& grammar_;
  Program& program_;
  Budget& budget_;
  ByteDfaBuilder table_;
  std::vector<bool> doubtful_;
  std::map<const RuleSource*, std::uint32_t> patterns_;
  std::map<std::pair<std::string, bool>, BySide<State>> lookaheads_;
};

}  // namespace

std::shared_ptr<const Program> compile(const Lineage& lineage) {
  Budget budget;
  const ResolvedGrammar grammar = resolve(lineage, budget);
  if (grammar.modes.empty()) return nullptr;
  // Choosing a grammar passes over signs that are too large, so this is where their author learns of it.
  if (!lineage.back()->signs.empty()) SignFinder::compile(lineage);
  const auto program = std::make_shared<Program>();
  Compiler(grammar, *program, budget).compile();
  return program;
}

}  // namespace ropelight::detail
