#include "lsp/transport/event_loop.hpp"

#include <cstdlib>
#include <future>

#include "lsp/transport/log.hpp"
#include "platform/heap.hpp"
#include "platform/process.hpp"

namespace ropelight::lsp {

EventLoop::EventLoop(std::size_t requestThreads)
    : pools_{asio::thread_pool(4), asio::thread_pool(requestThreads), asio::thread_pool(2),
             asio::thread_pool(1)} {}

void EventLoop::after(Clock::duration delay, Task task) {
  if (delay == Clock::duration::zero()) return asio::post(context_, std::move(task));
  auto timer = std::make_shared<asio::steady_timer>(context_, delay);
  timer->async_wait([timer, task = std::move(task)](error_code) { task(); });
}

void EventLoop::offload(Lane lane, std::function<Task()> work) {
  asio::post(pools_.at(static_cast<std::size_t>(lane)), [this, lane, work = std::move(work)] {
    thread_local bool lowered = false;
    if (!std::exchange(lowered, true)) platform::lowerThreadPriority(lane == Lane::Upkeep ? 5 : 2);
    asio::post(context_, work());
  });
}

void EventLoop::run() {
  platform::faultInStack();
  while (!context_.stopped()) {
    try {
      context_.run();
    } catch (const std::exception& error) {
      log::error("unexpected failure:", error.what());
    }
  }
}

void EventLoop::stopWorkers(int status) {
  const auto stopped = std::async(std::launch::async, [this] {
    for (asio::thread_pool& pool : pools_) pool.stop();
    for (asio::thread_pool& pool : pools_) pool.join();
  });
  if (stopped.wait_for(std::chrono::milliseconds(500)) != std::future_status::ready) std::_Exit(status);
}

void EventLoop::trace(std::string_view event, std::string_view detail) {
  log::debug(event, detail);
}

void EventLoop::releaseFreeMemory() {
  offload(Lane::Upkeep, []() -> Task {
    platform::releaseFreeMemory();
    return [] {};
  });
}

void EventLoop::watchProcess(std::int64_t id, const Task& onEnd) {
  after(std::chrono::milliseconds(500), [this, id, onEnd] {
    if (!platform::isProcessAlive(id)) return onEnd();
    watchProcess(id, onEnd);
  });
}

}  // namespace ropelight::lsp
