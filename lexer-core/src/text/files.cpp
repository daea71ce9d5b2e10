#include "text/files.hpp"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

#include "text/paths.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#endif

namespace ropelight::detail {
namespace {

namespace fs = std::filesystem;

struct Close {
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, Close>;

Stream openToRead(const fs::path& file) {
#ifdef _WIN32
  return Stream(_wfopen(file.c_str(), L"rb"));
#else
  return Stream(std::fopen(file.c_str(), "rb"));
#endif
}

/// It fails if the file is there.
Stream create(const fs::path& file) {
#ifdef _WIN32
  const int descriptor =
      _wopen(file.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY, _S_IREAD | _S_IWRITE);
  return Stream(descriptor < 0 ? nullptr : _fdopen(descriptor, "wb"));
#else
  return Stream(std::fopen(file.c_str(), "wbx"));
#endif
}

std::error_code lastError() {
  return {errno, std::generic_category()};
}

/// Reading a device or a pipe may never end, and renaming over one would destroy it.
void refuseSpecial(const fs::file_status& status, const std::string& failure) {
  if (fs::is_directory(status)) throw std::system_error(make_error_code(std::errc::is_a_directory), failure);
  if (fs::is_other(status)) {
    throw std::system_error(make_error_code(std::errc::not_supported),
                            failure + ", which is not a regular file");
  }
}

}  // namespace

std::string readFile(const fs::path& file, std::size_t limit) {
  const std::string failure = "cannot read " + slashed(file);
  std::error_code ignored;  // Opening the file reports it.
  refuseSpecial(fs::status(file, ignored), failure);
  const Stream stream = openToRead(file);
  if (!stream) throw std::system_error(lastError(), failure);

  std::string bytes;
  constexpr std::size_t kBlock = 64 * 1024;
  while (std::feof(stream.get()) == 0) {
    const std::size_t size = bytes.size();
    bytes.resize(size + kBlock);
    bytes.resize(size + std::fread(bytes.data() + size, 1, kBlock, stream.get()));
    if (std::ferror(stream.get()) != 0) throw std::system_error(lastError(), failure);
    if (bytes.size() > limit) {
      throw std::system_error(make_error_code(std::errc::file_too_large),
                              failure + ", which is over the limit of " + std::to_string(limit) + " bytes");
    }
  }
  return bytes;
}

void writeFileWhole(const fs::path& file, std::string_view bytes) {
  const std::string failure = "cannot write " + slashed(file);
  std::error_code ignored;
  const fs::file_status before = fs::status(file, ignored);
  refuseSpecial(before, failure);

  // A rename within one folder is atomic.
  const fs::path draft =
      file.parent_path() / (".ropelight-" + std::to_string(std::random_device{}()) + ".tmp");
  Stream stream = create(draft);
  if (!stream) throw std::system_error(lastError(), failure);
  std::error_code error;
  if (!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, stream.get()) != 1) error = lastError();
  if (std::fclose(stream.release()) != 0 && !error) error = lastError();
  if (fs::exists(before)) fs::permissions(draft, before.permissions(), ignored);
  if (!error) fs::rename(draft, file, error);
  if (error) {
    fs::remove(draft, ignored);
    throw std::system_error(error, failure);
  }
}

}  // namespace ropelight::detail
