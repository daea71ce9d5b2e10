#include "importing/writer.hpp"

#include <set>

#include "importing/delimiters.hpp"
#include "importing/digest.hpp"
#include "importing/heading.hpp"
#include "importing/spelling.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

using kit::jsonString;

constexpr std::size_t kWidth = 110;
constexpr std::string_view kNoteStart = "Not as in TextMate: ";

/// The first line of an imported grammar, given all the others.
std::string sealOf(std::string_view body) {
  constexpr std::uint64_t kSealed = 1'000'000'000;
  return "// Imported from a TextMate grammar. A new import replaces this file only while it has the "
         "checksum " +
         std::to_string(Digest().addText(body).value() % kSealed) + ".\n";
}

/// One line of text that cannot end the comment or mislead its reader.
std::string commentFor(std::string_view text) {
  std::string line = "//";
  for (std::string_view word : names::split(text)) {
    line += ' ';
    for (kit::Character c{}; !word.empty(); word.remove_prefix(c.size)) {
      c = kit::firstCharacter(word);
      const bool isOdd = c.value < ' ' || c.value == 0x7F || c.value == kit::kBadCharacter ||
                         kit::isInvisible(c.value) || kit::isBidiControl(c.value);
      kit::appendCharacter(line, isOdd ? U'\uFFFD' : c.value);
    }
  }
  return line;
}

std::string member(std::string_view key, std::string_view text) {
  return jsonString(key) + ": " + jsonString(text);
}

/// On one line if that fits, or else a part a line.
std::string objectOf(const std::vector<std::string>& members, std::size_t indent) {
  std::size_t width = indent + 4;
  for (const std::string& each : members) width += each.size() + 2;
  const std::string separator = width <= kWidth ? ", " : ",\n" + std::string(indent + 2, ' ');
  std::string text = "{ ";
  for (const std::string& each : members) text += (&each == &members.front() ? "" : separator) + each;
  return text + " }";
}

class Writer {
 public:
  explicit Writer(Draft& draft) : draft_(draft), modes_(draft.modesInUse()) {}

  Imported run() {
    const TextMateGrammar& grammar = *draft_.grammar;
    for (const DraftMode* mode : modes_) {
      for (const std::vector<DraftRule>* rules : {&mode->whiles, &mode->rules}) {
        for (const DraftRule& rule : *rules) {
          if (rule.pattern) speller_.count(rule.pattern);
        }
      }
    }
    Notes notes;
    if (!grammar.injectionSelector.empty() && grammar.source.injectTo.empty())
      notes.emplace_back("it is made to be injected into others, and here is a language by itself");
    std::string text = "{\n" + headingOf(grammar, notes);
    text += commentsOn({&grammar.root(), notes}, "  ") + "  \"firstWins\": true,\n  \"byLine\": true,\n";
    std::string modes;
    for (const DraftMode* mode : modes_) modes += (modes.empty() ? "" : ",\n") + modeText(*mode);
    text += section("definitions", speller_.definitions(), "", ",\n") + "  \"modes\": {\n" + modes + "\n  }";
    text += section("scopes", scopes_, ",\n", "") + "\n}\n";
    return {grammar.source.name, sealOf(text) + text, std::move(warnings_)};
  }

 private:
  template <typename Pairs>
  static std::string section(std::string_view key, const Pairs& pairs, const char* before,
                             const char* after) {
    std::string lines;
    for (const auto& [name, value] : pairs)
      lines += (lines.empty() ? "    " : ",\n    ") + member(name, value);
    return lines.empty() ? "" : before + ("  " + jsonString(key)) + ": {\n" + lines + "\n  }" + after;
  }

  std::string modeText(const DraftMode& mode) {
    std::string text = "    " + jsonString(mode.name) + ": { ";
    if (!mode.embed.empty()) {
      text += member("embed", mode.embed) + ", \"lenient\": true, ";
    } else if (mode.isEntered) {
      text += member("default", used(mode.token)) + ", ";
    }
    if (!mode.whiles.empty()) text += "\"while\": " + listOf(mode.whiles, false) + ", ";
    return text + "\"rules\": " + listOf(mode.rules, true) + " }";
  }

