// What a node of the rope does to lexing: a function from entry threads to effects.
//
// Stacks make the threads unbounded, so the function is a small table, filled as it is asked.
// It depends only on the node's own text and margin, so it stays right wherever edits move the node.
#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <vector>

#include "scan/thread.hpp"

namespace ropelight::detail {

/// The most entries that Document::prepare puts in a map. They stay for the node's life.
inline constexpr std::size_t kPreparedEntries = 24;
/// How many more a map keeps from one query to the next.
inline constexpr std::size_t kRecentEntries = 6;

/// Safe to use from any thread. `base` is where the node now starts in the text.
class TransitionMap {
 public:
  /// Tells queries apart, so that none drops an entry that it may need again.
  using Stamp = std::uint16_t;

  bool find(const Thread& entry, Offset base, Stamp stamp, Effect& effect);
  /// Drops the entries least recently used, past kRecentEntries.
  void add(const Thread& entry, const Effect& effect, Offset base, Stamp stamp);

  struct Entry {
    Thread thread;
    Effect effect;
  };
  /// Sets the entries that stay, once for each pass. Passes count from 1.
  void prepare(std::uint8_t pass, const std::vector<Entry>& entries, Offset base);
  [[nodiscard]] bool isPrepared(std::uint8_t pass) const { return prepared_ >= pass; }
  /// The entry threads, and the exit threads, of those entries.
  [[nodiscard]] std::vector<Thread> preparedEntries() const { return prepared(&Row::entry); }
  [[nodiscard]] std::vector<Thread> preparedExits() const { return prepared(&Row::exit); }

  [[nodiscard]] bool isEmpty() const { return rowCount() == 0; }
  [[nodiscard]] std::size_t rowCount() const;

 private:
  /// An entry has a row for each exit, side by side, or one row with no exit context.
  struct Row {
    Thread entry;
    Thread exit;
    Offset begin;  ///< From the start of the node.
    Stamp stamp;
    bool accepted;
    bool stays;
  };

  void append(const Thread& entry, const Effect& effect, Offset base, Stamp stamp, bool stays);
  void makeRoom(Stamp stamp);
  [[nodiscard]] std::vector<Thread> prepared(Thread Row::*member) const;

  mutable std::mutex mutex_;
  std::vector<Row> rows_;
  std::atomic<std::uint8_t> prepared_ = 0;
};

}  // namespace ropelight::detail
