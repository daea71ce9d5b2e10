// The public Pattern. The DFA decides whether a text matches; an NFA with marks then says how.
#include "ropelight/pattern.hpp"

#include <mutex>

#include "automata/matcher.hpp"
#include "automata/path_finder.hpp"
#include "regex/syntax.hpp"
#include "text/utf8.hpp"

namespace ropelight {

using detail::Marks;
using Edge = detail::NfaEdge::Kind;

struct Pattern::Compiled {
  Compiled(detail::RegexPtr tree, Dfa automaton) : regex(std::move(tree)), dfa(std::move(automaton)) {}

  const detail::PathNfa& search(Marks marks, std::string_view text, detail::PathFinder& finder) const {
    const detail::PathNfa& nfa = marked(marks);
    if (!nfa.canSearch(text.size())) throw std::length_error("the text is too long for a parse tree");
    finder.search(nfa, text, detail::Side::Edge, detail::Side::Edge, {.withText = marks == Marks::Tree});
    return nfa;
  }

  /// Built when first needed, so that only those who ask for trees pay for them.
  const detail::PathNfa& marked(Marks marks) const {
    const std::lock_guard lock(mutex);
    std::optional<detail::PathNfa>& nfa = marks == Marks::Tree ? trees : groups;
    detail::Budget budget;
    if (!nfa) nfa.emplace(nfaOf(*regex, budget, marks));
    return *nfa;
  }

  detail::RegexPtr regex;
  Dfa dfa;
  mutable std::mutex mutex;
  mutable std::optional<detail::PathNfa> trees;
  mutable std::optional<detail::PathNfa> groups;
};

Pattern::Pattern(std::string_view pattern) {
  const detail::RegexPtr regex = detail::parseRegex(pattern);
  detail::Budget budget;
  const Dfa dfa(std::make_shared<const detail::Matcher>(nfaOf(*regex, budget), budget));
  compiled_ = std::make_shared<const Compiled>(regex, dfa);
}

bool Pattern::matches(std::string_view text) const {
  return dfa().matches(text);
}

std::optional<std::size_t> Pattern::longestPrefix(std::string_view text) const {
  return dfa().longestPrefix(text);
}

std::vector<Range> Pattern::findAll(std::string_view text) const {
  return dfa().matcher_->findAll(text);
}

std::optional<ParseTree> Pattern::parse(std::string_view text) const {
  if (!matches(text)) return std::nullopt;
  detail::PathFinder finder;
  compiled_->search(Marks::Tree, text, finder);
  std::vector<ParseTree> open(1);
  for (const auto [edge, at] : finder.path()) {
    if (edge->kind == Edge::OpenList || edge->kind == Edge::OpenChoice) {
      open.push_back({edge->kind == Edge::OpenList ? ParseTree::Kind::List : ParseTree::Kind::Choice,
                      {at, at},
                      edge->value});
    } else if (edge->kind == Edge::Set) {
      const Offset end = at + detail::firstCharacter(text.substr(at)).size;
      open.back().children.push_back({ParseTree::Kind::Character, {at, end}});
    } else {
      ParseTree tree = std::move(open.back());
      open.pop_back();
      tree.range.end = at;
      // An anchor leaves no node, but a choice needs one: it gets the empty sequence.
      if (tree.kind == ParseTree::Kind::Choice && tree.children.empty())
        tree.children.push_back({.range = tree.range});
      open.back().children.push_back(std::move(tree));
    }
  }
  return std::move(open[0].children.empty() ? open[0] : open[0].children[0]);
}

std::optional<std::vector<Capture>> Pattern::captures(std::string_view text) const {
  if (!matches(text)) return std::nullopt;
  detail::PathFinder finder;
  const detail::PathNfa& nfa = compiled_->search(Marks::Groups, text, finder);
  std::vector<Capture> captures;
  for (const detail::GroupSpan span : finder.groups()) {
    captures.push_back({nfa.graph().groups[span.group], span.range});
  }
  return captures;
}

const Dfa& Pattern::dfa() const {
  return compiled_->dfa;
}

}  // namespace ropelight
