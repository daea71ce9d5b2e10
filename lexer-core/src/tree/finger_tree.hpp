// A persistent, measured 2-3 finger tree (Hinze and Paterson, 2006).
//
// A tree is empty, a single node, or two digits of one to four nodes around a middle tree whose
// nodes are one level taller. The ends are therefore shallow and cheap to change, and splitting or
// joining touches one node or digit a level. Nothing is ever modified, so copies share their nodes.
//
// The paper nests its types to make each level taller. Here a node carries its height instead.
#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace ropelight::detail {

/// `Summary` is a monoid under `+`, with its default value as the identity. Every node also holds
/// one `Cache`, which the tree never reads: a place for measures too costly to compute eagerly.
template <class M>
concept Measure = requires(const typename M::Item& item, const typename M::Summary& summary) {
  { M::of(item) } -> std::same_as<typename M::Summary>;
  { summary + summary } -> std::same_as<typename M::Summary>;
  requires std::default_initializable<typename M::Cache>;
};

struct NoCache {};

template <Measure M>
class FingerTree {
 public:
  using Item = typename M::Item;
  using Summary = typename M::Summary;
  class Node;
  using NodePtr = std::shared_ptr<const Node>;

  /// A leaf with one item, or a branch with two or three children of equal height.
  class Node {
   public:
    Summary summary{};
    std::uint8_t height = 0;
    mutable typename M::Cache cache;

    [[nodiscard]] bool isLeaf() const { return height == 0; }
    [[nodiscard]] const Item& item() const { return static_cast<const Leaf*>(this)->value; }
    [[nodiscard]] std::span<const NodePtr> children() const {
      if (isLeaf()) return {};
      const auto& nodes = static_cast<const Branch*>(this)->nodes;
      return {nodes.data(), nodes[2] ? 3U : 2U};
    }
  };

  /// A leaf, with the summary of everything before it.
  struct Found {
    const Node* leaf = nullptr;
    Summary before{};
  };

  FingerTree() = default;
  /// O(n). It is built level by level with the least digits, so the nodes that cover it are few, and
  /// lie near one another in memory.
  static FingerTree of(std::vector<Item> items) {
    std::vector<NodePtr> leaves;
    leaves.reserve(items.size());
    for (Item& item : items) leaves.push_back(leaf(std::move(item)));
    return ofNodes(leaves);
  }

  [[nodiscard]] bool empty() const { return !root_; }
  /// O(1).
  [[nodiscard]] Summary summary() const { return root_ ? root_->summary : Summary{}; }

  /// The ends: O(1) to read, and to change O(1) amortised over a run of changes, O(log n) at worst.
  [[nodiscard]] const Item& front() const { return root_->left.nodes[0]->item(); }
  [[nodiscard]] const Item& back() const { return lastNode()->item(); }
  [[nodiscard]] FingerTree pushFront(Item item) const { return prepend(leaf(std::move(item))); }
  [[nodiscard]] FingerTree pushBack(Item item) const { return append(leaf(std::move(item))); }
  [[nodiscard]] FingerTree popFront() const {
    return mend(root_->left.span().subspan(1), root_->middle, root_->right.span());
  }
  [[nodiscard]] FingerTree popBack() const {
    if (isSingle()) return {};
    return mend(root_->left.span(), root_->middle, root_->right.span().first(root_->right.size - 1));
  }

  /// O(log of the smaller size).
  friend FingerTree operator+(const FingerTree& left, const FingerTree& right) {
    return join(left, {}, right);
  }

  /// Cuts before the first item with which the running summary satisfies `reached`, which must not
  /// turn false again. If there is no such item, all go left. O(log n).
  template <std::predicate<const Summary&> P>
  [[nodiscard]] std::pair<FingerTree, FingerTree> split(P reached) const {
    if (empty() || !reached(summary())) return {*this, {}};
    Summary before{};
    auto [left, node, right] = splitAround(reached, before);
    return {std::move(left), right.prepend(node)};
  }

  /// The tree with another item in place of the one before which `split` would cut, which must exist.
  /// It keeps its shape, so only the nodes above that item are new. O(log n).
  template <std::predicate<const Summary&> P>
  [[nodiscard]] FingerTree with(P reached, Item item) const {
    Summary before{};
    return withLeaf(reached, before, leaf(std::move(item)));
  }

  /// The item before which `split` would cut, or no leaf. O(log n), and allocates nothing.
  template <std::predicate<const Summary&> P>
  [[nodiscard]] Found find(P reached) const {
    Found found;
    visit([&](const Node& node) {
      Summary after = found.before + node.summary;
      if (!reached(after)) {
        found.before = std::move(after);
        return Step::Over;
      }
      if (!node.isLeaf()) return Step::Into;
      found.leaf = &node;
      return Step::Stop;
    });
    return found;
  }

  enum class Step : std::uint8_t { Over, Into, Stop };

