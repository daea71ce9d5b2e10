#include "platform/process.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <limits>
#include <memory>
#include <system_error>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ropelight::platform {
namespace {

[[maybe_unused]] constexpr std::size_t kHugePage = 2U << 20U;

int duplicate(int stream) {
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
  return duplicate(STDIN_FILENO);
}

int StandardStreams::openOutput() const {
  return duplicate(STDOUT_FILENO);
}

bool isProcessAlive(std::int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return false;
  return kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM;
}

void lowerThreadPriority([[maybe_unused]] int niceness) {
#ifdef __linux__
  // Only on Linux does niceness belong to a thread and not to its process.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

void startHeapInHugePages() {
#ifdef __GLIBC__
  constexpr std::size_t kSize = 3 * kHugePage;
  mallopt(M_MMAP_THRESHOLD, 2 * kSize);
  mallopt(M_TRIM_THRESHOLD, 4 * kSize);
  char* block = static_cast<char*>(std::malloc(kSize));
  if (block == nullptr) return;
  preferHugePages({block, kSize});
  // The part before the first whole page is kept and never touched, so the heap goes on from there.
  const std::size_t unaligned = kHugePage - reinterpret_cast<std::uintptr_t>(block) % kHugePage;
  [[maybe_unused]] static void* volatile const kFiller = std::realloc(block, unaligned);
#endif
}

void tuneAllocatorForServing() {
#ifdef __GLIBC__
  // Left alone, glibc raises these two after each large block that is freed, and then keeps them.
  mallopt(M_MMAP_THRESHOLD, 512 << 10);
  mallopt(M_TRIM_THRESHOLD, 2 << 20);
  // Small blocks that are freed in the background would be merged all at once, during some keystroke.
  mallopt(M_MXFAST, 0);
  // Each arena reserves 64 MB of address space.
  mallopt(M_ARENA_MAX, 3);
#endif
}

void preferHugePages([[maybe_unused]] std::span<char> block) {
#ifdef MADV_HUGEPAGE
  void* start = block.data();
  std::size_t size = block.size();
  if (std::align(kHugePage, kHugePage, start, size) != nullptr) {
    madvise(start, size - size % kHugePage, MADV_HUGEPAGE);
  }
#endif
}

void releaseFreeMemory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace ropelight::platform
