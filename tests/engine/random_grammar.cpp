#include "random_grammar.hpp"

#include "text/json.hpp"

namespace ropelight::reference {
namespace {

using detail::jsonString;

class GrammarWriter {
 public:
  GrammarWriter(Dice& dice, Flavour flavour)
      : dice_(dice),
        modes_(1 + dice.below(4)),
        plain_(dice.oneIn(3)),
        guarded_(flavour == Flavour::Guards && !dice.oneIn(5)),
        stacks_(flavour == Flavour::Stacks || (guarded_ && dice.oneIn(3))) {}

  std::string write(const std::string& name) {
    std::string json =
        "{\"name\": " + jsonString(name) + ",\n\"definitions\": {\"d\": " + definition() + "},\n\"modes\": {";
    // Words that come up in texts, for rules that name a language.
    json.insert(1, name == "host" ? R"("aliases": ["b"],)" : R"("aliases": ["a"], "files": ["*.ab"],)");
    if (!dice_.oneIn(8))
      json.insert(1, R"json("brackets": [["(", ")"], ["{", "}"], ["é", "😀"], ["a", "b"], ["ab", "b"]],)json"
                     "\n");
    for (std::uint32_t mode = 0; mode < modes_; ++mode)
      json += modeName(mode) + ": " + modeBody(mode) + ",\n";
    return json + "\"shared\": {\"rules\": [" + rule() + "]}}}";
  }

 private:
  static std::string modeName(std::uint32_t mode) {
    return mode == 0 ? "\"main\"" : "\"m" + std::to_string(mode) + '"';
  }
  std::string anyMode() { return modeName(dice_.below(modes_)); }
  /// A third of the grammars are plain, so that sprints run far.
  bool sometimes(std::size_t count) { return dice_.oneIn(plain_ ? 8 * count : count); }
  std::string pattern(bool anchors = true) {
    if (anchors && guards(2)) return randomGuardedPattern(dice_, static_cast<int>(dice_.below(3)));
    return randomPattern(dice_, static_cast<int>(dice_.below(4)), anchors && !plain_);
  }
  bool guards(std::size_t count) { return guarded_ && dice_.oneIn(count); }

  std::string definition() {
    const std::string filter = jsonString(pattern(false) + dice_.oneOf({"", ".*"}));
    if (dice_.oneIn(3)) return "{\"not\": " + filter + "}";
    const std::string key = dice_.oneOf({"except", "and"});
    return "{\"match\": " + jsonString("(?<h>" + pattern() + ")+") + ", \"" + key + "\": " + filter + "}";
  }

  std::string modeBody(std::uint32_t mode) {
    std::string json = "{";
    if (guards(2)) json += R"("firstWins": true, )";
    if (guards(2)) json += R"("byLine": true, )";
    if (guards(4)) json += "\"while\": " + condition() + ", ";
    if (sometimes(6)) {
      json += "\"embed\": " +
              jsonString(dice_.oneOf({"guest", "guest", "guest:m1", "host", "unknown", "?", "?"})) + ", ";
      if (dice_.oneIn(4)) json += R"("lenient": true, )";
    } else if (mode > 0 && dice_.oneIn(3)) {
      json += "\"fallthrough\": " + (dice_.oneIn(2) ? "true" : modeName(dice_.below(mode))) + ", ";
    } else if (dice_.oneIn(2)) {
      json += "\"default\": " + jsonString(guards(3) ? "*" : dice_.oneOf({"comment", ""})) + ", ";
    }
    if (mode > 0 && dice_.oneIn(2)) json += R"("unterminated": "thing", )";
    json += "\"rules\": [\n  " + rule();
    for (std::uint32_t more = dice_.below(5); more > 0; --more) {
      json += ",\n  " + (dice_.oneIn(10) ? R"({"include": "shared"})" : rule());
    }
    return json + "]}";
  }

  std::string condition() {
    const std::string text =
        dice_.oneOf<std::string>({" *", "(?!b)", "\\G[^b]", "(^|\\G)a?", ".*\\n", pattern()});
    if (dice_.oneIn(2)) return jsonString(text);
    return "[{\"match\": " + jsonString("(?<g>" + text + ")") + token() +
           dice_.oneOf({"", R"(, "recall": "g", "compare": "atMost")", R"(, "captures": {"g": "group"})"}) +
           (dice_.oneIn(2) ? "}]" : R"(}, {"match": "\\s"}])");
  }