  /// Offers the nodes from left to right, starting with the O(log n) that cover the tree.
  /// The visitor steps over each, into its children, or stops. Returns false if it stopped.
  template <class Visitor>
  bool visit(Visitor&& visitor) const {
    return !root_ || (visitAll(root_->left.span(), visitor) && root_->middle.visit(visitor) &&
                      visitAll(root_->right.span(), visitor));
  }

  /// Whether the shape is that of a finger tree and every summary is right. O(n).
  [[nodiscard]] bool isWellFormed(unsigned height = 0) const {
    if (!root_) return true;
    if (root_->left.size == 0 || (isSingle() && (root_->left.size != 1 || !root_->middle.empty()))) {
      return false;
    }
    return areWellFormed(root_->left.span(), height) && areWellFormed(root_->right.span(), height) &&
           root_->middle.isWellFormed(height + 1) &&
           root_->summary == sum(root_->left.span()) + root_->middle.summary() + sum(root_->right.span());
  }

 private:
  using Nodes = std::span<const NodePtr>;

  struct Leaf : Node {
    explicit Leaf(Item item) : value(std::move(item)) { this->summary = M::of(value); }
    Item value;
  };

  struct Branch : Node {
    explicit Branch(Nodes children) {
      std::copy(children.begin(), children.end(), nodes.begin());
      this->summary = sum(children);
      this->height = children[0]->height + 1;
    }
    std::array<NodePtr, 3> nodes;
  };

  /// Up to `Capacity` nodes in a row.
  template <std::size_t Capacity>
  struct Row {
    std::array<NodePtr, Capacity> nodes;
    std::size_t size = 0;

    Row() = default;
    Row(std::initializer_list<Nodes> parts) {
      for (const Nodes part : parts) {
        for (const NodePtr& node : part) add(node);
      }
    }
    void add(NodePtr node) {
      assert(size < Capacity);
      nodes[size++] = std::move(node);
    }
    [[nodiscard]] Nodes span() const { return {nodes.data(), size}; }
  };
  using Digit = Row<4>;

  /// One level of the spine. A single node is a left digit of one, with nothing else.
  struct Level;
  struct Split;

  static NodePtr leaf(Item item) { return std::make_shared<const Leaf>(std::move(item)); }
  static NodePtr branch(Nodes children) { return std::make_shared<const Branch>(children); }
  static Nodes one(const NodePtr& node) { return {&node, 1}; }

  static Summary sum(Nodes nodes) {
    Summary total{};
    for (const NodePtr& node : nodes) total = total + node->summary;
    return total;
  }

  static FingerTree deep(Digit left, FingerTree middle, Digit right) {
    FingerTree tree;
    Summary total = sum(left.span()) + middle.summary() + sum(right.span());
    tree.root_ =
        std::make_shared<const Level>(std::move(total), std::move(left), std::move(middle), std::move(right));
    return tree;
  }

  /// A tree of at most one digit's worth of nodes.
  static FingerTree shallow(Nodes nodes) {
    if (nodes.empty()) return {};
    const std::size_t half = (nodes.size() + 1) / 2;
    return deep({nodes.first(half)}, {}, {nodes.subspan(half)});
  }

  /// How many of two or more nodes go into the next branch, so that one is never left alone.
  static std::size_t nextBranchSize(Nodes rest) { return rest.size() == 2 || rest.size() == 4 ? 2 : 3; }

  static FingerTree ofNodes(Nodes nodes) {
    if (nodes.size() < 4) return shallow(nodes);
    std::vector<NodePtr> branches;
    for (Nodes rest = nodes.subspan(1, nodes.size() - 2); !rest.empty();
         rest = rest.subspan(nextBranchSize(rest)))
      branches.push_back(branch(rest.first(nextBranchSize(rest))));
    return deep({nodes.first(1)}, ofNodes(branches), {nodes.last(1)});
  }

  /// Like `deep`, where one of the digits may be empty: it is refilled from the middle.
  static FingerTree mend(Nodes left, const FingerTree& middle, Nodes right) {
    if (!left.empty() && !right.empty()) return deep({left}, middle, {right});
    if (middle.empty()) return shallow(left.empty() ? right : left);
    if (left.empty()) return deep({middle.root_->left.nodes[0]->children()}, middle.popFront(), {right});
    return deep({left}, middle.popBack(), {middle.lastNode()->children()});
  }

  [[nodiscard]] bool isSingle() const { return root_->right.size == 0; }
  [[nodiscard]] const NodePtr& lastNode() const {
    return isSingle() ? root_->left.nodes[0] : root_->right.span().back();
  }

  [[nodiscard]] FingerTree prepend(const NodePtr& node) const {
    if (empty()) return shallow(one(node));
    const Nodes left = root_->left.span();
    if (isSingle()) return deep({one(node)}, {}, {left});
    if (left.size() < 4) return deep({one(node), left}, root_->middle, root_->right);
    return deep({one(node), left.first(1)}, root_->middle.prepend(branch(left.subspan(1))), root_->right);
  }

