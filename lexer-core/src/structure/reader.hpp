// A document, read a place at a time. Each of its queries scans from the start of a leaf, so the answers
// are fetched for a whole chunk of text, and those of the last few chunks are kept.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "ropelight/document.hpp"

namespace ropelight::detail {

class DocumentReader {
 public:
  explicit DocumentReader(const Document& document) : document_(document), size_(document.size()) {}

  [[nodiscard]] const Document& document() const { return document_; }
  [[nodiscard]] Offset size() const { return size_; }

  /// A line feed, past the end.
  char byteAt(Offset offset);
  std::optional<Token> tokenAt(Offset offset);

  /// Where the line that holds `offset` ends, before its line end.
  Offset endOfLine(Offset offset);
  Offset nextLine(Offset offset);
  /// The first place from `offset` that holds no space, tab or byte-order mark.
  Offset pastBlanks(Offset offset);
  bool endsLine(Offset offset) { return byteAt(offset) == '\n' || byteAt(offset) == '\r'; }

  /// Of the pairs that open in the range and close beyond it, where the last closer starts.
  std::optional<Offset> furthestCloser(Range range);

 private:
  struct Chunk {
    Range range;
    std::string text;
    std::optional<std::vector<Token>> tokens;
    std::optional<std::vector<BracketPair>> pairs;
  };

  /// Valid until the next call.
  Chunk& chunkAt(Offset offset);

  const Document& document_;
  Offset size_;
  std::unordered_map<Offset, Chunk> chunks_;
  Chunk* last_ = nullptr;
};

}  // namespace ropelight::detail
