// Myers's algorithm. A point (x, y) has consumed x old lines and y new ones, and lies on diagonal
// x - y. Round d finds how far along each diagonal d edits can get, equal lines being free. The
// rounds are kept, so that the path can be read backwards from the end. O((n + m) × d).
#include "render/diff.hpp"

#include <algorithm>

namespace ropelight::render {
namespace {

using Index = std::ptrdiff_t;
/// Round d holds the furthest x on diagonals -d, -d + 2, ..., d.
using Round = std::vector<Index>;

constexpr Index kMaxEdits = 1'000;

/// Whether the best way to slot `i` of the next round is by an insertion, and not a removal.
bool comesByInsertion(const Round& previous, Index i) {
  return i == 0 || (i < std::ssize(previous) && previous[i - 1] < previous[i]);
}

std::vector<Hunk> pathBack(const std::vector<Round>& rounds, Index slot) {
  std::vector<Hunk> hunks;
  for (Index d = std::ssize(rounds) - 1; d > 0; --d) {
    const bool inserts = comesByInsertion(rounds[d - 1], slot);
    if (!inserts) --slot;
    const auto x = static_cast<std::size_t>(rounds[d - 1][slot]);
    const std::size_t y = x - (2 * slot - (d - 1));
    Hunk edit{x, inserts ? 0U : 1U, y, inserts ? 1U : 0U};
    if (!hunks.empty() && hunks.back().before == x + edit.removed) {
      edit = {x, edit.removed + hunks.back().removed, y, edit.added + hunks.back().added};
      hunks.pop_back();
    }
    hunks.push_back(edit);
  }
  std::reverse(hunks.begin(), hunks.end());
  return hunks;
}

}  // namespace

std::vector<Hunk> diff(std::span<const std::string_view> before, std::span<const std::string_view> after) {
  const Index n = std::ssize(before);
  const Index m = std::ssize(after);
  std::vector<Round> rounds;
  for (Index d = 0; d <= kMaxEdits; ++d) {
    rounds.emplace_back(d + 1);
    for (Index i = 0; i <= d; ++i) {
      Index x = 0;
      if (d > 0) x = comesByInsertion(rounds[d - 1], i) ? rounds[d - 1][i] : rounds[d - 1][i - 1] + 1;
      const Index diagonal = 2 * i - d;
      while (x < n && x - diagonal < m && before[x] == after[x - diagonal]) ++x;
      rounds[d][i] = x;
      if (x == n && x - diagonal == m) return pathBack(rounds, i);
    }
  }
  const auto same = static_cast<std::size_t>(rounds[0][0]);
  return {{same, before.size() - same, same, after.size() - same}};
}

}  // namespace ropelight::render
