// Painting would cost several times as much as lexing if it branched for each token and each byte. So a
// batch of tokens is first joined into runs that look alike, with no branch, and each run is then
// written by copies of a fixed size, which overshoot into room that the next copy fills.
#include "render/painter.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <map>
#include <unordered_map>
#include <utility>

#include "kit/text.hpp"
#include "render/lines.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace ropelight::render {

constexpr std::size_t kGroup = 16;

/// A text that is copied in one move if it has at most kFixed bytes.
template <std::size_t kFixed>
class Stamp {
 public:
  Stamp() = default;
  explicit Stamp(std::string_view text) : size_(text.size()), text_(text) {
    text.copy(start_.data(), kFixed);
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  char* write(char* out) const {
    std::memcpy(out, start_.data(), kFixed);
    if (size_ > kFixed) [[unlikely]]
      std::memcpy(out, text_.data(), size_);
    return out + size_;
  }

 private:
  std::array<char, kFixed> start_{};
  std::size_t size_ = 0;
  std::string text_;
};

struct Brush {
  Stamp<2 * kGroup> opener;
  Stamp<kGroup / 2> closer;
  /// The line feed for plain text, which has no piece to close at one; or else the tab.
  char passes;
};

namespace {

bool needsNoEscape(char byte) {
  return byte == '\t' ||
         (byte >= ' ' && byte <= '~' && byte != '"' && (byte | 1) != '\'' && (byte | 2) != '>');
}

/// Copies up to the first byte that may need escaping and is not `passes`, and at most `most` bytes, which
/// is no more than a group. Returns how many. It may read up to `readable`, and write a whole group.
[[gnu::always_inline]] inline std::size_t copyOrdinary(const char* from,
                                                       [[maybe_unused]] const char* readable,
                                                       std::size_t most, char passes, char* out) {
#ifdef __SSE2__
  if (static_cast<std::size_t>(readable - from) >= kGroup) [[likely]] {
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(from));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(out), bytes);
    const auto is = [](__m128i these, char byte) { return _mm_cmpeq_epi8(these, _mm_set1_epi8(byte)); };
    // Adding one makes DEL negative, as the bytes beyond ASCII are.
    const __m128i unprintable = _mm_cmplt_epi8(_mm_add_epi8(bytes, _mm_set1_epi8(1)), _mm_set1_epi8(' ' + 1));
    const __m128i marks =
        is(bytes, '"') | is(bytes | _mm_set1_epi8(1), '\'') | is(bytes | _mm_set1_epi8(2), '>');
    const __m128i stops = (unprintable & ~(is(bytes, '\t') | is(bytes, passes))) | marks;
    return std::countr_zero(static_cast<unsigned>(_mm_movemask_epi8(stops)) | 1U << most);
  }
#endif
  std::size_t count = 0;
  for (; count < most && (needsNoEscape(from[count]) || from[count] == passes); ++count)
    out[count] = from[count];
  return count;
}

}  // namespace

/// What a markup writes around each kind of token, and for each character of ASCII.
class Painter::Brushes {
 public:
  Brushes(const Markup& markup, std::string_view grammar) : markup_(markup), grammar_(grammar) {
    for (std::size_t byte = 0; byte < spellings_.size(); ++byte) {
      std::string spelt;
      markup.escape(spelt, std::string(1, static_cast<char>(byte)));
      spellings_[byte] = Stamp<kGroup>(spelt);
    }
    recent_.fill({nullptr, find(nullptr)});
  }

  /// Equal brushes have one address.
  const Brush* of(const TokenKind* kind) {
    auto& recent = recent_[reinterpret_cast<std::uintptr_t>(kind) / sizeof(TokenKind) % recent_.size()];
    if (recent.first != kind) [[unlikely]]
      recent = {kind, find(kind)};
    return recent.second;
  }

  [[nodiscard]] const Stamp<kGroup>& spellingOf(unsigned char ascii) const { return spellings_[ascii]; }

