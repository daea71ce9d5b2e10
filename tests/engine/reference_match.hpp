// Pattern matching straight from the syntax tree, with no automaton. Slow, and plainly right.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "regex/regex.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::reference {

/// Anchors see all of `text`, and a match consumes nothing at or past `limit`.
struct Subject {
  std::string_view text;
  std::size_t limit;
};

/// Every offset at which a match from `begin` can end.
std::set<std::size_t> endsOf(const detail::Regex& regex, Subject subject, std::size_t begin);

/// The groups of the preferred match from `begin` to the limit, which must exist. No repeated part
/// of the pattern may match the empty text.
std::vector<Capture> groupsOf(const detail::Regex& regex, Subject subject, std::size_t begin);

}  // namespace ropelight::reference
