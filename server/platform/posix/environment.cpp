#include "platform/environment.hpp"

#include <poll.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <thread>

namespace ropelight::platform {

std::vector<std::string> startProcess(int argc, char** argv) {
  std::signal(SIGPIPE, SIG_IGN);
  return {argv + std::min(argc, 1), argv + argc};
}

std::string_view variable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::optional<std::filesystem::path> userConfigFolder() {
  if (const std::filesystem::path base = variable("XDG_CONFIG_HOME"); base.is_absolute())
    return base / "ropelight";
  if (const std::filesystem::path home = variable("HOME"); !home.empty())
    return home / ".config" / "ropelight";
  return {};
}

unsigned processorCount() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

bool isTerminal(Stream stream) {
  return isatty(static_cast<int>(stream)) == 1;
}

bool writeAll(Stream stream, std::string_view bytes) {
  const int descriptor = static_cast<int>(stream);
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EPIPE) {
      return false;
    } else if (errno == EAGAIN) {  // Some CI runners hand over a non-blocking pipe.
      pollfd ready{descriptor, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      throw std::system_error(errno, std::generic_category(), "cannot write the output");
    }
  }
  return true;
}

}  // namespace ropelight::platform
