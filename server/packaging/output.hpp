// Puts packages on disk, in place of earlier ones.
#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "packaging/editors.hpp"

namespace ropelight::packaging {

/// Replaces or removes only what an earlier package wrote, since a product that is a folder may be a
/// repository: if anything else is in the way, it writes nothing. Returns the author's own files that stand
/// in place of a README or a licence. Throws std::runtime_error.
std::vector<std::filesystem::path> writeProducts(const std::filesystem::path& folder,
                                                 std::span<const Product> products);

}  // namespace ropelight::packaging
