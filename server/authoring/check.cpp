#include "authoring/check.hpp"

#include "authoring/dead_rules.hpp"
#include "authoring/token_names.hpp"
#include "kit/compiler.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::authoring {
namespace {

using namespace kit;

void warn(Issues& issues, Where where, const std::string& message) {
  issues.add(GrammarIssue::Severity::Warning, where, message);
}

void checkTokenName(const std::optional<Text>& name, Issues& issues) {
  if (!name || name->value.empty() || name->value == kGroundName || isKnownTokenName(name->value)) return;
  const std::string nearest = suggestion(firstPartOf(name->value), kFirstParts);
  warn(issues, name->where,
       "unknown token name " + inQuotes(name->value) +
           (nearest.empty() ? R"(; start it with a known one, such as "keyword" or "string")" : nearest));
}

void checkTokenNames(const ModeSource& mode, Issues& issues) {
  checkTokenName(mode.defaultToken, issues);
  for (const auto* rules : {&mode.rules, &mode.whileRules}) {
    for (const RuleSource& rule : *rules) {
      checkTokenName(rule.token, issues);
      for (const CaptureSource& capture : rule.captures) checkTokenName(capture.token, issues);
    }
  }
}

void checkGuest(const Text& name, const Catalog& catalog, Issues& issues) {
  if (const Entry* guest = catalog.find(splitEmbed(name.value).first); guest != nullptr && !guest->isAbstract)
    return;
  std::vector<std::string_view> known;
  for (const Entry* entry : catalog.visible()) known.emplace_back(entry->language.name);
  warn(issues, name.where,
       "unknown embedded language " + inQuotes(name.value) + ", whose text gets no tokens" +
           suggestion(name.value, known));
}

void checkNamedLanguages(const ModeSource& mode, const ResolvedGrammar& grammar, Issues& issues) {
  for (const RuleSource& rule : mode.rules) {
    if (!rule.language) continue;
    const std::optional<Text> top = rule.push.empty() ? rule.set : rule.push.back();
    const auto embedsIt = [&](const Text& name) {
      const auto id = grammar.modeIds.find(name.value);
      if (id == grammar.modeIds.end()) return true;  // The rule is in a mode that is reported as unreachable.
      const std::optional<Text>& embed = grammar.modes[id->second].source->embed;
      return embed && embed->value == kNamedLanguage;
    };
    if (!top || !embedsIt(*top))
      warn(issues, rule.language->where, R"(the language goes unused: set or push a mode with "embed": "?")");
  }
}

/// Signs and `refines` compare names, so an alias would never fit.
void checkClaims(const GrammarSource& source, const Catalog& catalog, Issues& issues) {
  std::vector<std::string_view> known;
  for (const Entry* entry : catalog.visible()) known.emplace_back(entry->language.name);
  const auto checkName = [&](const Text& name) {
    const Entry* entry = catalog.find(name.value);
    if (entry == nullptr) {
      warn(issues, name.where, "unknown language " + inQuotes(name.value) + suggestion(name.value, known));
    } else if (lowerAscii(entry->language.name) != lowerAscii(name.value)) {
      warn(issues, name.where,
           inQuotes(name.value) + " is an alias; write " + inQuotes(entry->language.name));
    }
  };
  for (const SignSource& sign : source.signs) std::for_each(sign.over.begin(), sign.over.end(), checkName);
  std::for_each(source.refines.begin(), source.refines.end(), checkName);
  for (const auto& guest : source.guests.value_or(std::vector<GuestSource>{})) {
    if (!guest.language.value.empty()) checkGuest(guest.language, catalog, issues);
  }
}

/// The loader leaves an abstract grammar's patterns to its heirs, who may define what they name.
/// Their syntax is the same for every heir.
void checkSyntax(const GrammarSource& source, Budget& budget) {
  Issues errors;
  const SyntaxOptions options{.definition = [](const Reference&) { return oneOf(CharSet::any()); },
                              .spend = [&](std::size_t ranges) { budget.spend(20 * ranges); },
                              .allowsGuards = true};
  const auto parse = [&](const std::optional<Text>& pattern) {
    try {
      if (pattern) parseRegex(pattern->value, options);
    } catch (const PatternError& error) {
      errors.error(pattern->whereIs(error.where()), error.what());
    } catch (const AutomatonTooLarge& error) {
      refuse(pattern->where, error.what());
    }
  };
  for (const DefinitionSource& definition : source.definitions) {
    for (const auto* pattern : {&definition.pattern.match, &definition.except, &definition.both})
      parse(*pattern);
  }
  for (const ModeSource& mode : source.modes) {
    for (const RuleSource& rule : mode.rules) {
      for (const auto* pattern : {&rule.pattern.match, &rule.followedBy, &rule.notFollowedBy})
        parse(*pattern);
    }
  }
  errors.throwIfAny();
}

void checkUse(const ResolvedGrammar& grammar, Issues& issues) {
  const GrammarSource& own = *grammar.lineage.back();
  for (const ModeSource& mode : own.modes) {
    if (grammar.usedModes.contains(&mode)) continue;
    warn(issues, mode.name.where,
         "the mode " + inQuotes(mode.name.value) + R"( is unreachable: nothing leads to it from "main")");
  }
  for (const DefinitionSource& definition : own.definitions) {
    if (grammar.usedDefinitions.contains(&definition)) continue;
    warn(issues, definition.name.where, "the definition " + inQuotes(definition.name.value) + " is unused");
  }
}

/// The loader stops at a base that it cannot find, before it has told what else it saw.
Lineage lineageOf(const Catalog& catalog, const Entry& entry) {
  try {
    return catalog.lineageOf(entry);
  } catch (const GrammarError& error) {
    std::vector<GrammarIssue> issues = error.issues();
    const std::vector<GrammarIssue> own =
        entry.source ? entry.source->issues.sorted() : std::vector<GrammarIssue>{};
    issues.insert(issues.end(), own.begin(), own.end());
    throw GrammarError(std::move(issues));
  }
}

}  // namespace

std::vector<GrammarIssue> check(const Catalog& catalog, const Entry& entry) {
  const Lineage lineage = lineageOf(catalog, entry);
  const std::shared_ptr<const Program> program = catalog.programOf(entry);
  Budget budget;
  const ResolvedGrammar grammar = resolve(lineage, budget);
  const GrammarSource& own = *grammar.lineage.back();
  Issues issues;
  for (const ModeSource& mode : own.modes) {
    checkTokenNames(mode, issues);
    if (mode.embed && mode.embed->value != kOwnLanguage && mode.embed->value != kNamedLanguage)
      checkGuest(*mode.embed, catalog, issues);
    checkNamedLanguages(mode, grammar, issues);
    if (mode.embed && mode.embed->value == kOwnLanguage && catalog.guestsOf(entry) == nullptr)
      warn(issues, mode.embed->where,
           R"(only a template has a file's own language to embed: give the grammar "guests")");
  }
  checkClaims(own, catalog, issues);
  if (own.isAbstract) {
    checkSyntax(own, budget);
    return issues.sorted();
  }
  checkUse(grammar, issues);
  try {
    if (!grammar.isGuarded) findDeadRules(grammar, *program, issues);
  } catch (const AutomatonTooLarge&) {
    warn(issues, own.name.where, "the grammar is too intricate to search for rules that can never win");
  }
  return issues.sorted();
}

}  // namespace ropelight::authoring
