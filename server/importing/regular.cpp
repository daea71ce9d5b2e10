#include "importing/regular.hpp"

#include <algorithm>
#include <set>

#include "importing/atomics.hpp"

namespace ropelight::importing {
namespace {

/// Puts each called group in the place of its call. A recursive one stops after some levels.
class CallInliner {
 public:
  CallInliner(const ParsedPattern& pattern, std::uint32_t levels, std::size_t mostNodes)
      : pattern_(pattern), levels_(levels), nodesLeft_(mostNodes) {}

  Expr expand(const Expr& tree) {
    return rewrite(tree, [&](const Expr& node) -> Expr {
      if (!node->holds(Kind::Call)) return node;
      if (++depth_ > kMaxExpressionDepth) throw Untranslatable("its pattern is nested too deep");
      Expr expanded = node->kind == Kind::Call ? called(pattern_.targetOf(*node)) : withExpandedParts(node);
      --depth_;
      return expanded;
    });
  }

  [[nodiscard]] bool isCutShort() const { return isCutShort_; }

 private:
  Expr withExpandedParts(const Expr& node) {
    std::vector<Expr> parts;
    for (const Expr& part : node->parts) parts.push_back(expand(part));
    return withParts(node, std::move(parts));
  }

  Expr called(std::uint32_t number) {
    const Expr& group = pattern_.groups[number];
    if (open_[number] == levels_) {
      isCutShort_ = true;
      return never();
    }
    if (group->size > nodesLeft_) throw Untranslatable("its pattern is too large");
    nodesLeft_ -= group->size;
    ++open_[number];
    Expr body = expand(group);
    --open_[number];
    return body;
  }

