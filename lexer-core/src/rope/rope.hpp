// The text of a document: a finger tree of leaves, measured by their extent.
//
// Each leaf also holds its margins. It can then be scanned by itself, and an edit rebuilds the leaves that
// it touches and those whose margins it touches.
#pragma once

#include <algorithm>
#include <boost/container/static_vector.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "rope/transition_map.hpp"
#include "text/extent.hpp"
#include "text/keeper.hpp"
#include "tree/finger_tree.hpp"

namespace ropelight::detail {

/// Large leaves make the maps smaller and quicker to build, and each keystroke slower. So a long text is
/// cut into leaves of twice this size, and an edit leaves one of about a third of it where it was made.
inline constexpr Offset kLeafSize = 6144;

struct Leaf {
  /// With the margin. It starts and, but for the margin, ends between characters.
  std::string_view text;
  Offset size;
  Offset lead;  ///< As in a Window.
  Keeper keeper;
};

struct RopeMeasure {
  using Item = Leaf;
  using Summary = Extent;
  using Cache = TransitionMap;

  static Extent of(const Leaf& leaf) { return extentOf(leaf.text, leaf.size); }
};

/// Immutable. Operations cost O(log n), plus the text that they take or give.
class Rope {
 public:
  using Tree = FingerTree<RopeMeasure>;
  using Node = Tree::Node;

  /// A node, and where it starts in the text.
  struct Placed {
    const Node* node = nullptr;
    Offset base = 0;

    [[nodiscard]] Offset end() const { return base + node->summary.bytes; }
    [[nodiscard]] auto children() const {
      boost::container::static_vector<Placed, 3> placed;
      for (const auto& child : node->children())
        placed.push_back({child.get(), placed.empty() ? base : placed.back().end()});
      return placed;
    }
    /// For a leaf.
    [[nodiscard]] Window window() const {
      return {node->item().text, node->item().size, base, node->item().lead};
    }
  };

  /// Throws std::length_error, as `replaced` does. Tests use leaves of as little as 8 bytes.
  /// Given a keeper, valid text is not copied, and all of it is kept while any leaf of it is unedited.
  Rope(std::string_view text, Margins margins, Offset leafSize = kLeafSize, const Keeper& keeper = {});
  [[nodiscard]] Rope replaced(Range range, std::string_view text) const;

  [[nodiscard]] const Tree& tree() const { return tree_; }
  [[nodiscard]] Offset size() const { return tree_.summary().bytes; }
  [[nodiscard]] Offset leafSize() const { return leafSize_; }
  [[nodiscard]] Range clamp(Range range) const;
  /// The leaf that holds a byte of the text.
  [[nodiscard]] Placed leafAt(Offset offset) const;
  /// Appends a range, which may run past the end.
  void copy(Range range, std::string& to) const;

  [[nodiscard]] Offset offsetOf(Position position, Unit unit) const;
  [[nodiscard]] Position positionOf(Offset offset, Unit unit) const;
  /// The count of the text before an offset.
  [[nodiscard]] std::uint32_t countBefore(Dimension dimension, Offset offset) const;
  /// The length of the longest prefix whose count along a dimension is at most `count`.
  [[nodiscard]] Offset longestWithin(Dimension dimension, std::uint32_t count) const;

  /// Offers the nodes that end after `from`, as FingerTree::visit does, each with its place.
  template <class Visitor>
  void visit(Offset from, Visitor visitor) const {
    Offset base = 0;
    tree_.visit([&](const Node& node) {
      const Placed placed{&node, base};
      const Tree::Step step = placed.end() <= from ? Tree::Step::Over : visitor(placed);
      if (step == Tree::Step::Over) base = placed.end();
      return step;
    });
  }

 private:
  /// The most that is left in one piece, where leaves of a certain size are wanted.
  [[nodiscard]] Offset mostFor(Offset wanted) const { return wanted + std::min(wanted, leafSize_) / 2; }
  [[nodiscard]] Offset editedSize() const { return std::max<Offset>(8, leafSize_ / 3); }
  /// Appends leaves for a window's own bytes. With no keeper, each holds a copy.
  void cutLeaves(const Window& text, const Keeper& keeper, std::vector<Leaf>& leaves) const;
  /// The same for a text that has just been edited.
  void cutAround(const Window& text, Range edit, std::vector<Leaf>& leaves) const;
  [[nodiscard]] Offset lineStart(std::uint32_t line) const;

  Tree tree_;
  Margins margins_;
  Offset leafSize_;
};

}  // namespace ropelight::detail
