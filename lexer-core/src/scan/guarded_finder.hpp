// Finds one lexeme of a guarded mode, by running the trials whose gates its first bytes pass.
//
// Nearly every lexeme is settled within the reach, which is what `findNear` looks at. `findFar` is for the
// others. It remembers where runs have failed, as DeadEnds does for the table.
#pragma once

#include <boost/container_hash/hash.hpp>
#include <span>
#include <unordered_set>
#include <vector>

#include "scan/guarded_groups.hpp"

namespace ropelight::detail {

/// Offsets are within the window last given to `reset`.
class GuardedFinder {
 public:
  /// Says which rules count where they match no text. Only those that change the mode can.
  struct Empties {
    /// Those that only pop count whenever they can.
    bool canPop = false;
    /// The others count unless they are among these; or if this is null, never.
    const std::vector<const Rule*>* spent = nullptr;
  };
  /// A search for the lexeme of a level's mode that ends by `limit`.
  struct Search {
    const Level& level;
    Spot spot;
    Offset limit;
    Empties empties{};
    bool takesAnyEmpty = false;
  };
  struct Near {
    GuardedMatch match;
    /// Whether some trial that could still win runs past the reach. The match is then not yet known.
    bool isFar = false;
  };
  /// A trial that is still under way at the horizon.
  struct Pause {
    std::uint16_t trial;
    State state;
    Offset at;
  };

  /// `sight`, if not null, is told of each comparison with a remembered text.
  void reset(const Window& window, const Lexer& lexer, bool isCapture, Sight* sight);
  [[nodiscard]] GuardedText& text() { return text_; }
  [[nodiscard]] const Lexer& lexer() const { return *lexer_; }
  void forgetDeadEnds();
  /// As in GuardedGroups.
  std::span<const GroupSpan> groupsOf(GuardedMatch match, const Spot& spot) {
    return groups_.of(text_, match, spot);
  }
  std::string_view groupText(GuardedMatch match, const Spot& spot, std::uint32_t group) {
    return groups_.textOf(text_, match, spot, group);
  }

  /// The first place from `at` on where some gate of a mode may be passed, or else `end`.
  [[nodiscard]] Offset nextChance(const Mode& mode, Offset at, Offset end) const;

  Near findNear(const Search& search);
  /// The first place from `from` on where a rule of the level's mode matches or is under way past the reach,
  /// whatever the hosts may do; or, if it reads by line, where the next line starts; or else `end`.
  Offset findNext(const Level& level, Offset from, Offset end, bool canPop, Near& found);
  /// If `pauses`, the limit is the horizon. Each trial that gets there is then added to `paused`, and the
  /// match is what holds if none of those accepts again.
  GuardedMatch findFar(const Search& search, bool pauses);
  /// The same for the rest of a long lexeme, which may have no more bytes.
  GuardedMatch findRest(const Level& level, Pause from, Offset limit, bool pauses);
  [[nodiscard]] std::span<const Pause> paused() const { return paused_; }

 private:
  /// A trial's last accept.
  struct Accepted {
    const Rule* rule = nullptr;
    Site end = 0;
  };

  /// What the lazy automaton says: a rule's index, LazyDfa::kNoRule, or kUnsure.
  struct LazyMatch {
    std::uint32_t rule;
    Offset end;
  };
  static constexpr std::uint32_t kUnsure = LazyDfa::kNoRule - 1;

  LazyMatch runLazy(const Search& search, const LazyDfa& lazy);
  const LazyDfa::Node* resolve(const Search& search, const LazyDfa& lazy, const LazyDfa::Row& row,
                               std::size_t column, Site at);
  Near runTrials(const Search& search);
  /// `runTrial(id, trial)` gives an Accepted.
  template <class RunTrial>
  GuardedMatch choose(const Search& search, RunTrial runTrial);
  /// Sets `isFar` if the trial is cut short by the reach.
  Accepted runNear(const Search& search, const Trial& trial, bool& isFar);
  Accepted runChecked(const Search& search, const Trial& trial, Site limit);
  Accepted runFar(const Level& level, Pause from, Site trustedFrom, Offset limit, bool pauses);
  [[nodiscard]] GuardedMatch matchOf(Accepted accepted) const;

  GuardedText text_;
  const Lexer* lexer_ = nullptr;
  Offset reach_ = 0;
  Sight* sight_ = nullptr;
  std::vector<Pause> paused_;

  using DeadEnd = std::pair<const Trial*, std::uint64_t>;
  std::unordered_set<DeadEnd, boost::hash<DeadEnd>> deadEnds_;
  std::vector<DeadEnd> trail_;

  std::vector<Site> ends_;
  GuardedGroups groups_;
};

}  // namespace ropelight::detail
