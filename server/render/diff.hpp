// The fewest removals and insertions that turn one list of lines into another.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

namespace ropelight::render {

/// `removed` lines at `before` in the old list give way to `added` lines at `after` in the new.
struct Hunk {
  std::size_t before;
  std::size_t removed;
  std::size_t after;
  std::size_t added;
};

/// In order and apart. Lists that differ in more than a thousand lines give one hunk.
std::vector<Hunk> diff(std::span<const std::string_view> before, std::span<const std::string_view> after);

}  // namespace ropelight::render
