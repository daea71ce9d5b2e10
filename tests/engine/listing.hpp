// Small grammars, and their tokens as a line of text.
#pragma once

#include <string>

#include "ropelight/grammar.hpp"

namespace ropelight {

inline std::string withModes(const std::string& modes, const std::string& more = "") {
  return R"({"name": "test", )" + more + R"("modes": {)" + modes + "}}";
}

inline std::string withRules(const std::string& rules, const std::string& more = "") {
  return withModes(R"("main": {"rules": [)" + rules + "]}", more);
}

/// As `name(text)`, with a space between.
inline std::string lex(const Grammar& grammar, const std::string& text) {
  std::string result;
  for (const Token& token : grammar.tokens(text)) {
    result += (result.empty() ? "" : " ") + token.kind->name + '(' +
              text.substr(token.begin, token.end - token.begin) + ')';
  }
  return result;
}

inline std::string lex(const std::string& json, const std::string& text) {
  return lex(Grammar::fromJson(json), text);
}

inline std::string errorOf(const std::string& bytes) {
  try {
    return "no error in " + Grammar::fromJson(bytes, "g").name();
  } catch (const GrammarError& error) {
    return error.what();
  }
}

}  // namespace ropelight
