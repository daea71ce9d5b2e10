#include "grammar/resolve.hpp"

#include <algorithm>

#include "grammar/definitions.hpp"
#include "text/json.hpp"

namespace ropelight::detail {
namespace {

bool isGuardedRule(const ResolvedRule& rule) {
  const auto isGround = [](const Text& token) { return token.value == kGroundName; };
  const auto hasGuard = [](const RegexPtr& pattern) { return pattern && pattern->hasGuard; };
  const RuleSource& source = *rule.source;
  return rule.pattern->hasLazy || rule.pattern->empty != 0 || hasGuard(rule.pattern) ||
         hasGuard(rule.followedBy) || hasGuard(rule.notFollowedBy) ||
         (source.token && isGround(*source.token)) ||
         std::any_of(source.captures.begin(), source.captures.end(),
                     [&](const CaptureSource& capture) { return capture.mode || isGround(capture.token); });
}

class Resolver {
 public:
  Resolver(ResolvedGrammar& grammar, Budget& budget)
      : grammar_(grammar),
        own_(*grammar.lineage.back()),
        budget_(budget),
        definitions_(grammar.lineage, issues_, budget, true) {
    for (const SourcePtr& source : grammar.lineage) {
      issues_.add(source->issues);
      for (const ModeSource& mode : source->modes) {
        byName_[mode.name.value] = &mode;
        byOwner_[mode.name.value].emplace_back(source.get(), &mode);
      }
    }
  }

  void resolve() {
    if (!own_.isAbstract) resolveEnteredModes();
    // An abstract grammar may name what only its heirs define. Otherwise even unused parts must be right.
    for (const ModeSource& mode : own_.modes) {
      if (!own_.isAbstract && !grammar_.usedModes.contains(&mode)) resolveMode(mode);
    }
    for (const SignSource& sign : own_.signs) {
      const RegexPtr pattern = definitions_.parse(sign.pattern);
      if (pattern->hasGuard)
        issues_.error(sign.pattern.where, R"(a sign cannot hold lookahead, lookbehind or \G)");
      if (pattern->empty != 0)
        issues_.error(sign.pattern.where, "a sign that can match the empty string is in every file");
    }
    grammar_.usedDefinitions = definitions_.used();
    for (const DefinitionSource& definition : own_.definitions) {
      if (!own_.isAbstract) definitions_.parse(definition);
    }
    if (own_.firstLine) Definitions({}, issues_, budget_).parse(*own_.firstLine, false);
    issues_.throwIfAny();
  }

 private:
  void resolveEnteredModes() {
    if (!byName_.contains("main")) {
      if (own_.issues.empty())
        issues_.error(own_.modesWhere, R"(lexing starts in the mode "main", and there is none)");
      return;
    }
    enter({"main", own_.modesWhere});
    for (std::size_t i = 0; i < grammar_.modes.size(); ++i) {
      ResolvedMode mode = resolveMode(*grammar_.modes[i].source);
      if (mode.source->fallsTo) enter(*mode.source->fallsTo);
      for (const auto* rules : {&mode.rules, &mode.whileRules}) {
        for (const ResolvedRule& rule : *rules) {
          if (!followed_.insert(rule.source).second) continue;
          for (const Text* target : targetsOf(*rule.source)) enter(*target);
        }
      }
      grammar_.isGuarded = grammar_.isGuarded || needsGuards(mode);
      grammar_.modes[i] = std::move(mode);
    }
    grammar_.usedModes = visited_;
    for (const ResolvedMode& mode : grammar_.modes) checkFallthrough(*mode.source);
  }

  static std::vector<const Text*> targetsOf(const RuleSource& rule) {
    std::vector<const Text*> targets;
    if (rule.set) targets.push_back(&*rule.set);
    if (rule.queue) targets.push_back(&*rule.queue);
    for (const Text& mode : rule.push) targets.push_back(&mode);
    for (const CaptureSource& capture : rule.captures) {
      if (capture.mode) targets.push_back(&*capture.mode);
    }
    return targets;
  }

