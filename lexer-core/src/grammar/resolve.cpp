#include "grammar/resolve.hpp"

#include <algorithm>

#include "grammar/definitions.hpp"
#include "text/json.hpp"

namespace ropelight::detail {
namespace {

class Resolver {
 public:
  Resolver(ResolvedGrammar& grammar, Budget& budget)
      : grammar_(grammar),
        own_(*grammar.lineage.back()),
        budget_(budget),
        definitions_(grammar.lineage, issues_, budget) {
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
      std::vector<ResolvedRule> rules;
      if (!own_.isAbstract && !grammar_.usedModes.contains(&mode)) check(mode, rules);
    }
    for (const SignSource& sign : own_.signs) {
      if (definitions_.parse(sign.pattern)->empty != 0)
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
      const ModeSource& mode = *grammar_.modes[i].source;
      std::vector<ResolvedRule> rules;
      check(mode, rules);
      if (mode.fallsTo) enter(*mode.fallsTo);
      for (const ResolvedRule& rule : rules) {
        for (const Text* target : targetsOf(*rule.source)) enter(*target);
      }
      grammar_.modes[i].rules = std::move(rules);
    }
    grammar_.usedModes = visited_;
    for (const ResolvedMode& mode : grammar_.modes) checkFallthrough(*mode.source);
  }

  static std::vector<const Text*> targetsOf(const RuleSource& rule) {
    std::vector<const Text*> targets;
    if (rule.set) targets.push_back(&*rule.set);
    if (rule.queue) targets.push_back(&*rule.queue);
    for (const Text& mode : rule.push) targets.push_back(&mode);
    return targets;
  }

  void enter(const Text& name) {
    const ModeSource* mode = find(name);
    if (mode == nullptr || grammar_.modeIds.contains(name.value)) return;
    if (grammar_.modes.size() == kMaxModes) {
      refuse(name.where, "the grammar has more than " + std::to_string(kMaxModes) + " modes");
    }
    grammar_.modeIds[mode->name.value] = static_cast<ModeId>(grammar_.modes.size());
    grammar_.modes.push_back({mode, {}});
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

  /// Appends the rules of a mode, with its includes expanded, and reports what is wrong with them.
  void check(const ModeSource& mode, std::vector<ResolvedRule>& rules) {
    visited_.insert(&mode);
    including_.push_back(&mode);
    if (mode.fallsTo) find(*mode.fallsTo);
    for (const RuleSource& rule : mode.rules) {
      if (++ruleCount_ > kMaxRules) {
        refuse(including_.front()->name.where, "the grammar has more than " + std::to_string(kMaxRules) +
                                                   " rules, counting each include in full");
      }
      if (!rule.include) {
        const auto [entry, added] = rules_.try_emplace(&rule);
        if (added) entry->second = resolveRule(rule);
        rules.push_back(entry->second);
      } else if (const ModeSource* included = findIncluded(*rule.include)) {
        if (std::find(including_.begin(), including_.end(), included) != including_.end()) {
          issues_.error(rule.include->where,
                        "the mode " + inQuotes(included->name.value) + " includes itself");
        } else if (including_.size() > kMaxInheritance) {
          issues_.error(rule.include->where,
                        "includes nest more than " + std::to_string(kMaxInheritance) + " deep");
        } else {
          check(*included, rules);
        }
      }
    }
    including_.pop_back();
  }

  ResolvedRule resolveRule(const RuleSource& source) {
    const bool ignoreCase = source.pattern.ignoreCase;
    ResolvedRule rule{&source, definitions_.parse(source.pattern)};
    if (source.followedBy) rule.followedBy = definitions_.parse(*source.followedBy, ignoreCase);
    if (source.notFollowedBy) rule.notFollowedBy = definitions_.parse(*source.notFollowedBy, ignoreCase);
    if (rule.pattern->empty != 0) {
      issues_.error(source.pattern.where, "the rule " + inQuotes(source.pattern.describe()) +
                                              " can match the empty string, so lexing could loop for ever");
    }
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
  std::size_t ruleCount_ = 0;
};

}  // namespace

ResolvedGrammar resolve(Lineage lineage, Budget& budget) {
  ResolvedGrammar grammar{.lineage = std::move(lineage)};
  Resolver(grammar, budget).resolve();
  return grammar;
}

}  // namespace ropelight::detail
