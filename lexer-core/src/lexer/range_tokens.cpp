// Nodes store no tokens. The maps give the true thread at the start of a leaf, and the leaves of the
// range are scanned from there.
#include "lexer/range_tokens.hpp"

#include <algorithm>

#include "lexer/query.hpp"

namespace ropelight::detail {
namespace {

class RopePath final : public TruePath {
 public:
  RopePath(const Lexer& lexer, const Rope& rope, ScanOptions options)
      : rope_(rope), options_(options), query_(lexer, rope) {
    options_.tokens = &tokens_;
  }

  Query& query() { return query_; }

  /// A cursor from which the lexeme that holds a byte is still to come.
  Cursor seek(Offset offset) {
    for (Offset cut = rope_.leafAt(offset).base;; cut = rope_.leafAt(cut - 1).base) {
      Cursor cursor = query_.truthAt(cut).cursor;
      if (cursor.link.begin <= offset || cut == 0) return cursor;
    }
  }

 private:
  Scanned scan(const Cursor& cursor) override {
    const Window window = rope_.leafAt(cursor.cut).window();
    tokens_.clear();
    outcome_ = std::move(query_.lanes().run(window, cursor.link.thread, options_));
    return {outcome_, tokens_.data(), window.end()};
  }

  std::optional<Cursor> finish(const Cursor& from) override { return query_.finish(from); }

  std::string_view text(Range range, std::string& storage) override {
    rope_.copy(range, storage);
    return storage;
  }

  const Rope& rope_;
  ScanOptions options_;
  Query query_;
  TokenBuffer tokens_;
  Outcome outcome_;
};

/// Reads the events of the true lexing backwards, from the one at an offset.
class EventsBefore {
 public:
  EventsBefore(const Lexer& lexer, const Rope& rope, Offset offset)
      : rope_(rope), path_(lexer, rope, {.events = &events_}), limit_(offset + 1) {}

  Query& query() { return path_.query(); }

  /// The latest event not yet read that is `wanted`.
  template <class Wanted>
  std::optional<Event> find(Wanted wanted) {
    for (;;) {
      while (!events_.empty()) {
        const Event event = events_.back();
        events_.pop_back();
        if (wanted(event)) return event;
      }
      if (limit_ == 0) return std::nullopt;
      readEarlier();
    }
  }

 private:
  /// Collects the events from the start of a leaf, or of a long lexeme, up to the limit.
  void readEarlier() {
    Cursor cursor = path_.seek(std::min(limit_, rope_.size()) - 1);
    const Offset first = cursor.link.begin;
    while (cursor.cut < rope_.size() && cursor.link.begin < limit_) {
      const Offset begin = cursor.link.begin;
      const auto known = static_cast<std::ptrdiff_t>(events_.size());
      path_.advance(cursor, [](std::span<const Token>) {});
      for (auto event = events_.begin() + known; event != events_.end(); ++event) {
        if (event->lexeme.begin == Link::kInherited) event->lexeme.begin = begin;
      }
      // From the start of a long lexeme on, the events were those of its fallback.
      const Offset end = std::min(limit_, cursor.link.begin);
      std::erase_if(events_, [&](const Event& event) { return event.lexeme.begin >= end; });
    }
    limit_ = first < limit_ ? first : 0;
  }

  const Rope& rope_;
  std::vector<Event> events_;
  RopePath path_;
  Offset limit_;
};

}  // namespace

void tokensIn(const Lexer& lexer, const Rope& rope, Range range, const TokenSink& sink, bool leftOpen) {
  range = rope.clamp(range);
  if (range.size() == 0) return;
  const TokenSink overlapping = [&](std::span<const Token> tokens) {
    const auto first = std::partition_point(tokens.begin(), tokens.end(),
                                            [&](const Token& token) { return token.end <= range.begin; });
    const auto last = std::partition_point(first, tokens.end(), [&](const Token& token) {
      return token.begin < range.end || token.end == range.end;
    });
    if (first != last) sink({first, last});
  };
  const Offset until = range.end + (leftOpen ? 1 : 0);
  RopePath path(lexer, rope, {.leftOpen = leftOpen, .until = until});
  Cursor cursor = path.seek(range.begin);
  while (cursor.cut < rope.size() && cursor.link.begin < until) path.advance(cursor, overlapping);
  if (until > rope.size()) TruePath::reportLeftOpen(cursor.link.thread.context->stack, rope.size(), sink);
}

Range openerOf(const Lexer& lexer, const Rope& rope, const Token& leftOpen) {
  const Offset at = std::min(leftOpen.begin, rope.size());
  if (at == 0) return {};
  EventsBefore events(lexer, rope, at);
  Depth level = 0;
  if (at == rope.size()) {
    level = events.query().truthAt(at).thread.context->stack.leftOpen();
  } else if (const auto left =
                 events.find([&](const Event& event) { return event.token == leftOpen.kind; })) {
    level = left->lowest;
  }
  std::optional<Event> opener = events.find([&](const Event& event) {
    return event.kind != Event::Kind::LeftOpen && event.lexeme.begin < at && event.lowest <= level &&
           level <= event.highest;
  });
  // Of the modes dequeued together, the one queued last is the lowest.
  if (opener && opener->kind == Event::Kind::Dequeued) {
    const Depth lowest = opener->lowest;
    for (Depth queued = lowest; queued <= level && opener; ++queued) {
      opener = events.find([](const Event& event) { return event.kind == Event::Kind::Queued; });
    }
  }
  return opener ? opener->lexeme : Range{at, at};
}

}  // namespace ropelight::detail
