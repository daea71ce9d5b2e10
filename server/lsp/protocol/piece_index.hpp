// Ties places in a text to places in its token array, without keeping the array.
//
// The text is cut into segments of about 2 KB, and a finger tree sums their bytes and the pieces
// that start in them. After an edit only the segments that changed are counted again.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "kit/tree.hpp"
#include "lsp/protocol/pieces.hpp"

namespace ropelight::lsp {

/// Pieces by their number in the array, from `first` up to `last`.
struct Run {
  std::uint32_t first = 0;
  std::uint32_t last = 0;

  [[nodiscard]] std::uint32_t size() const { return last - first; }
};

struct Replacement {
  Run before;
  Run after;
};

/// Immutable; copies share their nodes. It is always used with a reader of the text that it counted.
class PieceIndex {
 public:
  /// Counts a whole text, and shows each piece to the sink. O(n).
  PieceIndex(const PieceReader& reader, const PieceSink& sink);
  /// The index of a later text, in O(log n + its size) for each change. Adds to `replaced`, in
  /// order, the runs outside which the same pieces start in both texts.
  PieceIndex(const PieceIndex& earlier, const PieceReader& reader, std::span<const Change> changes,
             std::vector<Replacement>& replaced);

  [[nodiscard]] std::uint32_t size() const { return segments_.summary().pieces; }
  /// O(log n) for each segment that holds some of them, however much text lies between.
  void read(const PieceReader& reader, Run run, const PieceSink& sink) const;

 private:
  struct Sum {
    Offset bytes = 0;
    std::uint32_t pieces = 0;

    Sum operator+(const Sum& other) const { return {bytes + other.bytes, pieces + other.pieces}; }
  };
  struct Measure {
    using Item = Sum;
    using Summary = Sum;
    using Cache = kit::NoCache;
    static Sum of(const Sum& segment) { return segment; }
  };
  using Segments = kit::FingerTree<Measure>;

  void append(const PieceReader& reader, Range range, const PieceSink& sink);

  Segments segments_;
};

}  // namespace ropelight::lsp
