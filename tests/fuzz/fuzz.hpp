// What the fuzz targets share.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

#include "ropelight/document.hpp"

namespace ropelight::fuzz {

inline std::string_view textOf(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool condition, const char* what) {
  if (!condition) throw std::logic_error(what);
}

/// Whatever grammar loads must lex any text to its end, into tokens that are in order and inside it.
inline void exercise(const Grammar& grammar) {
  std::string text;
  while (text.size() < 7000) {
    text +=
        "if f(x) <<END [=[ a ]] ]=] 12px {% [1] %}\nif\r\nEND\n'a\\nb\n/* \"é😀\xFF" + std::string(300, 'a');
  }
  const auto inOrder = [&text, end = Offset{0}](std::span<const Token> tokens) mutable {
    for (const Token& token : tokens) {
      require(end <= token.begin && token.begin <= token.end && token.end <= text.size(),
              "a token is out of place");
      end = token.end;
    }
  };
  grammar.lex(text, inOrder, {.leftOpen = true});
  Document document(grammar, text);
  document.prepare();
  document.replace({5000, 5001}, "b");
  document.tokens({4000, 6000}, inOrder, {.leftOpen = true});
}

}  // namespace ropelight::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);
