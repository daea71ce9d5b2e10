#include "importing/openings.hpp"

#include <algorithm>

#include "importing/concessions.hpp"
#include "importing/regular.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

/// In nodes of expressions, for one import.
constexpr std::size_t kMostWork = 6'000'000;
constexpr std::size_t kMostWords = 24;

Expr literally(std::string_view word) {
  std::vector<Expr> letters;
  for (const char letter : word) letters.push_back(character(static_cast<unsigned char>(letter)));
  return sequence(std::move(letters));
}

bool mayBe(const Expr& group, const Expr& word) {
  const std::vector<Expr> cases = casesOf(bare(group), kMostWords);
  if (cases.empty()) return mayStartWith(*group, *find(word, isKind(Kind::Set))->set);
  const auto isSameLetter = [](const Expr& a, const Expr& b) {
    return a->set && b->set && *a->set == *b->set;
  };
  return std::any_of(cases.begin(), cases.end(), [&](const Expr& each) {
    return isSameLetter(each, word) ||
           (!each->parts.empty() && std::equal(each->parts.begin(), each->parts.end(), word->parts.begin(),
                                               word->parts.end(), isSameLetter));
  });
}

}  // namespace

const Openings& OpeningMaker::openingsOf(const TextMateRule& rule) {
  const auto [entry, isNew] = made_.try_emplace(&rule);
  Openings& openings = entry->second;
  try {
    if (isNew) openings.ways = make(rule, openings.notes);
  } catch (const Untranslatable& cause) {
    openings.notes = {std::string("left out, since ") + cause.what()};
  }
  return openings;
}

std::vector<Opening> OpeningMaker::make(const TextMateRule& rule, Notes& notes) {
  const Expr opener = translate(rule.begin.empty() ? rule.match : rule.begin, false, notes);
  if (opener->isNever()) return {};
  std::vector<Opening> ways;
  if (rule.begin.empty()) {
    for (const Expr& piece : withFewLettersEach(opener)) ways.push_back({{piece, {}}, rule.name, ""});
    return ways;
  }
  const Closer closer{rule.end.empty() ? never() : translate(rule.end, true, notes), "", rule.isWhile};
  for (Delimiters& delimiters : delimitersOf(opener, closer, notes)) {
    for (Opening& way : withWordsInName({std::move(delimiters), rule.name, rule.contentName})) {
      work_ += way.opener->size + way.closers.size() * closer.pattern->size;
      ways.push_back(std::move(way));
    }
  }
  return ways;
}

Expr OpeningMaker::translate(std::string_view pattern, bool isCloser, Notes& notes) {
  if (work_ > kMostWork) throw Untranslatable("the grammar's patterns are too large in all");
  const ParsedPattern parsed = parseOniguruma(pattern, isCloser, classes_, notes);
  // Should it fail, it may have grown to the limit first.
  work_ += kMaxExpressionSize;
  Expr result = regular(parsed, notes);
  work_ -= kMaxExpressionSize - result->size;
  return result;
}

/// A name such as `meta.lang.$2` gets a way of its own for each word there that a selector looks for.
std::vector<Opening> OpeningMaker::withWordsInName(const Opening& opening) const {
  const std::vector<std::string_view> scopes = names::split(opening.name);
  for (const std::string_view scope : scopes) {
    const std::size_t mark = scope.find(".$");
    const std::size_t digit = scope.find_first_of("123456789", mark);
    if (digit == std::string_view::npos) continue;
    const Test isSource = isGroup(static_cast<std::uint32_t>(scope[digit] - '0'));
    const Expr group = find(opening.opener, isSource);
    const std::string prefix(scope.substr(0, mark + 1));
    const auto at = static_cast<std::size_t>(scope.data() - opening.name.data());
    std::vector<Opening> ways;
    for (const std::string& word : injections_.wordsAfter(prefix)) {
      if (!group || word.empty() || ways.size() == kMostWords || !mayBe(group, literally(word))) continue;
      const Expr isWord = ahead(sequence({literally(word), anchor(Anchor::WordEnd)}));
      Opening& way = ways.emplace_back(opening);
      way.opener = replace(through(opening.opener, isSource), isSource, sequence({isWord, group}));
      way.name.replace(at, std::min(scope.find('.', digit), scope.size()), prefix + word);
    }
    if (ways.empty()) continue;
    ways.push_back(opening);
    return ways;
  }
  return {opening};
}

}  // namespace ropelight::importing
