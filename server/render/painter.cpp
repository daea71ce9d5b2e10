#include "render/painter.hpp"

#include <algorithm>
#include <unordered_map>

#include "render/lines.hpp"

namespace ropelight::render {
namespace {

constexpr std::size_t kBlock = 64 * 1024;

class Painter {
 public:
  Painter(std::string_view text, const Listing& listing, const Markup& markup,
          const std::function<bool(std::string_view)>& write)
      : markup_(markup), write_(write), line_(listing.firstLine) {
    std::size_t end = 0;
    std::uint32_t lines = 0;
    for (; lines < listing.lastLine && end < text.size(); ++lines) {
      end = pastLineEnd(text, endOfLine(text, end));
      if (lines + 1 < listing.firstLine) painted_ = end;
    }
    text_ = text.substr(0, end);
    numberWidth_ = listing.lineNumbers ? std::to_string(lines).size() : 0;
    markup_.begin(out_);
  }

  void add(const Token& token) {
    if (token.end <= painted_ || painted_ == text_.size()) return;
    const auto [known, isNew] = styles_.try_emplace(token.kind);
    if (isNew) known->second = styleOf(token.kind->name);
    extend(nullptr, token.begin);
    extend(known->second, token.end);
  }

  void finish() {
    extend(nullptr, text_.size());
    paintRun();
    if (inLine_) out_ += '\n';
    markup_.end(out_);
    flush();
  }

 private:
  /// Neighbours of one style are painted as one run.
  void extend(const Style* style, std::size_t end) {
    end = std::min(end, text_.size());
    if (end <= std::max(runEnd_, painted_)) return;
    if (style != runStyle_) paintRun();
    runStyle_ = style;
    runEnd_ = end;
  }

  void paintRun() {
    while (painted_ < runEnd_) {
      if (!inLine_) beginLine();
      const std::size_t end = endOfLine(text_.substr(0, runEnd_), painted_);
      if (end > painted_) markup_.piece(out_, runStyle_, text_.substr(painted_, end - painted_));
      painted_ = end;
      if (end < runEnd_) {
        out_ += '\n';
        inLine_ = false;
        painted_ = pastLineEnd(text_, end);
      }
      if (out_.size() >= kBlock) flush();
    }
  }

  void beginLine() {
    inLine_ = true;
    if (numberWidth_ == 0) return;
    const std::string number = std::to_string(line_++);
    markup_.lineNumber(out_, std::string(numberWidth_ - number.size(), ' ') + number);
  }

  void flush() {
    if (!write_(out_)) painted_ = text_.size();
    out_.clear();
  }

  const Markup& markup_;
  const std::function<bool(std::string_view)>& write_;
  std::string_view text_;  ///< Up to the end of the last line wanted.
  std::string out_;
  std::unordered_map<const TokenKind*, const Style*> styles_;
  std::size_t painted_ = 0;
  std::size_t runEnd_ = 0;
  const Style* runStyle_ = nullptr;
  std::uint32_t line_;
  std::size_t numberWidth_ = 0;
  bool inLine_ = false;
};

}  // namespace

void paint(const Grammar& grammar, std::string_view text, const Listing& listing, const Markup& markup,
           const std::function<bool(std::string_view)>& write) {
  Painter painter(text, listing, markup, write);
  const auto addAll = [&](std::span<const Token> tokens) {
    for (const Token& token : tokens) painter.add(token);
  };
  grammar.lex(text, addAll, {.threads = listing.threads});
  painter.finish();
}

}  // namespace ropelight::render
