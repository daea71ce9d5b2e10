// Joins a session to a pair of Asio streams. It never blocks: a client that stops reading only
// stops being read from.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>

#include "lsp/session/session.hpp"
#include "lsp/transport/buffers.hpp"
#include "lsp/transport/framing.hpp"
#include "lsp/transport/log.hpp"
#include "lsp/transport/outbox.hpp"
#include "platform/heap.hpp"
#include "platform/process.hpp"

namespace ropelight::lsp {

class EventLoop;

enum class Peer : std::uint8_t {
  Parent,    ///< On the standard streams, so it has the same rights and sees the same files.
  Starter,   ///< It started the server, and named a socket for it to connect to.
  Stranger,  ///< Whoever connected.
};

/// `Streams` has `input()` and `output()`, which may be the same stream, and `close()`.
/// `Loop` is a Host that can also watch a process.
template <class Streams, class Loop = EventLoop>
class Connection final : public Client, public std::enable_shared_from_this<Connection<Streams, Loop>> {
 public:
  /// `onClose` gets the exit status that LSP asks for.
  Connection(Streams streams, Peer peer, const Options& options, Loop& loop, std::function<void(int)> onClose)
      : streams_(std::move(streams)),
        loop_(loop),
        onClose_(std::move(onClose)),
        peer_(peer),
        trusted_(peer != Peer::Stranger),
        session_(std::make_unique<Session>(options, loop, *this)) {}

  /// It keeps itself alive until it closes.
  void start() {
    self_ = this->shared_from_this();
    pump();
  }

  void close() {
    if (!session_) return;
    const int status = session_->exitStatus();
    session_.reset();
    streams_.close();
    onClose_(status);
    self_.reset();
  }

  void send(Body body) override {
    outbox_.add(std::move(body));
    if (writing_.empty()) writeNext();
  }

  [[nodiscard]] bool isCongested() const override {
    return outbox_.holdsLarge() || outbox_.smallBytes() > kMostBacklog / 2;
  }

  void wake() override {
    loop_.after({}, [self = this->shared_from_this()] { self->pump(); });
  }

  [[nodiscard]] bool sharesFiles() const override { return peer_ == Peer::Parent; }

  void runsAs(std::int64_t processId) override {
    // An id that names no process here is from another machine or container.
    if (peer_ != Peer::Stranger && platform::isProcessAlive(processId)) endWith(processId);
  }

  /// As if the client said `exit` when that process ends.
  void endWith(std::int64_t processId) {
    loop_.watchProcess(processId, [this, self = this->shared_from_this()] {
      orphaned_ = true;
      pump();
    });
  }

 private:
  static constexpr std::size_t kMostBacklog = 16'000'000;
  /// How long a client that has said all it will may leave its last answers unread.
  static constexpr std::chrono::seconds kLinger{2};

  /// Hands the session the messages that have come, then reads on or closes.
  void pump() {
    if (!session_) return;
    session_->resume();
    while (!isOver() && session_->isReady() && outbox_.smallBytes() < kMostBacklog) {
      const std::optional<Frame> frame = reading_ ? std::nullopt : framer_.next();
      if (!frame) return inputEnded_ ? finish() : read();
      // A web page can make a browser connect to loopback and send a message as the body of a POST.
      if (!std::exchange(trusted_, true) && frame->kind == Frame::Kind::BadHeader) {
        log::debug("dropped a connection that did not open with an LSP header");
        return close();
      }
      session_->receive(*frame);
    }
    if (isOver()) finish();
  }

  [[nodiscard]] bool isOver() const { return orphaned_ || session_->isOver(); }

  void read() {
    if (std::exchange(reading_, true)) return;
    if (const std::string_view start = framer_.startAhead(); !start.empty()) session_->expect(start);
    // In a virtual machine, fresh memory can take longer to fault in than the pipe takes to fill it.
    if (const auto stretch = framer_.stretchAhead()) {
      loop_.offload(Lane::Loading, [stretch]() -> Task {
        platform::faultIn(stretch->first);
        return [] {};
      });
    }
    const std::span<char> space = framer_.space();
    streams_.input().async_read_some(
        asio::buffer(space.data(), space.size()),
        [this, self = this->shared_from_this()](error_code error, std::size_t size) {
          reading_ = false;
          inputEnded_ = error.failed();
          framer_.commit(size);
          pump();
        });
  }

  void writeNext() {
    writing_ = outbox_.take();
    written_ = 0;
    if (!writing_.empty()) write();
  }

  void write() {
    streams_.output().async_write_some(
        asio::buffer(writing_) + written_,
        [this, self = this->shared_from_this()](error_code error, std::size_t size) {
          if (error || !session_) return close();
          ++writes_;
          if ((written_ += size) < writing_.size()) return write();
          std::string().swap(writing_);
          writeNext();
          pump();
        });
  }

  void finish() {
    if (session_->isIdle() && writing_.empty()) return close();
    if (!std::exchange(lingering_, true)) linger();
  }

  void linger() {
    loop_.after(kLinger,
                [this, self = this->shared_from_this(), writes = writes_, stuck = !writing_.empty()] {
                  if (!session_ || (stuck && writes == writes_)) return close();
                  linger();
                });
  }

  Streams streams_;
  Loop& loop_;
  std::function<void(int)> onClose_;
  std::shared_ptr<Connection> self_;
  Framer framer_;
  Outbox outbox_;
  std::string writing_;
  std::size_t written_ = 0;
  std::uint64_t writes_ = 0;
  Peer peer_;
  bool trusted_;
  bool reading_ = false;
  bool inputEnded_ = false;
  bool orphaned_ = false;
  bool lingering_ = false;
  std::unique_ptr<Session> session_;
};

}  // namespace ropelight::lsp
