// A lexed text as lines of styled pieces, in ANSI or in HTML.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>

#include "ropelight/grammar.hpp"

namespace ropelight::render {

/// How one format writes the parts of a listing. No piece holds a line end.
class Markup {
 public:
  virtual ~Markup() = default;
  virtual void begin(std::string& /*out*/) const {}
  /// `number` is padded to the width of the longest.
  virtual void lineNumber(std::string& out, std::string_view number) const = 0;
  /// What starts a piece of this kind, or nothing if it is plain. `kind` is null for text that no token
  /// covers, and `grammar` is the document's.
  [[nodiscard]] virtual std::string opener(const TokenKind* kind, std::string_view grammar) const = 0;
  virtual void piece(std::string& out, std::string_view opener, std::string_view text) const = 0;
  virtual void end(std::string& /*out*/) const {}
};

struct Listing {
  std::uint32_t firstLine = 1;
  std::uint32_t lastLine = std::numeric_limits<std::uint32_t>::max();
  bool lineNumbers = false;
  unsigned threads = 1;
};

/// Every line is written with a line feed, whatever it had. The lines before the first are still
/// lexed, so the colours are those of the whole text. `write` returns false to hear no more.
void paint(const Grammar& grammar, std::string_view text, const Listing& listing, const Markup& markup,
           const std::function<bool(std::string_view)>& write);

}  // namespace ropelight::render
