#include "platform/files.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "platform/descriptors.hpp"

namespace ropelight::platform {
namespace {

/// Below this size, copying costs less than setting up and tearing down page tables.
constexpr std::size_t kMapFrom = 1024 * 1024;

class Descriptor {
 public:
  explicit Descriptor(const std::string& file) : number_(openToRead(file)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(number_); }

  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

}  // namespace

FileReader::~FileReader() {
  unmap();
}

std::string_view FileReader::read(const std::string& file, std::size_t limit) {
  return readAll(Descriptor(file).number(), limit);
}

std::string_view FileReader::readStandardInput(std::size_t limit) {
  return readAll(STDIN_FILENO, limit);
}

std::string_view FileReader::readStart(const std::string& file, std::size_t size) {
  return fill(Descriptor(file).number(), size);
}

std::string_view FileReader::readAll(int descriptor, std::size_t limit) {
  unmap();
  const std::uint64_t size = sizeOfFile(descriptor);
  if (size > limit) fail(EFBIG);
  if (size >= kMapFrom && lseek(descriptor, 0, SEEK_CUR) == 0) {
    mapping_ = mapFile(descriptor, size);
    mappingSize_ = size;
    if (mapping_ != nullptr) return {static_cast<const char*>(mapping_), mappingSize_};
  }
  // Pipes, and files that the kernel makes up, have no size to go by.
  const std::string_view bytes = fill(descriptor, size > 0 ? size : limit + 1);
  if (bytes.size() > limit) fail(EFBIG);
  return bytes;
}

std::string_view FileReader::fill(int descriptor, std::size_t wanted) {
  constexpr std::size_t kFirstSize = 64 * 1024;
  std::size_t size = 0;
  while (size < wanted) {
    if (size == buffer_.size()) buffer_.resize(std::min(wanted, std::max(kFirstSize, size * 2)));
    const ssize_t count = ::read(descriptor, buffer_.data() + size, std::min(wanted, buffer_.size()) - size);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) fail(errno);
    size += std::max<ssize_t>(count, 0);
  }
  return {buffer_.data(), size};
}

void FileReader::unmap() {
  if (mapping_ != nullptr) unmapFile(mapping_, mappingSize_);
  mapping_ = nullptr;
}

}  // namespace ropelight::platform
