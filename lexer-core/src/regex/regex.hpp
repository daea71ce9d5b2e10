// The syntax tree of a pattern. Nodes are immutable, so each use of a definition shares its tree.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "regex/anchor.hpp"
#include "regex/char_set.hpp"

namespace ropelight::detail {

struct Regex;
using RegexPtr = std::shared_ptr<const Regex>;

struct Regex {
  enum class Kind : std::uint8_t {
    Set,
    Anchored,
    Sequence,
    Choice,
    Repeat,
    Group,   ///< Named; other parentheses make no node.
    Both,    ///< What parts[0] matches, if parts[1] matches it too.
    Except,  ///< What parts[0] matches, unless parts[1] does.
    // The *guards* take no text, and depend on more than an anchor does.
    Ahead,    ///< Where a match of parts[0] begins.
    Behind,   ///< Where one ends.
    Entered,  ///< Where the mode was entered.
  };
  static constexpr std::uint32_t kUnbounded = UINT32_MAX;

  Kind kind = Kind::Sequence;
  std::vector<RegexPtr> parts;
  CharSet set;
  Anchor anchor = 0;
  std::uint32_t least = 0;
  std::uint32_t most = 0;
  bool isLazy = false;     ///< Of a repetition.
  bool isNegated = false;  ///< Of a guard.
  /// Of a group. For a guard it is a spelling, which is equal only if the meaning is.
  std::string name;

  // Derived from the parts.
  std::uint32_t depth = 1;
  std::uint64_t size = 1;  ///< Nodes, with sharing and counts expanded. It saturates.
  bool hasAnchor = false;  ///< Or a guard.
  bool hasGuard = false;
  bool hasLazy = false;  ///< Outside guards.
  Anchor empty = 0;      ///< Where it may match the empty text.

  [[nodiscard]] bool isGuard() const { return kind >= Kind::Ahead; }
  /// Whether it is a guard that asks only what the neighbouring character is.
  [[nodiscard]] bool isNarrow() const { return isGuard() && !parts.empty() && parts[0]->kind == Kind::Set; }
};

RegexPtr oneOf(CharSet set);
RegexPtr anchored(Anchor anchor);
/// Of one part, these two give that part.
RegexPtr sequence(std::vector<RegexPtr> parts);
RegexPtr choice(std::vector<RegexPtr> parts);
RegexPtr repeat(RegexPtr part, std::uint32_t least, std::uint32_t most = Regex::kUnbounded,
                bool isLazy = false);
RegexPtr group(std::string name, RegexPtr part);
/// `filter` has no anchors.
RegexPtr both(RegexPtr part, RegexPtr filter);
RegexPtr except(RegexPtr part, RegexPtr filter);
RegexPtr lookaround(Regex::Kind kind, bool isNegated, std::string spelling, RegexPtr part);
RegexPtr entered();
RegexPtr literal(std::string_view text, bool ignoreCase);

/// The groups of that name, or of any for an empty one, outside filters and all guards but a positive
/// lookahead. Takes time in proportion to `size`.
std::vector<const Regex*> findGroups(const Regex& regex, std::string_view name);

/// The one part of a pattern that takes text, if the rest are anchors and guards; or else the pattern.
const Regex& withoutAnchors(const Regex& regex);

/// A short text that the pattern matches, going by its shape alone: anchors and filters are ignored.
std::string sampleOf(const Regex& regex);

}  // namespace ropelight::detail
