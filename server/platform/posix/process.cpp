#include "platform/process.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <limits>

#ifdef __GLIBC__
#include <nss.h>
#endif

namespace ropelight::platform {

bool isProcessAlive(std::int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return false;
  return kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM;
}

std::optional<int> hangUpSignal() {
  struct sigaction action {};
  if (sigaction(SIGHUP, nullptr, &action) == 0 && action.sa_handler == SIG_IGN) return {};
  return SIGHUP;
}

void resolveNamesUnaided() {
#ifdef __GLIBC__
  __nss_configure_lookup("hosts", "files dns");
#endif
}

void lowerThreadPriority([[maybe_unused]] int niceness) {
#ifdef __linux__
  // Only on Linux does niceness belong to a thread and not to its process.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

}  // namespace ropelight::platform
