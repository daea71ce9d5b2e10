#include "lsp/session/queries.hpp"

#include <algorithm>

#include "kit/documents.hpp"
#include "lsp/protocol/outgoing.hpp"
#include "lsp/session/edits.hpp"

namespace ropelight::lsp {
namespace {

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
  return {Query::Kind::Part, document.warm && range.size() <= kSmallText,
          [id, range](const PieceReader& reader) {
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

}  // namespace ropelight::lsp
