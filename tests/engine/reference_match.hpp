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

/// A line that is read by itself. Its line end counts as one `\n`.
struct Line {
  std::size_t begin;
  std::size_t lineEnd;
  /// One past the text, if the line end is only imagined.
  std::size_t end;
};

/// Anchors see all of `text`, and a match consumes nothing at or past `limit`.
struct Subject {
  std::string_view text;
  std::size_t limit;
  std::optional<Line> line{};
  /// For guards: how far they see, where `\G` holds, and where the outermost of them stands.
  std::size_t reach = 0;
  std::optional<std::size_t> entered{};
  std::optional<std::size_t> outermost{};
};

/// Every offset at which a match from `begin` can end.
std::set<std::size_t> endsOf(const detail::Regex& regex, Subject subject, std::size_t begin);

// For the rest, no repeated part of the pattern may match the empty text.

/// Where the preferred match from `begin` ends, if there is one.
std::optional<std::size_t> preferredEnd(const detail::Regex& regex, Subject subject, std::size_t begin);
/// The groups of the preferred match from `begin` to the limit, which must exist.
std::vector<Capture> groupsOf(const detail::Regex& regex, Subject subject, std::size_t begin);
/// The last pass of that match through a group, or else the last in one of its lookaheads.
Range lastPass(const detail::Regex& regex, Subject subject, std::size_t begin, const std::string& group);

}  // namespace ropelight::reference
