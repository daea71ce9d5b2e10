// A lexed text as lines of styled pieces, in ANSI or in HTML.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <string_view>

#include "ropelight/grammar.hpp"

namespace ropelight::render {

/// How one format writes the parts of a listing. A piece is an opener, text with no line end, and the closer.
class Markup {
 public:
  virtual ~Markup() = default;
  virtual void begin(std::string& /*out*/) const {}
  /// `number` is padded to the width of the longest.
  virtual void lineNumber(std::string& out, std::string_view number) const = 0;
  /// What starts a piece of this kind, or nothing if it is plain. `kind` is
  /// null for text that no token covers, and `grammar` is the document's.
  [[nodiscard]] virtual std::string opener(const TokenKind* kind, std::string_view grammar) const = 0;
  /// What ends a piece that is not plain.
  [[nodiscard]] virtual std::string_view closer() const = 0;
  /// Tabs and printable ASCII stay as they are, but for `&<>"'`.
  virtual void escape(std::string& out, std::string_view text) const = 0;
  virtual void end(std::string& /*out*/) const {}
};

struct Listing {
  std::uint32_t firstLine = 1;
  std::uint32_t lastLine = std::numeric_limits<std::uint32_t>::max();
  bool lineNumbers = false;
  unsigned threads = 1;
  /// For a text that is part of a longer one: added to the numbers that are shown.
  std::uint32_t linesAbove = 0;
};

/// Takes whole characters, and returns false to hear no more.
using Write = std::function<bool(std::string_view)>;

/// Every line is written with a line feed, whatever it had. The lines before the first are still
/// lexed, so the colours are those of the whole text.
///
/// It remembers each kind's opener, so one painter is quicker for many texts than one for each.
class Painter {
 public:
  /// `markup` must outlive it.
  Painter(Grammar grammar, const Markup& markup);
  ~Painter();

  void paint(std::string_view text, const Listing& listing, const Write& write);
  /// With tokens that come from elsewhere: `lex` gives them to the sink.
  void paint(std::string_view text, const Listing& listing, const Write& write,
             const std::function<void(const TokenSink&)>& lex);

 private:
  class Brushes;
  class Canvas;

  Grammar grammar_;
  const Markup& markup_;
  std::unique_ptr<Brushes> brushes_;
};

}  // namespace ropelight::render
