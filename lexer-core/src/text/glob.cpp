#include "text/glob.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

char lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

}  // namespace

std::string lowerAscii(std::string_view text) {
  std::string result(text);
  std::transform(result.begin(), result.end(), result.begin(), lower);
  return result;
}

// Only the last star need ever take more text, so there is one place to go back to.
bool matchesGlob(std::string_view glob, std::string_view name) {
  std::size_t afterStar = std::string_view::npos;
  std::size_t starEnd = 0;
  std::size_t g = 0;
  for (std::size_t n = 0; n < name.size();) {
    if (g < glob.size() && glob[g] == '*') {
      afterStar = ++g;
      starEnd = n;
    } else if (g < glob.size() && (glob[g] == '?' || lower(glob[g]) == lower(name[n]))) {
      n += glob[g++] == '?' ? firstCharacter(name.substr(n)).size : 1;
    } else if (afterStar != std::string_view::npos) {
      g = afterStar;
      n = starEnd += firstCharacter(name.substr(starEnd)).size;
    } else {
      return false;
    }
  }
  return glob.find_first_not_of('*', g) == std::string_view::npos;
}

}  // namespace ropelight::detail
