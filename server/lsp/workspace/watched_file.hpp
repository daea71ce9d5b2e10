// A file that is polled for changes.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

namespace ropelight::lsp {

struct WatchedFile {
  std::string path;
  /// The same object for as long as the bytes stay the same. Empty if there is an error.
  std::shared_ptr<const std::string> bytes;
  std::string error;

  std::uintmax_t size = 0;
  std::filesystem::file_time_type modified;
  /// Whether it was read so long after it was written that another write would change its time.
  bool settled = false;

  /// Reads the file, unless it is plainly as it was. `earlier` may be null.
  static WatchedFile look(const std::filesystem::path& path, const WatchedFile* earlier, std::size_t limit);

  friend bool operator==(const WatchedFile& a, const WatchedFile& b) {
    return a.path == b.path && a.bytes == b.bytes && a.error == b.error;
  }
};

}  // namespace ropelight::lsp
