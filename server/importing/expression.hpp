// An Oniguruma pattern as a tree, which is rewritten until our own syntax can say it. Nodes are immutable and
// shared. The functions that build them simplify, so a part that can never match takes its sequence with it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "kit/patterns.hpp"

namespace ropelight::importing {

using kit::CharSet;

/// Its message completes "left out, since ...".
class Untranslatable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What was approximated, in sentences.
using Notes = std::vector<std::string>;

/// Building a larger or deeper tree throws Untranslatable, so no walk of one needs a check of its own.
inline constexpr std::uint32_t kMaxExpressionSize = 500'000;
inline constexpr std::uint32_t kMaxExpressionDepth = 240;
inline constexpr std::uint32_t kUnbounded = UINT32_MAX;

enum class Kind : std::uint8_t {
  Set,
  Anchor,
  Sequence,
  Choice,
  Repeat,
  Group,
  Look,
  // No automaton has the rest.
  Atomic,
  Call,
  BackReference,
  OpenerText,  ///< In an `end` or a `while`: what a group of the `begin` matched.
};

enum class Anchor : std::uint8_t {
  LineStart,
  LineEnd,
  TextStart,
  LevelStart,  ///< `\G`
  Boundary,
  NoBoundary,
  WordStart,  ///< A boundary that a word character is known to follow.
  WordEnd,
  AsciiBoundary,
  NoAsciiBoundary,
};

/// Whether an expression must stand inside `(?i:...)`, outside it, or has parts that need each.
enum Casing : std::uint8_t { kAnyCasing = 0, kFolded = 1, kExact = 2, kMixed = 3 };

struct Expression;
using Expr = std::shared_ptr<const Expression>;

struct Expression {
  Kind kind = Kind::Sequence;
  std::vector<Expr> parts{};
  std::shared_ptr<const CharSet> set{};
  Anchor anchor = Anchor::LineStart;
  std::uint32_t least = 0;
  std::uint32_t most = 0;
  bool isLazy = false;
  bool isBehind = false;
  bool isNegated = false;
  std::uint32_t number = 0;  ///< Of a group, or of the one that is referred to.
  std::string name{};        ///< A group's in the output, or the one by which a group is referred to.

  // These follow from the above.
  Casing casing = kAnyCasing;
  bool consumes = false;
  std::uint32_t shortest = 0;
  std::uint32_t size = 1;
  std::uint32_t depth = 1;
  std::uint32_t kinds = 0;
  std::uint64_t hash = 0;

  [[nodiscard]] bool holds(Kind wanted) const { return (kinds >> static_cast<unsigned>(wanted) & 1U) != 0; }
  [[nodiscard]] bool isNever() const { return kind == Kind::Set && set->empty(); }
  [[nodiscard]] bool isEmpty() const { return kind == Kind::Sequence && parts.empty(); }
  [[nodiscard]] const Expr& part() const { return parts.front(); }
};

Expr build(Expression node);
Expr withParts(const Expr& node, std::vector<Expr> parts);

Expr never();
Expr nothing();
Expr oneOf(CharSet set, Casing casing = kExact);
Expr character(char32_t value, bool ignoreCase = false);
Expr anchor(Anchor which);
Expr sequence(std::vector<Expr> parts);
Expr choice(std::vector<Expr> parts);
Expr repeat(Expr part, std::uint32_t least, std::uint32_t most, bool isLazy = false);
Expr namedGroup(std::string name, Expr part);
Expr ahead(Expr part);
Expr notAhead(Expr part);

using Test = std::function<bool(const Expression&)>;
Test isGroup(std::uint32_t number);
Test isKind(Kind kind);

/// From the top down. Where `change` gives a node, that is the replacement, and its inside is not visited.
Expr rewrite(const Expr& node, const std::function<Expr(const Expr&)>& change);
Expr replace(const Expr& node, const Test& test, const Expr& replacement);
/// The first, or null.
Expr find(const Expr& node, const Test& test);
/// Only those ways to match that pass through a node that fits.
Expr through(const Expr& node, const Test& test);
/// The characters alone, without groups, conditions or references.
Expr bare(const Expr& node);

/// An expression for each text that can match, in the order that they are tried; none if there are more than
/// `most`.
std::vector<Expr> casesOf(const Expr& node, std::size_t most);

enum class Edge : std::uint8_t { First, Last };
/// Whether `test` holds for a set that the first or last character of a match can come from.
bool edgeMay(const Expression& node, Edge edge, const std::function<bool(const CharSet&)>& test);
bool mayStartWith(const Expression& node, const CharSet& set);

CharSet intersection(const CharSet& a, const CharSet& b);
bool overlaps(const CharSet& a, const CharSet& b);
bool isSubset(const CharSet& part, const CharSet& whole);
CharSet charactersIn(std::string_view ascii);

}  // namespace ropelight::importing
