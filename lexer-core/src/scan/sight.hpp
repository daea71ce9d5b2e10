// What lexing has looked at of the stack that it was entered with.
//
// It sees the top, each level that a pop lays bare, and their hosts; and the queue, once it is in a mode that
// can use it. Of a remembered text it sees only how comparisons come out, and of the depth only that the
// limit is not reached. With any stack that agrees in those, the same text is lexed in the same way.
#pragma once

#include <boost/container/flat_set.hpp>
#include <utility>
#include <vector>

#include "scan/likeness.hpp"
#include "scan/stack.hpp"

namespace ropelight::detail {

/// The stacks given to it stem from the entry, since Stack::markAsEntry.
class Sight {
 public:
  using Levels = boost::container::flat_set<Depth>;
  /// By the entry's level that holds the text.
  using Texts = std::vector<std::pair<Depth, Likeness>>;

  void reset(const Stack& entry);

  /// Notes a level and its hosts, as far as they are the entry's.
  void see(const Stack& stack, Depth level);
  /// Notes where a push or a pop has left the stack.
  void follow(const Stack& stack) {
    if (stack.kept() < lowest_) see(stack, lowest_ = stack.kept());
    if (stack.top().mode->reachesQueue || stack.top().host != 0) seeQueue();
    needRoom(static_cast<int>(kMaxStackDepth) - stack.size());
  }
  void seeQueue() { sawQueue_ = true; }
  /// Notes that it took no more than so many levels more to meet the limit. Negative if it was met.
  void needRoom(int room) { room_ = std::min(room_, room); }

  /// Notes a comparison with a level's text. `settle` must follow the last.
  void compare(const Level& level, Compare compare, std::string_view text);
  void settle(const Stack& entry);
  /// Notes comparisons with a level's text that have been summed up already.
  void narrow(const Level& level, const Likeness& likeness);

  [[nodiscard]] const Levels& levels() const { return levels_; }
  [[nodiscard]] bool sawQueue() const { return sawQueue_; }
  /// The lowest level that the stack was cut to.
  [[nodiscard]] Depth lowest() const { return lowest_; }
  [[nodiscard]] const Texts& texts() const { return texts_; }
  /// How many levels deeper the stack could have been at every moment.
  [[nodiscard]] int room() const { return room_; }

 private:
  Levels levels_;
  Depth lowest_ = 0;
  int room_ = kMaxStackDepth;
  bool sawQueue_ = false;
  Texts texts_;
  std::vector<std::pair<Depth, Likeness::Builder>> unsettled_;
};

}  // namespace ropelight::detail
