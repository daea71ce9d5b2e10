#include "regex/regex.hpp"

#include <algorithm>

#include "regex/unicode.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

Anchor whereEmpty(const Regex& regex) {
  if (regex.isGuard()) return kAnywhere;
  Anchor all = kAnywhere;
  Anchor some = 0;
  for (const RegexPtr& part : regex.parts) {
    all &= part->empty;
    some |= part->empty;
  }
  switch (regex.kind) {
    case Regex::Kind::Set:
    case Regex::Kind::Anchored:
      return regex.anchor;
    case Regex::Kind::Choice:
      return some;
    case Regex::Kind::Repeat:
      return regex.least == 0 ? kAnywhere : all;
    case Regex::Kind::Except:
      return regex.parts[0]->empty & ~regex.parts[1]->empty;
    default:
      return all;
  }
}

RegexPtr finish(Regex regex) {
  constexpr std::uint64_t kHuge = 1ULL << 40U;
  const std::uint64_t copies = std::max(1U, regex.most == Regex::kUnbounded ? regex.least : regex.most);
  regex.hasGuard = regex.isGuard();
  regex.hasAnchor = regex.kind == Regex::Kind::Anchored || regex.hasGuard;
  regex.hasLazy = regex.isLazy;
  for (const RegexPtr& part : regex.parts) {
    regex.depth = std::max(regex.depth, part->depth + 1);
    regex.size = std::min(kHuge, regex.size + part->size * copies);
    regex.hasAnchor |= part->hasAnchor;
    regex.hasGuard |= part->hasGuard;
    regex.hasLazy |= part->hasLazy && !regex.isGuard();
  }
  regex.empty = whereEmpty(regex);
  return std::make_shared<const Regex>(std::move(regex));
}

}  // namespace

RegexPtr oneOf(CharSet set) {
  return finish({.kind = Regex::Kind::Set, .set = std::move(set)});
}

RegexPtr anchored(Anchor anchor) {
  return finish({.kind = Regex::Kind::Anchored, .anchor = anchor});
}

RegexPtr sequence(std::vector<RegexPtr> parts) {
  return parts.size() == 1 ? parts[0] : finish({.kind = Regex::Kind::Sequence, .parts = std::move(parts)});
}

RegexPtr choice(std::vector<RegexPtr> parts) {
  return parts.size() == 1 ? parts[0] : finish({.kind = Regex::Kind::Choice, .parts = std::move(parts)});
}

RegexPtr repeat(RegexPtr part, std::uint32_t least, std::uint32_t most, bool isLazy) {
  return finish({.kind = Regex::Kind::Repeat,
                 .parts = {std::move(part)},
                 .least = least,
                 .most = most,
                 .isLazy = isLazy});
}

RegexPtr group(std::string name, RegexPtr part) {
  return finish({.kind = Regex::Kind::Group, .parts = {std::move(part)}, .name = std::move(name)});
}

RegexPtr both(RegexPtr part, RegexPtr filter) {
  return finish({.kind = Regex::Kind::Both, .parts = {std::move(part), std::move(filter)}});
}

RegexPtr except(RegexPtr part, RegexPtr filter) {
  return finish({.kind = Regex::Kind::Except, .parts = {std::move(part), std::move(filter)}});
}

RegexPtr lookaround(Regex::Kind kind, bool isNegated, std::string spelling, RegexPtr part) {
  return finish(
      {.kind = kind, .parts = {std::move(part)}, .isNegated = isNegated, .name = std::move(spelling)});
}

RegexPtr entered() {
  return finish({.kind = Regex::Kind::Entered});
}

RegexPtr literal(std::string_view text, bool ignoreCase) {
  std::vector<RegexPtr> characters;
  while (!text.empty()) {
    const Character character = firstCharacter(text);
    const CharSet set = CharSet::of(character.value);
    characters.push_back(oneOf(ignoreCase ? inAnyCase(set) : set));
    text.remove_prefix(character.size);
  }
  return sequence(std::move(characters));
}

std::vector<const Regex*> findGroups(const Regex& regex, std::string_view name) {
  std::vector<const Regex*> groups;
  for (std::vector<const Regex*> pending{&regex}; !pending.empty();) {
    const Regex& next = *pending.back();
    pending.pop_back();
    if (next.kind == Regex::Kind::Group && (name.empty() || next.name == name)) groups.push_back(&next);
    if (next.kind == Regex::Kind::Behind || next.isNegated) continue;
    const bool filtered = next.kind == Regex::Kind::Both || next.kind == Regex::Kind::Except;
    for (std::size_t i = filtered ? 1 : next.parts.size(); i-- > 0;) pending.push_back(next.parts[i].get());
  }
  return groups;
}

const Regex& withoutAnchors(const Regex& regex) {
  const auto takesText = [](const RegexPtr& part) {
    return part->kind != Regex::Kind::Anchored && !part->isGuard();
  };
  const auto& parts = regex.parts;
  if (regex.kind != Regex::Kind::Sequence || std::count_if(parts.begin(), parts.end(), takesText) != 1)
    return regex;
  return withoutAnchors(**std::find_if(parts.begin(), parts.end(), takesText));
}

std::string sampleOf(const Regex& regex) {
  std::string text;
  if (regex.kind == Regex::Kind::Set && !regex.set.empty()) {
    appendCharacter(text, regex.set.ranges().front().first);
  } else if (regex.kind == Regex::Kind::Sequence) {
    for (const RegexPtr& part : regex.parts) text += sampleOf(*part);
  } else if (!regex.parts.empty() && !regex.isGuard()) {
    const std::string once = sampleOf(*regex.parts[0]);
    for (std::uint32_t i = regex.kind == Regex::Kind::Repeat ? regex.least : 1; i > 0; --i) text += once;
  }
  return text;
}

}  // namespace ropelight::detail