 private:
  [[gnu::noinline]] const Brush* find(const TokenKind* kind) {
    const Brush*& brush = byKind_[kind];
    if (brush != nullptr) return brush;
    const std::string opener = markup_.opener(kind, grammar_);
    const Brush made{Stamp<2 * kGroup>(opener), Stamp<kGroup / 2>(opener.empty() ? "" : markup_.closer()),
                     opener.empty() ? '\n' : '\t'};
    return brush = &byOpener_.try_emplace(opener, made).first->second;
  }

  const Markup& markup_;
  std::string_view grammar_;
  std::array<Stamp<kGroup>, 128> spellings_;
  std::map<std::string, Brush> byOpener_;
  std::unordered_map<const TokenKind*, const Brush*> byKind_;
  /// A grammar's kinds lie in one array, so they seldom share a place here.
  std::array<std::pair<const TokenKind*, const Brush*>, 1024> recent_;
};

/// One listing, as it is being written.
class Painter::Canvas {
 public:
  Canvas(Brushes& brushes, const Markup& markup, std::string_view text, const Listing& listing,
         const Write& write)
      : brushes_(brushes), markup_(markup), write_(write), line_(listing.linesAbove + listing.firstLine) {
    const bool needsEnd = listing.lineNumbers || listing.lastLine != Listing().lastLine;
    std::size_t end = 0;
    std::uint32_t lines = 0;
    for (; lines < (needsEnd ? listing.lastLine : listing.firstLine - 1) && end < text.size(); ++lines) {
      end = pastLineEnd(text, endOfLine(text, end));
      if (lines + 1 < listing.firstLine) painted_ = end;
    }
    text_ = needsEnd ? text.substr(0, end) : text;
    lacksLineEnd_ = painted_ < text_.size() && !text_.ends_with('\n') && !text_.ends_with('\r');
    numberWidth_ = listing.lineNumbers ? std::to_string(listing.linesAbove + lines).size() : 0;
    out_ = append(out_, [&](std::string& out) { markup_.begin(out); });
  }

  void add(std::span<const Token> tokens) {
    while (!tokens.empty() && painted_ < text_.size()) {
      const std::size_t count = std::min(tokens.size(), kBatch);
      paint(join(tokens.first(count)));
      tokens = tokens.subspan(count);
    }
  }

  void finish() {
    paint(std::array{open_, Run{static_cast<Offset>(text_.size()), plain_}});
    flush(append(out_, [&](std::string& out) {
      if (lacksLineEnd_) out += '\n';
      markup_.end(out);
    }));
  }

 private:
  static constexpr std::size_t kBatch = 256;
  static constexpr std::size_t kBlock = 64 * 1024;
  /// Past a full block, there is room for what one step writes.
  static constexpr std::size_t kSpare = 1024;

  /// It begins where the one before it ends.
  struct Run {
    Offset end;
    const Brush* brush;
  };

  /// Each run is written down, and kept only if what follows looks different. The last stays open.
  std::span<const Run> join(std::span<const Token> tokens) {
    const Brush* const plain = plain_;
    Brushes& brushes = brushes_;
    Run open = open_;
    Run* next = runs_.data();
    for (const Token& token : tokens) {
      const Brush* brush = brushes.of(token.kind);
      const Brush* before = token.begin > open.end ? plain : open.brush;
      *next = open;
      next += before != open.brush ? 1 : 0;
      *next = {token.begin, before};
      next += brush != before ? 1 : 0;
      open = {token.end, brush};
    }
    open_ = open;
    return {runs_.data(), next};
  }

