// Prints a list a block at a time, however many items it has.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "cli/console.hpp"

namespace ropelight::cli {

template <typename Items, typename Describe>
void printEach(const Items& items, std::string_view separator, const Describe& describe) {
  constexpr std::size_t kBlock = 64 * 1024;
  std::string out;
  bool first = true;
  for (const auto& item : items) {
    out.append(std::exchange(first, false) ? "" : separator).append(describe(item));
    if (out.size() < kBlock) continue;
    if (!print(out)) return;
    out.clear();
  }
  print(out);
}

}  // namespace ropelight::cli
