#include "platform/process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <limits>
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

bool isProcessAlive(std::int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return false;
  return kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM;
}

bool ignoresSignal(int signal) {
  struct sigaction action {};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

void lowerThreadPriority([[maybe_unused]] int niceness) {
#ifdef __linux__
  // Only on Linux does niceness belong to a thread and not to its process.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

}  // namespace ropelight::platform
