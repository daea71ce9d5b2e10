// Node's event loop as the sessions' host, and its streams as their connections.
#pragma once

#include <array>
#include <deque>

#include "lsp/session/host.hpp"
#include "lsp/transport/buffers.hpp"

namespace ropelight::web {

/// There are no workers. One piece of work runs in each turn of the loop, that of the most urgent lane, so
/// messages are read between them.
class Loop final : public lsp::Host {
 public:
  [[nodiscard]] lsp::Clock::time_point now() const override { return lsp::Clock::now(); }
  void after(lsp::Clock::duration delay, lsp::Task task) override;
  void offload(lsp::Lane lane, std::function<lsp::Task()> work) override;
  void trace(std::string_view event, std::string_view detail) override;
  /// A module's memory cannot shrink.
  void releaseFreeMemory() override {}

  /// Calls `onEnd` soon after the process has ended.
  void watchProcess(std::int64_t id, const lsp::Task& onEnd);

 private:
  void scheduleWork();

  std::array<std::deque<std::function<lsp::Task()>>, 4> lanes_;
  bool isScheduled_ = false;
};

/// A pair of streams that JavaScript knows by a number, with what lsp::Connection uses of Asio's.
struct NodeStreams {
  using Handler = std::function<void(boost::system::error_code, std::size_t)>;

  NodeStreams& input() { return *this; }
  NodeStreams& output() { return *this; }
  void async_read_some(boost::asio::mutable_buffer space, Handler then) const;
  void async_write_some(boost::asio::const_buffer bytes, Handler then) const;
  void close() const;

  int number;
};

}  // namespace ropelight::web