  /// One that may match no text, and so must change the mode.
  std::string emptyRule() {
    const std::string text = dice_.oneOf<std::string>(
        {"$", "^", "(?!\\G)", "(?<=\\n)", "(?=" + pattern() + ")", "(?<!" + pattern() + ")",
         "(" + pattern() + ")?", "(" + pattern() + ")*?(?=[ b])", "(?=(?<g>[ab]+?)b?)", "$|a"});
    std::string json = "{\"match\": " + jsonString(text) + token();
    if (text.starts_with("(?=(?<g>")) json += dice_.oneOf({R"(, "remember": "g")", R"(, "recall": "g")"});
    const std::string pop = dice_.oneOf({R"(, "pop": true)", R"(, "pop": true)", R"(, "pop": 2)"});
    return json +
           dice_.oneOf({pop, pop, ", \"push\": " + anyMode(), ", \"set\": " + anyMode(),
                        pop + ", \"push\": " + anyMode()}) +
           "}";
  }

  std::string captured() {
    if (guards(2)) return R"({"mode": )" + anyMode() + (dice_.oneIn(2) ? token() : "") + "}";
    return guards(5) ? R"("*")" : R"("group")";
  }

  std::string token() {
    if (guards(4)) return R"(, "token": "*")";
    return R"(, "token": ")" + std::string(dice_.oneOf({"", "", "keyword.", "string."})) + 't' +
           std::to_string(tokens_++) + '"';
  }

  /// A short pattern that comes up often, and nearly always a move of the stack.
  std::string stackRule() {
    const std::string text = dice_.oneOf({"a", "a", "b", "b", "c", "\\(", "\\)", "\\{", "\\}", " ", "\\n",
                                          "a+", "[ab]+", "[^ ]{1,3}", "[abc ]{17,}"});
    std::string json =
        "{\"match\": " + jsonString(dice_.oneOf<std::string>({"", "", "", "", "b?"}) + "(?<g>" + text + ")") +
        token();
    if (dice_.oneIn(4)) json += R"(, "remember": "g")";
    if (dice_.oneIn(5)) json += R"(, "language": "g")";
    if (dice_.oneIn(3))
      json += R"(, "recall": "g", "compare": )" +
              jsonString(dice_.oneOf({"equal", "equal", "equal", "shorter", "atMost", "atLeast", "longer"}));
    if (dice_.oneIn(8)) json += ", \"within\": " + anyMode();
    if (dice_.oneIn(3)) json += std::string(", \"pop\": ") + dice_.oneOf({"true", "true", "true", "2", "40"});
    if (dice_.oneIn(6)) json += ", \"set\": " + anyMode();
    if (dice_.oneIn(2)) {
      json += ", \"push\": [" + anyMode();
      for (std::uint32_t more = dice_.oneOf({0U, 0U, 1U, 30U}); more > 0; --more) json += ", " + anyMode();
      json += "]";
    }
    if (dice_.oneIn(15)) json += ", \"queue\": " + anyMode();
    if (dice_.oneIn(8)) json += R"(, "dequeue": true)";
    return json + "}";
  }

  std::string rule() {
    if (guards(5)) return emptyRule();
    if (stacks_ && !dice_.oneIn(8)) return stackRule();
    std::string json = dice_.oneIn(12) ? R"({"words": ["ab", "abc", "B"])" : "{" + match();
    if (!dice_.oneIn(5)) json += token();
    if (dice_.oneIn(10)) json += R"(, "ignoreCase": true)";
    if (sometimes(5)) json += ", \"followedBy\": " + lookahead();
    if (sometimes(7)) json += ", \"notFollowedBy\": " + lookahead();
    if (sometimes(10)) json += ", \"within\": " + anyMode();
    if (sometimes(4)) json += std::string(", \"pop\": ") + dice_.oneOf({"true", "true", "2"});
    if (dice_.oneIn(5)) json += ", \"set\": " + anyMode();
    if (sometimes(4)) json += ", \"push\": [" + anyMode() + (dice_.oneIn(5) ? ", " + anyMode() : "") + "]";
    if (sometimes(15)) json += ", \"queue\": " + anyMode();
    if (sometimes(8)) json += R"(, "dequeue": true)";
    return json + "}";
  }

