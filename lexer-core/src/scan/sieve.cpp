#include "scan/sieve.hpp"

#include <algorithm>
#include <numeric>

#include "scan/lanes.hpp"

namespace ropelight::detail {

bool anyHasProblem(std::span<const Token> tokens) {
  return std::any_of(tokens.begin(), tokens.end(),
                     [](const Token& token) { return token.kind->problem != TokenKind::Problem::None; });
}

std::vector<bool> haveProblems(std::span<const Sifted> texts) {
  std::vector<bool> found(texts.size());
  if (texts.empty()) return found;
  // The longest go first, so that the lanes finish together.
  std::vector<std::size_t> order(texts.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](auto a, auto b) { return texts[a].text.size() > texts[b].text.size(); });

  std::vector<Window> windows(texts.size());
  std::vector<TokenBuffer> problems(texts.size());
  std::vector<Strand> strands;
  strands.reserve(texts.size());
  for (const std::size_t i : order) {
    const Lexer& lexer = texts[i].grammar->lexer();
    windows[i] = {texts[i].text, static_cast<Offset>(texts[i].text.size())};
    strands.push_back({{&windows[i], 1},
                       lexer.start(texts[i].text),
                       {&problems[i], {.leftOpen = true, .problemsOnly = true}},
                       &lexer});
  }
  Lanes(*strands[0].lexer).run(strands, [&](std::size_t strand, const Window&, Scan& scan) {
    const Stack& atEnd = scan.outcome().effect.exits.back().thread.stack;
    found[order[strand]] = atEnd.leftOpen() != 0 || anyHasProblem(problems[order[strand]].all());
  });
  return found;
}

}  // namespace ropelight::detail
