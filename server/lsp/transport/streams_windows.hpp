// A client's streams on Windows: standard input and output, and a named pipe.
#pragma once

#include <condition_variable>
#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <thread>

#include "lsp/transport/asio.hpp"
#include "platform/windows/wide.hpp"
// It needs what asio.hpp sets up.
#include <boost/asio/windows/stream_handle.hpp>

namespace ropelight::lsp {

/// A handle that a process is started with may not allow the overlapped I/O that Asio needs. So a thread
/// makes each blocking call, one at a time, and posts its result.
class StandardStream {
 public:
  using Handler = std::function<void(error_code, std::size_t)>;

  StandardStream(asio::io_context& context, HANDLE handle)
      : shared_(std::make_shared<Shared>(context, handle)) {
    // Nothing can be relied on to interrupt a read, so the thread is left to end with the process.
    std::thread([shared = shared_] { shared->work(); }).detach();
  }

  void async_read_some(asio::mutable_buffer buffer, Handler handler) {
    shared_->start({false, buffer.data(), buffer.size(), std::move(handler)});
  }

  void async_write_some(asio::const_buffer buffer, Handler handler) {
    shared_->start({true, const_cast<void*>(buffer.data()), buffer.size(), std::move(handler)});
  }

  /// No handler is called after this.
  void close(error_code& /*error*/) {
    const std::lock_guard lock(shared_->mutex);
    shared_->isClosed = true;
  }

 private:
  struct Call {
    bool writes;
    void* bytes;
    std::size_t size;
    Handler handler;  ///< It keeps the bytes alive.
  };

  struct Shared {
    asio::io_context& context;
    HANDLE handle;
    std::mutex mutex;
    std::condition_variable started;
    Call next{};
    bool isClosed = false;

    Shared(asio::io_context& loop, HANDLE stream) : context(loop), handle(stream) {}

    void start(Call call) {
      const std::lock_guard lock(mutex);
      next = std::move(call);
      started.notify_one();
    }

    void work() {
      std::unique_lock lock(mutex);
      while (true) {
        started.wait(lock, [&] { return next.handler != nullptr; });
        Call call = std::exchange(next, {});
        lock.unlock();
        const DWORD most = std::min<std::size_t>(call.size, 1U << 20U);
        DWORD done = 0;
        const BOOL isFine = call.writes ? WriteFile(handle, call.bytes, most, &done, nullptr)
                                        : ReadFile(handle, call.bytes, most, &done, nullptr);
        const bool isOver = isFine == 0 || done == 0;
        lock.lock();
        if (isClosed) return;
        asio::post(context, [handler = std::move(call.handler), isOver, done] {
          handler(isOver ? error_code(asio::error::eof) : error_code(), done);
        });
      }
    }
  };

  std::shared_ptr<Shared> shared_;
};

struct StandardStreams {
  [[nodiscard]] HANDLE openInput() const { return GetStdHandle(STD_INPUT_HANDLE); }
  [[nodiscard]] HANDLE openOutput() const { return GetStdHandle(STD_OUTPUT_HANDLE); }
};

using NamedStream = asio::windows::stream_handle;

/// Here that option would let a second server take a port that the first still has.
inline constexpr bool kReusesAddress = false;

inline void connectTo(NamedStream& stream, const std::string& name) {
  const HANDLE pipe = CreateFileW(platform::widened(name).c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr,
                                  OPEN_EXISTING, FILE_FLAG_OVERLAPPED, nullptr);
  if (pipe == INVALID_HANDLE_VALUE)
    throw boost::system::system_error(static_cast<int>(GetLastError()), boost::system::system_category());
  stream.assign(pipe);
  if (GetFileType(pipe) != FILE_TYPE_PIPE) throw boost::system::system_error(asio::error::not_socket);
}

}  // namespace ropelight::lsp
