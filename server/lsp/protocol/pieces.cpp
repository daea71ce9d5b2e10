// A cursor walks the text beside the tokens and counts lines and columns. It knows where the next
// line end or wide character is, so for most tokens it only adds their size.
#include "lsp/protocol/pieces.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <string>

#include "kit/text.hpp"
#include "lsp/protocol/words.hpp"

namespace ropelight::lsp {
namespace {

bool isLineEnd(char byte) {
  return byte == '\n' || byte == '\r';
}

class Cursor {
 public:
  /// Starts at the first place in the range that has a position: not inside a character or a CRLF.
  Cursor(const Document& document, Range range, Unit unit)
      : document_(document), unit_(unit), limit_(range.end), offset_(range.begin) {
    load(offset_ - std::min<Offset>(offset_, 1));
    if (offset_ > 0 && window_[0] == '\r' && byte() == '\n') ++offset_;
    while (kit::isContinuation(byte())) ++offset_;
    position_ = document.positionOf(offset_, unit);
    plainEnd_ = offset_;
  }

  [[nodiscard]] Offset offset() const { return offset_; }
  [[nodiscard]] Position position() const { return position_; }
  /// Zero at the end of the text.
  [[nodiscard]] char byte() const { return window_[offset_ - base_]; }

  /// Moves to the target, or to a line end before it.
  void moveInLine(Offset target) {
    if (target > plainEnd_ && !reachStretchOf(target)) return;
    if (target > offset_) passPlain(target);
  }

  /// May stop one past the target, if that lies in a CRLF.
  void moveTo(Offset target) {
    for (moveInLine(target); offset_ < target; moveInLine(target)) passLineEnd();
  }

  void passLineEnd() {
    const bool crlf = byte() == '\r' && window_[offset_ + 1 - base_] == '\n';
    offset_ += crlf ? 2 : 1;
    position_ = {position_.line + 1, 0};
    findPlainEnd();
  }

 private:
  static constexpr Offset kWindowSize = 32768;
  /// Read beyond the window's end, so that a character, a CRLF or a word can always be seen whole.
  static constexpr Offset kMargin = 16;

  void load(Offset from) {
    base_ = from;
    windowEnd_ = std::clamp(limit_, from, from + kWindowSize);
    window_ = document_.text({from, windowEnd_ + kMargin});
    window_.resize(windowEnd_ + kMargin - from);
  }

  /// Returns false if a line ends first. It is apart so that the common case stays small enough to inline.
  [[gnu::noinline]] bool reachStretchOf(Offset target) {
    while (target > plainEnd_) {
      passPlain(plainEnd_);
      if (isLineEnd(byte())) return false;
      passCharacter();
    }
    return true;
  }

  void passPlain(Offset target) {
    position_.column += target - offset_;
    offset_ = target;
  }

  void passCharacter() {
    const auto lead = static_cast<unsigned char>(byte());
    const Offset size = lead < 0xC0 || byte() == kit::kBadByte ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    position_.column += unit_ == Unit::Utf8 ? size : unit_ == Unit::Utf16 && size == 4 ? 2 : 1;
    offset_ += size;
    findPlainEnd();
  }

  void findPlainEnd() {
    if (offset_ >= windowEnd_ && windowEnd_ < limit_) load(offset_);
    plainEnd_ = offset_;
    for (std::size_t plain = Word::kSize; plain == Word::kSize && plainEnd_ < windowEnd_;
         plainEnd_ += plain) {
      const Word word(window_.data() + (plainEnd_ - base_));
      plain = Word::first(word.equal('\n') | word.equal('\r') | word.beyondAscii());
    }
  }

  const Document& document_;
  Unit unit_;
  Offset limit_;
  Offset offset_;
  Position position_;
  Offset plainEnd_ = 0;  ///< Up to here every byte is one column.
  std::string window_;
  Offset base_ = 0;
  Offset windowEnd_ = 0;
};

/// Looking a name up costs more than lexing its token, so each call remembers the kinds that it met.
class StyleCache {
 public:
  std::optional<Style> of(const TokenKind* kind, Legend legend) {
    Entry& entry = entries_[reinterpret_cast<std::uintptr_t>(kind) / sizeof(TokenKind) % entries_.size()];
    if (entry.kind != kind) entry = {kind, styleOf(*kind, legend)};
    return entry.style;
  }

 private:
  struct Entry {
    const TokenKind* kind = nullptr;
    std::optional<Style> style;
  };
  std::array<Entry, 256> entries_;
};

class Cutter {
 public:
  Cutter(const PieceReader& reader, Range range, bool withEarlier, const PieceSink& sink)
      : reader_(reader),
        end_(range.end),
        withEarlier_(withEarlier),
        sink_(sink),
        cursor_(reader.document, range, reader.unit) {}

  void cut(std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      if (const auto style = styles_.of(token.kind, reader_.legend)) cut(token, *style);
    }
    flush();
  }

 private:
  void cut(const Token& token, Style style) {
    const Offset end = std::min(token.end, end_);
    cursor_.moveTo(token.begin);
    while (cursor_.offset() < end) {
      if (isLineEnd(cursor_.byte())) {
        cursor_.passLineEnd();
        continue;
      }
      Piece piece{cursor_.offset(), cursor_.position(), 0, style};
      const bool beganEarlier = token.begin < piece.offset && piece.start.column > 0;
      cursor_.moveInLine(end);
      if (beganEarlier) {
        if (!withEarlier_) continue;
        piece.offset = std::max(token.begin, offsetOf({piece.start.line, 0}));
        piece.start.column = columnOf(piece.offset);
      }
      std::uint32_t endColumn = cursor_.position().column;
      if (cursor_.offset() < token.end && !isLineEnd(cursor_.byte())) {
        const Offset lineEnd = offsetOf({piece.start.line, std::numeric_limits<std::int32_t>::max()});
        endColumn = columnOf(std::min(token.end, lineEnd));
      }
      piece.length = endColumn - piece.start.column;
      batch_[size_++] = piece;
      if (size_ == batch_.size()) flush();
    }
  }

  [[nodiscard]] Offset offsetOf(Position position) const {
    return reader_.document.offsetOf(position, reader_.unit);
  }
  [[nodiscard]] std::uint32_t columnOf(Offset offset) const {
    return reader_.document.positionOf(offset, reader_.unit).column;
  }

  void flush() {
    if (reader_.cancelled != nullptr && *reader_.cancelled) throw Cancelled();
    sink_({batch_.data(), size_});
    size_ = 0;
  }

  const PieceReader& reader_;
  Offset end_;
  bool withEarlier_;
  const PieceSink& sink_;
  Cursor cursor_;
  StyleCache styles_;
  std::array<Piece, 128> batch_;
  std::size_t size_ = 0;
};

void read(const PieceReader& reader, Range range, bool withEarlier, const PieceSink& sink) {
  range.end = std::min(range.end, reader.document.size());
  if (range.begin >= range.end) return;
  Cutter cutter(reader, range, withEarlier, sink);
  reader.document.tokens(range, [&](std::span<const Token> tokens) { cutter.cut(tokens); });
}

}  // namespace

void PieceReader::startingIn(Range range, const PieceSink& sink) const {
  read(*this, range, false, sink);
}

void PieceReader::overlapping(Range range, const PieceSink& sink) const {
  read(*this, range, true, sink);
}

}  // namespace ropelight::lsp