  std::string listOf(const std::vector<DraftRule>& rules, bool closersPop) {
    const std::string indent(6, ' ');
    std::string text;
    std::string comments;
    for (const DraftRule& rule : rules) {
      if (rule.pattern && rule.origin != nullptr && !rule.closes && !rule.origin->comment.empty())
        comments += indent + commentFor(rule.origin->comment) + '\n';
      comments += commentsOn(rule, indent);
      if (!rule.pattern && rule.include == nullptr) continue;
      text += (text.empty() ? "" : ",\n") + std::exchange(comments, {}) + indent;
      text += rule.include != nullptr ? objectOf({member("include", rule.include->name)}, indent.size())
                                      : ruleText(rule, closersPop, indent.size());
    }
    text += (text.empty() ? "" : "\n") + comments;
    return text.empty() ? "[]" : "[\n" + text + "    ]";
  }

  std::string ruleText(const DraftRule& rule, bool closersPop, std::size_t indent) {
    std::vector<std::string> members{
        member("match", speller_.spell(rule.pattern, rule.origin != nullptr ? rule.origin->owner : ""))};
    if (!rule.token.empty() && rule.pattern->consumes) members.push_back(member("token", used(rule.token)));
    if (rule.hasDelimiter) members.push_back(member(rule.closes ? "recall" : "remember", kDelimiter));
    if (rule.hasDelimiter && !rule.compare.empty()) members.push_back(member("compare", rule.compare));
    if (rule.push != nullptr) members.push_back(member("push", rule.push->name));
    if (rule.closes && closersPop) members.emplace_back("\"pop\": true");
    std::vector<std::string> captures;
    captures.reserve(rule.captures.size());
    for (const DraftCapture& capture : rule.captures) captures.push_back(captureText(capture));
    constexpr std::string_view kKey = "\"captures\": ";
    if (!captures.empty())
      members.push_back(std::string(kKey) + objectOf(captures, indent + 2 + kKey.size()));
    return objectOf(members, indent);
  }

  std::string captureText(const DraftCapture& capture) {
    if (capture.mode == nullptr) return member(capture.group, used(capture.token));
    return jsonString(capture.group) + ": { " + member("mode", capture.mode->name) +
           (capture.token == kInherited ? "" : ", " + member("token", used(capture.token))) + " }";
  }

  const std::string& used(const std::string& token) {
    const auto found = draft_.tokens.scopes().find(token);
    if (found != draft_.tokens.scopes().end()) scopes_.insert(*found);
    return token;
  }

  std::string commentsOn(const DraftRule& rule, const std::string& indent) {
    std::string comments;
    for (const std::string& note : std::set(rule.notes.begin(), rule.notes.end())) {
      const TextMateRule& origin = *rule.origin;
      const std::string message = origin.describe().append(": ").append(note);
      comments.append(indent).append(commentFor(std::string(kNoteStart).append(message))) += '\n';
      if (warned_.emplace(&origin, note).second)
        warnings_.push_back({origin.grammar->source.file, origin.line, origin.column, message});
    }
    return comments;
  }

  Draft& draft_;
  std::vector<DraftMode*> modes_;
  Speller speller_{true};
  std::map<std::string, std::string> scopes_;
  std::set<std::pair<const TextMateRule*, std::string>> warned_;
  std::vector<Warning> warnings_;
};

}  // namespace

Imported write(Draft& draft) {
  return Writer(draft).run();
}

bool isUnedited(std::string_view grammar) {
  // A checkout may have changed the line ends.
  std::string text(grammar);
  std::erase(text, '\r');
  const std::size_t body = text.find('\n') + 1;
  return text.substr(0, body) == sealOf(std::string_view(text).substr(body));
}

}  // namespace ropelight::importing
