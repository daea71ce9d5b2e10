// Fills a rope's maps ahead of need.
#pragma once

#include <functional>

#include "rope/rope.hpp"
#include "scan/lexer.hpp"

namespace ropelight::detail {

/// Document::prepare.
bool prepare(const Lexer& lexer, const Rope& rope, const std::function<bool()>& keepGoing);

/// Its first half: the maps that the true lexing needs.
bool prepareTruePath(const Lexer& lexer, const Rope& rope, const std::function<bool()>& keepGoing);

}  // namespace ropelight::detail
