// Answers the requests for tokens. A small one is answered at once, on the loop's thread. A large
// one takes a snapshot to a worker, where it can be cancelled and holds up no keystroke.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <list>
#include <memory>
#include <optional>

#include "lsp/protocol/incoming.hpp"
#include "lsp/session/open_document.hpp"

namespace ropelight::lsp {

class TokenRequests {
 public:
  static constexpr std::size_t kMostRunning = 8;

  TokenRequests(Scheduler& scheduler, Client& client, Unit unit, Legend legend)
      : scheduler_(scheduler), client_(client), unit_(unit), legend_(legend) {}
  TokenRequests(const TokenRequests&) = delete;
  TokenRequests& operator=(const TokenRequests&) = delete;
  ~TokenRequests();

  void answer(const RequestId& id, const DocumentPtr& document, const RangeTokens& request);
  void answer(const RequestId& id, const DocumentPtr& document, const AllTokens& request);
  void answer(const RequestId& id, const DocumentPtr& document, const TokenAt& request);
  void cancel(const RequestId& id);

  /// Starts what was waiting for a worker, or for the client to read.
  void resume();
  [[nodiscard]] std::size_t unanswered() const { return waiting_.size() + running_.size(); }

 private:
  struct Answer {
    Body body;
    std::optional<TokenResult> result{};
  };
  using Work = std::function<Answer(const PieceReader&)>;

  struct Job {
    RequestId id;
    std::weak_ptr<OpenDocument> document;
    /// A document has one job of each kind running at most, so that it cannot take all the workers.
    std::pair<const OpenDocument*, bool> kind;
    PieceReader reader;
    Work work;
    std::shared_ptr<std::atomic<bool>> cancelled = std::make_shared<std::atomic<bool>>(false);
  };

  void run(const RequestId& id, const DocumentPtr& document, bool isSmall, bool isWhole, Work work);
  void start(std::list<Job>::iterator job);
  void deliver(OpenDocument* document, Answer answer);

  Scheduler& scheduler_;
  Client& client_;
  Unit unit_;
  Legend legend_;
  std::uint64_t resultIds_ = 0;
  std::list<Job> waiting_;
  std::list<Job> running_;
};

}  // namespace ropelight::lsp
