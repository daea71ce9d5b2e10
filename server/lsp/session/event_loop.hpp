// The server's threads. One thread reads, writes and owns every session's state. Workers get
// snapshots, and hand their results back to it, so no session needs a lock.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>

#include "lsp/protocol/body.hpp"
#include "platform/process.hpp"

namespace ropelight::lsp {

using Task = std::function<void()>;
using Clock = std::chrono::steady_clock;

/// Each has its own workers, so that one kind of work never waits for another.
enum class Lane : std::uint8_t { Requests, Loading, Upkeep };

class EventLoop {
 public:
  virtual ~EventLoop() = default;

  virtual void after(Clock::duration delay, Task task) = 0;
  /// Runs `work` on a worker, and then the task that it returns on the loop's thread.
  virtual void offload(Lane lane, std::function<Task()> work) = 0;
};

/// The loop as one session sees it: what is due on the loop's thread is dropped once this is gone.
class Scheduler {
 public:
  explicit Scheduler(EventLoop& loop) : loop_(loop) {}
  Scheduler(const Scheduler&) = delete;
  Scheduler& operator=(const Scheduler&) = delete;
  ~Scheduler() { *alive_ = false; }

  void after(Clock::duration delay, Task task) {
    loop_.after(delay, [alive = alive_, task = std::move(task)] {
      if (*alive) task();
    });
  }

  /// `work` must not throw or touch the session. It gets a flag that falls when the session ends.
  /// `then` gets its result.
  template <class Work, class Then>
  void offload(Lane lane, Work work, Then then) {
    loop_.offload(lane, [alive = alive_, work = std::move(work), then = std::move(then)]() -> Task {
      if (!*alive) return [] {};
      return [alive, then, result = work(*alive)]() mutable {
        if (*alive) then(std::move(result));
      };
    });
  }

 private:
  EventLoop& loop_;
  std::shared_ptr<std::atomic<bool>> alive_ = std::make_shared<std::atomic<bool>>(true);
};

/// Calls `onEnd` soon after the process has ended. `Timers` is an EventLoop or a Scheduler.
template <class Timers>
void watchProcess(Timers& timers, std::int64_t id, const Task& onEnd) {
  timers.after(std::chrono::milliseconds(500), [&timers, id, onEnd] {
    if (!platform::isProcessAlive(id)) return onEnd();
    watchProcess(timers, id, onEnd);
  });
}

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
};

}  // namespace ropelight::lsp
