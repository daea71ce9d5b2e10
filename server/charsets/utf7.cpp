// UTF-7 is ASCII with stretches of UTF-16 in Base64.
#include "charsets/decoders.hpp"
#include "kit/files.hpp"
#include "kit/text.hpp"

namespace ropelight::charsets {
namespace {

/// Takes the digits at the start of `bytes`, and returns the bytes that they spell.
std::string takeBase64(std::string_view& bytes, std::string_view digits) {
  std::string spelt;
  unsigned bits = 0;
  unsigned count = 0;
  for (; !bytes.empty() && digits.find(bytes.front()) != std::string_view::npos; bytes.remove_prefix(1)) {
    bits = (bits & 0xFFU) << 6U | static_cast<unsigned>(digits.find(bytes.front()));
    if ((count += 6) >= 8) spelt += static_cast<char>(bits >> (count -= 8));
  }
  return spelt;
}

}  // namespace

std::string decodeUtf7(std::string_view bytes, char opener) {
  std::string digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+";
  digits += opener == '&' ? ',' : '/';
  std::string text;
  std::string storage;
  while (!bytes.empty()) {
    const char byte = bytes.front();
    bytes.remove_prefix(1);
    if (byte != opener || bytes.starts_with('-')) {
      text += static_cast<unsigned char>(byte) < 0x80 ? byte : kit::kBadByte;
    } else {
      const std::string units = takeBase64(bytes, digits);
      text += kit::decodeView(units, kit::Encoding::Utf16Be, storage).text;
    }
    if (byte == opener && bytes.starts_with('-')) bytes.remove_prefix(1);
  }
  return text;
}

}  // namespace ropelight::charsets
