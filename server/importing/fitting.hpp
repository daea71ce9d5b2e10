// Makes a draft's patterns cheap enough to compile. The costliest is coarsened first, and left out last.
#pragma once

#include <unordered_map>

#include "importing/draft.hpp"

namespace ropelight::importing {

/// It remembers what patterns cost, and bounds the work of finding that out, over all the drafts of an
/// import.
class Fitter {
 public:
  /// Afterwards each rule compiles, and all of them take about `steps` at most.
  void fit(Draft& draft, std::uint64_t steps);

 private:
  std::uint64_t costOf(const Expr& pattern);

  std::unordered_map<std::uint64_t, std::uint64_t> costs_;
  std::uint64_t spent_ = 0;
};

}  // namespace ropelight::importing
