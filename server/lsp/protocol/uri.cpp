#include "lsp/protocol/uri.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "kit/text.hpp"

namespace ropelight::lsp {
namespace {

std::string percentDecoded(std::string_view text) {
  std::string bytes;
  for (const char* in = text.data(), *end = in + text.size(); in != end; ++in) {
    unsigned byte = 0;
    if (*in == '%' && end - in > 2 && std::from_chars(in + 1, in + 3, byte, 16).ptr == in + 3) {
      bytes += static_cast<char>(byte);
      in += 2;
    } else {
      bytes += *in;
    }
  }
  return bytes;
}

/// Clients write `file:///c%3A/a`, `file:///C:/a` and `file://C:/a`; `file://host/share` and
/// `file:////host/share`.
std::string onWindows(const std::string& host, std::string path) {
  if (host.size() == 2 && host[1] == ':') return host + path;
  if (!host.empty() && kit::lowerAscii(host) != "localhost") return "//" + host + path;
  return path.size() > 2 && path[0] == '/' && path[2] == ':' ? path.erase(0, 1) : path;
}

}  // namespace

bool isFileUri(std::string_view uri) {
  return uri.starts_with("file:/");
}

std::string pathOf(std::string_view uri, kit::PathStyle style) {
  constexpr std::size_t kLongestPath = 4096;
  const bool isFile = isFileUri(uri);
  // Some clients leave `#` and `?` in a file's name unescaped, and a file has no query.
  if (!isFile) uri = uri.substr(0, uri.find_first_of("?#"));
  uri.remove_prefix(uri.find(':') + 1);
  const std::string_view host = uri.starts_with("//") ? uri.substr(2, uri.find('/', 2) - 2) : "";
  if (uri.starts_with("//")) uri.remove_prefix(2 + host.size());
  std::string path = percentDecoded(uri);
  if (style == kit::PathStyle::Windows) path = onWindows(isFile ? percentDecoded(host) : "", std::move(path));
  // No file has a longer path, and the end is enough to choose a grammar by.
  if (path.size() > kLongestPath) path.erase(0, path.size() - kLongestPath);
  if (style == kit::PathStyle::Windows) {
    // A name there is text, and std::filesystem throws on any other bytes.
    for (std::size_t at = 0; (at += kit::validPrefix(std::string_view(path).substr(at))) < path.size();)
      path[at] = '?';
  }
  return kit::normalPath(std::move(path), style);
}

std::string fileUriOf(std::string_view path, kit::PathStyle style) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  const bool isRooted = kit::rootSize(path, style) > 1;
  const bool hasHost = isRooted && path.starts_with('/');
  std::string uri = hasHost ? "file:" : "file://";
  if (isRooted && !hasHost) {
    uri.append("/").append(path.substr(0, 2));
    path.remove_prefix(2);
  }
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
