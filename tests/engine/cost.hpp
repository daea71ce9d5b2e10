// Counting the work that an operation does.
#pragma once

#include <string>

#include "scan/work.hpp"

namespace ropelight::reference {

template <class Operation>
detail::Work costOf(Operation operation) {
  detail::work = {};
  operation();
  return detail::work;
}

/// At least `size` bytes.
inline std::string repeated(const std::string& text, std::size_t size) {
  std::string result;
  while (result.size() < size) result += text;
  return result;
}

}  // namespace ropelight::reference
