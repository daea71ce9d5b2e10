// Counts of the work that this thread has done. Tests check costs by them without a clock, and a caller
// that must not be kept waiting sets a limit on them.
#pragma once

#include <cstdint>
#include <exception>
#include <utility>

namespace ropelight::detail {

struct Work {
  std::uint64_t bytesScanned = 0;
  /// Each time a chain is carried over a node.
  std::uint64_t mapsComposed = 0;
  /// Each time a query has to scan a leaf for a transition.
  std::uint64_t leavesScanned = 0;
  std::uint64_t bytesAllowed = UINT64_MAX;
};

constinit inline thread_local Work work;

struct TooMuchWork : std::exception {
  [[nodiscard]] const char* what() const noexcept override { return "the limit on scanning was passed"; }
};

/// While one lives, a document's query on this thread throws TooMuchWork in place of filling more maps, once
/// that many bytes have been scanned. The maps filled so far are kept, so a second try loses little.
class WorkLimit {
 public:
  explicit WorkLimit(std::uint64_t bytes)
      : outer_(std::exchange(work.bytesAllowed, work.bytesScanned + bytes)) {}
  WorkLimit(const WorkLimit&) = delete;
  WorkLimit& operator=(const WorkLimit&) = delete;
  ~WorkLimit() { work.bytesAllowed = outer_; }

  /// How many more bytes may be scanned. Throws if none may.
  static std::uint64_t left() {
    if (work.bytesScanned > work.bytesAllowed) throw TooMuchWork();
    return work.bytesAllowed - work.bytesScanned;
  }

 private:
  std::uint64_t outer_;
};

}  // namespace ropelight::detail