  void paint(std::span<const Run> runs) {
    const char* const text = text_.data();
    const std::size_t size = text_.size();
    const char* const full = block_.get() + kBlock;
    const bool isNumbered = numberWidth_ > 0;
    std::size_t at = painted_;
    char* out = out_;
    for (const Run& run : runs) {
      const std::size_t end = std::min<std::size_t>(run.end, size);
      const Brush& brush = *run.brush;
      while (at < end) {
        if (out >= full) [[unlikely]]
          out = flush(out);
        if (isNumbered && !std::exchange(hasNumber_, true)) out = number(out);
        const char passes = isNumbered ? '\t' : brush.passes;
        const std::size_t first = at;
        out = brush.opener.write(out);
        while (true) {
          const std::size_t count =
              copyOrdinary(text + at, text + size, std::min(end - at, kGroup), passes, out);
          at += count;
          out += count;
          if (at == end) break;
          const auto byte = static_cast<unsigned char>(text[at]);
          if (byte == '\n' || byte == '\r') break;
          if (byte < 0x80) [[likely]] {
            out = brushes_.spellingOf(byte).write(out);
            ++at;
          } else {
            const std::string_view stretch = beyondAscii(text_.substr(at, end - at));
            out = append(out, [&](std::string& to) { markup_.escape(to, stretch); });
            at += stretch.size();
          }
          if (at == end) break;
          if (out >= full) [[unlikely]]
            out = flush(out);
        }
        out = at == first ? out - brush.opener.size() : brush.closer.write(out);
        if (at == end) break;
        *out++ = '\n';
        at = pastLineEnd(text_, at);
        hasNumber_ = false;
      }
    }
    painted_ = isHeard_ ? at : size;
    out_ = out;
  }

  /// The first few characters, as long as they are not ASCII.
  static std::string_view beyondAscii(std::string_view text) {
    std::size_t size = 0;
    while (size < std::min(text.size(), kSpare) && static_cast<unsigned char>(text[size]) >= 0x80)
      size += kit::firstCharacter(text.substr(size)).size;
    return text.substr(0, size);
  }

  [[gnu::noinline]] char* number(char* out) {
    std::string digits = std::to_string(line_++);
    digits.insert(0, numberWidth_ - digits.size(), ' ');
    return append(out, [&](std::string& to) { markup_.lineNumber(to, digits); });
  }

  /// Adds what `spell` appends to a string, however long that is.
  template <class Spell>
  [[gnu::noinline]] char* append(char* out, const Spell& spell) {
    scratch_.clear();
    spell(scratch_);
    if (static_cast<std::size_t>(out - block_.get()) + scratch_.size() <= kBlock)
      return out + scratch_.copy(out, scratch_.size());
    out = flush(out);
    isHeard_ = isHeard_ && write_(scratch_);
    return out;
  }

  [[gnu::noinline]] char* flush(const char* out) {
    isHeard_ = isHeard_ && write_({block_.get(), static_cast<std::size_t>(out - block_.get())});
    return block_.get();
  }

  Brushes& brushes_;
  const Markup& markup_;
  const Write& write_;
  std::string_view text_;  ///< Up to the end of the last line wanted.
  std::unique_ptr<char[]> block_{new char[kBlock + kSpare]};
  char* out_ = block_.get();
  std::string scratch_;
  const Brush* plain_ = brushes_.of(nullptr);
  std::array<Run, 2 * kBatch> runs_;
  Run open_{0, plain_};
  std::size_t painted_ = 0;
  std::uint32_t line_;
  std::size_t numberWidth_ = 0;
  bool hasNumber_ = false;
  bool lacksLineEnd_ = false;
  bool isHeard_ = true;
};

Painter::Painter(Grammar grammar, const Markup& markup)
    : grammar_(std::move(grammar)),
      markup_(markup),
      brushes_(std::make_unique<Brushes>(markup, grammar_.name())) {}

Painter::~Painter() = default;

void Painter::paint(std::string_view text, const Listing& listing, const Write& write) {
  paint(text, listing, write,
        [&](const TokenSink& sink) { grammar_.lex(text, sink, {.threads = listing.threads}); });
}

void Painter::paint(std::string_view text, const Listing& listing, const Write& write,
                    const std::function<void(const TokenSink&)>& lex) {
  Canvas canvas(*brushes_, markup_, text, listing, write);
  lex([&](std::span<const Token> tokens) { canvas.add(tokens); });
  canvas.finish();
}

}  // namespace ropelight::render
