// Reading and writing whole files.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace ropelight::detail {

/// Throws std::system_error, with a message that names the cause, also for more than `limit` bytes.
std::string readFile(const std::filesystem::path& file, std::size_t limit);

/// Afterwards the file holds all of `bytes`, or what it held before. Throws std::system_error.
void writeFileWhole(const std::filesystem::path& file, std::string_view bytes);

}  // namespace ropelight::detail
