#include "platform/heap.hpp"

#include <array>
#include <cstdlib>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ropelight::platform {
namespace {

constexpr std::size_t kHugePage = 2U << 20U;

/// Asks for huge pages wherever they fit in a block of at least two, and returns the first.
char* hugePagesIn(char* block, [[maybe_unused]] std::size_t size) {
  const std::size_t before = kHugePage - reinterpret_cast<std::uintptr_t>(block) % kHugePage;
#ifdef MADV_HUGEPAGE
  madvise(block + before, (size - before) / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
  return block + before;
}

}  // namespace

void startHeap([[maybe_unused]] Lifetime lifetime) {
#ifdef __GLIBC__
  constexpr std::size_t kSize = 3 * kHugePage;
  const bool serving = lifetime == Lifetime::Server;
  // Left alone, glibc raises both thresholds after each large block that is freed. These are high enough
  // to take the huge pages from the heap, and to leave them there for the first grammar.
  mallopt(M_MMAP_THRESHOLD, 2 * kSize);
  mallopt(M_TRIM_THRESHOLD, serving ? kSize + kHugePage : 4 * kSize);
  if (char* block = static_cast<char*>(std::malloc(kSize))) {
    // The part before the first whole page is kept and never touched, so the heap goes on from there.
    const std::size_t unaligned = hugePagesIn(block, kSize) - block;
    [[maybe_unused]] static void* volatile const kFiller = std::realloc(block, unaligned);
  }
  if (!serving) return;
  mallopt(M_MMAP_THRESHOLD, 512 << 10);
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
