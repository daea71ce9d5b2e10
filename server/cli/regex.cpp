// `ropelight regex`: a match's parse tree, as JSON.
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/grammar_tools.hpp"
#include "kit/json.hpp"
#include "render/escape.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::cli {
namespace {

/// A tree is no deeper than its pattern, which bounds the recursion.
void append(std::string& out, const ParseTree& tree, std::string_view text) {
  switch (tree.kind) {
    case ParseTree::Kind::Character:
      render::appendJsonString(out, text.substr(tree.range.begin, tree.range.size()));
      break;
    case ParseTree::Kind::Choice:
      out += R"({"alt":)" + std::to_string(tree.alternative) + R"(,"tree":)";
      append(out, tree.children.front(), text);
      out += '}';
      break;
    case ParseTree::Kind::List:
      out += '[';
      for (const ParseTree& child : tree.children) {
        if (&child != tree.children.data()) out += ',';
        append(out, child, text);
      }
      out += ']';
      break;
  }
}

Pattern compile(const std::string& pattern) {
  try {
    return Pattern(pattern);
  } catch (const PatternError& error) {
    const kit::SourceFile file{"<pattern>", pattern};
    kit::refuse({&file, error.where()}, error.what());
  }
}

}  // namespace

int printParseTree(const std::string& pattern, const std::string& text) {
  const std::optional<ParseTree> tree = compile(pattern).parse(text);
  if (!tree) {
    print("{\"match\":false}\n");
    return kFindings;
  }
  std::string out = R"({"match":true,"tree":)";
  append(out, *tree, text);
  print(out + "}\n");
  return kFine;
}

}  // namespace ropelight::cli