  void enter(const Text& name) {
    const ModeSource* mode = find(name);
    if (mode == nullptr || grammar_.modeIds.contains(name.value)) return;
    if (grammar_.modes.size() == kMaxModes) {
      refuse(name.where, "the grammar has more than " + std::to_string(kMaxModes) + " modes");
    }
    grammar_.modeIds[mode->name.value] = static_cast<ModeId>(grammar_.modes.size());
    grammar_.modes.push_back({mode});
  }

  const ModeSource* find(const Text& name) {
    if (const auto found = byName_.find(name.value); found != byName_.end()) return found->second;
    if (!issues_.isFull()) {
      issues_.error(name.where,
                    "unknown mode " + inQuotes(name.value) + suggestion(name.value, keysOf(byName_)));
    }
    return nullptr;
  }

  /// `grammar:mode` is the mode that the named grammar had, its own or inherited.
  const ModeSource* findIncluded(const Text& name) {
    const std::size_t colon = name.value.find(':');
    if (colon == std::string::npos) return find(name);
    const std::string owner = name.value.substr(0, colon);
    const auto& candidates = byOwner_[name.value.substr(colon + 1)];
    bool reached = false;
    for (auto source = grammar_.lineage.rbegin(); source != grammar_.lineage.rend(); ++source) {
      reached = reached || ((*source)->name.value == owner && &(*source)->file != name.where.file);
      for (const auto& [definer, mode] : candidates) {
        if (reached && definer == source->get()) return mode;
      }
    }
    issues_.error(name.where, reached ? "unknown mode " + inQuotes(name.value)
                                      : "to include from " + inQuotes(owner) + R"(, name it in "extends")");
    return nullptr;
  }

  ResolvedMode resolveMode(const ModeSource& source) {
    ResolvedMode mode{&source};
    included_.clear();
    gather(source, mode);
    for (const RuleSource& rule : source.whileRules) mode.whileRules.push_back(resolveRule(rule, source));
    return mode;
  }

  /// Appends the rules of a mode, with its includes expanded, and reports what is wrong with them.
  void gather(const ModeSource& mode, ResolvedMode& into) {
    const bool firstWins = into.source->firstWins;
    // A later copy of a rule could never win there.
    if (firstWins && !included_.insert(&mode).second) return;
    visited_.insert(&mode);
    including_.push_back(&mode);
    if (mode.fallsTo) find(*mode.fallsTo);
    for (const RuleSource& rule : mode.rules) {
      count(*into.source);
      if (!rule.include) {
        const auto [entry, added] = rules_.try_emplace(&rule);
        if (added) entry->second = resolveRule(rule, mode);
        if (!firstWins) checkEmpty(entry->second);
        into.rules.push_back(entry->second);
      } else if (const ModeSource* included = findIncluded(*rule.include)) {
        const std::size_t deepest = firstWins ? kMaxFirstWinsIncludes : kMaxInheritance;
        if (!firstWins && std::find(including_.begin(), including_.end(), included) != including_.end()) {
          issues_.error(rule.include->where,
                        "the mode " + inQuotes(included->name.value) + " includes itself");
        } else if (including_.size() > deepest) {
          issues_.error(rule.include->where, "includes nest more than " + std::to_string(deepest) + " deep");
        } else {
          gather(*included, into);
        }
      }
    }
    including_.pop_back();
  }

  void count(const ModeSource& mode) {
    const std::size_t most = mode.firstWins ? kMaxFirstWinsRules : kMaxRules;
    if (++ruleCounts_[mode.firstWins ? 1 : 0] <= most) return;
    refuse(mode.name.where,
           "the grammar has more than " + std::to_string(most) + " rules, counting each include in full");
  }

  void checkEmpty(const ResolvedRule& rule) {
    const RuleSource& source = *rule.source;
    if (rule.pattern->empty == 0 || source.changesMode() || !empty_.insert(&source).second) return;
    issues_.error(source.pattern.where, "the rule " + inQuotes(source.pattern.describe()) +
                                            " can match the empty string, so lexing could loop for ever");
  }

