#include "platform/files.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <memory>

#include "platform/descriptors.hpp"

namespace ropelight::platform {
namespace {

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

int openToRead(const std::string& file) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail(errno);
  return descriptor;
}

std::uint64_t sizeOfFile(int descriptor) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0) fail(errno);
  return S_ISREG(status.st_mode) ? status.st_size : 0;
}

void* mapFile(int descriptor, std::size_t size) {
  void* mapping = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  if (mapping == MAP_FAILED) return nullptr;
  std::signal(SIGBUS, reportTruncation);
  return mapping;
}

void unmapFile(void* mapping, std::size_t size) {
  munmap(mapping, size);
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
