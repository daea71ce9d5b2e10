// The sessions' host in a process of its own: one thread that reads and writes, and pools of workers.
#pragma once

#include <array>

#include "lsp/session/host.hpp"
#include "lsp/transport/asio.hpp"

namespace ropelight::lsp {

class EventLoop final : public Host {
 public:
  explicit EventLoop(std::size_t requestThreads);

  asio::io_context& context() { return context_; }

  [[nodiscard]] Clock::time_point now() const override { return Clock::now(); }
  void after(Clock::duration delay, Task task) override;
  void offload(Lane lane, std::function<Task()> work) override;
  void trace(std::string_view event, std::string_view detail) override;
  void releaseFreeMemory() override;

  /// Calls `onEnd` soon after the process has ended.
  void watchProcess(std::int64_t id, const Task& onEnd);
  /// Until the context is stopped.
  void run();
  /// A grammar that is being compiled cannot be interrupted, and is not worth waiting for: the process
  /// then ends here, with this status.
  void stopWorkers(int status);

 private:
  asio::io_context context_{1};
  std::array<asio::thread_pool, 4> pools_;  ///< One for each Lane.
};

}  // namespace ropelight::lsp
