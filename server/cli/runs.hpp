// The engine cuts a run of unmatched text wherever a rule could have begun. People expect one token.
#pragma once

#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::cli {

inline bool continuesRun(const Token& last, const Token& next) {
  return last.kind == next.kind && last.end == next.begin && next.kind->isDefault;
}

/// As Grammar::lex, with each run as one token.
inline bool lexRuns(const Grammar& grammar, std::string_view text, const TokenSink& sink,
                    const LexOptions& options = {}) {
  std::vector<Token> joined;  // Its last token is held back, since the next batch may continue it.
  const auto join = [&](std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      if (!joined.empty() && continuesRun(joined.back(), token)) {
        joined.back().end = token.end;
      } else {
        joined.push_back(token);
      }
    }
    if (joined.size() < 2) return;
    sink({joined.data(), joined.size() - 1});
    joined.erase(joined.begin(), joined.end() - 1);
  };
  const bool closed = grammar.lex(text, join, options);
  sink(joined);
  return closed;
}

}  // namespace ropelight::cli
