#include "lsp/session/requests.hpp"

#include <algorithm>

#include "kit/documents.hpp"
#include "lsp/protocol/outgoing.hpp"

namespace ropelight::lsp {
namespace {

/// Clients drop results that arrive late, and then refer to an earlier one.
constexpr std::size_t kResultsKept = 3;

}  // namespace

Requests::~Requests() {
  for (const Job& job : running_) *job.cancelled = true;
}

void Requests::answer(const RequestId& id, const DocumentPtr& document, Query query) {
  PieceReader reader{document->text, settings_.unit, settings_.legend};
  if (query.looksSmall) {
    try {
      const kit::WorkLimit limit(kMostScanOnLoop);
      return deliver(document.get(), query.work(reader));
    } catch (const kit::TooMuchWork&) {
      // The maps that it filled are kept, so the worker goes on from there.
    }
  }
  waiting_.push_back({id, document, {document.get(), query.kind}, std::move(reader), std::move(query)});
  resume();
}

void Requests::resume() {
  // While the client is not reading, a request costs a snapshot where its answer would cost megabytes.
  if (client_.isCongested()) return;
  for (auto next = waiting_.begin(); next != waiting_.end() && running_.size() < kMostRunning;) {
    const auto job = next++;
    const auto isAlike = [&](const Job& other) { return other.kind == job->kind; };
    if (std::none_of(running_.begin(), running_.end(), isAlike)) start(job);
  }
}

void Requests::start(std::list<Job>::iterator job) {
  running_.splice(running_.end(), waiting_, job);
  job->reader.cancelled = job->cancelled.get();
  const auto work = [copy = *job](const std::atomic<bool>&) -> Answer {
    try {
      return copy.query.work(copy.reader);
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

void Requests::deliver(OpenDocument* document, Answer answer) {
  if (document != nullptr && answer.result) {
    document->results.insert(document->results.begin(), std::move(*answer.result));
    if (document->results.size() > kResultsKept) document->results.pop_back();
  }
  client_.send(std::move(answer.body));
}

std::size_t Requests::cancel(const RequestId& id) {
  std::size_t count = waiting_.remove_if([&](const Job& job) { return job.id == id; });
  for (const Job& job : running_) {
    if (job.id == id && !job.cancelled->exchange(true)) ++count;
  }
  return count;
}

}  // namespace ropelight::lsp
