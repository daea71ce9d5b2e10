#include "structure/reader.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

constexpr Offset kChunkBytes = 16 * 1024;
constexpr std::size_t kChunksKept = 128;

}  // namespace

DocumentReader::Chunk& DocumentReader::chunkAt(Offset offset) {
  const Offset begin = offset - offset % kChunkBytes;
  if (last_ != nullptr && last_->range.begin == begin) return *last_;
  if (chunks_.size() == kChunksKept) chunks_.clear();
  const auto [entry, isNew] = chunks_.try_emplace(begin);
  last_ = &entry->second;
  if (isNew) {
    last_->range = {begin, std::min(begin + kChunkBytes, size_)};
    last_->text = document_.text(last_->range);
  }
  return *last_;
}

char DocumentReader::byteAt(Offset offset) {
  return offset < size_ ? chunkAt(offset).text[offset % kChunkBytes] : '\n';
}

std::optional<Token> DocumentReader::tokenAt(Offset offset) {
  if (offset >= size_) return {};
  Chunk& chunk = chunkAt(offset);
  if (!chunk.tokens) chunk.tokens = document_.tokens(chunk.range);
  const auto token = std::partition_point(chunk.tokens->begin(), chunk.tokens->end(),
                                          [&](const Token& each) { return each.end <= offset; });
  if (token == chunk.tokens->end() || token->begin > offset) return {};
  return *token;
}

Offset DocumentReader::endOfLine(Offset offset) {
  if (offset >= size_) return size_;
  const Chunk& chunk = chunkAt(offset);
  const auto end = std::find_if(chunk.text.begin() + offset % kChunkBytes, chunk.text.end(),
                                [](char byte) { return byte == '\n' || byte == '\r'; });
  if (end != chunk.text.end()) return chunk.range.begin + static_cast<Offset>(end - chunk.text.begin());
  return document_.offsetOf({document_.positionOf(offset, Unit::Utf8).line, kMaxTextSize}, Unit::Utf8);
}

Offset DocumentReader::nextLine(Offset offset) {
  const Offset end = endOfLine(offset);
  return std::min(end + (byteAt(end) == '\r' && byteAt(end + 1) == '\n' ? 2 : 1), size_);
}

Offset DocumentReader::pastBlanks(Offset offset) {
  if (offset == 0 && size_ > 0 && chunkAt(0).text.starts_with(kByteOrderMark)) offset = kByteOrderMark.size();
  while (byteAt(offset) == ' ' || byteAt(offset) == '\t') ++offset;
  return offset;
}

std::optional<Offset> DocumentReader::furthestCloser(Range range) {
  Offset furthest = 0;
  if (range.size() > 4 * kChunkBytes) {
    // Too long to list its pairs. Those that matter are the few around its end.
    auto pair = document_.bracketsAround({range.end, range.end});
    for (; pair && pair->open.begin >= range.begin;
         pair = document_.bracketsAround({pair->open.begin, pair->open.begin}))
      furthest = std::max(furthest, pair->close.begin);
  } else {
    for (Offset at = range.begin; at < range.end; at = last_->range.end) {
      Chunk& chunk = chunkAt(at);
      if (!chunk.pairs) chunk.pairs = document_.bracketsOpenedIn(chunk.range);
      auto pair = std::partition_point(chunk.pairs->begin(), chunk.pairs->end(),
                                       [&](const BracketPair& each) { return each.open.begin < at; });
      for (; pair != chunk.pairs->end() && pair->open.begin < range.end; ++pair)
        furthest = std::max(furthest, pair->close.begin);
    }
  }
  if (furthest <= range.end) return {};
  return furthest;
}

}  // namespace ropelight::detail
