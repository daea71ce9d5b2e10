#include "authoring/statistics.hpp"

#include <algorithm>

#include "kit/compiler.hpp"

namespace ropelight::authoring {
namespace {

using namespace kit;

/// The pairs of a state and a byte class that continue a lexeme.
std::size_t transitionsOf(const Program& program, std::size_t firstState, std::size_t endState) {
  std::size_t count = 0;
  for (std::size_t byteClass = 0; byteClass < program.dfa.classCount(); ++byteClass) {
    const State* column = &program.dfa.table[byteClass * program.dfa.size()];
    count +=
        std::count_if(column + firstState, column + endState, [&](State s) { return program.isLive(s); });
  }
  return count;
}

std::string cell(const std::string& text) {
  constexpr std::size_t kWidth = 11;
  return std::string(kWidth - std::min(kWidth, text.size()), ' ') + text + "  ";
}

}  // namespace

std::string statisticsOf(const Grammar& grammar) {
  const Program& program = grammar.lexer().program();
  std::vector<std::size_t> rules(program.modes.size());
  for (const Rule& rule : program.rules) ++rules[rule.mode];

  std::string table = cell("rules") + cell("states") + cell("transitions") + "mode\n";
  std::size_t allRules = 0;
  for (const Mode& mode : program.modes) {
    const bool hasDefault = !mode.fallsToParent && !mode.fallsTo && !mode.embed;
    const std::size_t written = rules[mode.id] - (hasDefault ? 1 : 0);
    allRules += written;
    table += cell(std::to_string(written)) + cell(std::to_string(mode.endState - mode.firstState)) +
             cell(std::to_string(transitionsOf(program, mode.firstState, mode.endState))) + mode.name + '\n';
  }

  std::string out = "grammar: " + program.name + '\n';
  const auto total = [&](const char* name, std::size_t number) {
    out += name + (": " + std::to_string(number)) + '\n';
  };
  total("modes", program.modes.size());
  total("rules", allRules);
  total("states", program.dfa.size());
  total("transitions", transitionsOf(program, 0, program.dfa.size()));
  total("classes", program.dfa.classCount());
  total("table bytes", program.dfa.table.size() * sizeof(State));
  total("compiled bytes", grammar.save().size());
  return out + '\n' + table;
}

}  // namespace ropelight::authoring
