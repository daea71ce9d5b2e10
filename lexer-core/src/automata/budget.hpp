// A bound on the work of compiling. It counts steps, so a grammar passes on all machines or none.
#pragma once

#include <cstdint>
#include <string>

#include "limits.hpp"
#include "ropelight/automata.hpp"

namespace ropelight::detail {

class Budget {
 public:
  void spend(std::uint64_t steps) {
    spent_ += steps;
    if (spent_ > kMaxCompileSteps) {
      throw AutomatonTooLarge("the automaton is too large: it takes more than " +
                              std::to_string(kMaxCompileSteps) + " steps to build");
    }
  }
  [[nodiscard]] std::uint64_t spent() const { return spent_; }

 private:
  std::uint64_t spent_ = 0;
};

inline void checkStateCount(std::uint64_t count, std::size_t limit) {
  if (count > limit) {
    throw AutomatonTooLarge("the automaton is too large: it has more than " + std::to_string(limit) +
                            " states");
  }
}

}  // namespace ropelight::detail
