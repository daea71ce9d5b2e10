// Longest match is quadratic when many runs go far and fail, as for `a*b|a` on a row of a's.
// Remembering where runs have failed makes it linear (Reps, 1998): a run that reaches the same
// state at the same offset will fail too. Only every eighth offset is remembered.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <unordered_set>

#include "automata/byte_dfa.hpp"
#include "ropelight/text.hpp"

namespace ropelight::detail {

class DeadEnds {
 public:
  static constexpr Offset kStride = 8;
  /// A run that fails within this many bytes is not worth remembering.
  static constexpr Offset kShortRun = 24;

  /// Nothing is remembered at or past this offset.
  [[nodiscard]] Offset end() const { return end_; }

  /// `tag` stands for whatever else, beside the state, decides whether a run accepts.
  [[nodiscard]] bool contains(Offset at, State state, std::uint16_t tag) const {
    return at % kStride == 0 && at < end_ && keys_.contains(keyOf(at, state, tag));
  }

  /// Notes that a run which is in `state` at the start of `failed` accepts nothing later in it.
  void add(const ByteDfa& dfa, std::string_view text, Range failed, State state, std::uint16_t tag) {
    if (failed.size() <= kShortRun) return;
    // One failure alone is common and only doubles the work. It is a second over the same text that counts.
    if (failed.begin >= onceUntil_) {
      onceUntil_ = failed.end;
      return;
    }
    for (Offset at = failed.begin; at < failed.end;) {
      state = dfa.next(state, text[at++]);
      if (at % kStride == 0) keys_.insert(keyOf(at, state, tag));
    }
    end_ = std::max(end_, failed.end + 1);
  }

  void clear() {
    if (end_ > 0) *this = {};
    onceUntil_ = 0;
  }

 private:
  static std::uint64_t keyOf(Offset at, State state, std::uint16_t tag) {
    return std::uint64_t{tag} << 48U | std::uint64_t{state} << 32U | at / kStride;
  }

  std::unordered_set<std::uint64_t> keys_;
  Offset end_ = 0;
  Offset onceUntil_ = 0;
};

}  // namespace ropelight::detail
