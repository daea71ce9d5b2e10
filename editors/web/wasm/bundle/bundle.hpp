// The bundled grammars of a module that holds none: JavaScript gives it their outlines at the start, and
// each whole grammar when it is wanted.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ropelight::web {

inline constexpr std::string_view kPlainGrammar = R"({"name": "plain", "modes": {"main": {"default": ""}}})";

bool isSupplied(const std::string& name);
/// How many grammars came only after the engine had gone on without them.
std::uint32_t lateGrammars();

}  // namespace ropelight::web
