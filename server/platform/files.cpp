#include "platform/files.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <memory>
#include <system_error>

namespace ropelight::platform {
namespace {

/// Below this size, copying costs less than setting up and tearing down page tables.
constexpr std::size_t kMapFrom = 1024 * 1024;

[[noreturn]] void fail(int error) {
  throw std::system_error(error, std::generic_category());
}

class Descriptor {
 public:
  explicit Descriptor(const std::string& file) : number_(open(file.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (number_ < 0) fail(errno);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(number_); }

  [[nodiscard]] int number() const { return number_; }

 private:
  int number_;
};

/// Touching a mapped page that another process has truncated away raises SIGBUS.
void reportTruncation(int /*signal*/) {
  static const char kMessage[] = "ropelight: a file was cut short while it was being read\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage, sizeof kMessage - 1);
  _exit(2);
}

FolderEntry::Type typeOf(DIR* folder, const dirent& entry) {
  unsigned type = entry.d_type;
  struct stat status {};
  if (type == DT_UNKNOWN && fstatat(dirfd(folder), entry.d_name, &status, AT_SYMLINK_NOFOLLOW) == 0) {
    type = IFTODT(status.st_mode);
  }
  if (type == DT_DIR) return FolderEntry::Type::Folder;
  if (type == DT_LNK) return FolderEntry::Type::Link;
  return type == DT_REG || type == DT_UNKNOWN ? FolderEntry::Type::File : FolderEntry::Type::Special;
}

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
  struct stat status {};
  if (fstat(descriptor, &status) != 0) fail(errno);
  const std::size_t size = S_ISREG(status.st_mode) ? status.st_size : 0;
  if (size > limit) fail(EFBIG);
  if (size >= kMapFrom && lseek(descriptor, 0, SEEK_CUR) == 0) {
    void* mapping = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (mapping != MAP_FAILED) {
      std::signal(SIGBUS, reportTruncation);
      mapping_ = mapping;
      mappingSize_ = size;
      return {static_cast<const char*>(mapping), size};
    }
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
  if (mapping_ != nullptr) munmap(mapping_, mappingSize_);
  mapping_ = nullptr;
}

std::vector<FolderEntry> listFolder(const std::string& folder) {
  const std::unique_ptr<DIR, int (*)(DIR*)> stream(opendir(folder.c_str()), closedir);
  if (!stream) fail(errno);
  std::vector<FolderEntry> entries;
  for (errno = 0; const dirent* entry = readdir(stream.get()); errno = 0) {
    const std::string_view name = entry->d_name;
    if (name != "." && name != "..") entries.push_back({std::string(name), typeOf(stream.get(), *entry)});
  }
  if (errno != 0) fail(errno);
  return entries;
}

}  // namespace ropelight::platform
