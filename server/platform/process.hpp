// What the program needs of its process: streams, priorities and memory.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace ropelight::platform {

/// Standard input and output, for an event loop. The loop makes them non-blocking, which other
/// processes on the same terminal would see, so their flags are put back at the end.
class StandardStreams {
 public:
  StandardStreams();
  StandardStreams(const StandardStreams&) = delete;
  StandardStreams& operator=(const StandardStreams&) = delete;
  ~StandardStreams();

  /// New descriptors, which the caller closes. They throw std::system_error.
  [[nodiscard]] int openInput() const;
  [[nodiscard]] int openOutput() const;

 private:
  std::array<int, 2> flags_;
};

bool isProcessAlive(std::int64_t id);

/// Makes the calling thread yield to others: a little at 1, nearly always at 19.
void lowerThreadPriority(int niceness);

/// Puts the next few megabytes of the heap in huge pages. In a virtual machine, faulting in a
/// grammar's table page by page is most of the time that a short command takes.
void startHeapInHugePages();
/// Makes every large block go back to the system when it is freed, which startHeapInHugePages
/// stops, as it may for a short command. Call it before starting threads.
void tuneAllocatorForServing();
/// Uninitialised memory that takes few page faults to fill, or null if there is not enough.
std::shared_ptr<char[]> allocateBlock(std::size_t size);
/// Takes the page faults of part of such a block, from its end backwards, and changes no byte. So one
/// thread can do this while another fills the part from its start.
void faultIn(std::span<char> part);
/// Takes the page faults of the next 64 KB of this thread's stack, which some keystroke would wait for.
void faultInStack();
/// Gives back the pages that small freed blocks left empty.
void releaseFreeMemory();

}  // namespace ropelight::platform
