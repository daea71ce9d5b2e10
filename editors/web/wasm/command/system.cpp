// The C library's calls on files, over Node's. Emscripten's own layer for Node takes every standard stream
// for a terminal, cannot read a named pipe, and loses names that are not UTF-8.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "boundary.hpp"

namespace ropelight::web {

/// As src/command/files.ts fills it.
struct Status {
  double mode;
  double size;
  double modified;  ///< In milliseconds.
  double device;
  double inode;
};

// Each returns a negated `errno` if it fails.
int ROPELIGHT_IMPORT(openFile)(const char* path, int access, bool creates, bool isExclusive, bool truncates,
                               bool appends);
/// Of the descriptor, if there is no path.
int ROPELIGHT_IMPORT(statusOf)(const char* path, int descriptor, bool followsLinks, Status* status);
/// Gives a block to free, in which each entry is a byte for its `d_type`, its name and a zero. Returns its
/// size.
int ROPELIGHT_IMPORT(listFolder)(const char* path, char** block);
int ROPELIGHT_IMPORT(readLink)(const char* path, char* target, std::size_t room);
int ROPELIGHT_IMPORT(workingFolder)(char* path, std::size_t room);
int ROPELIGHT_IMPORT(renameFile)(const char* from, const char* to);
int ROPELIGHT_IMPORT(removeFile)(const char* path, bool isFolder);
int ROPELIGHT_IMPORT(makeFolder)(const char* path);
int ROPELIGHT_IMPORT(changeMode)(const char* path, int mode);
int ROPELIGHT_IMPORT(fillRandomly)(void* bytes, std::size_t size);

namespace {

long statusInto(struct stat* to, const char* path, int descriptor, bool followsLinks) {
  Status from{};
  if (const int error = statusOf(path, descriptor, followsLinks, &from); error < 0) return error;
  const auto milliseconds = static_cast<long long>(from.modified);
  *to = {};
  to->st_mode = static_cast<mode_t>(from.mode);
  to->st_size = static_cast<off_t>(from.size);
  to->st_mtim = {static_cast<time_t>(milliseconds / 1000),
                 static_cast<long>(milliseconds % 1000) * 1'000'000};
  to->st_dev = static_cast<dev_t>(static_cast<unsigned long long>(from.device));
  to->st_ino = static_cast<ino_t>(from.inode);
  return 0;
}

}  // namespace
}  // namespace ropelight::web

using namespace ropelight::web;

struct __dirstream {
  char* block;
  int size;
  int at = 0;
  dirent entry{};
};

extern "C" {

long __syscall_open(const char* path, long flags, ...) {
  return openFile(path, flags & 3, (flags & O_CREAT) != 0, (flags & O_EXCL) != 0, (flags & O_TRUNC) != 0,
                  (flags & O_APPEND) != 0);
}

long __syscall_stat64(const char* path, struct stat* status) {
  return statusInto(status, path, -1, true);
}

long __syscall_lstat64(const char* path, struct stat* status) {
  return statusInto(status, path, -1, false);
}

long __syscall_fstat64(int descriptor, struct stat* status) {
  return statusInto(status, nullptr, descriptor, true);
}

/// The program never names a folder by its descriptor.
long __syscall_fstatat64(int /*folder*/, const char* path, struct stat* status, int flags) {
  return statusInto(status, path, -1, (flags & AT_SYMLINK_NOFOLLOW) == 0);
}

long __syscall_readlink(const char* path, char* target, std::size_t room) {
  return readLink(path, target, room);
}

long __syscall_getcwd(char* path, std::size_t room) {
  return workingFolder(path, room);
}

long __syscall_rename(const char* from, const char* to) {
  return renameFile(from, to);
}

long __syscall_unlink(const char* path) {
  return removeFile(path, false);
}

long __syscall_rmdir(const char* path) {
  return removeFile(path, true);
}

long __syscall_mkdir(const char* path, int /*mode*/) {
  return makeFolder(path);
}

/// Node's side does the waiting, so every descriptor is ready.
long __syscall_poll(void* /*descriptors*/, long count, long /*timeout*/) {
  return count;
}

int fchmodat(int /*folder*/, const char* path, mode_t mode, int /*flags*/) {
  const int result = changeMode(path, static_cast<int>(mode));
  errno = -result;
  return result < 0 ? -1 : 0;
}

int getentropy(void* bytes, std::size_t size) {
  return fillRandomly(bytes, size);
}

DIR* opendir(const char* path) {
  char* block = nullptr;
  const int size = listFolder(path, &block);
  if (size >= 0) return new DIR{block, size};
  errno = -size;
  return nullptr;
}

dirent* readdir(DIR* folder) {
  if (folder->at == folder->size) return nullptr;
  const char* name = folder->block + folder->at + 1;
  folder->entry.d_type = static_cast<unsigned char>(name[-1]);
  std::snprintf(folder->entry.d_name, sizeof folder->entry.d_name, "%s", name);
  folder->at += static_cast<int>(std::strlen(name)) + 2;
  return &folder->entry;
}

int closedir(DIR* folder) {
  std::free(folder->block);
  delete folder;
  return 0;
}

}  // extern "C"
