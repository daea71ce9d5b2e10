#include "importing/guests.hpp"

#include <algorithm>

namespace ropelight::importing {
namespace {

/// So small a grammar is copied even where it could be embedded, and the result stands alone.
constexpr std::size_t kSmallGrammar = 6'000;
constexpr std::size_t kManyGuests = 8;
constexpr std::size_t kFewRules = 8;
constexpr std::size_t kMostGathered = 200;

/// Whether every match is tied to the start of a line, or to at least so many characters.
bool isTied(const Expression& end, std::uint32_t characters) {
  const auto holds = [&](const Expr& part) { return isTied(*part, characters); };
  if (end.kind == Kind::Anchor) return end.anchor == Anchor::LineStart || end.anchor == Anchor::LevelStart;
  if (end.kind == Kind::Choice) return std::all_of(end.parts.begin(), end.parts.end(), holds);
  if (end.isNegated || (end.kind == Kind::Repeat && end.least == 0)) return false;
  return end.shortest >= characters || std::any_of(end.parts.begin(), end.parts.end(), holds);
}

bool hasTiedEnd(const Opening* opening, std::uint32_t characters) {
  const auto holds = [&](const Closer& closer) {
    return closer.isWhile || isTied(*closer.pattern, characters);
  };
  return opening != nullptr && std::all_of(opening->closers.begin(), opening->closers.end(), holds);
}

}  // namespace

Guests::Guests(Includes& includes, OpeningMaker& openings, const TextMateGrammar& base, std::size_t room)
    : includes_(includes), openings_(openings), base_(base), room_(room) {
  std::set<std::string> languages;
  for (const TextMateRule& rule : base.rules) {
    if (!rule.include.empty()) languages.insert(includes.targetOf(rule).language);
  }
  hostsMany_ = languages.size() > kManyGuests;
}

std::optional<Guest> Guests::guestOf(const TextMateRule& host, const Opening* opening, bool isSetApart) {
  std::vector<const TextMateRule*> rules;
  for (const TextMateRule* rule : host.patterns) gather(*rule, 2, rules);
  const bool isCapture = opening == nullptr && host.parent != nullptr;
  const bool isSafe = (isCapture || hasTiedEnd(opening, 2));
  // Copying the language of every fence or heredoc, or the guests of a guest, would bury the grammar.
  const bool isOneOfMany =
      host.grammar != &base_ || (hostsMany_ && (isCapture || hasTiedEnd(opening, kUnbounded)));
  for (auto rule = rules.begin(); rule != rules.end(); ++rule) {
    const Target target = (*rule)->include.empty() ? Target{} : includes_.targetOf(**rule);
    if (target.language.empty()) continue;
    if (!target.isWholeLanguage && (target.rule != nullptr || rules.size() > 1)) continue;
    if (target.rule != nullptr) {
      const bool gains = rules.size() > 1 || target.rule->grammar->patternBytes <= kSmallGrammar;
      if ((!isSafe || !isSetApart || (gains && !isOneOfMany)) && mayCopy(target)) continue;
    }
    // A template is all rules that watch, over a text that has no end.
    const auto watches = [&](const TextMateRule* each) { return canWatch(*each); };
    const bool isTemplate =
        host.parent == nullptr && rule + 1 == rules.end() && std::all_of(rules.begin(), rule, watches);
    if ((isSafe && isSetApart) || isTemplate || rules.size() <= kFewRules)
      return Guest{target.language, {rules.begin(), rule}, static_cast<std::size_t>(rules.end() - rule - 1)};
  }
  return std::nullopt;
}

bool Guests::mayCopy(const Target& target) {
  if (target.rule == nullptr) return false;
  const TextMateGrammar* grammar = target.rule->grammar;
  if (target.language.empty() || copied_.contains(grammar)) return true;
  if (!target.isWholeLanguage) return room_ > 0;
  if (grammar->patternBytes >= room_) return false;
  room_ -= grammar->patternBytes;
  copied_.insert(grammar);
  return true;
}

bool Guests::canWatch(const TextMateRule& rule) {
  if (rule.isList()) return false;
  const std::vector<Opening>& ways = openings_.openingsOf(rule).ways;
  return std::all_of(ways.begin(), ways.end(), [](const Opening& way) {
    return way.opener->shortest > 0 && !mayStartWith(*way.opener, posixClass("word"));
  });
}

void Guests::gather(const TextMateRule& rule, std::uint32_t depth,
                    std::vector<const TextMateRule*>& rules) const {
  if (rules.size() > kMostGathered || includes_.isMissing(rule)) return;
  const Target target = rule.include.empty() ? Target{} : includes_.targetOf(rule);
  const bool isOwnEntry = target.rule != nullptr && target.language.empty() && target.rule->parent != nullptr;
  if (depth > 0 && isOwnEntry) {
    gather(*target.rule, depth - 1, rules);
  } else if (rule.isList() && !rule.patterns.empty()) {
    for (const TextMateRule* each : rule.patterns) gather(*each, depth, rules);
  } else {
    rules.push_back(&rule);
  }
}

}  // namespace ropelight::importing
