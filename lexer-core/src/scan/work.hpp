// Counts of the work that this thread has done, so that tests can check costs without a clock.
#pragma once

#include <cstdint>

namespace ropelight::detail {

struct Work {
  std::uint64_t bytesScanned = 0;
  /// Each time a chain is carried over a node.
  std::uint64_t mapsComposed = 0;
};

constinit inline thread_local Work work;

}  // namespace ropelight::detail
