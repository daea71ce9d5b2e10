// A program as compact bytes.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "grammar/archive.hpp"
#include "grammar/program.hpp"

namespace ropelight::detail {

/// For the archives. What is read can be run on any text.
void fields(Writer& writer, ByteDfa& dfa);
void fields(Reader& reader, ByteDfa& dfa);

std::string writeTables(const Program& program);

/// Throws Damaged unless the scanner can run the program, whatever it then finds, safely and to the end.
std::shared_ptr<const Program> readTables(std::string_view bytes, std::uint32_t version);

}  // namespace ropelight::detail
