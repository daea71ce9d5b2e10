#include "cli/manual.hpp"

namespace ropelight::cli {
namespace {

/// The empty escape in front keeps a leading dot or quote from being read as a request.
std::string roff(std::string_view text) {
  std::string out = "\\&";
  for (const char each : text) {
    switch (each) {
      case '\\':
        out += "\\e";
        break;
      case '-':
        out += "\\-";
        break;
      case '\'':
        out += "\\(aq";
        break;
      case '`':
        out += "\\(ga";
        break;
      case '\n':
        out += "\n\\&";
        break;
      default:
        out += each;
    }
  }
  return out;
}

std::string synopsis(const CommandUsage& command) {
  std::string line = ".B " + command.path + (command.commands.empty() ? "\n[OPTION]..." : "\nCOMMAND");
  for (const OptionUsage& option : command.options) {
    if (!option.isOperand) continue;
    line += (option.required ? ' ' + option.longName : " [" + option.longName + ']') +
            (option.repeats ? "..." : "");
  }
  return line + '\n';
}

std::string entry(const OptionUsage& option) {
  std::string names = option.isOperand ? option.longName : "--" + option.longName;
  if (!option.shortName.empty()) names = '-' + option.shortName + ", " + names;
  std::string value;
  for (const std::string& choice : option.choices) value += (value.empty() ? "" : "|") + choice;
  if (value.empty() && !option.isOperand) value = option.value;
  return ".TP\n\\fB" + roff(names) + "\\fR" + (value.empty() ? "" : " \\fI" + roff(value) + "\\fR") + '\n' +
         roff(option.description) + '\n';
}

std::string body(const CommandUsage& command) {
  std::string out = roff(command.description) + '\n';
  for (const OptionUsage& option : command.options) {
    if (option.longName != "help") out += entry(option);
  }
  if (!command.footer.empty()) out += ".PP\n.nf\n" + roff(command.footer) + "\n.fi\n";
  return out;
}

}  // namespace

std::vector<const CommandUsage*> CommandUsage::flattened() const {
  std::vector<const CommandUsage*> all = {this};
  for (const CommandUsage& command : commands) {
    const std::vector<const CommandUsage*> below = command.flattened();
    all.insert(all.end(), below.begin(), below.end());
  }
  return all;
}

std::string manPage(const CommandUsage& program) {
  std::string page = ".TH ROPELIGHT 1 \"\" \"ropelight " ROPELIGHT_VERSION "\" \"User Commands\"\n";
  page += ".SH NAME\nropelight \\- highlight, lint and serve token streams\n";
  page += ".SH SYNOPSIS\n" + synopsis(program) + ".SH DESCRIPTION\n" + body(program) + ".SH COMMANDS\n";
  for (const CommandUsage* command : program.flattened()) {
    if (command != &program)
      page += ".SS " + command->path + '\n' + synopsis(*command) + ".PP\n" + body(*command);
  }
  return page + R"(.SH EXIT STATUS
0 if all is fine; 1 for findings, no match or a failed grammar test; 2 if the command could not run.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off, unless \fB\-\-color always\fR is given.
.TP
.B COLORTERM
\fItruecolor\fR or \fI24bit\fR chooses true colour over 256 colours.
.TP
.B COLORFGBG
Tells a light terminal from a dark one.
.SH FILES
.TP
.I .ropelight/config.json
A project's lint rules, excludes and language mappings.
.TP
.I .ropelight/grammars/
A project's grammars.
.TP
.I .gitattributes
Its \fBlinguist\-language\fR sets a file's language, and its \fBworking\-tree\-encoding\fR the encoding.
.TP
.I .editorconfig
Its \fBcharset\fR sets the encoding of a file that is not Unicode.
.TP
.I $XDG_CONFIG_HOME/ropelight/grammars/
Your own grammars, by default under \fI~/.config\fR.
)";
}

}  // namespace ropelight::cli
