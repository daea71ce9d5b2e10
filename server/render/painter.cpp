#include "render/painter.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "render/lines.hpp"

namespace ropelight::render {
namespace {

constexpr std::size_t kBlock = 64 * 1024;

class Painter {
 public:
  Painter(std::string_view grammar, std::string_view text, const Listing& listing, const Markup& markup,
          const std::function<bool(std::string_view)>& write)
      : grammar_(grammar),
        markup_(markup),
        write_(write),
        plain_(openerOf(nullptr)),
        line_(listing.firstLine) {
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
    extend(plain_, token.begin);
    extend(openerOf(token.kind), token.end);
  }

  void finish() {
    extend(plain_, text_.size());
    paintRun();
    if (inLine_) out_ += '\n';
    markup_.end(out_);
    flush();
  }

 private:
  /// Equal openers have one address.
  const std::string* openerOf(const TokenKind* kind) {
    const auto [known, isNew] = openerByKind_.try_emplace(kind);
    if (isNew) known->second = &*openers_.insert(markup_.opener(kind, grammar_)).first;
    return known->second;
  }

  /// Neighbours that look alike are painted as one run.
  void extend(const std::string* opener, std::size_t end) {
    end = std::min(end, text_.size());
    if (end <= std::max(runEnd_, painted_)) return;
    if (opener != runOpener_) paintRun();
    runOpener_ = opener;
    runEnd_ = end;
  }

  void paintRun() {
    while (painted_ < runEnd_) {
      if (!inLine_) beginLine();
      const std::size_t end = endOfLine(text_.substr(0, runEnd_), painted_);
      if (end > painted_) markup_.piece(out_, *runOpener_, text_.substr(painted_, end - painted_));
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

  std::string_view grammar_;
  const Markup& markup_;
  const std::function<bool(std::string_view)>& write_;
  std::string_view text_;  ///< Up to the end of the last line wanted.
  std::string out_;
  std::set<std::string> openers_;
  std::unordered_map<const TokenKind*, const std::string*> openerByKind_;
  const std::string* plain_;
  std::size_t painted_ = 0;
  std::size_t runEnd_ = 0;
  const std::string* runOpener_ = plain_;
  std::uint32_t line_;
  std::size_t numberWidth_ = 0;
  bool inLine_ = false;
};

}  // namespace

void paint(const Grammar& grammar, std::string_view text, const Listing& listing, const Markup& markup,
           const std::function<bool(std::string_view)>& write) {
  Painter painter(grammar.name(), text, listing, markup, write);
  const auto addAll = [&](std::span<const Token> tokens) {
    for (const Token& token : tokens) painter.add(token);
  };
  grammar.lex(text, addAll, {.threads = listing.threads});
  painter.finish();
}

}  // namespace ropelight::render
