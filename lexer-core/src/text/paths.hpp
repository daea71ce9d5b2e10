// Paths as the program compares and prints them: UTF-8 text, with `/` between names. On Windows an
// absolute one starts with a drive in upper case, as `C:/`, or with a UNC name, as `//host/share/`.
// GCC's library knows nothing of UNC names, and each of its ways of tidying a path breaks them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace ropelight::detail {

enum class PathStyle : std::uint8_t { Posix, Windows };

inline constexpr PathStyle kNativePaths =
    std::filesystem::path::preferred_separator == '/' ? PathStyle::Posix : PathStyle::Windows;

std::string slashed(const std::filesystem::path& path);

/// The length of the part that has no folder above it, with its last slash. Zero for a relative path.
std::size_t rootSize(std::string_view path, PathStyle style = kNativePaths);

/// Without `.`, `..`, doubled slashes, or a slash at the end of any but a root. It reads no disk.
std::string normalPath(std::string path, PathStyle style = kNativePaths);

/// The same, from the working directory.
std::filesystem::path absolutePath(const std::filesystem::path& path);

}  // namespace ropelight::detail