  ResolvedRule resolveRule(const RuleSource& source, const ModeSource& home) {
    const bool ignoreCase = source.pattern.ignoreCase;
    ResolvedRule rule{&source, definitions_.parse(source.pattern)};
    if (source.followedBy) rule.followedBy = definitions_.parse(*source.followedBy, ignoreCase);
    if (source.notFollowedBy) rule.notFollowedBy = definitions_.parse(*source.notFollowedBy, ignoreCase);
    rule.home = &home;
    for (const Text* target : targetsOf(source)) find(*target);
    for (const Text& mode : source.within) find(mode);
    for (const CaptureSource& capture : source.captures) checkGroup(*rule.pattern, capture.group);
    if (source.remember) checkGroup(*rule.pattern, *source.remember);
    if (source.recall) checkGroup(*rule.pattern, *source.recall);
    if (source.language) checkGroup(*rule.pattern, *source.language);
    return rule;
  }

  void checkGroup(const Regex& pattern, const Text& group) {
    try {
      budget_.spend(pattern.size);
    } catch (const AutomatonTooLarge& error) {
      refuse(group.where, error.what());
    }
    const bool wasRefused = pattern.kind == Regex::Kind::Set && pattern.set.empty();
    if (!wasRefused && findGroups(pattern, group.value).empty()) {
      issues_.error(group.where, "the pattern has no group named " + inQuotes(group.value));
    }
  }

  /// Falling through consumes nothing, so it must not go round in a circle.
  void checkFallthrough(const ModeSource& start) {
    const ModeSource* mode = &start;
    for (std::size_t steps = 0; mode != nullptr && mode->fallsTo && steps < grammar_.modes.size(); ++steps) {
      mode = find(*mode->fallsTo);
      if (mode == &start) {
        issues_.error(start.fallsTo->where,
                      "the mode " + inQuotes(start.name.value) + " falls through to itself");
        return;
      }
    }
    if (start.name.value == "main" && mode != nullptr && mode->fallsToParent) {
      issues_.error(start.name.where, R"("main" has no parent to fall through to)");
    }
  }

  ResolvedGrammar& grammar_;
  const GrammarSource& own_;
  Budget& budget_;
  Issues issues_;
  Definitions definitions_;
  std::map<std::string_view, const ModeSource*> byName_;
  std::map<std::string, std::vector<std::pair<const GrammarSource*, const ModeSource*>>> byOwner_;
  std::map<const RuleSource*, ResolvedRule> rules_;
  std::set<const ModeSource*> visited_;
  std::vector<const ModeSource*> including_;
  std::set<const ModeSource*> included_;
  std::set<const RuleSource*> followed_;
  std::set<const RuleSource*> empty_;
  std::array<std::size_t, 2> ruleCounts_{};  // By whether the first rule wins.
};

}  // namespace

bool needsGuards(const ResolvedMode& mode) {
  const ModeSource& source = *mode.source;
  return source.firstWins || source.byLine || !mode.whileRules.empty() ||
         (source.defaultToken && source.defaultToken->value == kGroundName) ||
         std::any_of(mode.rules.begin(), mode.rules.end(), isGuardedRule);
}

RegexPtr withLookaheads(const ResolvedRule& rule) {
  std::vector<RegexPtr> parts{rule.pattern};
  const auto add = [&](const RegexPtr& pattern, const std::optional<Text>& text, bool isNegated) {
    if (!pattern) return;
    parts.push_back(lookaround(Regex::Kind::Ahead, isNegated,
                               spellingOf(text->value, rule.source->pattern.ignoreCase), pattern));
  };
  add(rule.followedBy, rule.source->followedBy, false);
  add(rule.notFollowedBy, rule.source->notFollowedBy, true);
  return sequence(std::move(parts));
}

ResolvedGrammar resolve(Lineage lineage, Budget& budget) {
  ResolvedGrammar grammar{.lineage = std::move(lineage)};
  Resolver(grammar, budget).resolve();
  return grammar;
}

}  // namespace ropelight::detail
