// Documents that take edits. Every offset that crosses to JavaScript is in UTF-16 units.
#include "kit/documents.hpp"

#include <algorithm>
#include <array>

#include "library/listings.hpp"
#include "library/replies.hpp"
#include "library/tokens.hpp"
#include "render/escape.hpp"

namespace ropelight::web {

bool ROPELIGHT_IMPORT(hasTimeLeft)();

class OpenDocument {
 public:
  OpenDocument(std::string_view name, std::string_view text)
      : name_(name), language_(languageNamed(name)), text_(language_->grammar, text), reported_(text_) {}

  /// The text, under the grammar that its language has now. If that has been removed, it keeps the last.
  Document& text() {
    try {
      speak(name_);
    } catch (const std::runtime_error&) {
      // The language is unknown now, or is a bundled one that has not been loaded.
    }
    return text_;
  }

  void speak(std::string_view name) {
    const std::shared_ptr<Loaded> language = languageNamed(name);
    if (language->grammar != text_.grammar())
      text_ = Document(language->grammar, text_.text({0, text_.size()}));
    language_ = language;
    if (name != name_) name_ = name;
  }

  [[nodiscard]] Loaded& language() const { return *language_; }

  std::vector<Change> takeChanges() {
    const Document& now = text();
    std::vector<Change> changes = now.grammar() == reported_.grammar()
                                      ? now.changesSince(reported_)
                                      : std::vector<Change>{{{0, reported_.size()}, {0, now.size()}}};
    reported_ = now;
    return changes;
  }

