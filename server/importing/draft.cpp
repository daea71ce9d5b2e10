#include "importing/draft.hpp"

#include <algorithm>
#include <set>

#include "importing/delimiters.hpp"

namespace ropelight::importing {
namespace {

/// Calls `visit` with each mode that this one leads to, and the token that it hands down.
template <typename Visit>
void forEachSuccessor(const DraftMode& mode, const Visit& visit) {
  for (const std::vector<DraftRule>* rules : {&mode.whiles, &mode.rules}) {
    for (const DraftRule& rule : *rules) {
      for (const DraftCapture& capture : rule.captures) {
        if (capture.mode != nullptr)
          visit(*capture.mode, capture.token == kInherited ? rule.token : capture.token);
      }
      if (rule.include != nullptr) visit(*rule.include, kInherited);
      if (rule.push != nullptr) visit(*rule.push, rule.push->token);
    }
  }
}

/// The modes in which `*` can stand for a token.
std::set<const DraftMode*> colouredAmong(const std::vector<DraftMode*>& modes) {
  std::set<const DraftMode*> coloured;
  std::vector<const DraftMode*> waiting;
  const auto mark = [&](const DraftMode& mode, bool isColoured) {
    if (isColoured && coloured.insert(&mode).second) waiting.push_back(&mode);
  };
  for (const DraftMode* mode : modes) {
    forEachSuccessor(*mode, [&](DraftMode& next, std::string_view token) {
      mark(next, !token.empty() && token != kInherited);
    });
  }
  while (!waiting.empty()) {
    const DraftMode& mode = *waiting.back();
    waiting.pop_back();
    forEachSuccessor(mode, [&](DraftMode& next, std::string_view token) { mark(next, !token.empty()); });
  }
  return coloured;
}

CharSet bracketsOf(const Conventions& conventions) {
  std::string brackets;
  for (const auto& [open, close] : conventions.brackets) {
    if (open.size() == 1 && close.size() == 1) brackets += open + close;
  }
  return intersection(charactersIn(brackets), charactersIn("()[]{}"));
}

/// For a rule that has no token around it.
void settlePlain(DraftRule& rule, const CharSet& brackets) {
  if (!rule.pattern || (rule.token != kInherited && !rule.token.empty())) return;
  const auto isBracket = [&](const Expression& node) { return node.set && isSubset(*node.set, brackets); };
  rule.token = !brackets.empty() && find(bare(rule.pattern), isBracket) ? "punctuation" : "";
}

}  // namespace

void DraftRule::setPattern(const Expr& simpler) {
  pattern = simpler;
  std::set<std::string_view> groups;
  find(pattern, [&](const Expression& node) {
    groups.insert(node.name);
    return false;
  });
  std::erase_if(captures, [&](const DraftCapture& capture) { return !groups.contains(capture.group); });
  hasDelimiter = groups.contains(kDelimiter);
}

std::vector<DraftMode*> Draft::modesInUse() {
  std::vector<DraftMode*> used;
  std::set<DraftMode*> seen;
  for (std::vector<DraftMode*> waiting{&modes.front()}; !waiting.empty();) {
    DraftMode* mode = waiting.back();
    waiting.pop_back();
    if (!seen.insert(mode).second) continue;
    used.push_back(mode);
    const auto before = std::ssize(waiting);
    forEachSuccessor(*mode, [&](DraftMode& next, std::string_view) { waiting.push_back(&next); });
    std::reverse(waiting.begin() + before, waiting.end());
  }
  return used;
}

void settlePlainModes(Draft& draft) {
  const std::vector<DraftMode*> modes = draft.modesInUse();
  const std::set<const DraftMode*> coloured = colouredAmong(modes);
  const CharSet brackets = bracketsOf(draft.grammar->source.conventions);
  // A closer inherits from the level below, whatever its own mode's default is.
  std::set<const DraftMode*> overColour;
  for (const DraftMode* mode : coloured) {
    for (const DraftRule& rule : mode->rules) overColour.insert(rule.push);
  }
  for (DraftMode* mode : modes) {
    for (DraftRule& rule : mode->rules) {
      if (!(rule.closes ? overColour : coloured).contains(mode)) settlePlain(rule, brackets);
    }
    if (coloured.contains(mode)) continue;
    mode->token.clear();
    if (mode->isEntered && mode->embed.empty() && !brackets.empty())
      mode->rules.push_back({.pattern = oneOf(brackets, kAnyCasing), .token = "punctuation"});
  }
}

}  // namespace ropelight::importing
