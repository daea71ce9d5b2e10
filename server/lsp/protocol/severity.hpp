// How grave a diagnostic is.
#pragma once

#include <cstdint>

namespace ropelight::lsp {

/// Numbered as in LSP.
enum class Severity : std::uint8_t { Error = 1, Warning = 2, Information = 3 };

}  // namespace ropelight::lsp
