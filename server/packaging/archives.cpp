#include "packaging/archives.hpp"

#include <boost/crc.hpp>
#include <cstdint>
#include <stdexcept>

namespace ropelight::packaging {
namespace {

/// Every file is dated 1980-01-01, the first day that a zip can name.
constexpr std::uint64_t kDosDate = 1U << 5U | 1U;
constexpr std::uint64_t kUnixTime = 315'532'800;
constexpr std::uint64_t kPermissions = 0644;
constexpr std::uint64_t kRegularFile = 0100000;

constexpr std::size_t kTarBlock = 512;

[[noreturn]] void refuseSize() {
  throw std::length_error("the package is too large for its archive");
}

std::string littleEndian(std::uint64_t value, std::size_t width) {
  std::string bytes;
  for (; bytes.size() < width; value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  if (value != 0) refuseSize();
  return bytes;
}

/// The fields that a zip has both before a file and in its directory.
std::string zipFieldsOf(const File& file) {
  constexpr std::uint64_t kVersionNeeded = 10;
  const std::string size = littleEndian(file.bytes.size(), 4);
  const std::string flagsMethodAndTime(6, '\0');
  const std::string extraLength(2, '\0');
  return littleEndian(kVersionNeeded, 2) + flagsMethodAndTime + littleEndian(kDosDate, 2) +
         littleEndian(crcOf(file.bytes), 4) + size + size + littleEndian(file.path.size(), 2) + extraLength;
}

/// It fills a field but for the NUL that ends it.
std::string octal(std::uint64_t value, std::size_t width) {
  std::string digits(width - 1, '0');
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, value >>= 3U)
    *digit = static_cast<char>('0' + (value & 7U));
  if (value != 0) refuseSize();
  return digits;
}

std::string tarHeaderOf(const std::string& folder, const File& file) {
  constexpr std::size_t kLongestName = 99;
  std::string header(kTarBlock, '\0');
  const auto put = [&](std::size_t offset, std::size_t width, const std::string& text) {
    if (text.size() > width) throw std::length_error(text + " is too long a name for a tar archive");
    header.replace(offset, text.size(), text);
  };
  const std::string path = folder + '/' + file.path;
  put(0, kLongestName, path.size() <= kLongestName ? path : file.path);
  put(100, 8, octal(kPermissions, 8));
  put(108, 8, octal(0, 8));  // The owner,
  put(116, 8, octal(0, 8));  // and the group.
  put(124, 12, octal(file.bytes.size(), 12));
  put(136, 12, octal(kUnixTime, 12));
  put(148, 8, std::string(8, ' '));  // The checksum, as it counts for itself.
  put(156, 1, "0");                  // A regular file.
  put(257, 6, "ustar");
  put(263, 2, "00");
  if (path.size() > kLongestName) put(345, 154, folder);

  std::uint64_t sum = 0;
  for (const char byte : header) sum += static_cast<unsigned char>(byte);
  put(148, 7, octal(sum, 7) + '\0');
  return header;
}

}  // namespace

std::uint32_t crcOf(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

std::string zipOf(const Files& files) {
  constexpr std::uint64_t kMadeOnUnix = 3U << 8U | 10U;
  std::string zip;
  std::string directory;
  for (const File& file : files) {
    const std::string fields = zipFieldsOf(file);
    directory.append("PK\1\2").append(littleEndian(kMadeOnUnix, 2)).append(fields);
    directory.append(6, '\0');  // No comment, the first disk, and no internal attributes.
    directory.append(littleEndian((kRegularFile | kPermissions) << 16U, 4));
    directory.append(littleEndian(zip.size(), 4)).append(file.path);
    zip.append("PK\3\4").append(fields).append(file.path).append(file.bytes);
  }
  const std::string disks(4, '\0');
  const std::string count = littleEndian(files.size(), 2);
  const std::string commentLength(2, '\0');
  return zip + directory + "PK\5\6" + disks + count + count + littleEndian(directory.size(), 4) +
         littleEndian(zip.size(), 4) + commentLength;
}

std::string tarOf(const std::string& folder, const Files& files) {
  std::string tar;
  for (const File& file : files) {
    tar.append(tarHeaderOf(folder, file)).append(file.bytes);
    tar.append((kTarBlock - tar.size() % kTarBlock) % kTarBlock, '\0');
  }
  return tar.append(2 * kTarBlock, '\0');
}

}  // namespace ropelight::packaging
