#include "library/tokens.hpp"

#include <vector>

#include "cli/runs.hpp"
#include "kit/text.hpp"
#include "library/languages.hpp"
#include "library/replies.hpp"

namespace ropelight::web {

/// src/engine.ts reads these as words of 32 bits.
struct TokenRecord {
  std::uint32_t start;
  std::uint32_t end;
  Position position;
  const char* name;
  std::size_t nameSize;
};

void ROPELIGHT_IMPORT(takeTokens)(const TokenRecord* records, std::size_t count);

namespace {

/// Finds the spots of rising offsets in one pass.
class Ruler {
 public:
  explicit Ruler(const Excerpt& excerpt) : excerpt_(excerpt), spot_(excerpt.spotOf(excerpt.base)) {}

  Spot advanceTo(Offset offset) {
    const std::string_view text = excerpt_.text;
    if (offset < excerpt_.base || offset - excerpt_.base > text.size()) return excerpt_.spotOf(offset);
    for (; at_ < offset - excerpt_.base; ++at_) {
      const char byte = text[at_];
      const std::uint32_t units = kit::isContinuation(byte)                 ? 0
                                  : static_cast<unsigned char>(byte) < 0xF0 ? 1
                                                                            : 2;
      spot_.units += units;
      spot_.position.column += units;
      if (byte == '\n' || (byte == '\r' && !text.substr(at_).starts_with("\r\n")))
        spot_.position = {spot_.position.line + 1, 0};
    }
    return spot_;
  }

 private:
  const Excerpt& excerpt_;
  std::size_t at_ = 0;
  Spot spot_;
};

}  // namespace

void replyWithTokens(const Excerpt& excerpt, const std::function<void(const TokenSink&)>& lex) {
  Ruler ruler(excerpt);
  std::vector<TokenRecord> records;  // The last is held back, since the next batch may continue it.
  Token last{};
  lex([&](std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      if (!cli::continuesRun(last, token)) {
        const Spot start = ruler.advanceTo(token.begin);
        records.push_back({start.units, 0, start.position, token.kind->name.data(), token.kind->name.size()});
      }
      records.back().end = ruler.advanceTo(token.end).units;
      last = token;
    }
    if (records.size() < 2) return;
    takeTokens(records.data(), records.size() - 1);
    records.erase(records.begin(), records.end() - 1);
  });
  takeTokens(records.data(), records.size());
}

void ROPELIGHT_EXPORT(lexText)(const char* name, std::size_t length, const char* bytes, std::size_t size) {
  guarded([&] {
    const std::string_view text(bytes, size);
    const Grammar grammar = languageNamed({name, length})->grammar;
    replyWithTokens({text}, [&](const TokenSink& sink) { grammar.lex(text, sink); });
    return 0;
  });
}

}  // namespace ropelight::web
