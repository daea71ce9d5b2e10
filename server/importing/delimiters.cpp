#include "importing/delimiters.hpp"

#include <algorithm>
#include <set>

#include "importing/regular.hpp"

namespace ropelight::importing {
namespace {

constexpr std::size_t kMostPairs = 8;
constexpr std::size_t kMostUses = 16;

struct Pair {
  Expr opener;
  Expr closer;
};

Test isTextOf(std::uint32_t number) {
  return [number](const Expression& node) { return node.kind == Kind::OpenerText && node.number == number; };
}

std::set<std::uint32_t> groupsUsedIn(const Expr& closer) {
  std::set<std::uint32_t> numbers;
  std::size_t uses = 0;
  find(closer, [&](const Expression& node) {
    if (node.kind == Kind::OpenerText) numbers.insert(node.number), ++uses;
    return false;
  });
  if (uses > kMostUses) refusePattern("too many back-references");
  return numbers;
}

/// A group that takes no part stands for the empty text.
std::vector<Pair> pairsForEachText(const Pair& pair, std::uint32_t number, std::size_t most) {
  const Test isIt = isGroup(number);
  const Expr group = find(pair.opener, isIt);
  if (!group) return {{pair.opener, replace(pair.closer, isTextOf(number), nothing())}};
  const std::vector<Expr> cases = casesOf(group, most);
  if (cases.empty() || isRepeated(pair.opener, isIt)) return {pair};
  std::vector<Pair> pairs;
  const Expr present = through(pair.opener, isIt);
  pairs.reserve(cases.size() + 1);
  for (const Expr& each : cases)
    pairs.push_back({replace(present, isIt, each), replace(pair.closer, isTextOf(number), bare(each))});
  if (const Expr absent = replace(pair.opener, isIt, never()); !absent->isNever())
    pairs.push_back({absent, replace(pair.closer, isTextOf(number), nothing())});
  return pairs;
}

bool isBlank(const Expr& text) {
  return !find(text,
               [](const Expression& node) { return node.set && !isSubset(*node.set, posixClass("space")); });
}

/// Whether it is a lookaround in which nothing can be recalled, and that holds a use.
bool hidesUse(const Expression& node) {
  return node.kind == Kind::Look && (node.isNegated || node.isBehind) && node.holds(Kind::OpenerText);
}

/// Gives one pair its `remember` and its `recall`s.
class Recaller {
 public:
  Recaller(Pair pair, bool isWhile, Notes& notes)
      : pair_(std::move(pair)), isWhile_(isWhile), notes_(notes) {}

  Delimiters run() {
    if (pair_.closer->holds(Kind::OpenerText)) {
      chooseGroups();
      if (isWhile_ && !isBlank(text_)) turnIntoEnd();
      recallEachUse();
    }
    const Test isUse = [](const Expression& node) { return hidesUse(node) || node.kind == Kind::OpenerText; };
    add(replace(pair_.closer, isUse, never()), "");
    return {pair_.opener, std::move(closers_)};
  }

 private:
  /// Whatever a group can stand for.
  [[nodiscard]] Expr textsOf(std::uint32_t number) const {
    const Expr group = find(pair_.opener, isGroup(number));
    if (!group) return nothing();
    const bool isOptional = !replace(pair_.opener, isGroup(number), never())->isNever();
    return repeat(bare(group), isOptional ? 0 : 1, 1);
  }

  /// A level remembers one text. That is a word rather than an indent, and groups that exclude it share it.
  void chooseGroups() {
    const std::set<std::uint32_t> numbers = groupsUsedIn(pair_.closer);
    std::uint32_t key = *numbers.begin();
    for (const std::uint32_t number : numbers) key = isBlank(textsOf(key)) ? number : key;
    const Expr withKey = through(pair_.opener, isGroup(key));
    std::vector<Expr> texts;
    std::vector<std::uint32_t> remembered;
    for (const std::uint32_t number : numbers) {
      const bool isShared = number == key || !find(withKey, isGroup(number));
      if (isShared) texts.push_back(textsOf(number)), remembered.push_back(number);
      if (number == key) continue;
      if (!isShared) notes_.emplace_back("only one text is remembered, so another back-reference is loose");
      pair_.closer = replace(pair_.closer, isTextOf(number), isShared ? nothing() : textsOf(number));
    }
    text_ = choice(std::move(texts));
    for (const std::uint32_t number : remembered) {
      pair_.opener = rewrite(pair_.opener, [&](const Expr& node) {
        return isGroup(number)(*node) ? namedGroup(std::string(kDelimiter), node) : nullptr;
      });
    }
  }

  /// `^(?!X)` holds until a line starts with X.
  void turnIntoEnd() {
    const Expr look = find(pair_.closer, hidesUse);
    if (!look || look->isBehind || pair_.closer->consumes) return;
    notes_.emplace_back("its while became an end, which a rule that is left open inside it can hide");
    pair_.closer = sequence({anchor(Anchor::LineStart), ahead(look->part())});
    isWhile_ = false;
  }

