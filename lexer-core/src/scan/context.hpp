// Stacks as they are kept in the rope's maps: interned, so that a pointer stands for each.
#pragma once

#include <boost/smart_ptr/intrusive_ptr.hpp>
#include <boost/smart_ptr/intrusive_ref_counter.hpp>
#include <mutex>
#include <unordered_map>

#include "scan/stack.hpp"

namespace ropelight::detail {

struct Context : boost::intrusive_ref_counter<Context> {
  explicit Context(Stack of) : stack(std::move(of)) {}
  const Stack stack;
};

using ContextPtr = boost::intrusive_ptr<const Context>;

/// Safe to use from any thread. Contexts that nothing else refers to are dropped now and then.
class ContextTable {
 public:
  ContextPtr intern(const Stack& stack);
  [[nodiscard]] std::size_t size() const;

 private:
  static constexpr std::size_t kFewContexts = 256;

  mutable std::mutex mutex_;
  std::unordered_multimap<std::size_t, ContextPtr> byHash_;
  std::size_t sweepAt_ = kFewContexts;
};

}  // namespace ropelight::detail
