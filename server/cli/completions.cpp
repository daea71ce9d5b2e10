// Each script first finds which command is being typed, as a path such as `ropelight grammar check`,
// and then offers that command's options, subcommands and operands.
#include <cstdint>

#include "cli/manual.hpp"

namespace ropelight::cli {
namespace {

constexpr const char* kListLanguages = "ropelight languages 2>/dev/null | cut -d\" \" -f1";

enum class Offer : std::uint8_t { Nothing, Choices, ChoicesAndFiles, Languages, Folders, Files };

/// A last choice of FILE stands for any file.
std::vector<std::string> wordsBeforeFile(const OptionUsage& option) {
  return {option.choices.begin(), option.choices.end() - 1};
}

Offer offerFor(const OptionUsage& option) {
  if (!option.choices.empty())
    return option.choices.back() == "FILE" ? Offer::ChoicesAndFiles : Offer::Choices;
  if (option.longName == "language") return Offer::Languages;
  if (option.value == "DIR") return Offer::Folders;
  return option.isOperand || option.value == "FILE" ? Offer::Files : Offer::Nothing;
}

std::string joined(const std::vector<std::string>& words) {
  std::string out;
  for (const std::string& word : words) out += (out.empty() ? "" : " ") + word;
  return out;
}

std::string backslashed(std::string_view text, std::string_view special) {
  std::string out;
  for (const char each : text) {
    if (special.find(each) != std::string_view::npos) out += '\\';
    out += each == '\n' ? ' ' : each;
  }
  return out;
}

/// For bash and zsh.
std::string shellWord(std::string_view text) {
  std::string out = "'";
  for (const char each : text) out += each == '\'' ? "'\\''" : std::string(1, each);
  return out + '\'';
}

std::string subcommandPaths(const CommandUsage& program, const char* separator) {
  std::string out;
  for (const CommandUsage* command : program.flattened()) {
    if (command != &program) out += (out.empty() ? "" : separator) + shellWord(command->path);
  }
  return out;
}

std::string bashOffer(const OptionUsage& option) {
  switch (offerFor(option)) {
    case Offer::Choices:
      return "offer=(-W " + shellWord(joined(option.choices)) + ')';
    case Offer::ChoicesAndFiles:
      return "offer=(-f -W " + shellWord(joined(wordsBeforeFile(option))) + ')';
    case Offer::Languages:
      return std::string("offer=(-W \"$(") + kListLanguages + ")\")";
    case Offer::Folders:
      return "offer=(-d)";
    case Offer::Files:
      return "offer=(-f)";
    default:
      return "return";
  }
}

std::string bash(const CommandUsage& program) {
  std::string out = R"(# shellcheck shell=bash
_ropelight() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} command=ropelight word offer flags
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case "$command $word" in )" +
                    subcommandPaths(program, "|") + R"() command+=" $word" ;; esac
  done
  COMPREPLY=()
  case $command in
)";
  for (const CommandUsage* command : program.flattened()) {
    std::vector<std::string> flags;
    std::vector<std::string> names;
    for (const CommandUsage& below : command->commands) names.push_back(below.name);
    std::string operands = "offer=(-W " + shellWord(joined(names)) + ')';
    std::string values;
    for (const OptionUsage& option : command->options) {
      if (option.isOperand) {
        operands = bashOffer(option);
        continue;
      }
      flags.push_back("--" + option.longName);
      if (!option.value.empty()) values += "        " + flags.back() + ") " + bashOffer(option) + " ;;\n";
    }
    out += "    " + shellWord(command->path) + ")\n      flags=" + shellWord(joined(flags)) +
           "\n      case $previous in\n";
    out.append(values).append("        *) ").append(operands).append(" ;;\n      esac ;;\n");
  }
  return out + R"(  esac
  [[ $current != -* ]] || offer=(-W "$flags")
  [[ ${offer[0]} == -W ]] || compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "${offer[@]}" -- "$current")
}
complete -F _ropelight ropelight
)";
}

std::string zshSpec(const OptionUsage& option) {
  std::string spec = option.repeats ? "*" : "";
  if (!option.isOperand) {
    spec += "--" + option.longName + (option.value.empty() ? "[" : "=[") +
            backslashed(option.description, "\\[]:") + ']';
    if (option.value.empty()) return spec;
  }
  spec += ':' + option.longName + ':';
  switch (offerFor(option)) {
    case Offer::Choices:
      return spec + '(' + joined(option.choices) + ')';
    case Offer::ChoicesAndFiles:
      return spec + "{compadd " + joined(wordsBeforeFile(option)) + "; _files}";
    case Offer::Languages:
      return spec + "{compadd $(" + kListLanguages + ")}";
    case Offer::Folders:
      return spec + "_files -/";
    case Offer::Files:
      return spec + "_files";
    default:
      return spec + ' ';
  }
}

std::string zsh(const CommandUsage& program) {
  std::string out = R"(#compdef ropelight
local command=ropelight
while (( CURRENT > 2 )); do
  case "$command $words[2]" in
    )" + subcommandPaths(program, "|") +
                    R"() command+=" $words[2]"; shift words; (( CURRENT-- )) ;;
    *) break ;;
  esac
done
case $command in
)";
  for (const CommandUsage* command : program.flattened()) {
    out += "  " + shellWord(command->path) + ") _arguments";
    for (const OptionUsage& option : command->options) out += " \\\n    " + shellWord(zshSpec(option));
    std::vector<std::string> names;
    for (const CommandUsage& below : command->commands) {
      names.push_back(below.name + "\\:\"" + backslashed(below.description, "\\\"`$") + '"');
    }
    if (!names.empty()) out += " \\\n    " + shellWord(":command:((" + joined(names) + "))");
    out += " ;;\n";
  }
  return out + "esac\n";
}

std::string fishOffer(const OptionUsage& option) {
  switch (offerFor(option)) {
    case Offer::Choices:
      return " -a '" + joined(option.choices) + '\'';
    case Offer::ChoicesAndFiles:
      return " -F -a '" + joined(wordsBeforeFile(option)) + '\'';
    case Offer::Languages:
      return std::string(" -a '(") + kListLanguages + ")'";
    case Offer::Folders:
      return " -a '(__fish_complete_directories)'";
    case Offer::Files:
      return " -F";
    default:
      return "";
  }
}

std::string fish(const CommandUsage& program) {
  std::string out = R"(function __ropelight_in
    set -l command ropelight
    for word in (commandline -opc)[2..-1]
        contains -- "$command $word" )" +
                    subcommandPaths(program, " ") + R"(; and set command "$command $word"
    end
    test "$command" = "$argv"
end
complete -c ropelight -f
)";
  const auto described = [](const std::string& text) { return " -d '" + backslashed(text, "\\'") + "'\n"; };
  for (const CommandUsage* command : program.flattened()) {
    const std::string start = "complete -c ropelight -n '__ropelight_in " + command->path + '\'';
    for (const CommandUsage& below : command->commands)
      out += start + " -a " + below.name + described(below.description);
    for (const OptionUsage& option : command->options) {
      out += start;
      if (!option.isOperand)
        out += " -l " + option.longName +
               (option.value.empty()               ? ""
                : offerFor(option) == Offer::Files ? " -r"
                                                   : " -x");
      out += fishOffer(option) + described(option.description);
    }
  }
  return out;
}

}  // namespace

std::string completions(const CommandUsage& program, std::string_view shell) {
  return shell == "bash" ? bash(program) : shell == "zsh" ? zsh(program) : fish(program);
}

}  // namespace ropelight::cli
