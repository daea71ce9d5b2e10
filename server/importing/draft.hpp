// One of our grammars in the making, whose patterns are still trees.
#pragma once

#include <deque>
#include <optional>

#include "importing/expression.hpp"
#include "importing/textmate.hpp"
#include "importing/tokens.hpp"

namespace ropelight::importing {

struct DraftMode;

struct DraftCapture {
  std::string group;
  std::string token;
  DraftMode* mode = nullptr;
};

/// A rule, an include, or with neither only the notes on something that was left out.
struct DraftRule {
  const TextMateRule* origin = nullptr;
  Notes notes{};
  DraftMode* include = nullptr;
  Expr pattern{};
  std::string token{kInherited};
  std::vector<DraftCapture> captures{};
  DraftMode* push = nullptr;
  bool closes = false;        ///< Whether it is its mode's `end` or `while`.
  bool hasDelimiter = false;  ///< An opener remembers it, and a closer recalls it.
  std::string_view compare{};

  /// The new pattern may have lost some groups.
  void setPattern(const Expr& simpler);
  void leaveOut(const std::string& cause) { *this = {origin, {"left out, since " + cause}}; }
};

struct DraftMode {
  std::string name;
  bool isEntered = false;  ///< Or else it is only included.
  std::string token{kInherited};
  std::string embed{};
  std::vector<DraftRule> whiles{};
  std::vector<DraftRule> rules{};
};

struct Draft {
  const TextMateGrammar* grammar = nullptr;
  std::deque<DraftMode> modes;  ///< `main` is first.
  TokenNames tokens;

  /// Those that `main` leads to, each soon after its first use.
  std::vector<DraftMode*> modesInUse();
};

/// Where the text around has no token, `*` is spelt out as none, and brackets get one so that editors see
/// them.
void settlePlainModes(Draft& draft);

}  // namespace ropelight::importing
