// All that a session needs of the program that it runs in: a loop, workers, and a client.
//
// The loop owns every session's state. Workers get snapshots, and hand their results back to it, so no
// session needs a lock. A host with no threads runs the work on the loop, whenever it likes.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <utility>

#include "lsp/protocol/body.hpp"

namespace ropelight::lsp {

using Task = std::function<void()>;
using Clock = std::chrono::steady_clock;

/// Each has its own workers, so that one kind of work never waits for another.
enum class Lane : std::uint8_t {
  Intake,    ///< Reading large messages, opening documents, and large edits.
  Requests,  ///< Large answers.
  Loading,   ///< Grammars and configurations.
  Upkeep,    ///< What nobody waits for.
};

/// None of these runs a task before it returns.
class Host {
 public:
  virtual ~Host() = default;

  [[nodiscard]] virtual Clock::time_point now() const = 0;
  virtual void after(Clock::duration delay, Task task) = 0;
  /// Runs `work` on a worker, and then the task that it returns on the loop.
  virtual void offload(Lane lane, std::function<Task()> work) = 0;

  /// For a log at its most detailed. `detail` may come from the client.
  virtual void trace(std::string_view event, std::string_view detail) = 0;
  /// Says that much memory has been freed.
  virtual void releaseFreeMemory() = 0;
};

/// The host as one session sees it: what is due on the loop is dropped once this is gone.
class Scheduler {
 public:
  explicit Scheduler(Host& host) : host_(host) {}
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;
  ~Scheduler() { *alive_ = false; }

  [[nodiscard]] Host& host() const { return host_; }

  void after(Clock::duration delay, Task task) {
    host_.after(delay, [alive = alive_, task = std::move(task)] {
      if (*alive) task();
    });
  }

  /// `work` must not throw or touch the session. It gets a flag that falls when the session ends.
  /// `then` gets its result.
  template <class Work, class Then>
  void offload(Lane lane, Work work, Then then) {
    host_.offload(lane, [alive = alive_, work = std::move(work), then = std::move(then)]() -> Task {
      if (!*alive) return [] {};
      return [alive, then, result = work(*alive)]() mutable {
        if (*alive) then(std::move(result));
      };
    });
  }

 private:
  Host& host_;
  std::shared_ptr<std::atomic<bool>> alive_ = std::make_shared<std::atomic<bool>>(true);
};

/// The other end of a session. None of these calls back into the session before it returns.
class Client {
 public:
  virtual ~Client() = default;

  /// Never waits. A small message may overtake a large one that has not begun to be written.
  virtual void send(Body body) = 0;
  /// Whether large messages are waiting for the client to read them.
  [[nodiscard]] virtual bool isCongested() const = 0;
  /// Says that the session may have become ready, or idle.
  virtual void wake() = 0;

  /// Whether it may have the server read a document from disk.
  [[nodiscard]] virtual bool sharesFiles() const = 0;
  /// Says which process the client claims to be.
  virtual void runsAs(std::int64_t processId) = 0;
};

}  // namespace ropelight::lsp
