// Tokens as LSP wants them. A piece is the part of a token that lies on one line, and is never empty.
#pragma once

#include <atomic>
#include <cstdint>
#include <exception>
#include <functional>
#include <span>

#include "lsp/protocol/legend.hpp"
#include "ropelight/document.hpp"

namespace ropelight::lsp {

struct Piece {
  Offset offset = 0;
  Position start;
  std::uint32_t length = 0;  ///< In the unit of the columns.
  Style style;
};

using PieceSink = std::function<void(std::span<const Piece>)>;

class Cancelled : public std::exception {};

/// Reads the pieces of one snapshot. Each call costs O(log n + the size of the range), however far
/// a piece runs beyond it, and throws Cancelled soon after the flag is set.
struct PieceReader {
  Document document;
  Unit unit = Unit::Utf16;
  Legend legend = Legend::Standard;
  const std::atomic<bool>* cancelled = nullptr;

  void startingIn(Range range, const PieceSink& sink) const;
  /// Also the piece that runs into the range from before it.
  void overlapping(Range range, const PieceSink& sink) const;
};

}  // namespace ropelight::lsp
