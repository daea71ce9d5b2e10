// A program as compact bytes.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "grammar/program.hpp"

namespace ropelight::detail {

std::string writeTables(const Program& program);

/// Throws Damaged unless the scanner can run the program, whatever it then finds, safely and to the end.
std::shared_ptr<const Program> readTables(std::string_view bytes, std::uint32_t version);

}  // namespace ropelight::detail
