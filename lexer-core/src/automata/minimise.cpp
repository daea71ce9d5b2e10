// Hopcroft's minimisation. States start in one block for each way of accepting. A block splits
// whenever a letter takes some of its states into another block and not the rest. Only the smaller
// half has to be looked at again, so each edge is followed O(log n) times.
#include <algorithm>
#include <numeric>
#include <utility>

#include "automata/char_dfa.hpp"

namespace ropelight::detail {
namespace {

struct Arrival {
  std::uint32_t letter;
  std::uint32_t from;
};
using Arrivals = std::vector<std::vector<Arrival>>;

Arrivals arrivalsOf(const CharDfa& dfa) {
  Arrivals arrivals(dfa.size());
  for (std::uint32_t from = 0; from < dfa.size(); ++from) {
    for (std::uint32_t letter = 0; letter < dfa.alphabet.size(); ++letter) {
      if (const std::uint32_t to = dfa.next(from, letter); to != CharDfa::kDead) {
        arrivals[to].push_back({letter, from});
      }
    }
  }
  return arrivals;
}

/// Block 0 holds the states that can never accept.
std::vector<std::uint32_t> firstBlocks(const CharDfa& dfa, const Arrivals& arrivals) {
  std::vector<std::uint32_t> pending;
  for (std::uint32_t state = 0; state < dfa.size(); ++state) {
    if (!dfa.accepts[state].empty()) pending.push_back(state);
  }
  std::vector<std::uint32_t> blockOf(dfa.size());
  std::map<std::vector<Accept>, std::uint32_t> blocks;
  while (!pending.empty()) {
    const std::uint32_t state = pending.back();
    pending.pop_back();
    if (blockOf[state] != 0) continue;
    blockOf[state] = blocks.try_emplace(dfa.accepts[state], blocks.size() + 1).first->second;
    for (const Arrival arrival : arrivals[state]) pending.push_back(arrival.from);
  }
  return blockOf;
}

/// Each block is a stretch of one array, with its marked states at the front.
class Partition {
 public:
  explicit Partition(std::vector<std::uint32_t> blockOf)
      : blockOf_(std::move(blockOf)), states_(blockOf_.size()), places_(blockOf_.size()) {
    std::iota(states_.begin(), states_.end(), 0);
    std::sort(states_.begin(), states_.end(), [&](auto a, auto b) { return blockOf_[a] < blockOf_[b]; });
    for (std::uint32_t place = 0; place < states_.size(); ++place) {
      places_[states_[place]] = place;
      if (blockOf_[states_[place]] == blocks_.size()) blocks_.push_back({place, place, place});
      ++blocks_.back().end;
    }
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(blocks_.size()); }
  [[nodiscard]] std::uint32_t blockOf(std::uint32_t state) const { return blockOf_[state]; }
  [[nodiscard]] std::span<const std::uint32_t> statesOf(std::size_t block) const {
    return std::span(states_).subspan(blocks_[block].begin, blocks_[block].end - blocks_[block].begin);
  }

  /// Parts these states from the others of their blocks. The smaller half is the new block.
  void split(std::span<const std::uint32_t> states) {
    for (const std::uint32_t state : states) {
      const std::uint32_t place = blocks_[blockOf_[state]].unmarked++;
      const std::uint32_t other = states_[place];
      std::swap(states_[place], states_[places_[state]]);
      std::swap(places_[state], places_[other]);
    }
    for (const std::uint32_t state : states) {
      Block& block = blocks_[blockOf_[state]];
      const std::uint32_t cut = std::exchange(block.unmarked, block.begin);
      if (cut == block.begin || cut == block.end) continue;
      Block half = block;
      if (cut - block.begin < block.end - cut) {
        half.end = block.begin = block.unmarked = cut;
      } else {
        half.begin = half.unmarked = block.end = cut;
      }
      blocks_.push_back(half);
      for (const std::uint32_t moved : statesOf(size() - 1)) blockOf_[moved] = size() - 1;
    }
  }

 private:
  struct Block {
    std::uint32_t begin;
    std::uint32_t unmarked;
    std::uint32_t end;
  };

  std::vector<std::uint32_t> blockOf_;
  std::vector<std::uint32_t> states_;
  std::vector<std::uint32_t> places_;
  std::vector<Block> blocks_;
};

/// One state for each block, numbered breadth first, so that those near the start share cache lines.
CharDfa quotient(const CharDfa& dfa, const Partition& partition) {
  CharDfa result{.alphabet = dfa.alphabet};
  std::vector<std::uint32_t> members{CharDfa::kDead};
  std::vector<std::uint32_t> numbers(partition.size());
  const auto numberOf = [&](std::uint32_t state) {
    const std::uint32_t block = partition.blockOf(state);
    if (block != 0 && numbers[block] == 0) {
      numbers[block] = static_cast<std::uint32_t>(members.size());
      members.push_back(state);
    }
    return numbers[block];
  };
  for (const Side side : kSides) result.start[side] = numberOf(dfa.start[side]);
  while (result.size() < members.size()) {
    const std::uint32_t member = members[result.size()];
    result.accepts.push_back(dfa.accepts[member]);
    for (std::uint32_t letter = 0; letter < dfa.alphabet.size(); ++letter) {
      result.table.push_back(numberOf(dfa.next(member, letter)));
    }
  }
  return result;
}

}  // namespace

CharDfa minimise(const CharDfa& dfa) {
  const Arrivals arrivals = arrivalsOf(dfa);
  Partition partition(firstBlocks(dfa, arrivals));
  std::vector<std::vector<std::uint32_t>> sources(dfa.alphabet.size());
  // New blocks join the end, so this loop is the work list. One block may be left out: the dead.
  for (std::size_t block = 1; block < partition.size(); ++block) {
    for (const std::uint32_t state : partition.statesOf(block)) {
      for (const Arrival arrival : arrivals[state]) sources[arrival.letter].push_back(arrival.from);
    }
    for (std::vector<std::uint32_t>& states : sources) {
      partition.split(states);
      states.clear();
    }
  }
  return quotient(dfa, partition);
}

}  // namespace ropelight::detail
