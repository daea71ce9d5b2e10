#include "importing/atomics.hpp"

#include <algorithm>

namespace ropelight::importing {
namespace {

/// Whether the two cannot both match at one place. `b` may be null.
bool excludes(const Expr& a, const Expr& b) {
  if (b && b->kind == Kind::Look && b->isNegated && !b->isBehind) return b->part()->hash == a->hash;
  return b && a->shortest > 0 && b->shortest > 0 &&
         !edgeMay(*b, Edge::First, [&](const CharSet& first) { return mayStartWith(*a, first); });
}

/// An expression that matches only the text that this one tries first, or null if none is known. Within a
/// sequence that is not so: a part gives way to the next. So there each must have but one way.
Expr firstWayOf(const Expr& node, const Expr& next);

Expr firstWayOfRepeat(const Expr& node, const Expr& next) {
  const Expr& part = node->part();
  const Expr pass = part->shortest > 0 ? firstWayOf(part, nullptr) : nullptr;
  if (!pass || (node->least > 1 && pass != part) || node->isLazy) return nullptr;
  if (node->least == node->most || excludes(part, next)) return withParts(node, {pass});
  if (node->most == kUnbounded) return sequence({withParts(node, {pass}), notAhead(part)});
  return choice({repeat(pass, node->most, node->most),
                 sequence({repeat(pass, node->least, node->most - 1), notAhead(part)})});
}

Expr firstWayOfChoice(const Expr& node) {
  std::vector<Expr> ways;
  for (auto part = node->parts.begin(); part != node->parts.end(); ++part) {
    const Expr way = firstWayOf(*part, nullptr);
    if (!way) return nullptr;
    std::vector<Expr> rivals(node->parts.begin(), part);
    std::erase_if(rivals, [&](const Expr& rival) { return excludes(rival, *part); });
    ways.push_back(rivals.empty() ? way : sequence({notAhead(choice(std::move(rivals))), way}));
  }
  return withParts(node, std::move(ways));
}

Expr firstWayOf(const Expr& node, const Expr& next) {
  constexpr std::uint32_t kSmall = 60;
  if (!node->consumes || node->kind == Kind::Set) return node;
  if (node->size > kSmall || node->parts.empty()) return nullptr;
  if (node->kind == Kind::Repeat) return firstWayOfRepeat(node, next);
  if (node->kind == Kind::Choice) return firstWayOfChoice(node);
  std::vector<Expr> parts = node->parts;
  for (std::size_t i = 0; i + 1 < parts.size(); ++i) {
    if (firstWayOf(parts[i], parts[i + 1]) != parts[i]) return nullptr;
  }
  parts.back() = firstWayOf(parts.back(), next);
  return parts.back() ? withParts(node, std::move(parts)) : nullptr;
}

/// Nothing that fails can follow a part that `isLast`, so it gives nothing back anyway.
Expr settled(const Expr& node, bool isLast, const Expr& next, Notes& notes) {
  if (!node->holds(Kind::Atomic)) return node;
  std::vector<Expr> parts = node->parts;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (node->kind == Kind::Look || (node->kind == Kind::Repeat && node->most > 1)) {
      parts[i] = settled(parts[i], node->kind == Kind::Look && !node->isBehind, nullptr, notes);
    } else if (node->kind == Kind::Sequence && i + 1 < parts.size()) {
      parts[i] = settled(parts[i], false, parts[i + 1], notes);
    } else {
      parts[i] = settled(parts[i], isLast, next, notes);
    }
  }
  if (node->kind != Kind::Atomic) return withParts(node, std::move(parts));
  if (isLast) return parts[0];
  if (Expr exact = firstWayOf(parts[0], next)) return exact;
  notes.emplace_back("an atomic group or a possessive repetition may give text back");
  return parts[0];
}

}  // namespace

Expr withoutAtomics(const Expr& pattern, Notes& notes) {
  return settled(pattern, true, nullptr, notes);
}

}  // namespace ropelight::importing
