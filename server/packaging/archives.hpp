// The two archives that editors install from. Their bytes depend on nothing but the files and their order.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "packaging/package.hpp"

namespace ropelight::packaging {

/// The CRC-32 that a zip uses.
std::uint32_t crcOf(std::string_view bytes);

/// Stored, not compressed. Throws std::length_error past the limits of a zip without extensions.
std::string zipOf(const Files& files);

/// In the ustar format, with every file under `folder`. Throws std::length_error for too long a name.
std::string tarOf(const std::string& folder, const Files& files);

}  // namespace ropelight::packaging
