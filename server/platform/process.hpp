// What the program needs of its process: signals, names and priorities.
#pragma once

#include <cstdint>
#include <optional>

namespace ropelight::platform {

bool isProcessAlive(std::int64_t id);
/// The signal that a terminal sends as it closes; nothing under `nohup`, or where there is none.
std::optional<int> hangUpSignal();

/// Has hosts looked up only in the hosts file and DNS. For other sources glibc loads a library of the
/// system's, which a static program built with another glibc does not survive.
void resolveNamesUnaided();

/// Makes the calling thread yield to others: a little at 1, nearly always at 19.
void lowerThreadPriority(int niceness);

}  // namespace ropelight::platform
