// A deterministic automaton for patterns with guards, or with a preferred match.
//
// A guard, such as a lookahead, is a yes or no about a place in the text. So it needs no backtracking: where
// the next state hangs on one, the move is a *fork*, and whoever runs the automaton asks. A match is
// reported by the move on the character after it, when all that it depends on is known.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "automata/byte_dfa.hpp"

namespace ropelight::detail {

/// In place of a character, where there is none.
inline constexpr char32_t kNoCharacter = UINT32_MAX;

/// The next state and perhaps a label that is accepted; or else a fork.
class Move {
 public:
  static constexpr std::uint32_t kLabels = 0x7FFF;

  Move() = default;
  explicit Move(std::uint32_t bits) : bits_(bits) {}
  static Move to(State state) { return Move(state); }
  static Move accepting(std::uint32_t label, State state) { return Move((label + 1) << 16U | state); }
  static Move forking(std::uint32_t fork) { return Move(kFork | fork); }

  /// Whether all it does is lead to a live state.
  [[nodiscard]] bool isOnward() const { return bits_ - 1 < UINT16_MAX; }
  [[nodiscard]] bool isFork() const { return bits_ >= kFork; }
  [[nodiscard]] std::uint32_t fork() const { return bits_ - kFork; }
  [[nodiscard]] State state() const { return static_cast<State>(bits_); }
  [[nodiscard]] bool accepts() const { return bits_ > UINT16_MAX; }
  [[nodiscard]] std::uint32_t label() const { return (bits_ >> 16U) - 1; }
  [[nodiscard]] std::uint32_t bits() const { return bits_; }
  friend auto operator<=>(const Move&, const Move&) = default;

 private:
  static constexpr std::uint32_t kFork = 1U << 31U;
  std::uint32_t bits_ = 0;
};

struct Fork {
  std::uint32_t guard = 0;
  /// If these are forks, they are earlier ones.
  Move yes;
  Move no;

  friend auto operator<=>(const Fork&, const Fork&) = default;
};

/// Whether a byte is a whole character that ends no line.
constexpr bool isPlainByte(unsigned char byte) {
  return byte < 0x80 && byte != '\n' && byte != '\r';
}

struct GuardedDfa {
  static constexpr std::size_t kMostLetters = 256;

  /// Derives `letterOfByte`.
  void link();

  [[nodiscard]] std::size_t size() const { return moves.size() / width; }
  [[nodiscard]] const Move* row(State state) const { return moves.data() + std::size_t{state} * width; }
  [[nodiscard]] std::uint32_t letterOf(char32_t character) const {
    return character < 0x80 && isPlainByte(character) ? letterOfByte[character] : rareLetterOf(character);
  }

  /// The number of letters. The last stands for kNoCharacter, and leads to the dead state.
  std::uint32_t width = 1;
  /// By the side before the match.
  BySide<State> start;
  /// A row of letters for each state.
  std::vector<Move> moves;
  std::vector<Fork> forks;
  /// A byte that is not plain has the last letter here.
  std::array<std::uint8_t, 256> letterOfByte{};
  Alphabet alphabet;

 private:
  [[nodiscard]] std::uint32_t rareLetterOf(char32_t character) const;
};

/// Which of a pattern's matches an automaton reports last.
enum class Preference : std::uint8_t {
  Longest,
  Written,   ///< Earlier alternatives win, and repetitions take what they say: as in Perl.
  Shortest,  ///< For when it matters only whether there is one.
};

/// What the next character alone says of a guard.
struct Hint {
  /// Before any other it fails.
  CharSet possible = CharSet::any();
  bool possibleAtEnd = true;
  /// Whether it holds wherever it is possible.
  bool isSure = false;
};

/// Subset construction, with a preference for each label. Throws AutomatonTooLarge.
GuardedDfa determinise(const NfaGraph& nfa, const std::vector<Preference>& preferences,
                       const std::function<Hint(std::uint32_t guard)>& hintOf, Budget& budget);

}  // namespace ropelight::detail
