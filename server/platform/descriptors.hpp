// What FileReader needs of each system. Failures are thrown as std::system_error.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <system_error>

namespace ropelight::platform {

[[noreturn]] inline void fail(int error) {
  throw std::system_error(error, std::generic_category());
}

/// A descriptor of the C library, which reads bytes as they are.
int openToRead(const std::string& file);
/// Zero unless it is a regular file.
std::uint64_t sizeOfFile(int descriptor);
/// Null if it cannot be mapped.
void* mapFile(int descriptor, std::size_t size);
void unmapFile(void* mapping, std::size_t size);

}  // namespace ropelight::platform
