// Framed messages that wait to be written. Small ones are joined, to go out in one write, and go
// ahead of any large one that has not begun.
#pragma once

#include <cstddef>
#include <deque>
#include <string>

#include "lsp/protocol/body.hpp"

namespace ropelight::lsp {

class Outbox {
 public:
  void add(Body body);
  /// The next bytes to write; empty if there are none.
  std::string take();

  [[nodiscard]] std::size_t smallBytes() const { return small_.size(); }
  [[nodiscard]] bool holdsLarge() const { return !large_.empty(); }

 private:
  struct Chunk {
    std::string bytes;
    bool opensMessage;
  };

  std::string small_;
  std::deque<Chunk> large_;
};

}  // namespace ropelight::lsp
