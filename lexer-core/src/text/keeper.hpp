#pragma once

#include <memory>

namespace ropelight::detail {

/// Keeps some text alive and unchanged, for as long as any copy of it lasts.
using Keeper = std::shared_ptr<const void>;

}  // namespace ropelight::detail
