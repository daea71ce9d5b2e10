#include "platform/process.hpp"

#include <windows.h>

namespace ropelight::platform {

bool isProcessAlive(std::int64_t id) {
  if (id <= 0 || id > MAXDWORD) return false;
  const HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id));
  if (process == nullptr) return GetLastError() == ERROR_ACCESS_DENIED;
  const bool isRunning = WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
  CloseHandle(process);
  return isRunning;
}

std::optional<int> hangUpSignal() {
  return {};
}

void resolveNamesUnaided() {}

void lowerThreadPriority(int niceness) {
  SetThreadPriority(GetCurrentThread(), niceness < 5 ? THREAD_PRIORITY_BELOW_NORMAL : THREAD_PRIORITY_LOWEST);
}

}  // namespace ropelight::platform
