#include "command/loop.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "boundary.hpp"
#include "lsp/transport/log.hpp"
#include "platform/process.hpp"

namespace ropelight::web {

/// JavaScript hands each back to `resume` once, on a later turn, with a count of bytes or else -1.
using Continuation = std::function<void(int)>;

void ROPELIGHT_IMPORT(resumeAfter)(double milliseconds, Continuation* then);
void ROPELIGHT_IMPORT(readSome)(int streams, void* space, std::size_t size, Continuation* then);
void ROPELIGHT_IMPORT(writeSome)(int streams, const void* bytes, std::size_t size, Continuation* then);
void ROPELIGHT_IMPORT(closeStreams)(int streams);
bool ROPELIGHT_IMPORT(isAlive)(int process);

namespace {

Continuation* continuationOf(NodeStreams::Handler handler) {
  return new Continuation([handler = std::move(handler)](int size) {
    namespace errc = boost::system::errc;
    handler(errc::make_error_code(size < 0 ? errc::broken_pipe : errc::success), std::max(size, 0));
  });
}

}  // namespace

void ROPELIGHT_EXPORT(resume)(Continuation* then, int size) {
  const std::unique_ptr<Continuation> owned(then);
  try {
    (*then)(size);
  } catch (const std::exception& error) {
    lsp::log::error("unexpected failure:", error.what());
  }
}

void Loop::after(lsp::Clock::duration delay, lsp::Task task) {
  resumeAfter(std::chrono::duration<double, std::milli>(delay).count(),
              new Continuation([task = std::move(task)](int) { task(); }));
}

void Loop::offload(lsp::Lane lane, std::function<lsp::Task()> work) {
  lanes_.at(static_cast<std::size_t>(lane)).push_back(std::move(work));
  scheduleWork();
}

void Loop::scheduleWork() {
  if (std::exchange(isScheduled_, true)) return;
  after({}, [this] {
    isScheduled_ = false;
    for (auto& lane : lanes_) {
      if (lane.empty()) continue;
      const std::function<lsp::Task()> work = std::move(lane.front());
      lane.pop_front();
      scheduleWork();
      return work()();
    }
  });
}

void Loop::trace(std::string_view event, std::string_view detail) {
  lsp::log::debug(event, detail);
}

void Loop::watchProcess(std::int64_t id, const lsp::Task& onEnd) {
  after(std::chrono::milliseconds(500),
        [this, id, onEnd] { platform::isProcessAlive(id) ? watchProcess(id, onEnd) : onEnd(); });
}

void NodeStreams::async_read_some(boost::asio::mutable_buffer space, Handler then) const {
  readSome(number, space.data(), space.size(), continuationOf(std::move(then)));
}

void NodeStreams::async_write_some(boost::asio::const_buffer bytes, Handler then) const {
  writeSome(number, bytes.data(), bytes.size(), continuationOf(std::move(then)));
}

void NodeStreams::close() const {
  closeStreams(number);
}

}  // namespace ropelight::web

bool ropelight::platform::isProcessAlive(std::int64_t id) {
  return id > 0 && id <= std::numeric_limits<int>::max() && web::isAlive(static_cast<int>(id));
}
