// What a guarded program adds to its saved tables.
#pragma once

#include "grammar/archive.hpp"
#include "grammar/program.hpp"

namespace ropelight::detail {

void writeGuarded(Writer& writer, const Program& program);
/// For a program whose other tables are read and valid. Throws Damaged for anything that a scan could trip
/// on.
void readGuarded(Reader& reader, Program& program);

}  // namespace ropelight::detail
