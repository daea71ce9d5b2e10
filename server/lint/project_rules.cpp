// The two kinds of rule that a project can write. A grammar cuts one string or comment into several
// tokens, at its escapes say, so both first join such pieces up again.
#include <algorithm>
#include <optional>

#include "lint/passage.hpp"

namespace ropelight::lint {
namespace {

/// A token of code, or all the adjacent pieces of a comment, a literal or markup.
struct Word {
  Range range;
  const TokenKind* kind;
  std::string_view proseKind;
  std::size_t next;  ///< The index of the token after it.
};

Word wordAt(std::span<const Token> tokens, std::size_t index) {
  const Token& first = tokens[index];
  Word word{{first.begin, first.end}, first.kind, proseKindOf(*first.kind), index + 1};
  while (!word.proseKind.empty() && word.next < tokens.size() && tokens[word.next].begin == word.range.end &&
         isKind(tokens[word.next].kind->name, word.proseKind)) {
    word.range.end = tokens[word.next++].end;
  }
  return word;
}

bool fits(const Passage& passage, const Step& step, const Word& word) {
  const std::string_view text = passage.at(word.range);
  return (step.text.empty() || text == step.text) &&
         (step.token.empty() ? word.proseKind.empty() : isKind(word.kind->name, step.token)) &&
         (!step.match || step.match->matches(text));
}

/// Where the sequence that starts with `word` ends. White space and comments may lie between its steps.
std::optional<Offset> endOfSequence(const Passage& passage, const std::vector<Step>& steps, Word word) {
  const Offset limit = word.range.begin + kSpan;
  if (!fits(passage, steps[0], word)) return {};
  for (std::size_t step = 1; step < steps.size();) {
    if (word.next == passage.tokens.size()) return {};
    const Range gap{word.range.end, passage.tokens[word.next].begin};
    if (gap.end > limit || passage.at(gap).find_first_not_of(" \t\r\n\f\v\\") != std::string_view::npos)
      return {};
    word = wordAt(passage.tokens, word.next);
    if (fits(passage, steps[step], word)) {
      ++step;
    } else if (word.proseKind != "comment") {
      return {};
    }
  }
  return word.range.end;
}

}  // namespace

void checkPattern(const Passage& passage, const Rule& rule, std::vector<Finding>& findings) {
  const auto isInside = [&](const Token& token) {
    return std::any_of(rule.within.begin(), rule.within.end(),
                       [&](const std::string& kind) { return isKind(token.kind->name, kind); });
  };
  const std::span<const Token> tokens = passage.tokens;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (!isInside(tokens[i])) continue;
    Range run{tokens[i].begin, tokens[i].end};
    while (i + 1 < tokens.size() && tokens[i + 1].begin == run.end && isInside(tokens[i + 1]))
      run.end = tokens[++i].end;
    for (const Range match : rule.forbidden->findAll(passage.at(run))) {
      findings.push_back(
          passage.finding(rule, {run.begin + match.begin, run.begin + match.end}, rule.message));
    }
  }
}

void checkSequence(const Passage& passage, const Rule& rule, std::vector<Finding>& findings) {
  // Most files do not hold the first word at all.
  if (passage.text.find(rule.steps[0].text) == std::string_view::npos) return;
  for (std::size_t index = 0; index < passage.tokens.size();) {
    const Word word = wordAt(passage.tokens, index);
    if (const auto end = endOfSequence(passage, rule.steps, word)) {
      findings.push_back(passage.finding(rule, {word.range.begin, *end}, rule.message));
    }
    index = word.next;
  }
}

}  // namespace ropelight::lint
