#include "grammar/rule_maker.hpp"

#include <algorithm>

#include "grammar/conventions.hpp"
#include "grammar/signs.hpp"

namespace ropelight::detail {

RuleMaker::RuleMaker(const ResolvedGrammar& grammar, Program& program, Budget& budget)
    : grammar_(grammar), program_(program), budget_(budget) {
  program.name = grammar.lineage.back()->name.value;
  program.conventions = conventionsOf(grammar.lineage);
  add({"error", program.name, "", "", TokenKind::Problem::Error,
       "nested more than " + std::to_string(kMaxStackDepth) + " deep"});
}

Mode RuleMaker::modeOf(const ModeSource& source) {
  Mode mode;
  mode.name = source.name.value;
  mode.fallsToParent = source.fallsToParent;
  if (source.fallsTo) mode.fallsTo = idOf(*source.fallsTo);
  if (source.embed) mode.embed = source.embed->value;
  if (mode.embed == kOwnLanguage) *mode.embed += program_.name;
  mode.lenient = source.lenient;
  if (source.unterminated) {
    mode.leftOpen = add({"error", program_.name, mode.name, "", TokenKind::Problem::LeftOpen,
                         "unterminated " + source.unterminated->value});
  }
  return mode;
}

Rule RuleMaker::ruleOf(const RuleSource& source, const Regex& pattern, const std::string& mode,
                       const Manner& manner) {
  budget_.spend(pattern.size +
                100 * (1 + source.within.size() + source.push.size() + source.captures.size()));
  Rule rule{.kind = source.token ? kindOf(source.token->value, mode, &source) : kNoToken};
  if (!source.within.empty()) rule.within.emplace();
  for (const Text& name : source.within) {
    if (grammar_.modeIds.contains(name.value)) rule.within->push_back(idOf(name));
  }
  rule.pop = source.pop;
  if (source.set) rule.set = idOf(*source.set);
  for (const Text& name : source.push) rule.push.push_back(idOf(name));
  if (source.queue) rule.queue = idOf(*source.queue);
  rule.dequeue = source.dequeue;
  rule.byLine = manner.byLine;
  if (!source.captures.empty() || source.readsText()) addGroups(source, pattern, mode, manner, rule);
  return rule;
}

std::optional<Rule> RuleMaker::defaultOf(const ModeSource& source) {
  if (source.fallsToParent || source.fallsTo || source.embed) return std::nullopt;
  return Rule{
      .kind = kindOf(source.defaultToken ? source.defaultToken->value : "error", source.name.value, nullptr)};
}

std::uint32_t RuleMaker::add(Rule rule) {
  program_.rules.push_back(std::move(rule));
  return static_cast<std::uint32_t>(program_.rules.size() - 1);
}

void RuleMaker::addGroups(const RuleSource& source, const Regex& pattern, const std::string& mode,
                          const Manner& manner, Rule& rule) {
  budget_.spend(pattern.size);
  const auto [index, added] = patterns_.try_emplace(spellingOf(source, manner.byLine));
  if (added) {
    NfaGraph nfa = nfaOf(pattern, budget_, Marks::Groups, manner);
    index->second = static_cast<std::uint32_t>(program_.patterns.size());
    program_.patterns.emplace_back(std::move(nfa));
  }
  rule.pattern = index->second;

  // A group under {0} is not in the automaton, and gets a number that no search reports.
  const std::vector<std::string>& groups = program_.patterns[*rule.pattern].graph().groups;
  const auto numberOf = [&](const Text& group) {
    budget_.spend(groups.size());
    return static_cast<std::uint32_t>(std::find(groups.begin(), groups.end(), group.value) - groups.begin());
  };
  if (!source.captures.empty()) rule.captures.assign(groups.size() + 1, kNotCaptured);
  for (const CaptureSource& capture : source.captures) {
    rule.captures[numberOf(capture.group)] = kindOf(capture.token.value, mode, &source, false);
    if (!capture.mode) continue;
    rule.captureModes.resize(rule.captures.size(), kNoMode);
    rule.captureModes[numberOf(capture.group)] = idOf(*capture.mode);
  }
  const auto textOf = [&](const Text& name) {
    const std::vector<const Regex*> found = findGroups(pattern, name.value);
    const Regex& group = *found.front();
    if (found.size() > 1) return numberOf(name);
    const Regex& inside = *group.parts[0];
    const bool isEmpty = inside.kind == Regex::Kind::Sequence && inside.parts.empty();
    return isEmpty ? kEmptyGroup : &group == &withoutAnchors(pattern) ? kWholeLexeme : numberOf(name);
  };
  if (source.recall) rule.recall = textOf(*source.recall);
  if (source.language) rule.language = textOf(*source.language);
  rule.compare = source.compare;
  if (source.remember) {
    rule.remember = textOf(*source.remember);
    rule.sample = sampleOf(*findGroups(pattern, source.remember->value).front()).substr(0, kReach);
  }
}

KindId RuleMaker::kindOf(const std::string& token, const std::string& mode, const RuleSource* rule,
                         bool whole) {
  if (token.empty()) return kNoToken;
  if (token == kGroundName) return kGround;
  TokenKind kind{token, program_.name, mode, rule != nullptr ? rule->pattern.describe() : "default"};
  kind.isDefault = rule == nullptr;
  if (rule != nullptr && rule->unterminated && whole) {
    kind.problem = TokenKind::Problem::Unterminated;
    kind.message = "unterminated " + rule->unterminated->value;
  } else if (token == "error" || token.starts_with("error.")) {
    kind.problem = TokenKind::Problem::Error;
    kind.message = rule == nullptr ? "no rule matches this text"
                   : rule->message ? rule->message->value
                                   : "invalid text";
  }
  return add(std::move(kind));
}

KindId RuleMaker::add(TokenKind kind) {
  budget_.spend(500 + 4 * kind.message.size());
  kind.scope = scopeOf(grammar_.lineage, kind.name);
  program_.kinds.push_back(std::move(kind));
  return static_cast<KindId>(program_.kinds.size() - 1);
}

std::string spellingOf(const RuleSource& rule, bool byLine) {
  const PatternSource& pattern = rule.pattern;
  std::string spelling{byLine ? 'l' : '-', pattern.ignoreCase ? 'i' : '-'};
  const auto add = [&](const Text& text) {
    spelling += std::to_string(text.value.size()) + ':' + text.value;
  };
  for (const auto* text : {&pattern.match, &rule.followedBy, &rule.notFollowedBy}) {
    if (*text) add(**text);
    spelling += ',';
  }
  if (pattern.words) std::for_each(pattern.words->begin(), pattern.words->end(), add);
  return spelling;
}

void refuseRule(const RuleSource& rule, const ModeSource& mode, const std::string& cause) {
  refuse(rule.pattern.where, "in the rule " + inQuotes(rule.pattern.describe()) + " of the mode " +
                                 inQuotes(mode.name.value) + ", " + cause);
}

}  // namespace ropelight::detail