  const ParsedPattern& pattern_;
  std::uint32_t levels_;
  std::size_t nodesLeft_;
  std::map<std::uint32_t, std::uint32_t> open_;
  std::uint32_t depth_ = 0;
  bool isCutShort_ = false;
};

Expr withoutCalls(const ParsedPattern& pattern, Notes& notes) {
  constexpr std::size_t kFewNodes = 1'000;
  constexpr std::size_t kManyNodes = 20'000;
  for (std::uint32_t levels = 3;; --levels) {
    try {
      CallInliner inliner(pattern, levels, levels > 1 ? kFewNodes : kManyNodes);
      Expr expanded = inliner.expand(pattern.whole);
      if (inliner.isCutShort())
        notes.push_back("recursion stops at a depth of " + std::to_string(levels + 1));
      return expanded;
    } catch (const Untranslatable&) {
      if (levels == 1) throw;
    }
  }
}

constexpr std::uint32_t kRunLengths = 4;

/// The cases of a group that takes a run of one character, as a fence does, for the shortest whole runs.
std::vector<Expr> runsOf(const Expr& group) {
  const Expr& run = group->part();
  if (run->kind != Kind::Repeat || casesOf(run->part(), 1).empty() || run->part()->shortest != 1) return {};
  std::vector<Expr> cases;
  for (std::uint32_t length = run->least; length <= run->most && cases.size() < kRunLengths; ++length)
    cases.push_back(
        sequence({withParts(group, {repeat(run->part(), length, length)}), notAhead(run->part())}));
  return cases;
}

/// The cases of a group that takes any delimiter, as in Perl's `s/a/b/`, for those that people choose.
std::vector<Expr> marksOf(const Expr& group) {
  constexpr std::size_t kMarks = 32;
  const Expr& part = group->part();
  if (!part->set) return {};
  const CharSet marks = intersection(intersection(*part->set, posixClass("punct")), posixClass("ascii"));
  const bool isDelimiter = marks.contains('/') && marks.contains('|') && !part->set->contains('a');
  return isDelimiter ? casesOf(withParts(group, {oneOf(marks, kAnyCasing)}), kMarks) : std::vector<Expr>{};
}

/// A group with few texts gets an alternative for each, in the smallest part that holds all its uses.
Expr withoutReferencesTo(const Expr& node, std::uint32_t number, Notes& notes) {
  constexpr std::size_t kMostCases = 12;

  const Test isDefinition = isGroup(number);
  const Test isUse = [&](const Expression& e) { return e.kind == Kind::BackReference && e.number == number; };
  const Expr group = find(node, isDefinition);
  if (!group) return replace(node, isUse, never());
  const auto isInvolved = [&](const Expr& part) { return find(part, isDefinition) || find(part, isUse); };
  if (node != group && std::count_if(node->parts.begin(), node->parts.end(), isInvolved) == 1) {
    std::vector<Expr> parts = node->parts;
    Expr& part = *std::find_if(parts.begin(), parts.end(), isInvolved);
    part = withoutReferencesTo(part, number, notes);
    return withParts(node, std::move(parts));
  }
  std::vector<Expr> cases = casesOf(group, kMostCases);
  if (cases.empty() && !(cases = runsOf(group)).empty())
    notes.push_back("a run that is referred back to can have only " + std::to_string(kRunLengths) +
                    " lengths");
  if (cases.empty() && !(cases = marksOf(group)).empty())
    notes.emplace_back("a character that is referred back to can only be ASCII punctuation");
  if (cases.empty() || isRepeated(node, isDefinition)) {
    notes.emplace_back("a back-reference matches any text that its group could");
    return replace(node, isUse, bare(group));
  }
  const Expr present = through(node, isDefinition);
  for (Expr& each : cases) each = replace(replace(present, isDefinition, each), isUse, bare(each));
  cases.push_back(replace(replace(node, isDefinition, never()), isUse, never()));
  return choice(std::move(cases));
}

Expr withoutBackReferences(Expr tree, const ParsedPattern& pattern, Notes& notes) {
  constexpr std::size_t kMostGroups = 16;
  std::set<std::uint32_t> numbers;
  tree = rewrite(tree, [&](const Expr& node) -> Expr {
    if (node->kind != Kind::BackReference) return node->holds(Kind::BackReference) ? nullptr : node;
    return build({.kind = Kind::BackReference, .number = *numbers.insert(pattern.targetOf(*node)).first});
  });
  if (numbers.size() > kMostGroups) refusePattern("too many back-references");
  for (const std::uint32_t number : numbers) tree = withoutReferencesTo(tree, number, notes);
  return tree;
}

bool isWordAt(const Expression& node, Edge edge) {
  return node.shortest > 0 &&
         !edgeMay(node, edge, [](const CharSet& set) { return !isSubset(set, posixClass("word")); });
}

/// Where one side of a boundary is known to be a word, only the other needs a look.
Expr withOneSidedBoundaries(const Expr& tree) {
  return rewrite(tree, [](const Expr& node) -> Expr {
    if (!node->holds(Kind::Anchor)) return node;
    if (node->kind != Kind::Sequence) return nullptr;
    std::vector<Expr> parts = node->parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (parts[i]->kind != Kind::Anchor || parts[i]->anchor != Anchor::Boundary) {
        parts[i] = withOneSidedBoundaries(parts[i]);
      } else if (i + 1 < parts.size() && isWordAt(*parts[i + 1], Edge::First)) {
        parts[i] = anchor(Anchor::WordStart);
      } else if (i > 0 && isWordAt(*parts[i - 1], Edge::Last)) {
        parts[i] = anchor(Anchor::WordEnd);
      }
    }
    return withParts(node, std::move(parts));
  });
}

/// What a negative lookaround matches is never kept.
Expr withoutIdleGroups(const Expr& tree, bool isIdle) {
  return rewrite(tree, [&](const Expr& node) -> Expr {
    if (!node->holds(Kind::Group)) return node;
    if (isIdle) return node->kind == Kind::Group ? withoutIdleGroups(node->part(), true) : nullptr;
    return node->isNegated ? withParts(node, {withoutIdleGroups(node->part(), true)}) : nullptr;
  });
}

}  // namespace

Expr regular(const ParsedPattern& pattern, Notes& notes) {
  const Expr tree = withoutBackReferences(withoutCalls(pattern, notes), pattern, notes);
  return withoutIdleGroups(withOneSidedBoundaries(withoutAtomics(tree, notes)), false);
}

bool isRepeated(const Expr& node, const Test& test) {
  if (node->kind == Kind::Repeat && node->most > 1) return find(node, test) != nullptr;
  return std::any_of(node->parts.begin(), node->parts.end(),
                     [&](const Expr& part) { return isRepeated(part, test); });
}

}  // namespace ropelight::importing
