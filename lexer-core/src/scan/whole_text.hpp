// Lexes a text that is not going to be edited, without building a rope.
#pragma once

#include <string_view>

#include "scan/lexer.hpp"

namespace ropelight::detail {

/// The sizes of the pieces that the text is cut into. Tests make them tiny.
struct Grain {
  Offset firstWindow = 128;
  Offset strand = 32 * 1024;
};

/// Grammar::lex, for a repaired text.
bool lexWhole(const Lexer& lexer, std::string_view text, const TokenSink& sink, const LexOptions& options,
              Grain grain = {});

}  // namespace ropelight::detail
