#include "platform/process.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <limits>
#include <new>
#include <system_error>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ropelight::platform {
namespace {

constexpr std::size_t kHugePage = 2U << 20U;

/// Asks for huge pages wherever they fit in a block of at least two, and returns the first.
char* hugePagesIn(char* block, std::size_t size) {
  const std::size_t before = kHugePage - reinterpret_cast<std::uintptr_t>(block) % kHugePage;
#ifdef MADV_HUGEPAGE
  madvise(block + before, (size - before) / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
  return block + before;
}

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
  // The part before the first whole page is kept and never touched, so the heap goes on from there.
  const std::size_t unaligned = hugePagesIn(block, kSize) - block;
  [[maybe_unused]] static void* volatile const kFiller = std::realloc(block, unaligned);
#endif
}

void tuneAllocatorForServing() {
#ifdef __GLIBC__
  // Left alone, glibc raises these two after each large block that is freed, and then keeps them.
  mallopt(M_MMAP_THRESHOLD, 512 << 10);
  // High enough to leave the huge pages that the heap starts in for the first grammar.
  mallopt(M_TRIM_THRESHOLD, 8 << 20);
  // Small blocks that are freed in the background would be merged all at once, during some keystroke.
  mallopt(M_MXFAST, 0);
  // Each arena reserves 64 MB of address space.
  mallopt(M_ARENA_MAX, 3);
#endif
}

std::shared_ptr<char[]> allocateBlock(std::size_t size) {
  // Room to begin and end on whole huge pages. What lies outside them is never touched.
  const std::size_t spare = size < kHugePage ? 0 : 2 * kHugePage;
  const std::shared_ptr<char[]> block = std::unique_ptr<char[]>(new (std::nothrow) char[size + spare]);
  return {block, block && spare > 0 ? hugePagesIn(block.get(), size + spare) : block.get()};
}

void faultIn([[maybe_unused]] std::span<char> part) {
#ifdef MADV_POPULATE_WRITE
  while (!part.empty()) {
    const std::size_t size = reinterpret_cast<std::uintptr_t>(&part.back()) % kHugePage + 1;
    if (size > part.size()) break;
    madvise(part.last(size).data(), size, MADV_POPULATE_WRITE);
    part = part.first(part.size() - size);
  }
#endif
}

[[gnu::noinline]] void faultInStack() {
  constexpr std::size_t kLeastPage = 4096;
  std::array<volatile char, 16 * kLeastPage> area;
  for (std::size_t end = area.size(); end > 0; end -= kLeastPage) area[end - 1] = 0;
}

void releaseFreeMemory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace ropelight::platform
