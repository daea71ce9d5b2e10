// Finds the named groups in a lexeme of a guarded program.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "scan/guarded_text.hpp"
#include "scan/lexeme_finder.hpp"

namespace ropelight::detail {

struct GuardedMatch : Match {
  /// Whether it also takes the line end that the last line lacks.
  bool endsLastLine = false;
};

/// Keeps its memory from one search to the next. Offsets are within the window.
class GuardedGroups {
 public:
  /// The passes through groups, as they open; valid until the next search.
  std::span<const GroupSpan> of(GuardedText& text, GuardedMatch match, const Spot& spot);
  /// The text of the last pass through a group, or else of the last in a lookahead; empty if there is none.
  std::string_view textOf(GuardedText& text, GuardedMatch match, const Spot& spot, std::uint32_t group);

 private:
  /// Fills `groups_` and `lookaheads_`.
  void search(GuardedText& text, const PathNfa& pattern, bool byLine, Site begin, Site end, bool anyEnd);
  [[nodiscard]] std::optional<Range> lastPass(const PathNfa& pattern, const std::string& name) const;

  PathFinder paths_;
  std::string line_;
  std::vector<GroupSpan> groups_;
  /// The guards that held on the path, and where.
  std::vector<std::pair<std::uint32_t, Site>> lookaheads_;
};

}  // namespace ropelight::detail
