// Finite automata over Unicode text, built by hand.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace ropelight {

namespace detail {
struct NfaGraph;
struct Matcher;
}  // namespace detail

enum class StateId : std::uint32_t {};

/// Thrown, early, in place of building an automaton past the limits in docs/limits.md.
class AutomatonTooLarge : public std::length_error {
 public:
  using std::length_error::length_error;
};

/// A nondeterministic automaton. The first state added is the start.
/// A state that this automaton did not give out is refused with std::out_of_range.
class Nfa {
 public:
  Nfa();
  Nfa(Nfa&&) noexcept;
  Nfa& operator=(Nfa&&) noexcept;
  ~Nfa();

  StateId addState();
  /// An edge for each code point from `first` to `last`.
  void addEdge(StateId from, char32_t first, char32_t last, StateId to);
  void addEmptyEdge(StateId from, StateId to);
  void accept(StateId state);

 private:
  friend class Dfa;
  std::unique_ptr<detail::NfaGraph> graph_;
};

/// A minimal deterministic automaton over UTF-8 bytes. Immutable and cheap to copy.
/// To build one by hand, write its states and edges as an Nfa.
class Dfa {
 public:
  /// Subset construction, then minimisation. Throws AutomatonTooLarge.
  explicit Dfa(const Nfa& nfa);

  /// These two take O(length of the text).
  [[nodiscard]] bool matches(std::string_view text) const;
  [[nodiscard]] std::optional<std::size_t> longestPrefix(std::string_view text) const;

  /// Stepping by hand, O(1) each. `next` is empty once no text can be accepted.
  [[nodiscard]] StateId start() const;
  [[nodiscard]] std::optional<StateId> next(StateId state, char byte) const;
  /// Whether a text that ends in this state is accepted.
  [[nodiscard]] bool accepts(StateId state) const;

  /// Not counting the dead state.
  [[nodiscard]] std::size_t stateCount() const;
  [[nodiscard]] std::size_t classCount() const;

 private:
  friend class Pattern;
  explicit Dfa(std::shared_ptr<const detail::Matcher> matcher) : matcher_(std::move(matcher)) {}
  std::shared_ptr<const detail::Matcher> matcher_;
};

}  // namespace ropelight