  [[nodiscard]] FingerTree append(const NodePtr& node) const {
    if (empty()) return shallow(one(node));
    const Nodes right = root_->right.span();
    if (right.size() < 4) return deep(root_->left, root_->middle, {right, one(node)});
    return deep(root_->left, root_->middle.append(branch(right.first(3))), {right.last(1), one(node)});
  }

  /// The inner digits and the nodes between them are packed into branches, one level down.
  static FingerTree join(const FingerTree& left, Nodes between, const FingerTree& right) {
    if (left.empty() || left.isSingle()) {
      FingerTree tree = right;
      for (auto node = between.rbegin(); node != between.rend(); ++node) tree = tree.prepend(*node);
      return left.empty() ? tree : tree.prepend(left.lastNode());
    }
    if (right.empty() || right.isSingle()) {
      FingerTree tree = left;
      for (const NodePtr& node : between) tree = tree.append(node);
      return right.empty() ? tree : tree.append(right.lastNode());
    }
    const Row<12> loose{left.root_->right.span(), between, right.root_->left.span()};
    Digit packed;
    for (Nodes rest = loose.span(); !rest.empty(); rest = rest.subspan(nextBranchSize(rest)))
      packed.add(branch(rest.first(nextBranchSize(rest))));
    return deep(left.root_->left, join(left.root_->middle, packed.span(), right.root_->middle),
                right.root_->right);
  }

  /// The index of the node that reaches the goal, or their number; `before` moves up to it.
  template <class P>
  static std::size_t seek(Nodes nodes, P& reached, Summary& before) {
    std::size_t index = 0;
    for (; index < nodes.size(); ++index) {
      Summary after = before + nodes[index]->summary;
      if (reached(after)) break;
      before = std::move(after);
    }
    return index;
  }

  template <class P>
  Split splitAround(P& reached, Summary& before) const {
    const Nodes left = root_->left.span();
    const Nodes right = root_->right.span();
    const FingerTree& middle = root_->middle;
    if (const std::size_t at = seek(left, reached, before); at < left.size()) {
      return {shallow(left.first(at)), left[at], mend(left.subspan(at + 1), middle, right)};
    }
    if (!middle.empty() && reached(before + middle.summary())) {
      const Split inner = middle.splitAround(reached, before);
      const Nodes nodes = inner.node->children();
      const std::size_t at = seek(nodes, reached, before);
      return {mend(left, inner.left, nodes.first(at)), nodes[at],
              mend(nodes.subspan(at + 1), inner.right, right)};
    }
    before = before + middle.summary();
    const std::size_t at = seek(right, reached, before);
    return {mend(left, middle, right.first(at)), right[at], shallow(right.subspan(at + 1))};
  }

  template <class P>
  FingerTree withLeaf(P& reached, Summary& before, const NodePtr& added) const {
    const auto& [total, left, middle, right] = *root_;
    if (const std::size_t at = seek(left.span(), reached, before); at < left.size) {
      return deep(withLeaf(left.span(), at, reached, before, added), middle, right);
    }
    if (!middle.empty() && reached(before + middle.summary())) {
      return deep(left, middle.withLeaf(reached, before, added), right);
    }
    before = before + middle.summary();
    const std::size_t at = seek(right.span(), reached, before);
    return deep(left, middle, withLeaf(right.span(), at, reached, before, added));
  }

  /// `nodes[at]` is the one that reaches the goal.
  template <class P>
  static Digit withLeaf(Nodes nodes, std::size_t at, P& reached, Summary& before, const NodePtr& added) {
    NodePtr node = added;
    if (const Nodes children = nodes[at]->children(); !children.empty()) {
      const std::size_t child = seek(children, reached, before);
      node = branch(withLeaf(children, child, reached, before, added).span());
    }
    return {nodes.first(at), one(node), nodes.subspan(at + 1)};
  }

  template <class Visitor>
  static bool visitAll(Nodes nodes, Visitor& visitor) {
    for (const NodePtr& node : nodes) {
      const Step step = visitor(*node);
      if (step == Step::Stop || (step == Step::Into && !visitAll(node->children(), visitor))) return false;
    }
    return true;
  }

  static bool areWellFormed(Nodes nodes, unsigned height) {
    return std::all_of(nodes.begin(), nodes.end(), [&](const NodePtr& node) {
      if (node->height != height) return false;
      if (node->isLeaf()) return node->summary == M::of(node->item());
      return node->summary == sum(node->children()) && areWellFormed(node->children(), height - 1);
    });
  }

  std::shared_ptr<const Level> root_;
};

template <Measure M>
struct FingerTree<M>::Level {
  Level(Summary total, Digit first, FingerTree inner, Digit last)
      : summary(std::move(total)), left(std::move(first)), middle(std::move(inner)), right(std::move(last)) {}

  Summary summary;
  Digit left;
  FingerTree middle;
  Digit right;
};

template <Measure M>
struct FingerTree<M>::Split {
  FingerTree left;
  NodePtr node;
  FingerTree right;
};

}  // namespace ropelight::detail