  std::string match() {
    if (!sometimes(4) && !guards(5))
      return "\"match\": " + jsonString(pattern() + (dice_.oneIn(8) ? "{d}" : ""));
    std::string text = dice_.oneIn(2) ? pattern() : dice_.oneOf({"", "", "^"});
    text += "(?<g>" + (!text.empty() && dice_.oneIn(6) ? ")(" : std::string()) + pattern();
    text += dice_.oneOf({")", ")$", ")+", "(?<h>b)?){1,3}", "{d})"});
    if (dice_.oneIn(2)) text += pattern();
    const std::string json = "\"match\": " + jsonString(text);
    switch (dice_.below(3)) {
      case 0:
        return json + R"(, "remember": "g")";
      case 1:
        return json + R"(, "recall": "g", "compare": )" +
               jsonString(dice_.oneOf({"equal", "equal", "shorter", "atMost", "atLeast", "longer"}));
      default:
        return json + R"(, "captures": {"g": )" + captured() +
               (text.find("<h>") != std::string::npos ? R"(, "h": ""})" : "}");
    }
  }

  std::string lookahead() {
    return jsonString(dice_.oneIn(6) ? dice_.oneOf({"$", "\\z", "a*$"}) : pattern());
  }

  Dice& dice_;
  std::uint32_t modes_;
  bool plain_;
  bool guarded_;
  bool stacks_;
  int tokens_ = 0;
};

}  // namespace

std::string randomText(Dice& dice, std::size_t pieces) {
  std::string text;
  for (; pieces > 0; --pieces) {
    const char* piece = dice.oneOf({"a",  "a",  "a",    "b", "b", "c",    "ab", "B", " ", " ",
                                    "\n", "\r", "\r\n", "é", "😀", "\xFF", "(",  ")", "{", "}"});
    for (std::uint32_t times = dice.oneIn(25) ? 1 + dice.below(40) : 1; times > 0; --times) text += piece;
  }
  return text;
}

std::string randomPattern(Dice& dice, int depth, bool anchors) {
  if (depth == 0) {
    return dice.oneOf({"a", "a", "b", "b", "c", " ", "\\n", "é", "[ab]", "[^a]", "[^c]", ".", "\\s", "\\w",
                       "\\p{Ll}", "(?i:b)", "(?s:.)"});
  }
  const std::string first = randomPattern(dice, depth - 1, anchors);
  const std::string second =
      randomPattern(dice, static_cast<int>(dice.below(static_cast<std::size_t>(depth))), anchors);
  switch (dice.below(anchors ? 9 : 7)) {
    case 0:
      return "(" + first + "|" + second + ")";
    case 1:
      return "(" + first + ")" + dice.oneOf({"+", "+", "{2}", "{1,3}", "{2,}"});
    case 2:
    case 3:
      return "(" + first + ")" + dice.oneOf({"*", "*", "?"}) + second;
    case 4:
      return first + "(" + second + ")" + dice.oneOf({"*", "?"});
    case 7:
      return dice.oneOf({"^", "^", "\\b", "\\B", "\\A"}) + first;
    case 8:
      return first + dice.oneOf({"$", "$", "\\b", "^"});
    default:
      return first + second;
  }
}

std::string randomGuardedPattern(Dice& dice, int depth) {
  if (depth == 0) return randomPattern(dice, static_cast<int>(dice.below(2)));
  const std::string first = randomGuardedPattern(dice, depth - 1);
  const std::string second =
      randomGuardedPattern(dice, static_cast<int>(dice.below(static_cast<std::size_t>(depth) + 1)) / 2);
  const std::string guard =
      dice.oneIn(6)
          ? dice.oneOf({"\\G", "(?!\\G)", "(^|\\G)", "(?<=\\G.+)", "(?=$)", "(?<=^)", "(?<!\\A.)"})
          : dice.oneOf({"(?=", "(?!", "(?<=", "(?<!"}) + randomGuardedPattern(dice, depth - 1) + ")";
  switch (dice.below(8)) {
    case 0:
      return "(" + first + ")" + dice.oneOf({"*?", "+?", "?\?", "{1,3}?"}) + second;
    case 1:
      return "(" + guard + first + ")" + dice.oneOf({"+", "+?"});
    case 2:
      return "(" + first + guard + "|" + second + ")";
    case 3:
      return first + guard + second;
    case 4:
    case 5:
      return first + guard;
    default:
      return guard + first;
  }
}

RandomGrammars randomGrammars(Dice& dice, Flavour flavour) {
  RandomGrammars grammars{detail::Catalog::bundled()};
  for (const std::string name : {"guest", "host"}) {
    const std::string json = GrammarWriter(dice, flavour).write(name);
    grammars.catalog = grammars.catalog->with(detail::Entry::read(json, name));
    grammars.json += json + '\n';
  }
  return grammars;
}

}  // namespace ropelight::reference
