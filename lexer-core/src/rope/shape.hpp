// A stack as a map keeps it: the levels that lexing saw, with a *gap* for each run of those that it did not.
//
// One shape fits stacks of any depth. A gap lies at the bottom, or above a host whose guest is deeper
// than was seen. So a stack is fitted from the top, and the level beneath a gap is found as a host.
#pragma once

#include <boost/container/small_vector.hpp>
#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>

#include "scan/stack.hpp"

namespace ropelight::detail {

/// For each level of a shape, its place in some stack. A gap has the place of its highest level.
/// Element 0 is 0, for "no host".
using Places = boost::container::small_vector<Depth, 16>;

struct Shape : boost::intrusive_ref_counter<Shape> {
  /// The queued levels follow the first `depth`. A gap has no mode. Hosts count this shape's levels, and
  /// sources those of the entry's shape. Only a level with no source has a text.
  boost::container::small_vector<Level, 4> levels;
  Depth depth = 0;
  /// How many of the levels are the entry's own, in their old places.
  Depth kept = 0;
  /// If not, it fits any queue and leaves that as it is.
  bool hasQueue = false;

  /// For an entry's shape: whether a stack has its levels, whatever their texts, and if so where.
  bool fits(const Stack& stack, Places& places) const;
  /// For an exit's shape: turns a stack that the entry's shape fitted at `places` into this one.
  void imposeOn(Stack& stack, const Places& places) const;
};

using ShapePtr = boost::intrusive_ptr<const Shape>;

/// The one copy of a shape, for all the maps that have it. Those that none has are dropped now and then.
/// Safe to call from any thread.
ShapePtr intern(const Shape& shape);
std::size_t internedShapes();

}  // namespace ropelight::detail
