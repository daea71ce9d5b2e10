#include "importing/concessions.hpp"

#include <set>

#include "importing/classes.hpp"
#include "kit/text.hpp"

namespace ropelight::importing {
namespace {

/// The choice that is most of a pattern, and is passed once in every match; or null.
Expr mainChoiceOf(const Expr& node) {
  if (node->kind == Kind::Choice) return node;
  if (node->kind != Kind::Sequence && node->kind != Kind::Group) return nullptr;
  for (const Expr& part : node->parts) {
    if (2 * part->size > node->size) return mainChoiceOf(part);
  }
  return nullptr;
}

void splitByLetters(const Expr& pattern, std::uint32_t splits, std::vector<Expr>& pieces) {
  constexpr std::size_t kFewLetters = 200;
  std::set<std::uint64_t> letters;
  const Expr whole = splits > 0 && pattern->size > kFewLetters ? mainChoiceOf(pattern) : nullptr;
  const auto isOneTooMany = [&](const Expression& node) {
    if (node.set) letters.insert(node.hash);
    return letters.size() > kFewLetters;
  };
  if (!whole || !find(pattern, isOneTooMany)) return pieces.push_back(pattern);
  const auto middle = whole->parts.begin() + std::ssize(whole->parts) / 2;
  const Test isWhole = [&](const Expression& node) { return &node == whole.get(); };
  splitByLetters(replace(pattern, isWhole, choice({whole->parts.begin(), middle})), splits - 1, pieces);
  splitByLetters(replace(pattern, isWhole, choice({middle, whole->parts.end()})), splits - 1, pieces);
}

Expr withoutRunsIn(const Expr& node, bool isOptional) {
  if (node->kind == Kind::Look) return node;
  if (isOptional && node->kind == Kind::Repeat && node->most == kUnbounded && node->part()->set &&
      node->part()->set->contains(kit::kBadCharacter)) {
    return never();
  }
  isOptional = isOptional || node->kind == Kind::Choice || (node->kind == Kind::Repeat && node->least == 0);
  std::vector<Expr> parts;
  parts.reserve(node->parts.size());
  for (const Expr& part : node->parts) parts.push_back(withoutRunsIn(part, isOptional));
  return withParts(node, std::move(parts));
}

}  // namespace

std::vector<Expr> withFewLettersEach(const Expr& pattern) {
  std::vector<Expr> pieces;
  splitByLetters(pattern, 4, pieces);
  return pieces;
}

Expr withoutWideRuns(const Expr& pattern) {
  const Expr narrow = withoutRunsIn(pattern, false);
  return narrow->isNever() || narrow->consumes != pattern->consumes ? pattern : narrow;
}

Expr withCoarseClasses(const Expr& pattern) {
  constexpr std::size_t kFewRanges = 20;
  constexpr char32_t kSomeIdeograph = 0x4E00;
  return rewrite(pattern, [](const Expr& node) -> Expr {
    if (node->kind == Kind::Anchor && node->anchor >= Anchor::Boundary && node->anchor <= Anchor::WordEnd)
      return anchor(node->anchor == Anchor::NoBoundary ? Anchor::NoAsciiBoundary : Anchor::AsciiBoundary);
    if (node->kind != Kind::Set || node->set->ranges().size() <= kFewRanges) return nullptr;
    const CharSet& ascii = posixClass("ascii");
    return oneOf(node->set->contains(kSomeIdeograph) ? *node->set | ~ascii : intersection(*node->set, ascii),
                 node->casing);
  });
}

Expr withoutLargeConditions(const Expr& pattern) {
  constexpr std::uint32_t kSmall = 8;
  return rewrite(pattern, [&](const Expr& node) -> Expr {
    if (node->kind == Kind::Look && node->size > kSmall && pattern->shortest > 0 && !node->holds(Kind::Group))
      return nothing();
    if (node->kind != Kind::Repeat || (node->most == kUnbounded ? node->least : node->most) <= kSmall)
      return nullptr;
    return repeat(withoutLargeConditions(node->part()), std::min(node->least, 1U), kUnbounded, node->isLazy);
  });
}

}  // namespace ropelight::importing
