// Keeps each document's messages in order while a worker has one of them. Documents do not wait for
// one another.
#pragma once

#include <cstddef>
#include <list>
#include <string>
#include <unordered_map>

#include "lsp/protocol/incoming.hpp"
#include "lsp/session/host.hpp"

namespace ropelight::lsp {

class Turns {
 public:
  struct Turn {
    Task task;
    RequestId id{};
    std::size_t bytes = 0;  ///< The memory that it holds while it waits.
  };

  explicit Turns(Client& client) : client_(client) {}

  /// Runs it now, unless the document is held. The task must not throw.
  void take(const std::string& uri, Turn turn);
  /// Later turns wait until each hold has been released.
  void hold(const std::string& uri) { ++lines_[uri].holds; }
  void release(const std::string& uri);
  /// Drops the waiting requests with this id, and returns how many there were.
  std::size_t cancel(const RequestId& id);

  [[nodiscard]] bool isHeld(const std::string& uri) const { return !lines_.empty() && lines_.contains(uri); }
  [[nodiscard]] bool isIdle() const { return lines_.empty(); }
  /// Whether so much waits that no more should be read.
  [[nodiscard]] bool isFull() const;

 private:
  struct Line {
    std::size_t holds = 0;
    std::list<Turn> waiting;
  };

  Client& client_;
  std::unordered_map<std::string, Line> lines_;
  std::size_t waitingBytes_ = 0;
};

}  // namespace ropelight::lsp
