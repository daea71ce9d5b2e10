#include "lsp/session/queries.hpp"

#include <algorithm>

#include "kit/documents.hpp"
#include "lsp/protocol/outgoing.hpp"
#include "lsp/session/edits.hpp"

namespace ropelight::lsp {
namespace {

constexpr std::uint64_t kUsualFoldLimit = 50'000;
/// Each range nests in the next on the wire, and some clients' JSON parsers stop at 128 levels.
constexpr std::size_t kMostSelections = 100;
constexpr std::size_t kMostPositions = 10'000;

std::size_t costOf(const std::vector<Change>& changes) {
  constexpr std::size_t kCostOfOne = 4096;
  std::size_t cost = 0;
  for (const Change& change : changes) cost += kCostOfOne + change.before.size() + change.after.size();
  return cost;
}

Query constant(Body body) {
  return {Query::Kind::Part, true, [body = std::move(body)](const PieceReader&) { return Answer{body}; }};
}

/// Nothing if they are many, or would take long to find.
std::optional<std::vector<Change>> fewChanges(const Document& now, const Document& earlier) {
  try {
    const kit::WorkLimit limit(kMostScanOnLoop);
    return now.changesSince(earlier, kSmallText);
  } catch (const kit::TooMuchWork&) {
    return {};
  }
}

/// Between two tokens, a guest's counts before one of the document's own grammar: the space or plain
/// text beside a guest's token is the guest's.
const Conventions& conventionsAt(const Document& document, Offset offset) {
  constexpr Offset kReach = 4096;
  const Conventions* before = nullptr;
  const Conventions* after = nullptr;
  for (const Token& token : document.tokens({offset - std::min(offset, kReach), offset + kReach})) {
    if (token.end <= offset) {
      before = token.kind->conventions;
      continue;
    }
    after = token.kind->conventions;
    if (token.begin <= offset) return *after;
    break;
  }
  const Conventions& own = document.grammar().conventions();
  for (const Conventions* beside : {before, after}) {
    if (beside != nullptr && beside != &own) return *beside;
  }
  return own;
}

}  // namespace

Range Queries::rangeOf(const OpenDocument& document, Span span) const {
  if (!document.grammar) return {};
  return {document.text.offsetOf(span.start, settings_.unit),
          document.text.offsetOf(span.end, settings_.unit)};
}

Query Queries::of(const RequestId& id, const OpenDocument& document, const RangeTokens& request) const {
  const Range range = rangeOf(document, request.span);
  const bool looksSmall = (document.warm ? range.size() : document.text.size()) <= kSmallText;
  return {Query::Kind::Part, looksSmall, [id, range](const PieceReader& reader) {
            Answer answer{beginResponse(id)};
            writeRange(answer.body, reader, range);
            answer.body.append("}");
            return answer;
          }};
}

Query Queries::of(const RequestId& id, OpenDocument& document, const AllTokens& request) {
  std::vector<TokenResult>& results = document.results;
  if (settings_.fullLimit && document.text.size() > *settings_.fullLimit) {
    results.clear();
    return constant(
        errorResponse(id, ErrorCode::RequestFailed, "the document is over fullLimit: ask for a range"));
  }
  std::optional<TokenResult> previous;
  std::optional<std::vector<Change>> changes;
  const auto known = std::find_if(results.begin(), results.end(), [&](const TokenResult& result) {
    return result.id == request.previousResultId;
  });
  if (known != results.end()) {
    previous = *known;
    std::rotate(results.begin(), known, known + 1);
    if (document.warm) changes = fewChanges(document.text, previous->document);
  }

  const bool looksSmall = (changes ? costOf(*changes) : document.text.size()) <= kSmallText;
  return {Query::Kind::AllTokens, looksSmall,
          [id, resultId = std::to_string(++resultIds_), previous = std::move(previous),
           changes = std::move(changes)](const PieceReader& reader) {
            Answer answer{beginResponse(id)};
            answer.result =
                previous ? writeDelta(answer.body, reader, resultId, *previous,
                                      changes ? *changes : reader.document.changesSince(previous->document))
                         : writeFull(answer.body, reader, resultId);
            answer.body.append("}");
            return answer;
          }};
}

Query Queries::of(const RequestId& id, const OpenDocument& document, const TokenAt& request) const {
  const Offset offset = document.text.offsetOf(request.position, settings_.unit);
  return {Query::Kind::Part, document.warm, [id, offset](const PieceReader& reader) -> Answer {
            for (const Token& token : reader.document.tokens({offset, offset + 1})) {
              if (token.end <= offset) continue;
              return {tokenResponse(id, spanOf(reader.document, {token.begin, token.end}, reader.unit),
                                    *token.kind)};
            }
            return {nullResponse(id)};
          }};
}

Query Queries::of(const RequestId& id, const OpenDocument& document, const MatchingBracket& request) const {
  const Offset offset = document.text.offsetOf(request.position, settings_.unit);
  return {Query::Kind::Part, document.warm,
          [id, offset, around = request.around](const PieceReader& reader) -> Answer {
            const Document& text = reader.document;
            std::optional<BracketPair> pair = text.matchingBracket(offset);
            if (!pair && around) pair = text.bracketsAround({offset, offset});
            if (!pair) return {nullResponse(id)};
            return {bracketsResponse(id, spanOf(text, pair->open, reader.unit),
                                     spanOf(text, pair->close, reader.unit))};
          }};
}

Query Queries::of(const RequestId& id, const OpenDocument& document, const CommentsAt& request) const {
  if (!document.grammar) return constant(nullResponse(id));
  const Offset offset = document.text.offsetOf(request.position, settings_.unit);
  return {Query::Kind::Part, document.warm, [id, offset](const PieceReader& reader) -> Answer {
            return {commentsResponse(id, conventionsAt(reader.document, offset))};
          }};
}

// A fold or a selection may read a comment or a block of any length, which no limit on scanning bounds.
Query Queries::of(const RequestId& id, const OpenDocument& document, const Folds& request) const {
  if (!document.grammar) return constant(foldsResponse(id, {}));
  const Range range = request.span ? rangeOf(document, *request.span) : Range{0, document.text.size()};
  const std::uint64_t limit = request.limit.value_or(settings_.foldLimit.value_or(kUsualFoldLimit));
  return {Query::Kind::Structure, false, [id, range, limit](const PieceReader& reader) -> Answer {
            return {foldsResponse(id, foldsIn(reader.document, range, limit))};
          }};
}

Query Queries::of(const RequestId& id, const OpenDocument& document, const Selections& request) const {
  if (!document.grammar) return constant(nullResponse(id));
  if (request.positions.size() > kMostPositions) {
    return constant(
        errorResponse(id, ErrorCode::RequestFailed, "over " + std::to_string(kMostPositions) + " positions"));
  }
  return {Query::Kind::Part, false, [id, positions = request.positions](const PieceReader& reader) -> Answer {
            std::vector<std::vector<Span>> selections;
            for (const Position position : positions) {
              const Offset offset = reader.document.offsetOf(position, reader.unit);
              std::vector<Range> ranges = selectionsAt(reader.document, offset);
              if (ranges.empty()) ranges.push_back({offset, offset});
              if (ranges.size() > kMostSelections)
                ranges.erase(ranges.begin() + kMostSelections - 1, ranges.end() - 1);
              std::vector<Span>& spans = selections.emplace_back();
              for (const Range range : ranges) spans.push_back(spanOf(reader.document, range, reader.unit));
            }
            return {selectionsResponse(id, selections)};
          }};
}

}  // namespace ropelight::lsp
