// The finger tree, for the server's own sums over a text.
#pragma once

#include "tree/finger_tree.hpp"

namespace ropelight::kit {

using detail::FingerTree;
using detail::NoCache;

}  // namespace ropelight::kit
