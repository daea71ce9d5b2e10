#include "lsp/session/saved_text.hpp"

#include <boost/uuid/detail/sha1.hpp>
#include <filesystem>
#include <fstream>
#include <string_view>

#include "lsp/protocol/uri.hpp"
#include "ropelight/text.hpp"

namespace ropelight::lsp {
namespace {

constexpr std::string_view kMark = "\xEF\xBB\xBF";
constexpr std::string_view kCrlf = "\r\n";

/// Emacs and Node have it built in. It guards against accident: a client could send any text that it liked.
std::string sha1Of(std::string_view bytes) {
  boost::uuids::detail::sha1 sha1;
  sha1.process_bytes(bytes.data(), bytes.size());
  boost::uuids::detail::sha1::digest_type parts;
  sha1.get_digest(parts);
  std::string hex;
  for (const auto part : parts) {
    for (std::size_t digit = 2 * sizeof part; digit-- > 0;)
      hex += "0123456789abcdef"[part >> 4 * digit & 15U];
  }
  return hex;
}

/// A copy, not a mapping: the file may change while the document is open.
bool readWhole(const std::filesystem::path& file, std::uintmax_t least, std::uintmax_t most,
               std::string& text) {
  // A pipe or a device has no size, and could block a read for ever.
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  if (error || size < least || size > most) return false;
  text.reserve(size + kCrlf.size());
  text.resize(size);
  return std::ifstream(file, std::ios::binary).read(text.data(), static_cast<std::streamsize>(size)).good();
}

/// It ends a line for LSP, but not for Neovim or Emacs, whose positions would then be off.
bool hasLoneCarriageReturn(std::string_view text) {
  for (std::size_t at = text.find('\r'); at != std::string_view::npos; at = text.find('\r', at + 1)) {
    if (!text.substr(at).starts_with(kCrlf)) return true;
  }
  return false;
}

void dropCarriageReturns(std::string& text) {
  std::size_t size = 0;
  for (std::size_t from = 0; from < text.size();) {
    const std::size_t end = std::min(std::string_view(text).find(kCrlf, from), text.size());
    if (size != from) std::char_traits<char>::move(text.data() + size, text.data() + from, end - from);
    size += end - from;
    from = end + 1;
  }
  text.resize(size);
}

/// Tries the text with and without its mark, and with the line end that would give it the length.
/// Changes it only if one of those fits.
bool fitEnds(std::string& text, std::size_t length, std::string_view sha1) {
  const std::size_t size = text.size();
  const auto fitsFrom = [&](std::size_t begin) {
    const std::size_t end = begin + length;
    if (end > size + kCrlf.size() || end + kCrlf.size() < size) return false;
    if (end < size && !kCrlf.ends_with(std::string_view(text).substr(end))) return false;
    if (end > size) text += kCrlf.substr(kCrlf.size() - (end - size));
    const bool fits = sha1Of(std::string_view(text).substr(begin, length)) == sha1;
    text.resize(fits ? end : size);
    if (fits) text.erase(0, begin);
    return fits;
  };
  return (text.starts_with(kMark) && fitsFrom(kMark.size())) || fitsFrom(0);
}

bool readCopy(const std::string& file, std::string& text) {
  if (!readWhole(file, 0, kMaxTextSize, text)) return false;
  if (text.starts_with(kMark)) text.erase(0, kMark.size());
  return true;
}

bool readOriginal(const OpenSaved& request, std::string& text) {
  const std::uint64_t length = request.length;
  const std::uint64_t least = length - std::min<std::uint64_t>(length, kCrlf.size());
  if (!isFileUri(request.uri) || length > kMaxTextSize) return false;
  if (!readWhole(pathOf(request.uri), least, 2 * length + kMark.size() + kCrlf.size(), text)) return false;
  if (fitEnds(text, length, request.sha1)) return true;
  const std::size_t size = text.size();
  dropCarriageReturns(text);
  return text.size() < size && fitEnds(text, length, request.sha1);
}

}  // namespace

std::shared_ptr<const std::string> savedText(const OpenSaved& request) {
  std::string text;
  const bool isRead = request.copy ? readCopy(*request.copy, text) : readOriginal(request, text);
  if (!isRead || hasLoneCarriageReturn(text)) return nullptr;
  if (request.noCarriageReturn && text.find('\r') != std::string::npos) return nullptr;
  return std::make_shared<const std::string>(std::move(text));
}

}  // namespace ropelight::lsp
