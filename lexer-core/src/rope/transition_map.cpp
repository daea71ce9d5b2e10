#include "rope/transition_map.hpp"

#include <algorithm>
#include <utility>

namespace ropelight::detail {

bool TransitionMap::find(const Thread& entry, Offset base, Stamp stamp, Effect& effect) {
  const std::lock_guard lock(mutex_);
  auto row = std::find_if(rows_.begin(), rows_.end(), [&](const Row& r) { return r.entry == entry; });
  if (row == rows_.end()) return false;
  effect.accepted = row->accepted;
  effect.exits.clear();
  for (; row != rows_.end() && row->entry == entry; ++row) {
    row->stamp = stamp;
    if (row->exit.context) {
      effect.exits.push_back({row->exit, row->begin == Link::kInherited ? row->begin : base + row->begin});
    }
  }
  return true;
}

void TransitionMap::add(const Thread& entry, const Effect& effect, Offset base, Stamp stamp) {
  const std::lock_guard lock(mutex_);
  // Another thread may have got there first, with the same answer.
  if (std::any_of(rows_.begin(), rows_.end(), [&](const Row& row) { return row.entry == entry; })) return;
  makeRoom(stamp);
  // There are many maps and few additions to each, so spare capacity would be mostly waste.
  const std::size_t needed = rows_.size() + std::max<std::size_t>(1, effect.exits.size());
  if (needed > rows_.capacity()) rows_.reserve(needed + needed / 8);
  append(entry, effect, base, stamp, false);
}

void TransitionMap::prepare(std::uint8_t pass, const std::vector<Entry>& entries, Offset base) {
  const std::lock_guard lock(mutex_);
  if (prepared_ >= pass) return;
  std::vector<Row> recent = std::exchange(rows_, {});
  std::size_t count = 0;
  for (const Entry& entry : entries) {
    std::erase_if(recent, [&](const Row& row) { return row.entry == entry.thread; });
    count += std::max<std::size_t>(1, entry.effect.exits.size());
  }
  rows_.reserve(count + recent.size());
  for (const Entry& entry : entries) append(entry.thread, entry.effect, base, 0, true);
  for (Row& row : recent) rows_.emplace_back(std::move(row)).stays = false;
  prepared_ = pass;
}

std::size_t TransitionMap::rowCount() const {
  const std::lock_guard lock(mutex_);
  return rows_.size();
}

void TransitionMap::append(const Thread& entry, const Effect& effect, Offset base, Stamp stamp, bool stays) {
  if (effect.exits.empty()) rows_.push_back({entry, {}, 0, stamp, effect.accepted, stays});
  for (const Link& exit : effect.exits) {
    const Offset begin = exit.begin == Link::kInherited ? exit.begin : exit.begin - base;
    rows_.push_back({entry, exit.thread, begin, stamp, effect.accepted, stays});
  }
}

void TransitionMap::makeRoom(Stamp stamp) {
  const auto ageOf = [&](const Row& row) { return static_cast<Stamp>(stamp - row.stamp); };
  for (;;) {
    std::size_t count = 0;
    const Row* oldest = nullptr;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const Row& row = rows_[i];
      if (row.stays || ageOf(row) == 0 || (i > 0 && rows_[i - 1].entry == row.entry)) continue;
      ++count;
      if (oldest == nullptr || ageOf(row) > ageOf(*oldest)) oldest = &row;
    }
    if (count < kRecentEntries) return;
    std::erase_if(rows_, [dropped = oldest->entry](const Row& row) { return row.entry == dropped; });
  }
}

std::vector<Thread> TransitionMap::prepared(Thread Row::*member) const {
  const std::lock_guard lock(mutex_);
  std::vector<Thread> threads;
  for (const Row& row : rows_) {
    const Thread& thread = row.*member;
    if (row.stays && thread.context && std::find(threads.begin(), threads.end(), thread) == threads.end()) {
      threads.push_back(thread);
    }
  }
  return threads;
}

}  // namespace ropelight::detail
