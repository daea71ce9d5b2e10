// Applies a client's edits so that every later position means the same on both sides.
#pragma once

#include "lsp/protocol/incoming.hpp"
#include "ropelight/document.hpp"

namespace ropelight::lsp {

struct Edited {
  Document text;
  std::size_t bytes = 0;            ///< Removed and added.
  std::optional<Position> first{};  ///< Nothing before it has changed.
  bool isWhole = false;             ///< One of the edits gave the whole text.
};

/// For a text that `isLost`, only the edits from a whole text on count. Throws std::length_error as
/// Document::replace does.
Edited applied(const Document& document, std::span<const Edit> edits, Unit unit, bool isLost);
/// Their time, as that of copying so many bytes.
std::size_t costOf(std::span<const Edit> edits);

Span spanOf(const Document& document, Range range, Unit unit);

}  // namespace ropelight::lsp
