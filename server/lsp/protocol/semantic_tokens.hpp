// The three token results, written straight to bytes.
#pragma once

#include <span>
#include <string>

#include "lsp/protocol/body.hpp"
#include "lsp/protocol/piece_index.hpp"

namespace ropelight::lsp {

/// What is kept of a result so that a delta can be made from it. It shares nearly all its memory
/// with the live document.
struct TokenResult {
  std::string id;
  Document document;
  PieceIndex index;
};

/// Each appends a JSON object. O(log n + the size of the range).
void writeRange(Body& body, const PieceReader& reader, Range range);
/// O(n).
TokenResult writeFull(Body& body, const PieceReader& reader, const std::string& id);
/// O(log n + its size) for each of the changes since the previous result.
TokenResult writeDelta(Body& body, const PieceReader& reader, const std::string& id,
                       const TokenResult& previous, std::span<const Change> changes);

}  // namespace ropelight::lsp
