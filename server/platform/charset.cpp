#include "platform/charset.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace ropelight::platform {

std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding, char badByte) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return {};
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string text;
  char* input = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  std::array<char, 4096> block{};
  // The last round, with no input, releases a letter held back in case an accent follows it.
  for (bool last = false; !last;) {
    last = left == 0;
    char* output = block.data();
    std::size_t room = block.size();
    const bool stuck =
        iconv(opened, last ? nullptr : &input, &left, &output, &room) == static_cast<std::size_t>(-1) &&
        errno != E2BIG;
    text.append(block.data(), output);
    if (stuck && left > 0) {
      text += badByte;
      ++input;
      --left;
    }
  }
  return text;
}

}  // namespace ropelight::platform
