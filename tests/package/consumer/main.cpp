// Uses each level of the installed library. docs/library.md quotes these functions, and the comment
// after each line that prints is what the test expects of it.
#include <iostream>
#include <ropelight/automata.hpp>
#include <ropelight/document.hpp>
#include <ropelight/grammar.hpp>
#include <ropelight/pattern.hpp>
#include <ropelight/registry.hpp>

using namespace ropelight;

namespace {

void automata() {
  Nfa nfa;
  const StateId start = nfa.addState();
  const StateId word = nfa.addState();
  nfa.addEdge(start, U'α', U'ω', word);
  nfa.addEmptyEdge(word, start);
  nfa.accept(word);

  const Dfa dfa(nfa);
  std::cout << dfa.matches("λογος") << '\n';                    // 1
  std::cout << dfa.longestPrefix("αβc").value_or(0) << '\n';    // 4
  std::cout << dfa.next(dfa.start(), 'c').has_value() << '\n';  // 0
}

void patterns() {
  const Pattern version(R"((?<part>\d+)(\.(?<part>\d+))*)");
  std::cout << version.matches("1.20.") << '\n';                                                      // 0
  std::cout << version.longestPrefix("1.20.").value_or(0) << '\n';                                    // 4
  std::cout << version.findAll("from 1.2 to 1.3").size() << '\n';                                     // 2
  if (const auto parts = version.captures("1.20.3")) std::cout << parts->size() << '\n';              // 3
  if (const auto tree = version.parse("1.20.3")) std::cout << tree->children[1].range.begin << '\n';  // 1
}

void lexers() {
  const Grammar sums = Grammar::fromRules(
      "sums",
      {{.match = " +"}, {.match = "[0-9]+", .token = "number"}, {.match = "[-+]", .token = "operator"}});
  for (const Token& token : sums.tokens("12 + x")) std::cout << token.kind->name << ' ';
  std::cout << '\n';  // number operator error

  const Grammar loaded = Grammar::fromSaved(sums.save());
  std::cout << loaded.name() << '\n';  // sums
}

void documents() {
  const std::optional<Grammar> json = Registry().find("json");
  if (!json) return;
  Document document(*json, "[1,\n 22]");
  const Document before = document;

  const Offset at = document.offsetOf({.line = 1, .column = 1}, Unit::Utf16);
  document.replace({at, at + 2}, "\"two\"");
  std::cout << document.tokens({at, at + 1}).front().kind->name << '\n';  // string
  std::cout << before.tokens({at, at + 1}).front().kind->name << '\n';    // number
}

void errors() {
  try {
    Grammar::fromJson(R"({"name": "x", "modes": {"main": {"rulez": []}}})", "x.json");
  } catch (const GrammarError& error) {
    const GrammarIssue& issue = error.issues().front();
    std::cout << issue.file << ':' << issue.line << ':' << issue.column << '\n';  // x.json:1:34
  }
}

}  // namespace

int main() {
  automata();
  patterns();
  lexers();
  documents();
  errors();
}
