#include "importing/expression.hpp"

#include <algorithm>

#include "importing/digest.hpp"

namespace ropelight::importing {
namespace {

void summarise(Expression& node) {
  const bool isReference = node.kind > Kind::Atomic;
  std::uint64_t size = 1;
  std::uint64_t shortest = node.kind == Kind::Set ? 1 : node.kind == Kind::Choice ? kUnbounded : 0;
  Digest digest;
  node.consumes = node.kind == Kind::Set || isReference;
  node.depth = 1;
  node.kinds = 1U << static_cast<unsigned>(node.kind);
  if (node.kind != Kind::Set) node.casing = kAnyCasing;
  for (const Expr& part : node.parts) {
    size += part->size;
    shortest = node.kind == Kind::Choice ? std::min<std::uint64_t>(shortest, part->shortest)
                                         : shortest + part->shortest;
    node.consumes = node.consumes || part->consumes;
    node.depth = std::max(node.depth, part->depth + 1);
    node.kinds |= part->kinds;
    node.casing = static_cast<Casing>(node.casing | part->casing);
    digest.add(part->hash);
  }
  if (size > kMaxExpressionSize) throw Untranslatable("its pattern is too large");
  if (node.depth > kMaxExpressionDepth) throw Untranslatable("its pattern is nested too deep");
  if (node.kind == Kind::Repeat) shortest *= node.least;
  if (node.kind == Kind::Look) shortest = 0, node.consumes = false;
  node.size = static_cast<std::uint32_t>(size);
  node.shortest = static_cast<std::uint32_t>(std::min<std::uint64_t>(shortest, kMaxExpressionSize));

  if (node.set) {
    for (const kit::CharRange range : node.set->ranges()) digest.add(range.first).add(range.last);
  }
  digest.add(node.kinds).add(static_cast<unsigned>(node.kind)).add(static_cast<unsigned>(node.anchor));
  digest.add(node.least).add(node.most).add(node.isLazy).add(node.isBehind).add(node.isNegated);
  node.hash = digest.add(node.casing).addText(node.name).value();
}

/// The parts of a sequence or a choice, with those of its own kind spliced in.
std::vector<Expr> flattened(const Expression& node) {
  std::vector<Expr> parts;
  for (const Expr& part : node.parts) {
    if (part->kind == node.kind) {
      parts.insert(parts.end(), part->parts.begin(), part->parts.end());
    } else if (node.kind == Kind::Sequence || !part->isNever()) {
      parts.push_back(part);
    }
  }
  return parts;
}

/// A simpler node that means the same, or null.
Expr simpler(Expression& node) {
  const auto isNever = [](const Expr& part) { return part->isNever(); };
  if (node.kind == Kind::Sequence || node.kind == Kind::Choice) {
    node.parts = flattened(node);
    if (node.kind == Kind::Choice && node.parts.empty()) return never();
    if (std::any_of(node.parts.begin(), node.parts.end(), isNever)) return never();
    return node.parts.size() == 1 ? node.part() : nullptr;
  }
  if (node.parts.empty()) return nullptr;
  const Expr& part = node.part();
  if (node.kind == Kind::Repeat) {
    if (node.most == 0 || (node.least == 0 && part->isNever())) return nothing();
    if (node.least == 0 && !part->consumes && !part->holds(Kind::Group)) return nothing();
    if (node.least > 0 && (node.most == 1 || !part->consumes)) return part;
  }
  if (node.kind == Kind::Look && (part->isNever() || part->isEmpty()))
    return part->isNever() == node.isNegated ? nothing() : never();
  return part->isNever() ? part : nullptr;
}

std::vector<Expr> casesOfSequence(const std::vector<Expr>& parts, std::size_t most) {
  std::vector<Expr> cases{nothing()};
  for (const Expr& part : parts) {
    const std::vector<Expr> endings = casesOf(part, most);
    if (endings.empty() || endings.size() * cases.size() > most) return {};
    std::vector<Expr> longer;
    for (const Expr& start : cases) {
      for (const Expr& ending : endings) longer.push_back(sequence({start, ending}));
    }
    cases = std::move(longer);
  }
  return cases;
}

std::vector<Expr> casesOfRepeat(const Expression& node, std::size_t most) {
  if (node.most > 16 || (node.most > 1 && node.part()->holds(Kind::Repeat))) return {};
  std::vector<Expr> cases;
  for (std::uint32_t i = 0; i <= node.most - node.least; ++i) {
    const std::vector<Expr> passes(node.isLazy ? node.least + i : node.most - i, node.part());
    const std::vector<Expr> some = casesOfSequence(passes, most);
    if (some.empty()) return {};
    cases.insert(cases.end(), some.begin(), some.end());
  }
  return cases;
}

}  // namespace

Expr build(Expression node) {
  if (Expr other = simpler(node)) return other;
  summarise(node);
  return std::make_shared<const Expression>(std::move(node));
}

Expr withParts(const Expr& node, std::vector<Expr> parts) {
  if (parts == node->parts) return node;
  Expression copy = *node;
  copy.parts = std::move(parts);
  return build(std::move(copy));
}

Expr never() {
  static const Expr kNever = oneOf({}, kAnyCasing);
  return kNever;
}

Expr nothing() {
  static const Expr kNothing = build({});
  return kNothing;
}

Expr oneOf(CharSet set, Casing casing) {
  return build({.kind = Kind::Set, .set = std::make_shared<const CharSet>(std::move(set)), .casing = casing});
}

Expr character(char32_t value, bool ignoreCase) {
  const auto make = [](char32_t c, bool folds) {
    const CharSet set = CharSet::of(c);
    return oneOf(set, kit::inAnyCase(set) == set ? kAnyCasing : folds ? kFolded : kExact);
  };
  static const std::vector<Expr> kAscii = [&] {
    std::vector<Expr> table;
    for (char32_t i = 0; i < 256; ++i) table.push_back(make(i / 2, i % 2 == 1));
    return table;
  }();
  return value < 128 ? kAscii[2 * value + (ignoreCase ? 1 : 0)] : make(value, ignoreCase);
}

Expr anchor(Anchor which) {
  return build({.kind = Kind::Anchor, .anchor = which});
}

Expr sequence(std::vector<Expr> parts) {
  return build({.kind = Kind::Sequence, .parts = std::move(parts)});
}

Expr choice(std::vector<Expr> parts) {
  return build({.kind = Kind::Choice, .parts = std::move(parts)});
}

Expr repeat(Expr part, std::uint32_t least, std::uint32_t most, bool isLazy) {
  return build({.kind = Kind::Repeat,
                .parts = {std::move(part)},
                .least = least,
                .most = most,
                .isLazy = isLazy && least != most});
}

Expr namedGroup(std::string name, Expr part) {
  return build({.kind = Kind::Group, .parts = {std::move(part)}, .name = std::move(name)});
}

Expr ahead(Expr part) {
  return build({.kind = Kind::Look, .parts = {std::move(part)}});
}

Expr notAhead(Expr part) {
  return build({.kind = Kind::Look, .parts = {std::move(part)}, .isNegated = true});
}

Test isGroup(std::uint32_t number) {
  return [number](const Expression& node) {
    return node.kind == Kind::Group && node.number == number && node.name.empty();
  };
}

Test isKind(Kind kind) {
  return [kind](const Expression& node) { return node.kind == kind; };
}

Expr rewrite(const Expr& node, const std::function<Expr(const Expr&)>& change) {
  if (Expr changed = change(node)) return changed;
  std::vector<Expr> parts;
  parts.reserve(node->parts.size());
  std::size_t size = 0;
  for (const Expr& part : node->parts) {
    size += parts.emplace_back(rewrite(part, change))->size;
    if (size > kMaxExpressionSize) throw Untranslatable("its pattern is too large");
  }
  return withParts(node, std::move(parts));
}

Expr replace(const Expr& node, const Test& test, const Expr& replacement) {
  return rewrite(node, [&](const Expr& each) { return test(*each) ? replacement : nullptr; });
}

Expr find(const Expr& node, const Test& test) {
  if (test(*node)) return node;
  for (const Expr& part : node->parts) {
    if (Expr found = find(part, test)) return found;
  }
  return nullptr;
}

Expr through(const Expr& node, const Test& test) {
  if (test(*node)) return node;
  if (node->kind == Kind::Look && node->isNegated) return find(node, test) ? node : never();
  std::vector<Expr> parts;
  bool passes = false;
  for (const Expr& part : node->parts) {
    const Expr forced = through(part, test);
    parts.push_back(node->kind == Kind::Sequence && (passes || forced->isNever()) ? part : forced);
    passes = passes || !forced->isNever();
  }
  if (!passes) return never();
  if (node->kind != Kind::Repeat) return withParts(node, std::move(parts));
  return node->most == 1 ? parts[0]
                         : repeat(node->part(), std::max(node->least, 1U), node->most, node->isLazy);
}

Expr bare(const Expr& node) {
  return rewrite(node, [](const Expr& each) -> Expr {
    if (!each->consumes || each->kind > Kind::Atomic) return nothing();
    return each->kind == Kind::Group || each->kind == Kind::Atomic ? bare(each->part()) : nullptr;
  });
}

std::vector<Expr> casesOf(const Expr& node, std::size_t most) {
  constexpr std::uint32_t kLargest = 200;
  if (node->size > kLargest) return {};
  if (!node->consumes) return {node};
  std::vector<Expr> cases;
  if (node->kind == Kind::Sequence) return casesOfSequence(node->parts, most);
  if (node->kind == Kind::Repeat) cases = casesOfRepeat(*node, most);
  if (node->kind == Kind::Set) {
    for (const kit::CharRange range : node->set->ranges()) {
      for (char32_t c = range.first; c <= range.last && cases.size() <= most; ++c)
        cases.push_back(character(c, node->casing == kFolded));
    }
  }
  if (node->kind == Kind::Choice || node->kind == Kind::Group) {
    for (const Expr& part : node->parts) {
      const std::vector<Expr> some = casesOf(part, most);
      if (some.empty()) return {};
      for (const Expr& each : some) cases.push_back(withParts(node, {each}));
    }
  }
  return cases.size() <= most ? cases : std::vector<Expr>{};
}

bool edgeMay(const Expression& node, Edge edge, const std::function<bool(const CharSet&)>& test) {
  if (!node.consumes) return false;
  if (node.kind == Kind::Set) return test(node.casing == kFolded ? kit::inAnyCase(*node.set) : *node.set);
  if (node.parts.empty()) return test(CharSet::any());
  for (std::size_t i = 0; i < node.parts.size(); ++i) {
    const Expression& part = *node.parts[edge == Edge::First ? i : node.parts.size() - 1 - i];
    if (edgeMay(part, edge, test)) return true;
    if (node.kind == Kind::Sequence && part.shortest > 0) break;
  }
  return false;
}

bool mayStartWith(const Expression& node, const CharSet& set) {
  return edgeMay(node, Edge::First, [&](const CharSet& first) { return overlaps(first, set); });
}

CharSet intersection(const CharSet& a, const CharSet& b) {
  return ~(~a | ~b);
}

namespace {

/// The first range of the set that does not end before the character, or null.
const kit::CharRange* rangeFrom(const CharSet& set, char32_t character) {
  const auto found = std::partition_point(set.ranges().begin(), set.ranges().end(),
                                          [&](kit::CharRange range) { return range.last < character; });
  return found == set.ranges().end() ? nullptr : &*found;
}

}  // namespace

bool overlaps(const CharSet& a, const CharSet& b) {
  return std::any_of(a.ranges().begin(), a.ranges().end(), [&](kit::CharRange range) {
    const kit::CharRange* other = rangeFrom(b, range.first);
    return other != nullptr && other->first <= range.last;
  });
}

bool isSubset(const CharSet& part, const CharSet& whole) {
  return std::all_of(part.ranges().begin(), part.ranges().end(), [&](kit::CharRange range) {
    const kit::CharRange* other = rangeFrom(whole, range.first);
    return other != nullptr && other->first <= range.first && range.last <= other->last;
  });
}

CharSet charactersIn(std::string_view ascii) {
  std::vector<kit::CharRange> ranges;
  for (const char c : ascii) ranges.push_back({static_cast<char32_t>(c), static_cast<char32_t>(c)});
  return CharSet(std::move(ranges));
}

}  // namespace ropelight::importing
