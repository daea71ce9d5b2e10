// Nondeterministic automata over code points, and Thompson's construction of them from patterns.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "automata/budget.hpp"
#include "regex/regex.hpp"

namespace ropelight::detail {

struct NfaEdge {
  enum class Kind : std::uint8_t {
    Set,       ///< Consumes a character of sets[value].
    Anchored,  ///< Passable where the anchor `value` holds.
    Empty,
    // These four are empty too. Along a path they spell out a parse tree.
    OpenList,
    OpenChoice,  ///< `value` is the alternative.
    OpenGroup,   ///< `value` indexes `groups`.
    Close,
    Passes,  ///< Passable where the guard `value` holds.
    Fails,   ///< And where it does not.
  };

  Kind kind = Kind::Empty;
  std::uint32_t value = 0;
  std::uint32_t to = 0;
};

struct NfaState {
  static constexpr std::uint32_t kNoLabel = UINT32_MAX;

  std::vector<NfaEdge> edges;      ///< The most preferred first.
  std::uint32_t label = kNoLabel;  ///< What is accepted here. The least label wins.
};

/// State 0 is the start.
struct NfaGraph {
  std::vector<NfaState> states;
  std::vector<CharSet> sets;
  std::vector<std::string> groups;

  std::uint32_t addState(std::vector<NfaEdge> edges = {});
};

/// Which of the edges that spell out a parse tree an automaton has.
enum class Marks : std::uint8_t { None, Groups, Tree };

/// How an automaton will read its text.
struct Manner {
  bool backward = false;
  bool byLine = false;
  /// Numbers a guard, whether or not it is negated. Needed for a pattern that has one.
  std::function<std::uint32_t(const Regex&)> guardOf;
};

/// Builds one automaton for any number of patterns. Throws AutomatonTooLarge.
class NfaBuilder {
 public:
  explicit NfaBuilder(Budget& budget, Marks marks = Marks::None, Manner manner = {});

  /// The pattern's states follow the one that accepts it. `guard` must hold where a match begins.
  void add(const Regex& regex, std::uint32_t label, std::optional<std::uint32_t> guard = {});
  [[nodiscard]] const NfaGraph& graph() const { return graph_; }

 private:
  /// Builds from the back: returns the state from which matching `regex` leads to `next`.
  std::uint32_t build(const Regex& regex, std::uint32_t next);
  std::uint32_t buildRepeat(const Regex& regex, std::uint32_t next);
  std::uint32_t buildGuard(const Regex& regex, std::uint32_t next);
  std::uint32_t buildFiltered(const Regex& regex, std::uint32_t next);
  /// A state with one edge to `next`; or `next` itself, for a mark that is not wanted.
  std::uint32_t mark(Marks wanted, NfaEdge::Kind kind, std::uint32_t value, std::uint32_t next);
  std::uint32_t addState(std::vector<NfaEdge> edges = {});
  std::uint32_t indexOf(const CharSet& set);
  std::uint32_t indexOf(const std::string& group);

  Budget& budget_;
  Marks marks_;
  Manner manner_;
  NfaGraph graph_;
  std::map<CharSet, std::uint32_t> setIndex_;
};

/// The automaton of one pattern, which accepts with label 0.
NfaGraph nfaOf(const Regex& regex, Budget& budget, Marks marks = Marks::None, Manner manner = {});

/// For each state, whether edges that take no text lead from it to an anchor.
std::vector<bool> nearAnchors(const NfaGraph& nfa);
/// The sets that an alphabet must tell apart for anchors to be decided by letters.
std::vector<CharSet> setsOfSides();

/// The characters with which a match may begin, after a side of this kind. It may hold too many.
CharSet firstCharacters(const NfaGraph& nfa, Side before);

}  // namespace ropelight::detail
