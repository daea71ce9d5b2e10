#include "lsp/protocol/uri.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>

namespace ropelight::lsp {

bool isFileUri(std::string_view uri) {
  return uri.starts_with("file:/");
}

std::string pathOf(std::string_view uri) {
  constexpr std::size_t kLongestPath = 4096;
  // Some clients leave `#` and `?` in a file's name unescaped, and a file has no query.
  if (!isFileUri(uri)) uri = uri.substr(0, uri.find_first_of("?#"));
  uri.remove_prefix(uri.find(':') + 1);
  if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
  std::string path;
  for (const char* in = uri.data(), *end = in + uri.size(); in != end; ++in) {
    unsigned byte = 0;
    if (*in == '%' && end - in > 2 && std::from_chars(in + 1, in + 3, byte, 16).ptr == in + 3) {
      path += static_cast<char>(byte);
      in += 2;
    } else {
      path += *in;
    }
  }
  // No file has a longer path, and the end is enough to choose a grammar by.
  if (path.size() > kLongestPath) path.erase(0, path.size() - kLongestPath);
  path = std::filesystem::path(path).lexically_normal().string();
  if (path.size() > 1 && path.back() == '/') path.pop_back();
  return path;
}

std::string fileUriOf(std::string_view path) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string uri = "file://";
  for (const char letter : path) {
    const auto byte = static_cast<unsigned char>(letter);
    if (std::isalnum(byte) != 0 || std::string_view("/-._~").find(letter) != std::string_view::npos) {
      uri += letter;
    } else {
      uri += {'%', kHex[byte / 16U], kHex[byte % 16U]};
    }
  }
  return uri;
}

}  // namespace ropelight::lsp
