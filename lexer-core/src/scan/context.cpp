#include "scan/context.hpp"

namespace ropelight::detail {

ContextPtr ContextTable::intern(const Stack& stack) {
  const std::size_t hash = stack.hash();
  const std::lock_guard lock(mutex_);
  for (auto [known, end] = byHash_.equal_range(hash); known != end; ++known) {
    if (known->second->stack == stack) return known->second;
  }
  if (byHash_.size() >= sweepAt_) {
    // Only the table can hand out a context that only the table holds, so this count cannot rise meanwhile.
    std::erase_if(byHash_, [](const auto& entry) { return entry.second->use_count() == 1; });
    sweepAt_ = kFewContexts + 2 * byHash_.size();
  }
  return byHash_.emplace(hash, new Context(stack))->second;
}

std::size_t ContextTable::size() const {
  const std::lock_guard lock(mutex_);
  return byHash_.size();
}

}  // namespace ropelight::detail
