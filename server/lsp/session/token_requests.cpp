#include "lsp/session/token_requests.hpp"

#include <algorithm>

#include "lsp/protocol/outgoing.hpp"
#include "lsp/session/edits.hpp"

namespace ropelight::lsp {
namespace {

/// The tokens of this much text take well under a millisecond.
constexpr std::size_t kSmallText = 65536;
/// Clients drop results that arrive late, and then refer to an earlier one.
constexpr std::size_t kResultsKept = 3;

std::size_t costOf(const std::vector<Change>& changes) {
  constexpr std::size_t kCostOfOne = 4096;
  std::size_t cost = 0;
  for (const Change& change : changes) cost += kCostOfOne + change.before.size() + change.after.size();
  return cost;
}

}  // namespace

TokenRequests::~TokenRequests() {
  for (const Job& job : running_) *job.cancelled = true;
}

void TokenRequests::answer(const RequestId& id, const DocumentPtr& document, const RangeTokens& request) {
  Range range;
  if (document->grammar) {
    range = {document->text.offsetOf(request.span.start, unit_),
             document->text.offsetOf(request.span.end, unit_)};
  }
  run(id, document, document->warm && range.size() <= kSmallText, false,
      [id, range](const PieceReader& reader) {
        Answer answer{beginResponse(id)};
        writeRange(answer.body, reader, range);
        answer.body.append("}");
        return answer;
      });
}

void TokenRequests::answer(const RequestId& id, const DocumentPtr& document, const AllTokens& request) {
  std::optional<TokenResult> previous;
  std::optional<std::vector<Change>> changes;
  std::vector<TokenResult>& results = document->results;
  const auto known = std::find_if(results.begin(), results.end(), [&](const TokenResult& result) {
    return result.id == request.previousResultId;
  });
  if (known != results.end()) {
    previous = *known;
    std::rotate(results.begin(), known, known + 1);
    if (document->warm) changes = document->text.changesSince(previous->document, kSmallText);
  }

  const bool isSmall = (changes ? costOf(*changes) : document->text.size()) <= kSmallText;
  run(id, document, isSmall, true,
      [id, resultId = std::to_string(++resultIds_), previous = std::move(previous),
       changes = std::move(changes)](const PieceReader& reader) {
        Answer answer{beginResponse(id)};
        answer.result =
            previous ? writeDelta(answer.body, reader, resultId, *previous,
                                  changes ? *changes : reader.document.changesSince(previous->document))
                     : writeFull(answer.body, reader, resultId);
        answer.body.append("}");
        return answer;
      });
}

void TokenRequests::answer(const RequestId& id, const DocumentPtr& document, const TokenAt& request) {
  const Offset offset = document->text.offsetOf(request.position, unit_);
  run(id, document, document->warm, false, [id, offset](const PieceReader& reader) -> Answer {
    for (const Token& token : reader.document.tokens({offset, offset + 1})) {
      if (token.end <= offset) continue;
      return {tokenResponse(id, spanOf(reader.document, {token.begin, token.end}, reader.unit), *token.kind)};
    }
    return {nullResponse(id)};
  });
}

void TokenRequests::run(const RequestId& id, const DocumentPtr& document, bool isSmall, bool isWhole,
                        Work work) {
  PieceReader reader{document->text, unit_, legend_};
  if (isSmall) return deliver(document.get(), work(reader));
  waiting_.push_back({id, document, {document.get(), isWhole}, std::move(reader), std::move(work)});
  resume();
}

void TokenRequests::resume() {
  // While the client is not reading, a request costs a snapshot where its answer would cost megabytes.
  if (client_.isCongested()) return;
  for (auto next = waiting_.begin(); next != waiting_.end() && running_.size() < kMostRunning;) {
    const auto job = next++;
    const auto isAlike = [&](const Job& other) { return other.kind == job->kind; };
    if (std::none_of(running_.begin(), running_.end(), isAlike)) start(job);
  }
}

void TokenRequests::start(std::list<Job>::iterator job) {
  running_.splice(running_.end(), waiting_, job);
  job->reader.cancelled = job->cancelled.get();
  const auto work = [copy = *job](const std::atomic<bool>&) -> Answer {
    try {
      return copy.work(copy.reader);
    } catch (const std::exception& error) {
      return {errorResponse(copy.id, ErrorCode::RequestFailed, error.what())};
    }
  };
  scheduler_.offload(Lane::Requests, work, [this, job](Answer answer) {
    const Job done = std::move(*job);
    running_.erase(job);
    client_.wake();
    if (!*done.cancelled) deliver(done.document.lock().get(), std::move(answer));
  });
}

void TokenRequests::deliver(OpenDocument* document, Answer answer) {
  if (document != nullptr && answer.result) {
    document->results.insert(document->results.begin(), std::move(*answer.result));
    if (document->results.size() > kResultsKept) document->results.pop_back();
  }
  client_.send(std::move(answer.body));
}

void TokenRequests::cancel(const RequestId& id) {
  std::size_t count = waiting_.remove_if([&](const Job& job) { return job.id == id; });
  for (const Job& job : running_) {
    if (job.id == id && !job.cancelled->exchange(true)) ++count;
  }
  while (count-- > 0)
    client_.send(errorResponse(id, ErrorCode::RequestCancelled, "the request was cancelled"));
}

}  // namespace ropelight::lsp
