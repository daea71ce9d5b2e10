// Finds where a host's rule next interrupts its guest.
#pragma once

#include <vector>

#include "scan/guarded_finder.hpp"
#include "scan/lexeme_finder.hpp"

namespace ropelight::detail {

/// The place where a host's rule matches, or else the horizon; or under a `while`, the start of the next
/// line.
struct Watch {
  Offset at = 0;
  Depth host = 0;
  GuardedMatch match{};
};

/// Each host's rules are tried once at each place, however often it is asked.
class Watcher {
 public:
  /// `guarded` is for the hosts of guarded programs.
  void reset(Offset horizon, GuardedFinder* guarded);

  /// The first from `at` on.
  const Watch& next(LexemeFinder& finder, const Stack& stack, Offset at) {
    if (at >= first_.at) first_ = search(finder, stack, at);
    return first_;
  }
  /// Where the one last given is.
  [[nodiscard]] Offset limit() const { return first_.at; }
  /// Drops what is known of the hosts above the first `unchanged` levels.
  void forget(Depth unchanged);

 private:
  Watch search(LexemeFinder& finder, const Stack& stack, Offset at);

  Offset horizon_ = 0;
  GuardedFinder* guarded_ = nullptr;
  Offset nextLine_ = 0;
  /// For each host, an offset before which its rules are known not to match, and any match there.
  std::vector<Watch> byHost_;
  Watch first_;
};

}  // namespace ropelight::detail
