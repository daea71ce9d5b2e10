// What one byte after a lexeme tells of the rules that might take it. The fast path is built from
// this, for the commonest stack: one pushed as `main`, with nothing queued.
#pragma once

#include <cstdint>

#include "grammar/program.hpp"

namespace ropelight::detail {

enum class Verdict : std::uint8_t { No, Unknown, Yes };

/// Whether an accept holds before a byte, whatever came before the lexeme's end or comes after that byte.
Verdict verdictOn(const Program& program, Accept accept, char byte);

}  // namespace ropelight::detail
