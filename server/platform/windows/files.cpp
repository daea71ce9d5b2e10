#include "platform/files.hpp"

#include <fcntl.h>
#include <io.h>

#include <cerrno>
#include <memory>

#include "platform/descriptors.hpp"
#include "platform/windows/wide.hpp"

namespace ropelight::platform {
namespace {

HANDLE handleOf(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

[[noreturn]] void failAsWindowsSays() {
  throw std::system_error(static_cast<int>(GetLastError()), std::system_category());
}

FolderEntry::Type typeOf(const WIN32_FIND_DATAW& entry) {
  // Links and junctions stand for another name. Other reparse points, such as OneDrive's, are plain files.
  if ((entry.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
      IsReparseTagNameSurrogate(entry.dwReserved0))
    return FolderEntry::Type::Link;
  const bool isFolder = (entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
  return isFolder ? FolderEntry::Type::Folder : FolderEntry::Type::File;
}

}  // namespace

int openToRead(const std::string& file) {
  const std::wstring name = widened(file);
  const int descriptor = _wopen(name.c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
  if (descriptor >= 0) return descriptor;
  const int error = errno;
  const DWORD attributes = GetFileAttributesW(name.c_str());
  fail(attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? EISDIR
                                                                                             : error);
}

std::uint64_t sizeOfFile(int descriptor) {
  LARGE_INTEGER size{};
  if (GetFileType(handleOf(descriptor)) == FILE_TYPE_DISK) GetFileSizeEx(handleOf(descriptor), &size);
  return size.QuadPart;
}

// Windows lets no one cut a mapped file short.
void* mapFile(int descriptor, std::size_t size) {
  const HANDLE section = CreateFileMappingW(handleOf(descriptor), nullptr, PAGE_READONLY, 0, 0, nullptr);
  if (section == nullptr) return nullptr;
  void* const mapping = MapViewOfFile(section, FILE_MAP_READ, 0, 0, size);
  CloseHandle(section);
  return mapping;
}

void unmapFile(void* mapping, std::size_t /*size*/) {
  UnmapViewOfFile(mapping);
}

std::vector<FolderEntry> listFolder(const std::string& folder) {
  WIN32_FIND_DATAW entry{};
  const bool isRoot = folder.ends_with('/') || folder.ends_with(':');
  const HANDLE found = FindFirstFileExW(widened(folder + (isRoot ? "*" : "/*")).c_str(), FindExInfoBasic,
                                        &entry, FindExSearchNameMatch, nullptr, FIND_FIRST_EX_LARGE_FETCH);
  if (found == INVALID_HANDLE_VALUE) {
    if (GetLastError() == ERROR_FILE_NOT_FOUND) return {};  // An empty drive has not even `.`.
    failAsWindowsSays();
  }
  const std::unique_ptr<void, decltype(&FindClose)> search(found, FindClose);
  std::vector<FolderEntry> entries;
  do {
    std::string name = narrowed(entry.cFileName);
    if (name != "." && name != "..") entries.push_back({std::move(name), typeOf(entry)});
  } while (FindNextFileW(found, &entry) != 0);
  if (GetLastError() != ERROR_NO_MORE_FILES) failAsWindowsSays();
  return entries;
}

}  // namespace ropelight::platform
