// The event loop and the two transports, on Boost.Asio.
#include "lsp/transport/server.hpp"

// Boost 1.74 uses std::exchange without including its header.
#include <utility>
//
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>
#include <charconv>
#include <csignal>
#include <cstdlib>
#include <future>
#include <list>
#include <sstream>

#include "lsp/transport/connection.hpp"
#include "platform/environment.hpp"
#include "platform/process.hpp"

namespace ropelight::lsp {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

class AsioLoop final : public EventLoop {
 public:
  explicit AsioLoop(std::size_t requestThreads)
      : pools_{asio::thread_pool(requestThreads), asio::thread_pool(2), asio::thread_pool(1)} {}

  asio::io_context& context() { return context_; }

  void after(Clock::duration delay, Task task) override {
    if (delay == Clock::duration::zero()) return asio::post(context_, std::move(task));
    auto timer = std::make_shared<asio::steady_timer>(context_, delay);
    timer->async_wait([timer, task = std::move(task)](error_code) { task(); });
  }

  void offload(Lane lane, std::function<Task()> work) override {
    asio::post(pools_.at(static_cast<std::size_t>(lane)), [this, lane, work = std::move(work)] {
      thread_local bool lowered = false;
      if (!std::exchange(lowered, true)) platform::lowerThreadPriority(lane == Lane::Upkeep ? 5 : 2);
      asio::post(context_, work());
    });
  }

  void run() {
    platform::faultInStack();
    while (!context_.stopped()) {
      try {
        context_.run();
      } catch (const std::exception& error) {
        log::error("unexpected failure:", error.what());
      }
    }
  }

  /// A grammar that is being compiled cannot be interrupted, and is not worth waiting for.
  void stopWorkers(int status) {
    const auto stopped = std::async(std::launch::async, [this] {
      for (asio::thread_pool& pool : pools_) pool.stop();
      for (asio::thread_pool& pool : pools_) pool.join();
    });
    if (stopped.wait_for(std::chrono::milliseconds(500)) != std::future_status::ready) std::_Exit(status);
  }

 private:
  asio::io_context context_{1};
  std::array<asio::thread_pool, 3> pools_;  ///< One for each Lane.
};

/// Asio cannot wait on a regular file, but it tries each read first, and that never fails to finish.
struct Pipes {
  asio::posix::stream_descriptor in;
  asio::posix::stream_descriptor out;

  auto& input() { return in; }
  auto& output() { return out; }
  void close() {
    error_code ignored;
    in.close(ignored);
    out.close(ignored);
  }
};

struct Socket {
  tcp::socket socket;

  auto& input() { return socket; }
  auto& output() { return socket; }
  void close() {
    error_code ignored;
    socket.close(ignored);
  }
};

tcp::endpoint endpointOf(const std::string& address, asio::io_context& context) {
  const std::size_t colon = address.rfind(':');
  std::string host = colon == std::string::npos ? "" : address.substr(0, colon);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  std::uint16_t port = 0;
  const char* const end = address.data() + address.size();
  const auto parsed = std::from_chars(address.data() + (colon + 1), end, port);
  if (parsed.ec != std::errc() || parsed.ptr != end) throw std::runtime_error("expected HOST:PORT or PORT");
  if (host.empty() || host == "localhost") return {asio::ip::address_v4::loopback(), port};
  return {tcp::resolver(context).resolve(host, "0").begin()->endpoint().address(), port};
}

class Listener {
 public:
  Listener(const std::string& address, const Options& options, AsioLoop& loop)
      : options_(options), loop_(loop), acceptor_(loop.context()) {
    try {
      acceptor_ = tcp::acceptor(loop.context(), endpointOf(address, loop.context()));
    } catch (const std::runtime_error& error) {
      throw std::runtime_error("cannot listen on " + address + ": " + error.what());
    }
    std::ostringstream bound;
    bound << "listening on " << acceptor_.local_endpoint();
    log::info(bound.str());
    accept();
  }

  void closeAll() {
    while (!connections_.empty()) std::shared_ptr(connections_.front())->close();
  }

 private:
  void accept() {
    acceptor_.async_accept([this](error_code error, tcp::socket socket) {
      // Most likely there are no descriptors left, until some connection closes.
      if (error) return loop_.after(std::chrono::milliseconds(100), [this] { accept(); });
      accept();
      socket.set_option(tcp::no_delay(true), error);
      socket.set_option(tcp::socket::keep_alive(true), error);
      const auto place = connections_.emplace(connections_.end());
      *place = std::make_shared<Connection<Socket>>(Socket{std::move(socket)}, options_, loop_,
                                                    [this, place](int) {
                                                      connections_.erase(place);
                                                      loop_.offload(Lane::Upkeep, []() -> Task {
                                                        platform::releaseFreeMemory();
                                                        return [] {};
                                                      });
                                                    });
      (*place)->start();
    });
  }

  const Options& options_;
  AsioLoop& loop_;
  tcp::acceptor acceptor_;
  std::list<std::shared_ptr<Connection<Socket>>> connections_;
};

}  // namespace

int serve(const Options& options) {
  platform::surviveClosedPipes();
  platform::tuneAllocatorForServing();
  std::optional<platform::StandardStreams> standard;
  if (!options.listen) standard.emplace();
  AsioLoop loop(std::min<std::size_t>(options.threads, TokenRequests::kMostRunning));
  asio::io_context& context = loop.context();
  int status = 0;

  asio::signal_set signals(context, SIGINT, SIGTERM);
  signals.async_wait([&](error_code, int) { context.stop(); });
  if (options.clientProcessId) watchProcess(loop, *options.clientProcessId, [&] { context.stop(); });

  if (options.listen) {
    Listener listener(*options.listen, options, loop);
    loop.run();
    listener.closeAll();
  } else if (standard) {
    Pipes pipes{{context, standard->openInput()}, {context, standard->openOutput()}};
    const auto connection =
        std::make_shared<Connection<Pipes>>(std::move(pipes), options, loop, [&](int code) {
          if (!context.stopped()) status = code;
          context.stop();
        });
    log::info("serving on standard input and output");
    connection->start();
    loop.run();
    connection->close();
    standard.reset();
  }
  loop.stopWorkers(status);
  return status;
}

}  // namespace ropelight::lsp
