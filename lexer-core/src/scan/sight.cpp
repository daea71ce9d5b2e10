#include "scan/sight.hpp"

namespace ropelight::detail {
namespace {

template <class Value>
Value& valueFor(std::vector<std::pair<Depth, Value>>& values, Depth level) {
  for (auto& [each, value] : values) {
    if (each == level) return value;
  }
  return values.emplace_back(level, Value()).second;
}

}  // namespace

void Sight::reset(const Stack& entry) {
  levels_.clear();
  lowest_ = entry.depth();
  room_ = kMaxStackDepth;
  sawQueue_ = false;
  texts_.clear();
  unsettled_.clear();
  see(entry, entry.depth());
  follow(entry);
}

void Sight::see(const Stack& stack, Depth level) {
  for (; level != 0; level = stack.at(level).host) {
    if (level <= stack.kept() && !levels_.insert(level).second) return;
  }
}

void Sight::compare(const Level& level, Compare compare, std::string_view text) {
  if (level.source != 0) valueFor(unsettled_, level.source).compare(compare, text, level.remembered);
}

void Sight::settle(const Stack& entry) {
  for (auto& [level, builder] : unsettled_)
    texts_.emplace_back(level, builder.build(entry[level].remembered));
  unsettled_.clear();
}

void Sight::narrow(const Level& level, const Likeness& likeness) {
  if (level.source != 0) valueFor(texts_, level.source).narrow(likeness);
}

}  // namespace ropelight::detail