 private:
  std::string name_;
  std::shared_ptr<Loaded> language_;
  Document text_;
  Document reported_;
};

namespace {

/// An end inside a surrogate pair takes in the whole pair.
Range bytesOf(const Document& document, std::uint32_t start, std::uint32_t end) {
  const Offset last = kit::offsetAfterUnits(document, end);
  return {kit::offsetAfterUnits(document, start), kit::unitsBefore(document, last) < end ? last + 4 : last};
}

std::string membersOf(const Document& document, Range range) {
  return R"("start":)" + std::to_string(kit::unitsBefore(document, range.begin)) + R"(,"end":)" +
         std::to_string(kit::unitsBefore(document, range.end));
}

}  // namespace

std::uintptr_t ROPELIGHT_EXPORT(openDocument)(const char* name, std::size_t length, const char* text,
                                              std::size_t size) {
  return guarded([&] {
    return reinterpret_cast<std::uintptr_t>(new OpenDocument({name, length}, {text, size}));
  });
}

void ROPELIGHT_EXPORT(closeDocument)(const OpenDocument* open) {
  delete open;
}

void ROPELIGHT_EXPORT(setLanguage)(OpenDocument* open, const char* name, std::size_t length) {
  guarded([&] {
    open->speak({name, length});
    return 0;
  });
}

void ROPELIGHT_EXPORT(replaceText)(OpenDocument* open, std::uint32_t start, std::uint32_t end,
                                   const char* text, std::size_t size) {
  guarded([&] {
    Document& document = open->text();
    document.replace(bytesOf(document, start, end), {text, size});
    return 0;
  });
}

/// Returns the offset at which the reply starts.
std::uintptr_t ROPELIGHT_EXPORT(textOf)(OpenDocument* open, std::uint32_t start, std::uint32_t end) {
  return guarded([&] {
    const Document& document = open->text();
    const Range range = bytesOf(document, start, end);
    reply(document.text(range));
    return kit::unitsBefore(document, range.begin);
  });
}

void ROPELIGHT_EXPORT(tokensOf)(OpenDocument* open, std::uint32_t start, std::uint32_t end) {
  guarded([&] {
    const Document& document = open->text();
    const Range range = bytesOf(document, start, end);
    const auto spotOf = [&](Offset offset) {
      return Spot{kit::unitsBefore(document, offset), document.positionOf(offset, Unit::Utf16)};
    };
    replyWithTokens({document.text(range), range.begin, spotOf},
                    [&](const TokenSink& sink) { document.tokens(range, sink); });
    return 0;
  });
}

void ROPELIGHT_EXPORT(tokenAt)(OpenDocument* open, std::uint32_t offset) {
  replyWith([&]() -> std::string {
    const Document& document = open->text();
    const std::vector<Token> tokens = document.tokens(bytesOf(document, offset, offset + 1));
    if (tokens.empty()) return "null";
    const TokenKind& kind = *tokens[0].kind;
    std::string json = '{' + membersOf(document, {tokens[0].begin, tokens[0].end});
    render::appendJsonString(json += R"(,"token":)", kind.name);
    render::appendJsonString(json += R"(,"rule":)", kind.rule);
    render::appendJsonString(json += R"(,"mode":)", kind.mode);
    render::appendJsonString(json += R"(,"grammar":)", kind.grammar);
    render::appendJsonString(json += R"(,"message":)", kind.message);
    return json + '}';
  });
}

void ROPELIGHT_EXPORT(paintLines)(OpenDocument* open, const ThemeHandle* theme, std::uint32_t firstLine,
                                  std::uint32_t lastLine, bool lineNumbers) {
  guarded([&] {
    const Document& document = open->text();
    const Range lines{document.offsetOf({firstLine - 1, 0}, Unit::Utf8),
                      document.offsetOf({lastLine, 0}, Unit::Utf8)};
    const Offset begin = lines.begin == 0 && document.text({0, 3}) == "\uFEFF" ? 3 : lines.begin;
    const Range range{begin, lines.end};
    const auto lex = [&](const TokenSink& sink) {
      std::vector<Token> moved;
      document.tokens(range, [&](std::span<const Token> tokens) {
        moved.clear();
        for (const Token& token : tokens)
          moved.push_back({std::max(token.begin, begin) - begin, token.end - begin, token.kind});
        sink(moved);
      });
    };
    painterFor(open->language(), *theme)
        .paint(document.text(range), {.lineNumbers = lineNumbers, .linesAbove = firstLine - 1}, reply, lex);
    return 0;
  });
}

std::uintptr_t ROPELIGHT_EXPORT(lineCountOf)(OpenDocument* open) {
  return guarded([&] { return open->text().lineCount(); });
}

void ROPELIGHT_EXPORT(positionAt)(OpenDocument* open, std::uint32_t offset) {
  replyWith([&] {
    const Document& document = open->text();
    const Position at = document.positionOf(kit::offsetAfterUnits(document, offset), Unit::Utf16);
    return R"({"line":)" + std::to_string(at.line + 1) + R"(,"column":)" + std::to_string(at.column + 1) +
           '}';
  });
}

std::uintptr_t ROPELIGHT_EXPORT(offsetAt)(OpenDocument* open, std::uint32_t line, std::uint32_t column) {
  return guarded([&] {
    const Document& document = open->text();
    return kit::unitsBefore(document, document.offsetOf({line - 1, column - 1}, Unit::Utf16));
  });
}

void ROPELIGHT_EXPORT(matchingBracket)(OpenDocument* open, std::uint32_t offset) {
  replyWith([&]() -> std::string {
    const Document& document = open->text();
    const std::optional<BracketPair> pair = document.matchingBracket(kit::offsetAfterUnits(document, offset));
    if (!pair) return "null";
    return R"({"open":{)" + membersOf(document, pair->open) + R"(},"close":{)" +
           membersOf(document, pair->close) + "}}";
  });
}

void ROPELIGHT_EXPORT(takeChanges)(OpenDocument* open) {
  replyWith([&] {
    return jsonArray(open->takeChanges(),
                     [&](const Change& change) { return '{' + membersOf(open->text(), change.after) + '}'; });
  });
}

std::uintptr_t ROPELIGHT_EXPORT(prepare)(OpenDocument* open) {
  return guarded([&] { return open->text().prepare(hasTimeLeft); });
}

}  // namespace ropelight::web
