// Reads the text of a pattern.
#pragma once

#include <functional>
#include <string_view>

#include "regex/regex.hpp"
#include "ropelight/text.hpp"

namespace ropelight::detail {

/// A use of `{name}`.
struct Reference {
  std::string_view name;
  Range where;
  bool ignoreCase;
  std::uint32_t depth;  ///< How many groups and definitions it stands in.
};

struct SyntaxOptions {
  bool ignoreCase = false;
  std::uint32_t depth = 0;
  /// Gives the tree of a definition, or throws. Without it, `{name}` is an error.
  std::function<RegexPtr(const Reference&)> definition;
  /// Told the number of ranges in each class, of which \p{L} has hundreds. It may throw.
  std::function<void(std::size_t)> spend;
  /// Whether lookarounds and `\G` may be used.
  bool allowsGuards = false;
};

/// What tells apart the lookarounds with this text inside.
std::string spellingOf(std::string_view pattern, bool ignoreCase, bool dotMatchesAll = false);

/// Throws PatternError.
RegexPtr parseRegex(std::string_view pattern, const SyntaxOptions& options = {});

}  // namespace ropelight::detail
