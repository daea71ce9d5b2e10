// The finger tree against a vector, with a measure that is not commutative.
#include <gtest/gtest.h>

#include "random_grammar.hpp"
#include "tree/finger_tree.hpp"

namespace ropelight::detail {
namespace {

std::size_t summariesAdded = 0;

/// A polynomial hash, so that any change of order shows.
struct Sequence {
  std::size_t size = 0;
  std::uint64_t hash = 0;
  std::uint64_t power = 1;

  friend Sequence operator+(const Sequence& a, const Sequence& b) {
    ++summariesAdded;
    return {a.size + b.size, a.hash * b.power + b.hash, a.power * b.power};
  }
  friend bool operator==(const Sequence&, const Sequence&) = default;
};

struct Numbers {
  using Item = std::uint32_t;
  using Summary = Sequence;
  using Cache = NoCache;

  static Sequence of(Item item) { return {1, item, 1'000'003}; }
};

using Tree = FingerTree<Numbers>;
using Items = std::vector<std::uint32_t>;

auto past(std::size_t count) {
  return [count](const Sequence& sequence) { return sequence.size > count; };
}

Items itemsOf(const Tree& tree) {
  Items items;
  tree.visit([&](const Tree::Node& node) {
    if (node.isLeaf()) items.push_back(node.item());
    return Tree::Step::Into;
  });
  return items;
}

Tree countingTo(std::uint32_t count) {
  Tree tree;
  for (std::uint32_t i = 0; i < count; ++i) tree = tree.pushBack(i);
  return tree;
}

TEST(Tree, RandomOperationsOnOldVersionsMatchAVector) {
  reference::Dice dice(7);
  std::vector<std::pair<Tree, Items>> versions(1);
  for (std::uint32_t step = 0; step < 3000; ++step) {
    auto [tree, items] =
        versions[versions.size() - 1 - dice.below(std::min<std::size_t>(versions.size(), 4))];
    const std::size_t at = dice.below(items.size() + 1);
    const auto cut = items.begin() + static_cast<std::ptrdiff_t>(at);
    const std::uint32_t choice = items.size() > 400 ? 0 : dice.below(items.empty() ? 4 : 7);
    if (choice == 0) {
      const auto [left, right] = tree.split(past(at));
      ASSERT_EQ(itemsOf(left), Items(items.begin(), cut));
      ASSERT_TRUE(left.isWellFormed());
      tree = right;
      items.erase(items.begin(), cut);
    } else if (choice == 1) {
      tree = tree.pushFront(step);
      items.insert(items.begin(), step);
    } else if (choice == 2) {
      tree = tree.pushBack(step);
      items.push_back(step);
    } else if (choice == 3) {
      const auto& [other, otherItems] = versions[dice.below(versions.size())];
      tree = tree + other;
      items.insert(items.end(), otherItems.begin(), otherItems.end());
    } else if (choice == 4) {
      ASSERT_EQ(tree.front(), items.front());
      tree = tree.popFront();
      items.erase(items.begin());
    } else if (choice == 5) {
      ASSERT_EQ(tree.back(), items.back());
      tree = tree.popBack();
      items.pop_back();
    } else if (const Tree::Found found = tree.find(past(at)); at < items.size()) {
      ASSERT_EQ(found.leaf->item(), *cut);
      ASSERT_EQ(found.before.size, at);
      tree = tree.with(past(at), step);
      *cut = step;
    } else {
      ASSERT_EQ(found.leaf, nullptr);
    }
    ASSERT_TRUE(tree.isWellFormed());
    versions.emplace_back(tree, items);
  }
  for (const auto& [tree, items] : versions) ASSERT_EQ(itemsOf(tree), items);
}

TEST(Tree, ConcatenationIsAssociativeAndTheMeasureFollowsIt) {
  for (const std::uint32_t size : {0U, 1U, 2U, 5U, 9U, 40U, 300U}) {
    const Tree a = countingTo(size);
    const Tree b = countingTo(size / 2);
    const Tree c = countingTo(13);
    EXPECT_EQ(itemsOf((a + b) + c), itemsOf(a + (b + c)));
    EXPECT_EQ(((a + b) + c).summary(), a.summary() + (b.summary() + c.summary()));
    EXPECT_EQ(itemsOf(Tree() + a + Tree()), itemsOf(a));
  }
}

TEST(Tree, OneBuiltAtOnceIsLikeOneBuiltByPushing) {
  for (std::uint32_t size = 0; size < 200; ++size) {
    const Items items = itemsOf(countingTo(size));
    const Tree tree = Tree::of(items);
    ASSERT_TRUE(tree.isWellFormed()) << size;
    ASSERT_EQ(itemsOf(tree), items);
    const auto [left, right] = tree.split(past(size / 3));
    ASSERT_EQ(itemsOf(left + right), items);
  }
}

TEST(Tree, SplitAndJoinAreLogarithmicAndTheEndsConstant) {
  const auto costOfCut = [](std::uint32_t size) {
    summariesAdded = 0;
    const Tree tree = countingTo(size);
    EXPECT_LT(summariesAdded, 20 * size);
    summariesAdded = 0;
    const auto [left, right] = tree.split(past(size / 2));
    EXPECT_EQ((left + right).summary().size, size);
    return summariesAdded;
  };
  // Squaring the size doubles its logarithm.
  EXPECT_LT(costOfCut(40'000), 3 * costOfCut(200));
}

}  // namespace
}  // namespace ropelight::detail
