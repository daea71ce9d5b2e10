#include "cli/listings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <deque>
#include <stdexcept>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/runs.hpp"
#include "render/ansi.hpp"
#include "render/escape.hpp"
#include "render/html.hpp"
#include "render/lines.hpp"

namespace ropelight::cli {
namespace {

void appendNumber(std::string& out, std::string_view before, std::uint32_t number) {
  std::array<char, 10> digits{};
  out.append(before).append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
}

/// At least one space.
void padTo(std::string& out, std::size_t size) {
  out.resize(std::max(size, out.size() + 1), ' ');
}

void appendRow(std::string& out, const Token& token, render::LineColumn place, std::string_view text) {
  const std::size_t start = out.size();
  appendNumber(out, "", place.line);
  appendNumber(out, ":", place.column);
  padTo(out, start + 9);
  render::appendPrintable(out, token.kind->name);
  padTo(out, start + 30);
  render::appendJsonString(out, text);
  out += '\n';
}

void appendRecord(std::string& out, const Token& token, render::LineColumn place, std::string_view text) {
  appendNumber(out, "{\"start\":", token.begin);
  appendNumber(out, ",\"end\":", token.end);
  appendNumber(out, ",\"line\":", place.line);
  appendNumber(out, ",\"column\":", place.column);
  render::appendJsonString(out += ",\"token\":", token.kind->name);
  render::appendJsonString(out += ",\"text\":", text);
  out += "}\n";
}

/// `A:B`, `A:`, `:B` or `A`.
void selectLines(std::string_view lines, render::Listing& listing) {
  const auto read = [](std::string_view digits, std::uint32_t& line) {
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), line);
    return digits.empty() || (error == std::errc() && end == digits.data() + digits.size() && line > 0);
  };
  const std::size_t colon = lines.find(':');
  if (!read(lines.substr(0, colon), listing.firstLine) ||
      !read(colon == std::string_view::npos ? lines : lines.substr(colon + 1), listing.lastLine) ||
      listing.firstLine > listing.lastLine) {
    throw std::runtime_error(
        "--lines takes FIRST:LAST, counted from 1 and in that order, such as 10:20; not " +
        std::string(lines));
  }
}

render::Palette paletteFor(const HighlightOptions& options) {
  // Whoever asks for ANSI by name wants it in a pipe too.
  if (!(options.format.empty() ? wantsColour(options.colour) : wantsColour(options.colour, true))) {
    return render::Palette::None;
  }
  const std::string_view terminal = platform::variable("TERM");
  const std::string_view depth =
      options.palette == "auto" ? platform::variable("COLORTERM") : options.palette;
  if (depth == "truecolor" || depth == "24bit") return render::Palette::TrueColour;
  const bool hasSixteen =
      options.palette == "auto" && (terminal == "linux" || terminal.ends_with("-16color"));
  return depth == "16" || hasSixteen ? render::Palette::Terminal16 : render::Palette::Indexed256;
}

std::optional<render::ThemeFile> themeFileFor(const std::string& theme) {
  if (theme == "auto" || theme == "light" || theme == "dark") return {};
  if (std::error_code ignored; !std::filesystem::exists(theme, ignored))
    throw std::runtime_error("--theme takes auto, light, dark or a theme's file; there is no file " + theme);
  return render::ThemeFile::read(theme);
}

/// Some terminals give their colours as `INK;GROUND`, where 7 and 15 are white.
render::Theme terminalTheme() {
  const std::string_view colours = platform::variable("COLORFGBG");
  return colours.ends_with(";7") || colours.ends_with(";15") ? render::Theme::Light : render::Theme::Dark;
}

/// These two return whether the text ended with no mode open.
bool printCount(const Source& source, const LexOptions& lexing) {
  std::size_t count = 0;
  Token last{};
  const auto countBatch = [&](std::span<const Token> tokens) {
    if (tokens.empty()) return;
    std::size_t joins = continuesRun(last, tokens.front()) ? 1 : 0;
    for (std::size_t i = 1; i < tokens.size(); ++i) {
      // Asked first because it is nearly always false, where equal neighbours are hard to predict.
      if (tokens[i].kind->isDefault && continuesRun(tokens[i - 1], tokens[i])) ++joins;
    }
    count += tokens.size() - joins;
    last = tokens.back();
  };
  const bool closed = source.grammar().lex(source.text(), countBatch, lexing);
  print(std::to_string(count) + '\n');
  return closed;
}

bool printEach(const Source& source, const LexOptions& lexing, decltype(appendRow)* append) {
  render::LineCursor cursor(source.text());
  std::string out;
  bool heard = true;
  const auto printBatch = [&](std::span<const Token> tokens) {
    if (!heard) return;
    out.clear();
    for (const Token& token : tokens) {
      append(out, token, cursor.advanceTo(token.begin),
             source.text().substr(token.begin, token.end - token.begin));
    }
    heard = print(out);
  };
  return lexRuns(source.grammar(), source.text(), printBatch, lexing);
}

}  // namespace

int printTokens(const TokensOptions& options) {
  const Source source(options.file, options.lexing);
  const LexOptions lexing{.threads = options.lexing.threadCount()};
  const bool closed = options.format == "count"
                          ? printCount(source, lexing)
                          : printEach(source, lexing, options.format == "jsonl" ? appendRecord : appendRow);
  if (closed || !options.checkClosed) return kFine;
  complain(options.file + " ends with a mode still open");
  return kFindings;
}

int printHighlighted(const HighlightOptions& options) {
  render::Listing listing{.lineNumbers = options.lineNumbers, .threads = options.lexing.threadCount()};
  selectLines(options.lines, listing);
  if (options.format != "html" && (options.fragment || options.noStyle)) {
    throw std::runtime_error("--fragment and --no-style need --format html");
  }
  const std::optional<render::ThemeFile> themeFile = themeFileFor(options.theme);
  const render::ThemeFile* file = themeFile ? &*themeFile : nullptr;
  using render::Theme;
  const Theme theme = options.theme == "auto"    ? Theme::Auto
                      : options.theme == "light" ? Theme::Light
                                                 : Theme::Dark;
  if (options.format == "html") {
    // A file that cannot be read stops this before half a page is printed.
    std::deque<Source> sources;
    for (const std::string& name : options.files)
      sources.emplace_back(name, options.lexing, options.passThrough);
    for (const Source& source : sources) {
      const render::Html html({std::filesystem::path(options.files.front()).filename().string(), theme,
                               options.fragment, !options.noStyle, file, &source == &sources.front(),
                               &source == &sources.back()});
      render::Painter(source.grammar(), html).paint(source.text(), listing, print);
    }
    return kFine;
  }
  const render::Ansi ansi(paletteFor(options), theme == Theme::Auto ? terminalTheme() : theme, file);
  int status = kFine;
  for (const std::string& name : options.files) {
    try {
      const Source source(name, options.lexing, options.passThrough);
      render::Painter(source.grammar(), ansi).paint(source.text(), listing, print);
    } catch (const GrammarError&) {
      throw;
    } catch (const std::runtime_error& error) {
      complain(error.what());
      status = kCouldNotRun;
    }
  }
  return status;
}

void printLanguages(const GrammarChoice& choice) {
  std::string out;
  for (const Language& language : registryFor(choice).languages()) {
    std::string row = language.name;
    padTo(row, 12);
    for (const std::string& glob : language.files) row += glob + ' ';
    if (!language.origin.empty()) row += " (" + language.origin + ')';
    out += render::loggablePath(row.substr(0, row.find_last_not_of(' ') + 1)) + '\n';
  }
  print(out);
}

}  // namespace ropelight::cli
