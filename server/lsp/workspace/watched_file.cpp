#include "lsp/workspace/watched_file.hpp"

#include <chrono>
#include <system_error>

#include "kit/files.hpp"

namespace ropelight::lsp {

WatchedFile WatchedFile::look(const std::filesystem::path& path, const WatchedFile* earlier,
                              std::size_t limit) {
  constexpr std::chrono::seconds kCoarsestClock{2};
  static const auto kNoBytes = std::make_shared<const std::string>();
  WatchedFile file{.path = kit::slashed(path), .bytes = kNoBytes};
  try {
    // This throws for a pipe or a device, which could block a read for ever.
    file.size = std::filesystem::file_size(path);
    file.modified = std::filesystem::last_write_time(path);
    if (earlier != nullptr && earlier->settled && earlier->size == file.size &&
        earlier->modified == file.modified) {
      return *earlier;
    }
    const auto age = std::filesystem::file_time_type::clock::now() - file.modified;
    std::string bytes = kit::readFile(path, limit);
    const bool same = earlier != nullptr && *earlier->bytes == bytes;
    file.bytes = same ? earlier->bytes : std::make_shared<const std::string>(std::move(bytes));
    file.settled = std::chrono::abs(age) > kCoarsestClock;
  } catch (const std::system_error& error) {
    file.error = error.what();
  }
  return file;
}

}  // namespace ropelight::lsp
