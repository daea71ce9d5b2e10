#include "authoring/picture.hpp"

#include <stdexcept>

#include "kit/compiler.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"

namespace ropelight::authoring {
namespace {

using namespace kit;

/// As a pattern would write it, if it does not show by itself.
std::string visible(char32_t character) {
  static const CharSet kHidden = unicodeProperty("C").value_or(CharSet()) |
                                 unicodeProperty("M").value_or(CharSet()) |
                                 unicodeProperty("Z").value_or(CharSet()) |
                                 unicodeProperty("Default_Ignorable_Code_Point").value_or(CharSet());
  if (character == '\n') return "\\n";
  if (character == '\r') return "\\r";
  if (character == '\t') return "\\t";
  std::string text;
  if (character == ' ' || (character < kBadCharacter && !kHidden.contains(character))) {
    appendCharacter(text, character);
    return text;
  }
  do {
    text.insert(text.begin(), "0123456789ABCDEF"[character % 16]);
  } while ((character /= 16) != 0);
  return "\\x{" + text + '}';
}

/// A Graphviz string that shows these lines as they are. Graphviz reads HTML entities in any string.
std::string label(const std::vector<std::string>& lines) {
  std::string out;
  for (std::string_view line : lines) {
    if (!out.empty()) out += "\\n";
    while (!line.empty()) {
      const Character character = firstCharacter(line);
      line.remove_prefix(character.size);
      for (const char c : visible(character.value)) {
        if (c == '"' || c == '\\') out += '\\';
        out += c == '&' ? "&amp;" : std::string(1, c);
      }
    }
  }
  return '"' + out + '"';
}

std::string describe(const CharSet& set) {
  constexpr std::size_t kMostRanges = 8;
  const bool negated = set.contains(kBadCharacter);
  const std::vector<CharRange> ranges = (negated ? ~set : set).ranges();
  if (ranges.empty()) return "any";
  if (!negated && ranges.size() == 1 && ranges[0].first == ranges[0].last && ranges[0].first != ' ')
    return visible(ranges[0].first);
  const auto member = [](char32_t c) {
    return (std::u32string_view(U"\\[]^-").find(c) != std::u32string_view::npos ? "\\" : "") + visible(c);
  };
  std::string text = negated ? "[^" : "[";
  for (std::size_t i = 0; i < std::min(ranges.size(), kMostRanges); ++i) {
    text += member(ranges[i].first);
    if (ranges[i].last > ranges[i].first + 1) text += '-';
    if (ranges[i].last > ranges[i].first) text += member(ranges[i].last);
  }
  if (ranges.size() <= kMostRanges) return text + ']';
  return text + "…] (" + std::to_string(ranges.size()) + " ranges)";
}

std::string describe(Sides sides, const char* edge) {
  const BySide<const char*> names{{edge, "\\n", "\\r", "\\w", "other"}};
  std::string text;
  for (const Side side : kSides) {
    if ((sides & only(side)) != 0) text += (text.empty() ? "" : ", ") + std::string(names[side]);
  }
  return text;
}

std::string describe(const RuleSource& rule, Sides after) {
  std::string text = rule.token && !rule.token->value.empty() ? rule.token->value : "(no token)";
  if (after != kAllSides) text += " before " + describe(after, "the end");
  if (rule.followedBy) text += " if followed by " + rule.followedBy->value;
  if (rule.notFollowedBy) text += " unless followed by " + rule.notFollowedBy->value;
  for (const Text& mode : rule.within)
    text += (&mode == rule.within.data() ? " within " : " or ") + mode.value;
  if (rule.language) text += " if " + rule.language->value + " is a language";
  if (rule.recall) text += " if it recalls " + rule.recall->value;
  if (rule.pop > 0) text += rule.pop == 1 ? ", pop" : ", pop " + std::to_string(rule.pop);
  if (rule.set) text += ", set " + rule.set->value;
  for (const Text& mode : rule.push) text += ", push " + mode.value;
  if (rule.queue) text += ", queue " + rule.queue->value;
  return rule.dequeue ? text + ", dequeue" : text;
}

CharDfa automatonOf(const ResolvedMode& mode) {
  std::vector<bool> doubtful;
  for (const ResolvedRule& rule : mode.rules) {
    doubtful.push_back(rule.followedBy || rule.notFollowedBy || !rule.source->within.empty() ||
                       rule.source->readsText());
  }
  Budget budget;
  NfaBuilder nfa(budget);
  for (std::uint32_t i = 0; i < mode.rules.size(); ++i) nfa.add(*mode.rules[i].pattern, i);
  return minimise(determinise(nfa.graph(), budget, doubtful));
}

std::string drawStarts(const CharDfa& dfa) {
  std::map<std::uint32_t, Sides> starts;
  for (const Side before : kSides) starts[dfa.start[before]] |= only(before);
  std::string out = "  start [shape=point];\n";
  for (const auto& [state, sides] : starts) {
    if (state == CharDfa::kDead) continue;
    out += "  start -> " + std::to_string(state);
    if (sides != kAllSides) out += " [label=" + label({"after " + describe(sides, "the start")}) + ']';
    out += ";\n";
  }
  return out;
}

std::string drawState(const CharDfa& dfa, std::uint32_t state, const ResolvedMode& mode) {
  const std::string name = "  " + std::to_string(state);
  std::vector<std::string> accepted;
  for (const Accept accept : dfa.accepts[state])
    accepted.push_back(describe(*mode.rules[accept.label].source, accept.after));
  std::string out = name;
  if (!accepted.empty()) out += " [shape=box, style=rounded, peripheries=2, label=" + label(accepted) + ']';
  out += ";\n";
  for (const auto& [target, set] : dfa.split(state, CharSet::any())) {
    if (target != CharDfa::kDead)
      out += name + " -> " + std::to_string(target) + " [label=" + label({describe(set)}) + "];\n";
  }
  return out;
}

}  // namespace

std::string pictureOf(const Grammar& grammar, const std::string& mode) {
  Budget budget;
  const ResolvedGrammar resolved = resolve(grammar.lexer().lineage(), budget);
  const auto id = resolved.modeIds.find(mode);
  if (id == resolved.modeIds.end()) {
    const std::string nearest = suggestion(mode, keysOf(resolved.modeIds));
    throw std::invalid_argument(grammar.name() + " enters no mode " + inQuotes(mode) +
                                (nearest.empty() ? "; `ropelight grammar stats` lists them" : nearest));
  }
  const ResolvedMode& drawn = resolved.modes[id->second];
  if (needsGuards(drawn)) {
    throw std::invalid_argument("the mode " + inQuotes(mode) +
                                " has no one automaton to draw: it uses what is "
                                R"(under "Guarded grammars" in the grammar reference)");
  }
  const CharDfa dfa = automatonOf(drawn);
  std::string out = "digraph " + label({grammar.name() + ": " + mode}) +
                    " {\n  rankdir=LR;\n  node [shape=circle];\n  edge [fontname=monospace];\n" +
                    drawStarts(dfa);
  for (std::uint32_t state = 1; state < dfa.size(); ++state) out += drawState(dfa, state, drawn);
  return out + "}\n";
}

}  // namespace ropelight::authoring
