// Decides where each query runs. One that looks small is tried at once, on the loop, under a limit on its
// scanning. Any other takes a snapshot to a worker, where it can be cancelled and holds up no keystroke.
#pragma once

#include <atomic>
#include <list>
#include <memory>

#include "lsp/session/queries.hpp"

namespace ropelight::lsp {

class Requests {
 public:
  static constexpr std::size_t kMostRunning = 8;

  Requests(Scheduler& scheduler, Client& client, const Initialize& settings)
      : scheduler_(scheduler), client_(client), settings_(settings) {}
  Requests(const Requests&) = delete;
  Requests& operator=(const Requests&) = delete;
  ~Requests();

  void answer(const RequestId& id, const DocumentPtr& document, Query query);
  /// Returns how many requests with this id will now not be answered.
  std::size_t cancel(const RequestId& id);

  /// Starts what was waiting for a worker, or for the client to read.
  void resume();
  [[nodiscard]] std::size_t unanswered() const { return waiting_.size() + running_.size(); }

 private:
  struct Job {
    RequestId id;
    std::weak_ptr<OpenDocument> document;
    /// A document has one job of each kind running at most, so that it cannot take all the workers.
    std::pair<const OpenDocument*, Query::Kind> kind;
    PieceReader reader;
    Query query;
    std::shared_ptr<std::atomic<bool>> cancelled = std::make_shared<std::atomic<bool>>(false);
  };

  void start(std::list<Job>::iterator job);
  void deliver(OpenDocument* document, Answer answer);

  Scheduler& scheduler_;
  Client& client_;
  const Initialize& settings_;
  std::list<Job> waiting_;
  std::list<Job> running_;
};

}  // namespace ropelight::lsp
