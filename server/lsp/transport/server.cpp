// The ways to reach a client: standard streams, a socket where it listens, or one where we do.
#include "lsp/transport/server.hpp"

#include <charconv>
#include <csignal>
#include <list>
#include <sstream>

#include "lsp/transport/connection.hpp"
#include "lsp/transport/event_loop.hpp"
#include "platform/process.hpp"

#ifdef _WIN32
#include "lsp/transport/streams_windows.hpp"
#else
#include "lsp/transport/streams_posix.hpp"
#endif

namespace ropelight::lsp {
namespace {

struct Pipes {
  StandardStream in;
  StandardStream out;

  auto& input() { return in; }
  auto& output() { return out; }
  void close() {
    error_code ignored;
    in.close(ignored);
    out.close(ignored);
  }
};

template <class Stream>
struct Socket {
  Stream socket;

  auto& input() { return socket; }
  auto& output() { return socket; }
  void close() {
    error_code ignored;
    socket.close(ignored);
  }
};

using TcpSocket = Socket<tcp::socket>;
using FileSocket = Socket<NamedStream>;

tcp::endpoint endpointOf(const std::string& address, asio::io_context& context) {
  const std::size_t colon = address.rfind(':');
  std::string host = colon == std::string::npos ? "" : address.substr(0, colon);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  std::uint16_t port = 0;
  const char* const end = address.data() + address.size();
  const auto parsed = std::from_chars(address.data() + (colon + 1), end, port);
  if (parsed.ec != std::errc() || parsed.ptr != end) throw std::runtime_error("expected HOST:PORT or PORT");
  if (host.empty() || host == "localhost") return {asio::ip::address_v4::loopback(), port};
  platform::resolveNamesUnaided();
  return {tcp::resolver(context).resolve(host, "0").begin()->endpoint().address(), port};
}

class Listener {
 public:
  Listener(const std::string& address, const Options& options, EventLoop& loop)
      : options_(options), loop_(loop), acceptor_(loop.context()) {
    try {
      acceptor_ = tcp::acceptor(loop.context(), endpointOf(address, loop.context()), kReusesAddress);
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
      *place = std::make_shared<Connection<TcpSocket>>(TcpSocket{std::move(socket)}, Peer::Stranger, options_,
                                                       loop_, [this, place](int) {
                                                         connections_.erase(place);
                                                         loop_.releaseFreeMemory();
                                                       });
      (*place)->start();
    });
  }

  const Options& options_;
  EventLoop& loop_;
  tcp::acceptor acceptor_;
  std::list<std::shared_ptr<Connection<TcpSocket>>> connections_;
};

/// Connects to where the client listens. `connect` does that to a stream, and may throw.
template <class Streams, class Connect>
Streams dial(EventLoop& loop, const std::string& name, Connect connect) {
  Streams streams{decltype(Streams::socket)(loop.context())};
  try {
    connect(streams.socket);
  } catch (const boost::system::system_error& error) {
    throw std::runtime_error("cannot connect to " + name +
                             ", where the client should be listening: " + error.code().message());
  }
  log::info("connected to", name);
  return streams;
}

/// However the client goes, the status is the one that LSP asks for. A signal gives 0.
template <class Streams>
int serveOne(Streams streams, Peer peer, const Service& service, const Options& options, EventLoop& loop) {
  int status = 0;
  const auto connection =
      std::make_shared<Connection<Streams>>(std::move(streams), peer, options, loop, [&](int code) {
        if (!loop.context().stopped()) status = code;
        loop.context().stop();
      });
  if (service.clientProcessId) connection->endWith(*service.clientProcessId);
  connection->start();
  loop.run();
  connection->close();
  return status;
}

}  // namespace

int serve(const Service& service, const Options& options) {
  // Before the loop opens any descriptor, which could take the number of a stream that is closed.
  std::optional<StandardStreams> standard;
  if (!service.listen && !service.port && !service.pipe) standard.emplace();
  EventLoop loop(std::min<std::size_t>(service.threads, Requests::kMostRunning));
  asio::io_context& context = loop.context();
  int status = 0;

  asio::signal_set signals(context, SIGINT, SIGTERM);
  if (const auto hangUp = platform::hangUpSignal(); hangUp && standard) signals.add(*hangUp);
  signals.async_wait([&](error_code, int) { context.stop(); });

  if (service.listen) {
    Listener listener(*service.listen, options, loop);
    if (service.clientProcessId) loop.watchProcess(*service.clientProcessId, [&] { context.stop(); });
    loop.run();
    listener.closeAll();
  } else if (service.port) {
    const std::uint16_t port = *service.port;
    auto streams = dial<TcpSocket>(loop, "port " + std::to_string(port), [&](tcp::socket& socket) {
      socket.connect({asio::ip::address_v4::loopback(), port});
    });
    streams.socket.set_option(tcp::no_delay(true));
    status = serveOne(std::move(streams), Peer::Starter, service, options, loop);
  } else if (service.pipe) {
    const std::string& file = *service.pipe;
    status = serveOne(dial<FileSocket>(loop, file, [&](NamedStream& stream) { connectTo(stream, file); }),
                      Peer::Starter, service, options, loop);
  } else if (standard) {
    log::info("serving on standard input and output");
    status = serveOne(Pipes{{context, standard->openInput()}, {context, standard->openOutput()}},
                      Peer::Parent, service, options, loop);
    standard.reset();
  }
  loop.stopWorkers(status);
  return status;
}

}  // namespace ropelight::lsp
