// The tokens of part of a rope, and the openers of what they leave open.
#pragma once

#include "rope/rope.hpp"
#include "scan/lexer.hpp"

namespace ropelight::detail {

/// Document::tokens.
void tokensIn(const Lexer& lexer, const Rope& rope, Range range, const TokenSink& sink,
              const LexOptions& options);

/// Document::openerOf.
Range openerOf(const Lexer& lexer, const Rope& rope, const Token& leftOpen);

}  // namespace ropelight::detail
