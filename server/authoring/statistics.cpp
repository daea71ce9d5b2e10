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

/// Of some automata together.
struct Size {
  std::size_t states = 0;
  std::size_t transitions = 0;
  std::size_t classes = 0;  ///< The most that one has.
  std::size_t bytes = 0;

  void add(const Size& other) {
    states += other.states;
    transitions += other.transitions;
    classes = std::max(classes, other.classes);
    bytes += other.bytes;
  }
};

Size sizeOf(const GuardedDfa& dfa) {
  const auto goesOn = [](auto move) { return move.isFork() || move.state() != kDeadState; };
  return {dfa.size(), static_cast<std::size_t>(std::count_if(dfa.moves.begin(), dfa.moves.end(), goesOn)),
          dfa.width, dfa.moves.size() * sizeof(dfa.moves[0])};
}

/// `ofAutomata` has the size of each of a guarded program's.
Size sizeOf(const Program& program, const std::vector<Size>& ofAutomata) {
  const ByteDfa& table = program.dfa;
  if (!program.guarded)
    return {table.size(), transitionsOf(program, 0, table.size()), table.classCount(),
            table.table.size() * sizeof(State)};
  Size size;
  for (const Size& one : ofAutomata) size.add(one);
  for (const Guard& guard : program.guarded->guards) size.add(sizeOf(guard.dfa));
  return size;
}

Size sizeOf(const Mode& mode, const std::vector<Size>& ofAutomata) {
  if (!mode.isGuarded)
    return {std::size_t{mode.endState} - mode.firstState,
            transitionsOf(*mode.program, mode.firstState, mode.endState)};
  Size size;
  for (const std::uint32_t trial : mode.trials)
    size.add(ofAutomata[mode.program->guarded->trials[trial].automaton]);
  return size;
}

std::string cell(const std::string& text) {
  constexpr std::size_t kWidth = 11;
  return std::string(kWidth - std::min(kWidth, text.size()), ' ') + text + "  ";
}

}  // namespace

std::string statisticsOf(const Grammar& grammar) {
  const Program& program = grammar.lexer().program();
  std::vector<Size> ofAutomata;
  for (std::size_t i = 0; program.guarded && i < program.guarded->automata.size(); ++i)
    ofAutomata.push_back(sizeOf(program.guarded->automata[i]));

  std::string table = cell("rules") + cell("states") + cell("transitions") + "mode\n";
  std::size_t modes = 0;
  std::size_t allRules = 0;
  for (const Mode& outer : program.modes) {
    if (outer.isInner) continue;
    const Mode& mode = outer.inner ? program.modes[*outer.inner] : outer;
    const bool listsDefault = !mode.isGuarded && !mode.fallsToParent && !mode.fallsTo && !mode.embed;
    const std::size_t written = mode.rules.size() - (listsDefault ? 1 : 0);
    const Size size = sizeOf(mode, ofAutomata);
    ++modes;
    allRules += written;
    table += cell(std::to_string(written)) + cell(std::to_string(size.states)) +
             cell(std::to_string(size.transitions)) + mode.name + '\n';
  }

  std::string out = "grammar: " + program.name + '\n';
  const auto total = [&](const char* name, std::size_t number) {
    out += name + (": " + std::to_string(number)) + '\n';
  };
  const Size size = sizeOf(program, ofAutomata);
  total("modes", modes);
  total("rules", allRules);
  total("states", size.states);
  total("transitions", size.transitions);
  total("classes", size.classes);
  total("table bytes", size.bytes);
  total("compiled bytes", grammar.save().size());
  return out + '\n' + table;
}

}  // namespace ropelight::authoring
