// All the trials of a mode where the first rule wins, as one automaton that is built as texts ask for it.
//
// The whole of it would be far too large, but a text needs little. A node stands for the trials that are
// still alive, each in its state. Once one accepts, those after it are dropped. It knows only ASCII and the
// rules that need no check of a group; for all else it gives up, and the trials are run one by one.
#pragma once

#include <array>
#include <atomic>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <tuple>
#include <vector>

#include "automata/guarded_dfa.hpp"

namespace ropelight::detail {

class GuardedTables;

/// Safe to use from any thread. What has been built is read with no lock.
class LazyDfa {
 public:
  static constexpr std::uint32_t kNoRule = UINT32_MAX;
  /// A plain byte or `\n` is its own column.
  static constexpr std::size_t kPastLineColumn = 128;

  struct Node {
    enum class Kind : std::uint8_t { Row, AcceptingRow, End, Fork, Unknown, GivenUp };

    Kind kind;
    /// The rule that accepts before the character which led here, or kNoRule; or a fork's guard.
    std::uint32_t value = kNoRule;
  };
  struct Link : std::atomic<const Node*> {
    Link() : std::atomic<const Node*>(&kUnknown) {}
    [[nodiscard]] const Node* get() const { return load(std::memory_order_acquire); }
  };
  struct Fork : Node {
    explicit Fork(std::uint32_t guard) : Node{Kind::Fork, guard} {}
    mutable std::array<Link, 2> onAnswer{};
  };
  /// What a move depends on, beside its character and the guards that it asks.
  struct Situation {
    std::vector<std::pair<std::uint32_t, State>> alive{};
    /// A character that lookbehind takes as it does the one before, or kNoCharacter.
    char32_t before = kNoCharacter;
    bool isStart = false;
    bool entered = false;
    std::uint32_t accepted = kNoRule;

    [[nodiscard]] auto key() const { return std::tie(before, isStart, entered, accepted, alive); }
    friend bool operator<(const Situation& a, const Situation& b) { return a.key() < b.key(); }
  };
  struct Row : Node {
    mutable std::array<Link, kPastLineColumn + 1> next{};
    const Situation* situation = nullptr;
  };

  LazyDfa(const GuardedTables& tables, std::vector<std::uint32_t> trials, bool byLine)
      : tables_(tables), trials_(std::move(trials)), byLine_(byLine) {}

  /// A row, or one that has given up. `before` is a plain byte or `\n`, or kPastLineColumn for the line end
  /// that a rule which reads by line has just taken.
  [[nodiscard]] const Node* start(std::size_t before, bool entered) const {
    const Node* known = starts_[entered ? 1 : 0][before].get();
    return known != &kUnknown ? known : makeStart(before, entered);
  }
  /// Builds the move that was unknown, with the forks on the way to it. Returns where it leads.
  const Node* extend(const Row& row, std::size_t column,
                     const std::function<bool(std::uint32_t guard)>& holds) const;

 private:
  static const Node kUnknown;
  static const Node kGivenUp;

  const Node* makeStart(std::size_t before, bool entered) const;
  const Node* nodeOf(Situation situation) const;

  const GuardedTables& tables_;
  std::vector<std::uint32_t> trials_;
  bool byLine_;
  mutable std::array<std::array<Link, kPastLineColumn + 1>, 2> starts_{};

  mutable std::mutex mutex_;
  mutable std::map<Situation, const Node*> nodes_;
  mutable std::deque<Row> rows_;
  mutable std::deque<Fork> forks_;
  mutable std::deque<Node> ends_;
};

}  // namespace ropelight::detail
