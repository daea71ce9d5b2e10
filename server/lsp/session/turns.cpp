#include "lsp/session/turns.hpp"

namespace ropelight::lsp {
namespace {

constexpr std::size_t kMostWaitingBytes = 64'000'000;
/// Counted for each turn beside its bytes, so that small ones are limited too.
constexpr std::size_t kBytesOfTurn = 16'000;
constexpr std::size_t kMostHeld = 64;

}  // namespace

void Turns::take(const std::string& uri, Turn turn) {
  const auto line = lines_.find(uri);
  if (line == lines_.end()) return turn.task();
  waitingBytes_ += kBytesOfTurn + line->second.waiting.emplace_back(std::move(turn)).bytes;
}

void Turns::release(const std::string& uri) {
  Line& line = lines_.at(uri);
  --line.holds;
  while (line.holds == 0 && !line.waiting.empty()) {
    const Turn turn = std::move(line.waiting.front());
    line.waiting.pop_front();
    waitingBytes_ -= kBytesOfTurn + turn.bytes;
    turn.task();
  }
  if (line.holds == 0) lines_.erase(uri);
  client_.wake();
}

std::size_t Turns::cancel(const RequestId& id) {
  std::size_t count = 0;
  for (auto& [uri, line] : lines_) {
    count += line.waiting.remove_if([&](const Turn& turn) {
      if (turn.id == id) waitingBytes_ -= kBytesOfTurn + turn.bytes;
      return turn.id == id;
    });
  }
  return count;
}

bool Turns::isFull() const {
  return waitingBytes_ > kMostWaitingBytes || lines_.size() >= kMostHeld;
}

}  // namespace ropelight::lsp
