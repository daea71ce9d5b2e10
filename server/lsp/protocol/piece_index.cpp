#include "lsp/protocol/piece_index.hpp"

#include <algorithm>

namespace ropelight::lsp {
namespace {

constexpr Offset kSegmentSize = 2048;
/// Counted again after each change. One byte would do, for a piece that starts because a line now
/// ends before it. More keeps deletions from leaving tiny segments.
constexpr Offset kMargin = 128;

}  // namespace

PieceIndex::PieceIndex(const PieceReader& reader, const PieceSink& sink) {
  append(reader, {0, reader.document.size()}, sink);
}

PieceIndex::PieceIndex(const PieceIndex& earlier, const PieceReader& reader, std::span<const Change> changes,
                       std::vector<Replacement>& replaced) {
  const Segments& old = earlier.segments_;
  const auto holding = [&](Offset offset) {
    offset = std::min(offset, old.summary().bytes - 1);
    return old.find([&](const Sum& sum) { return sum.bytes > offset; });
  };
  Segments rest = old;
  const auto takeUpTo = [&](Offset offset) {
    const Offset size = offset - (old.summary().bytes - rest.summary().bytes);
    auto [taken, left] = rest.split([&](const Sum& sum) { return sum.bytes > size; });
    rest = left;
    return taken;
  };

  for (auto change = changes.begin(); change != changes.end();) {
    const Sum from = holding(change->before.begin).before;
    Sum to;
    Range after{change->after.begin - (change->before.begin - from.bytes), 0};
    do {
      const auto last = holding(change->before.end + kMargin);
      if (last.leaf != nullptr) to = last.before + last.leaf->summary;
      after.end = change->after.end + (to.bytes - change->before.end);
    } while (++change != changes.end() && change->before.begin <= to.bytes);

    segments_ = segments_ + takeUpTo(from.bytes);
    takeUpTo(to.bytes);
    const std::uint32_t first = size();
    append(reader, after, [](std::span<const Piece>) {});
    replaced.push_back({{from.pieces, to.pieces}, {first, size()}});
  }
  segments_ = segments_ + rest;
}

void PieceIndex::append(const PieceReader& reader, Range range, const PieceSink& sink) {
  Offset begin = range.begin;
  const auto nextEnd = [&] {
    return range.end - begin < kSegmentSize * 3 / 2 ? range.end : begin + kSegmentSize;
  };
  Offset end = nextEnd();
  std::uint32_t count = 0;
  const auto endSegment = [&] {
    segments_ = segments_.pushBack({end - begin, count});
    begin = end;
    end = nextEnd();
    count = 0;
  };
  reader.startingIn(range, [&](std::span<const Piece> pieces) {
    for (const Piece& piece : pieces) {
      while (piece.offset >= end) endSegment();
      ++count;
    }
    sink(pieces);
  });
  while (begin < range.end) endSegment();
}

void PieceIndex::read(const PieceReader& reader, Run run, const PieceSink& sink) const {
  const auto holding = [&](std::uint32_t piece) {
    return segments_.find([&](const Sum& sum) { return sum.pieces > piece; });
  };
  while (run.first < run.last) {
    // Neighbouring segments are read in one go, up to a gap in which no piece starts.
    auto segment = holding(run.first);
    const Sum from = segment.before;
    Sum to = from + segment.leaf->summary;
    while (to.pieces < run.last && (segment = holding(to.pieces)).before.bytes == to.bytes) {
      to = to + segment.leaf->summary;
    }
    std::uint32_t number = from.pieces;
    reader.startingIn({from.bytes, to.bytes}, [&](std::span<const Piece> pieces) {
      const std::uint32_t next = number + pieces.size();
      const std::uint32_t first = std::clamp(run.first, number, next);
      sink(pieces.subspan(first - number, std::clamp(run.last, first, next) - first));
      number = next;
    });
    run.first = to.pieces;
  }
}

}  // namespace ropelight::lsp
