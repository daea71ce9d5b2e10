// A key cannot be mistaken for part of a document's text, since every quote in that is escaped.
#include "lsp/protocol/glance.hpp"

#include <algorithm>

#include "kit/text.hpp"
#include "lsp/protocol/unescape.hpp"

namespace ropelight::lsp {
namespace {

/// The string that is the value of a member, if just one in the text has that key, given with its quotes.
std::optional<std::string> onlyValueOf(std::string_view key, std::string text) {
  const std::size_t at = text.find(key);
  if (at == std::string::npos || at != text.rfind(key)) return {};
  const std::size_t quote = text.find_first_not_of(": \t\r\n", at + key.size());
  if (quote == std::string::npos || text[quote] != '"') return {};
  char* cursor = text.data() + quote + 1;
  const auto value = takeString(cursor, text.data() + text.size());
  // Decoding would repair an invalid byte, and give another string.
  if (!value || kit::validPrefix(*value) < value->size()) return {};
  return std::string(*value);
}

}  // namespace

std::optional<std::string> glanceAtSubject(std::string_view message) {
  const std::size_t size = std::min<std::size_t>(message.size() / 2, 4096);
  // No string holds a raw NUL, so one that runs into the gap is refused.
  const std::string ends =
      std::string(message.substr(0, size)) + '\0' + std::string(message.substr(message.size() - size));
  const auto method = onlyValueOf(R"("method")", ends);
  if (method != "textDocument/didOpen" && method != "textDocument/didChange") return {};
  return onlyValueOf(R"("uri")", ends);
}

}  // namespace ropelight::lsp
