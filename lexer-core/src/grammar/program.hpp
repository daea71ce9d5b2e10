// A compiled grammar: one table of states for all its modes and lookaheads, and what each rule does.
//
// The states are laid out as
//
//   0                          dead
//   1 to firstRestart - 1      the automata of the modes and of the lookaheads
//   firstRestart and after     restart states
//
// Where a lexeme surely ends and the stack stays as it is, the table does not lead to the dead
// state. It leads on into the next lexeme, to a *restart state*: a copy of the state that the byte
// leads to from the next mode's start. Plain text is thus lexed by look-ups alone, with no branch,
// and each restart state passed marks a boundary. To a single lexeme's run they all mean "dead".
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "automata/byte_dfa.hpp"
#include "automata/path_finder.hpp"
#include "grammar/resolve.hpp"
#include "ropelight/grammar.hpp"

namespace ropelight::detail {

struct Program;

/// An index into Program::kinds, or one of these two.
using KindId = std::uint32_t;
inline constexpr KindId kNoToken = UINT32_MAX;
inline constexpr KindId kNotCaptured = UINT32_MAX - 1;

struct Rule {
  ModeId mode = 0;
  KindId kind = kNoToken;
  /// Start states.
  std::optional<BySide<State>> followedBy;
  std::optional<BySide<State>> notFollowedBy;
  std::optional<std::vector<ModeId>> within;

  std::uint16_t pop = 0;
  std::optional<ModeId> set;
  std::vector<ModeId> push;
  std::optional<ModeId> queue;
  bool dequeue = false;

  /// Indexes Program::patterns, for a rule that needs its groups. The next three number those groups.
  std::optional<std::uint32_t> pattern;
  std::vector<KindId> captures;  ///< Empty if it has none.
  std::optional<std::uint32_t> remember;
  std::optional<std::uint32_t> recall;
  Compare compare = Compare::Equal;
  std::string sample;  ///< A text that it might remember.

  const Program* program = nullptr;

  [[nodiscard]] bool readsText() const { return remember || recall; }
  [[nodiscard]] bool isDoubtful() const { return followedBy || notFollowedBy || within || readsText(); }
  /// Whether it does no more than set a mode.
  [[nodiscard]] bool keepsStack() const {
    return pop == 0 && push.empty() && !queue && !dequeue && !remember;
  }
};

struct Mode {
  std::string name;
  BySide<State> start;
  /// Its states. Those from `firstInner` on lie inside a character.
  State firstState = 0;
  State firstInner = 0;
  State endState = 0;
  bool fallsToParent = false;
  std::optional<ModeId> fallsTo;
  std::optional<std::string> embed;
  KindId leftOpen = kNoToken;

  // The rest is derived by Program::link.
  const Program* program = nullptr;
  ModeId id = 0;
  bool readsText = false;
  bool usesWithin = false;
  /// For a mode that embeds: whether one of its rules can begin with each byte.
  std::vector<std::uint8_t> beginsWith;
};

/// What the scanner needs to know of a state at a glance.
struct StateFacts {
  enum class Accepts : std::uint8_t { Never, Perhaps, Surely };

  Accepts accepts = Accepts::Never;
  /// The mode after a lexeme that ends here, if a restart state follows.
  ModeId nextMode = 0;
};

struct Program {
  Program() = default;
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  /// Derives the last group of members from the others, which must be valid.
  void link();

  /// Whether a state continues the lexeme that led to it.
  [[nodiscard]] bool isLive(State state) const { return static_cast<State>(state - 1) < firstRestart - 1; }
  [[nodiscard]] const TokenKind* kindOf(KindId id) const { return id < kinds.size() ? &kinds[id] : nullptr; }

  std::string name;
  /// A mode's states accept rules by their index. A lookahead's accept 0.
  ByteDfa dfa;
  State firstRestart = 0;
  std::vector<Mode> modes;
  std::vector<Rule> rules;
  std::vector<PathNfa> patterns;
  /// The first is for an opener that finds the stack full.
  std::vector<TokenKind> kinds;

  std::array<const State*, 256> columns{};
  std::vector<StateFacts> facts;
  /// The kind of a lexeme that ends in each state: null for no token, or `&kLookCloser`.
  std::vector<const TokenKind*> kindAt;
  /// Stands where the rule depends on the text around the lexeme, or has captures.
  static const TokenKind kLookCloser;
};

}  // namespace ropelight::detail
