// Memory: how the allocator is tuned, and taking page faults early or not at all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

namespace ropelight::platform {

enum class Lifetime : std::uint8_t {
  Command,  ///< Freed memory is kept for use again.
  Server,   ///< Every large block goes back to the system when it is freed.
};

/// Call it once, before starting threads. It also puts the first few megabytes of the heap in huge
/// pages: in a virtual machine, faulting in a grammar's table page by page is most of the time that a
/// short command takes.
void startHeap(Lifetime lifetime);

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
