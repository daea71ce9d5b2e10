// Windows has its names and text in UTF-16, and the program in UTF-8.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>

namespace ropelight::platform {

/// What is not valid becomes U+FFFD, either way.
inline std::wstring widened(std::string_view text) {
  std::wstring wide(text.size(), 0);
  const int size = static_cast<int>(text.size());
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

inline std::string narrowed(std::wstring_view wide) {
  std::string text(3 * wide.size(), 0);
  text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                  static_cast<int>(text.size()), nullptr, nullptr));
  return text;
}

}  // namespace ropelight::platform
