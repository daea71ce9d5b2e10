// Reading many files, or one huge file, with the fewest system calls and copies.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ropelight::platform {

/// Reads one file after another into the same memory. Large files are mapped instead.
/// The bytes last until the next read. Failures are thrown as std::system_error.
class FileReader {
 public:
  FileReader() = default;
  FileReader(const FileReader&) = delete;
  FileReader& operator=(const FileReader&) = delete;
  ~FileReader();

  /// Refuses a file of more than `limit` bytes.
  std::string_view read(const std::string& file, std::size_t limit);
  std::string_view readStandardInput(std::size_t limit);
  /// At most the first `size` bytes.
  std::string_view readStart(const std::string& file, std::size_t size);

 private:
  std::string_view readAll(int descriptor, std::size_t limit);
  std::string_view fill(int descriptor, std::size_t wanted);
  void unmap();

  std::string buffer_;
  void* mapping_ = nullptr;
  std::size_t mappingSize_ = 0;
};

struct FolderEntry {
  enum class Type : std::uint8_t { File, Folder, Link, Special };

  std::string name;
  Type type;
};

/// In no particular order, without `.` and `..`. Throws std::system_error.
std::vector<FolderEntry> listFolder(const std::string& folder);

}  // namespace ropelight::platform
