// What each request about a document's text computes. A query reads only a snapshot, so it can run on any
// thread, and be run again.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "lsp/protocol/incoming.hpp"
#include "lsp/session/open_document.hpp"

namespace ropelight::lsp {

/// The most that a query may scan on the loop, which takes about a millisecond.
inline constexpr std::uint64_t kMostScanOnLoop = kLargeText;

struct Answer {
  Body body;
  std::optional<TokenResult> result{};  ///< For later deltas to refer to.
};

struct Query {
  /// Queries of one kind take their turns, and those of different kinds do not wait for each other.
  enum class Kind : std::uint8_t { Part, AllTokens, Structure };

  Kind kind = Kind::Part;
  /// Whether it is worth trying without a worker.
  bool looksSmall = false;
  std::function<Answer(const PieceReader&)> work;
};

/// Each takes O(log n).
class Queries {
 public:
  explicit Queries(const Initialize& settings) : settings_(settings) {}

  Query of(const RequestId& id, OpenDocument& document, const AllTokens& request);
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document, const RangeTokens& request) const;
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document, const TokenAt& request) const;
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document,
                         const MatchingBracket& request) const;
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document, const CommentsAt& request) const;
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document, const Folds& request) const;
  [[nodiscard]] Query of(const RequestId& id, const OpenDocument& document, const Selections& request) const;

 private:
  [[nodiscard]] Range rangeOf(const OpenDocument& document, Span span) const;

  const Initialize& settings_;
  std::uint64_t resultIds_ = 0;
};

}  // namespace ropelight::lsp
