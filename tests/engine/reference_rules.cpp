#include "reference_rules.hpp"

#include <algorithm>

namespace ropelight::reference {

NamedToken Level::token(const std::string& name, const std::string& inMode, bool isDefault) const {
  const bool isDropped = lenient && (name == "error" || name.starts_with("error."));
  return {{}, isDropped ? "" : name, grammar->lineage.back()->name.value + ':' + inMode, isDefault};
}

NamedToken Level::ownGround() const {
  if (grammar == nullptr || !grammar->isGuarded) return ground;
  const std::optional<detail::Text>& own = resolved().source->defaultToken;
  return own && own->value != detail::kGroundName ? token(own->value, mode, true) : ground;
}

std::string Lexeme::groupText(const std::string& name) const {
  const Range pass = lastPass(*pattern, subject, begin, name);
  return std::string(
      subject.text.substr(std::min<std::size_t>(pass.begin, subject.text.size()), pass.size()));
}

bool Rules::startsLine(std::size_t at) const {
  return at > 0 && (text[at - 1] == '\n' || (text[at - 1] == '\r' && !text.substr(at).starts_with('\n')));
}

Line Rules::lineOf(Spot spot) const {
  std::size_t begin = spot.at - (spot.isPastLine ? 1 : 0);
  while (begin > 0 && !startsLine(begin)) --begin;
  const std::size_t lineEnd = text.find_first_of("\r\n", begin);
  if (lineEnd == std::string_view::npos) return {begin, text.size(), text.size() + (isCapture ? 0 : 1)};
  return {begin, lineEnd, lineEnd + (text.substr(lineEnd).starts_with("\r\n") ? 2 : 1)};
}

Lexeme Rules::choose(const Level& level, Spot spot, std::size_t limit, const Counts& counts) const {
  const detail::ResolvedMode& mode = level.resolved();
  Subject subject{text, limit, std::nullopt, reach, spot.entered ? std::optional(spot.at) : std::nullopt};
  if (level.readsByLine()) subject.line = lineOf(spot);
  if (subject.line && spot.at > subject.line->lineEnd && !spot.isPastLine) return {};
  Lexeme best;
  for (const detail::ResolvedRule& rule : level.isWhile() ? mode.whileRules : mode.rules) {
    Lexeme lexeme = matchOf(rule, level, subject, spot.at);
    if (lexeme.rule == nullptr || (lexeme.end == spot.at && !counts(*rule.source))) continue;
    if (level.isWhile() || mode.source->firstWins) return lexeme;
    if (best.rule == nullptr || lexeme.end > best.end) best = lexeme;
  }
  return best;
}

Lexeme Rules::matchOf(const detail::ResolvedRule& rule, const Level& level, Subject subject,
                      std::size_t begin) const {
  const detail::RuleSource& source = *rule.source;
  const auto isIt = [&](const detail::Text& mode) { return mode.value == level.pushedAs; };
  if (!source.within.empty() && std::none_of(source.within.begin(), source.within.end(), isIt)) return {};
  if (source.readsText()) subject.limit = std::min(subject.limit, begin + reach);
  const detail::RegexPtr pattern = level.grammar->isGuarded ? withLookaheads(rule) : rule.pattern;
  std::set<std::size_t> ends = endsOf(*pattern, subject, begin);
  const bool prefers = level.isWhile() || level.resolved().source->firstWins || pattern->hasLazy;
  if (!ends.empty() && prefers && !source.recall && !source.language)
    ends = {*preferredEnd(*pattern, subject, begin)};
  for (auto end = ends.rbegin(); end != ends.rend(); ++end) {
    subject.limit = *end;
    if (Lexeme lexeme{&rule, begin, *end, pattern, subject}; applies(lexeme, level)) return lexeme;
  }
  return {};
}

bool Rules::applies(const Lexeme& lexeme, const Level& level) const {
  const detail::ResolvedRule& rule = *lexeme.rule;
  const detail::RuleSource& source = *rule.source;
  if (!level.grammar->isGuarded) {
    const Subject ahead{text, (level.resolved().source->embed ? lexeme.begin : lexeme.end) + reach};
    if (rule.followedBy && endsOf(*rule.followedBy, ahead, lexeme.end).empty()) return false;
    if (rule.notFollowedBy && !endsOf(*rule.notFollowedBy, ahead, lexeme.end).empty()) return false;
  }
  if (source.language && lexer.named(lexeme.groupText(source.language->value)).empty()) return false;
  if (!source.recall) return true;
  const std::string group = lexeme.groupText(source.recall->value);
  const std::size_t size = level.remembered.size();
  const std::array verdicts{group == level.remembered, group.size() < size, group.size() <= size,
                            group.size() >= size, group.size() > size};
  return verdicts.at(static_cast<std::size_t>(source.compare));
}

}  // namespace ropelight::reference
