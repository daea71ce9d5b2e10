// GCC 12's library writes a path as UTF-8, but reads one in the C locale, which is Latin-1. Later ones
// read UTF-8. The build puts this before every source, so that no conversion can miss it.
#pragma once

#include <filesystem>

template <>
inline auto std::filesystem::path::_S_convert<char>(const char* first, const char* last) {
  return __detail::__wstr_from_utf8(std::string_view(first, last - first));
}
