// Applies a client's edits so that every later position means the same on both sides.
#pragma once

#include "lsp/protocol/incoming.hpp"
#include "ropelight/document.hpp"

namespace ropelight::lsp {

/// Returns the bytes that were removed and added. Throws std::length_error as Document::replace does.
std::size_t apply(Document& document, const Edit& edit, Unit unit);

Span spanOf(const Document& document, Range range, Unit unit);

}  // namespace ropelight::lsp