  void recallEachUse() {
    std::uint32_t uses = 0;
    pair_.closer = rewrite(pair_.closer, [&](const Expr& node) -> Expr {
      if (!hidesUse(*node) || isIndentTest(*node)) return nullptr;
      notes_.emplace_back("a back-reference in a lookaround matches any text that its group could");
      return loosened(node);
    });
    pair_.closer = rewrite(pair_.closer, [&](const Expr& node) {
      return node->kind == Kind::OpenerText ? build({.kind = Kind::OpenerText, .number = uses++}) : nullptr;
    });
    for (std::uint32_t use = 0; use < uses; ++use) {
      const Test isUse = isTextOf(use);
      const Expr path = through(pair_.closer, isUse);
      const Test isItsLook = [&](const Expression& node) {
        return hidesUse(node) && find(node.part(), isUse);
      };
      if (const Expr look = find(path, isItsLook)) {
        if (find(look, isKind(Kind::OpenerText))->number == use) compareIndents(path, isItsLook, *look);
      } else {
        add(replace(path, isUse, namedGroup(std::string(kDelimiter), text_)), "");
      }
    }
  }

  static std::vector<Expr> alternativesOf(const Expression& look) {
    return look.part()->kind == Kind::Choice ? look.part()->parts : look.parts;
  }

  /// What follows the use that an alternative starts with, or null.
  static Expr afterLeadingUse(const Expr& alternative) {
    if (alternative->kind == Kind::OpenerText) return nothing();
    if (alternative->kind != Kind::Sequence || alternative->isEmpty()) return nullptr;
    if (alternative->part()->kind != Kind::OpenerText) return nullptr;
    return sequence({alternative->parts.begin() + 1, alternative->parts.end()});
  }

  /// As in `(?!\1\s|$)`, where the group holds blanks.
  [[nodiscard]] bool isIndentTest(const Expression& look) const {
    const std::vector<Expr> alternatives = alternativesOf(look);
    return !look.isBehind && isBlank(text_) &&
           std::all_of(alternatives.begin(), alternatives.end(), [](const Expr& each) {
             const Expr rest = afterLeadingUse(each);
             return !(rest ? rest : each)->holds(Kind::OpenerText);
           });
  }

  /// "Not the same indent and then REST" is: a shorter one; as long a one without REST; or a longer one,
  /// unless REST takes blanks.
  void compareIndents(const Expr& path, const Test& isLook, const Expression& look) {
    std::vector<Expr> rests;
    std::vector<Expr> others;
    for (const Expr& each : alternativesOf(look)) {
      const Expr rest = afterLeadingUse(each);
      (rest ? rests : others).push_back(rest ? rest : each);
    }
    const Expr rest = choice(std::move(rests));
    const Expr blank = oneOf(charactersIn(" \t"), kAnyCasing);
    const auto addIf = [&](std::string_view compare, const Expr& condition) {
      const Expr indent = namedGroup(std::string(kDelimiter), repeat(blank, 0, kUnbounded));
      const Expr test =
          sequence({notAhead(choice(others)), ahead(sequence({indent, notAhead(blank), condition}))});
      add(replace(path, isLook, test), compare);
    };
    addIf("shorter", nothing());
    addIf("atMost", notAhead(rest));
    if (rest->shortest > 0 && !mayStartWith(*rest, *blank->set)) addIf("longer", nothing());
  }

  [[nodiscard]] Expr loosened(const Expr& node) const {
    return replace(node, isKind(Kind::OpenerText), text_);
  }

  void add(Expr pattern, std::string_view compare) {
    if (pattern->holds(Kind::OpenerText)) {
      notes_.emplace_back("a second back-reference matches any text that its group could");
      pattern = loosened(pattern);
    }
    if (!pattern->isNever()) closers_.push_back({std::move(pattern), compare, isWhile_});
  }

  Pair pair_;
  bool isWhile_;
  Notes& notes_;
  Expr text_;
  std::vector<Closer> closers_;
};

}  // namespace

std::vector<Delimiters> delimitersOf(const Expr& opener, const Closer& closer, Notes& notes) {
  const std::set<std::uint32_t> numbers = groupsUsedIn(closer.pattern);
  const Expr whole = numbers.contains(0) ? build({.kind = Kind::Group, .parts = {opener}}) : opener;
  std::vector<Pair> pairs{{whole, closer.pattern}};
  for (const std::uint32_t number : numbers) {
    std::vector<Pair> more;
    for (const Pair& pair : pairs) {
      const std::vector<Pair> some = pairsForEachText(pair, number, kMostPairs / pairs.size());
      more.insert(more.end(), some.begin(), some.end());
    }
    pairs = std::move(more);
  }
  std::vector<Delimiters> all;
  for (Pair& pair : pairs) {
    if (!pair.opener->isNever()) all.push_back(Recaller(std::move(pair), closer.isWhile, notes).run());
  }
  return all;
}

}  // namespace ropelight::importing
