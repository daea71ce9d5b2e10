// Compares two snapshots of a document.
#pragma once

#include <optional>
#include <vector>

#include "rope/rope.hpp"
#include "ropelight/document.hpp"
#include "scan/lexer.hpp"

namespace ropelight::detail {

/// Document::changesSince. Gives up once it has stepped over more than `limit` bytes of shared text.
std::optional<std::vector<Change>> changesBetween(const Lexer& lexer, const Rope& before, const Rope& after,
                                                  std::size_t limit);

}  // namespace ropelight::detail
