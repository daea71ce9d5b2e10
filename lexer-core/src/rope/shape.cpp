#include "rope/shape.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <mutex>
#include <unordered_map>

namespace ropelight::detail {
namespace {

bool areSame(const Shape& a, const Shape& b) {
  return a.depth == b.depth && a.kept == b.kept && a.hasQueue == b.hasQueue &&
         std::equal(a.levels.begin(), a.levels.end(), b.levels.begin(), b.levels.end(),
                    [](const Level& x, const Level& y) { return x == y && x.source == y.source; });
}

std::size_t hashOf(const Shape& shape) {
  std::size_t seed = shape.kept;
  for (const Level& level : shape.levels) {
    seed = seed * 1'000'003 + reinterpret_cast<std::uintptr_t>(level.mode) + level.pushedAs + level.source +
           level.ground;
    if (!level.remembered.empty()) boost::hash_combine(seed, std::hash<std::string>{}(level.remembered));
  }
  return seed;
}

/// It only compares the pointers in a shape, so one may outlive its grammar.
struct ShapeTable {
  static constexpr std::size_t kFewShapes = 256;

  static ShapeTable& instance() {
    static auto* const kTable = new ShapeTable;  // Never destroyed, since threads may outlast `main`.
    return *kTable;
  }

  std::mutex mutex;
  std::unordered_multimap<std::size_t, ShapePtr> byHash;
  std::size_t sweepAt = kFewShapes;
};

}  // namespace

bool Shape::fits(const Stack& stack, Places& places) const {
  constexpr Depth kUnknown = UINT16_MAX;
  if (levels[depth - 1].mode != stack.top().mode ||
      (hasQueue && levels.size() - depth != stack.queue().size()))
    return false;
  places.resize(levels.size() + 1, boost::container::default_init);
  std::fill(places.begin() + 1, places.end(), kUnknown);
  places[0] = 0;
  const auto lies = [&](std::size_t level, Depth place) {
    if (places[level] == kUnknown) places[level] = place;
    return places[level] == place;
  };
  Depth place = hasQueue ? stack.size() : stack.depth();
  for (std::size_t level = levels.size(); level > 0; --level) {
    const Level& wanted = levels[level - 1];
    if (place == 0 || !lies(level, place)) return false;
    if (wanted.mode == nullptr) {
      if (places[level - 1] >= place) return false;
      place = places[level - 1];
    } else {
      const Level& found = stack[place--];
      if (found.mode != wanted.mode || found.pushedAs != wanted.pushedAs || found.ground != wanted.ground ||
          !lies(wanted.host, found.host))
        return false;
    }
  }
  return place == 0;
}

void Shape::imposeOn(Stack& stack, const Places& places) const {
  // The new levels are made first, since their texts may come from levels that are about to go.
  boost::container::small_vector<Level, 4> added(levels.begin() + kept, levels.end());
  for (Level& level : added) {
    level.host = level.host <= kept ? places[level.host] : places[kept] + (level.host - kept);
    if (level.source == 0) continue;
    const Level& source = stack[places[level.source]];
    level.source = source.source;
    level.remembered = source.remembered;
  }
  stack.cutTo(places[kept]);
  stack.setMode(*levels[kept - 1].mode);
  for (Depth level = 1; level <= kept; ++level) {
    const Level& old = levels[level - 1];
    if (old.mode != nullptr && old.source == 0) stack.remember(places[level], old.remembered);
  }
  const std::span<Level> all(added.data(), added.size());
  for (Level& level : all.first(depth - kept)) stack.push(std::move(level));
  if (hasQueue) stack.setQueue(all.subspan(depth - kept));
}

ShapePtr intern(const Shape& shape) {
  const std::size_t hash = hashOf(shape);
  ShapeTable& table = ShapeTable::instance();
  const std::lock_guard lock(table.mutex);
  for (auto [known, end] = table.byHash.equal_range(hash); known != end; ++known) {
    if (areSame(*known->second, shape)) return known->second;
  }
  if (table.byHash.size() >= table.sweepAt) {
    // Only the table can hand out a shape that only the table holds, so this count cannot rise meanwhile.
    std::erase_if(table.byHash, [](const auto& entry) { return entry.second->use_count() == 1; });
    table.sweepAt = ShapeTable::kFewShapes + 2 * table.byHash.size();
  }
  return table.byHash.emplace(hash, new Shape(shape))->second;
}

std::size_t internedShapes() {
  ShapeTable& table = ShapeTable::instance();
  const std::lock_guard lock(table.mutex);
  return table.byHash.size();
}

}  // namespace ropelight::detail
