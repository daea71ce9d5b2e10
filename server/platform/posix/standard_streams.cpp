#include "platform/posix/standard_streams.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace ropelight::platform {
namespace {

int duplicate(int stream, int access) {
  if (const char* terminal = ttyname(stream)) {
    if (const int fresh = open(terminal, access | O_NOCTTY | O_CLOEXEC); fresh >= 0) return fresh;
  }
#ifdef F_SETPIPE_SZ
  // A large document then crosses a pipe in fewer turns. It does nothing to other streams.
  fcntl(stream, F_SETPIPE_SZ, 1U << 20U);
#endif
  const int descriptor = fcntl(stream, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (descriptor < 0) throw std::system_error(errno, std::generic_category(), "standard input or output");
  return descriptor;
}

}  // namespace

StandardStreams::StandardStreams() : flags_{fcntl(STDIN_FILENO, F_GETFL), fcntl(STDOUT_FILENO, F_GETFL)} {
  if (flags_[0] < 0 || flags_[1] < 0) {
    throw std::system_error(EBADF, std::generic_category(), "standard input or output");
  }
}

StandardStreams::~StandardStreams() {
  fcntl(STDIN_FILENO, F_SETFL, flags_[0]);
  fcntl(STDOUT_FILENO, F_SETFL, flags_[1]);
}

int StandardStreams::openInput() const {
  return duplicate(STDIN_FILENO, O_RDONLY);
}

int StandardStreams::openOutput() const {
  return duplicate(STDOUT_FILENO, O_WRONLY);
}

}  // namespace ropelight::platform
