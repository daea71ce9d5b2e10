// A line starts at most one fold: the longest that its brackets, its literal, its run of comments or its
// indentation offer. Folds are gathered level by level. A walk over the lines steps over the body of each
// fold that it finds, and those bodies are walked next. So a limit keeps the outermost, and what it
// leaves out is never read. A fold that would outlast the body that it starts in is cut at its end.
#include <algorithm>

#include "ropelight/structure.hpp"
#include "structure/literals.hpp"

namespace ropelight {
namespace {

using detail::Literal;
using detail::literalOf;

constexpr std::uint32_t kTabStop = 8;

struct Line {
  std::uint32_t number;
  Offset begin;
};

class FoldFinder {
 public:
  FoldFinder(const Document& document, Offset reach) : reader_(document), reach_(reach) {}

  [[nodiscard]] Line lineNumbered(std::uint32_t number) const {
    return {number, reader_.document().offsetOf({number, 0}, Unit::Utf8)};
  }
  Line after(Line line) { return {line.number + 1, reader_.nextLine(line.begin)}; }

  /// It ends where it starts if the line has none.
  Fold foldAt(Line line) {
    Fold longest{line.number, line.number};
    const auto offer = [&](std::uint32_t lastLine, Fold::Kind kind) {
      if (lastLine > longest.lastLine) longest = {line.number, lastLine, kind};
    };
    const Offset end = reader_.endOfLine(line.begin);
    if (const auto closer = reader_.furthestCloser({line.begin, end}))
      offer(numberAt(*closer) - 1, Fold::Kind::Brackets);
    if (const std::optional<Token> piece = reader_.tokenAt(end)) {
      const bool isComment = literalOf(piece) == Literal::Comment;
      offer(lastOfLiteral(line, *piece), isComment ? Fold::Kind::Comment : Fold::Kind::String);
    }
    offer(lastOfComments(line), Fold::Kind::Comment);
    offer(lastOfIndented(line), Fold::Kind::Indentation);
    return longest;
  }

 private:
  [[nodiscard]] std::uint32_t numberAt(Offset offset) const {
    return reader_.document().positionOf(offset, Unit::Utf8).line;
  }
  [[nodiscard]] Range reachFrom(Line line) const { return {line.begin, line.begin + reach_}; }

  /// Its last line stays in sight if code follows it there.
  std::uint32_t lastOfLiteral(Line line, Token piece) {
    const std::optional<Range> literal = wholeLiteral(reader_, piece, reachFrom(line));
    if (!literal) return line.number;
    const bool hidesCode =
        !reader_.endsLine(literal->end - 1) && !reader_.endsLine(reader_.pastBlanks(literal->end));
    return numberAt(literal->end - 1) - (hidesCode ? 1 : 0);
  }

  /// Whether the line holds one whole comment, and nothing else.
  bool isComment(Offset lineBegin) {
    const std::optional<Token> first = reader_.tokenAt(reader_.pastBlanks(lineBegin));
    if (literalOf(first) != Literal::Comment) return false;
    const auto comment = wholeLiteral(reader_, *first, {lineBegin, reader_.nextLine(lineBegin)});
    return comment && reader_.pastBlanks(comment->end) >= reader_.endOfLine(lineBegin);
  }

  std::uint32_t lastOfComments(Line first) {
    if (!isComment(first.begin) || !isComment(after(first).begin)) return first.number;
    if (first.number > 0 && isComment(lineNumbered(first.number - 1).begin)) return first.number;
    Line line = first;
    for (; isComment(line.begin); line = after(line)) {
      if (line.begin - first.begin > reach_) return first.number;
    }
    return line.number - 1;
  }

  /// Nothing for a blank line.
  std::optional<std::uint32_t> indentOf(Line line) {
    const Offset first = reader_.pastBlanks(line.begin);
    if (reader_.endsLine(first)) return {};
    std::uint32_t width = 0;
    for (Offset at = line.begin; at < first; ++at) {
      if (reader_.byteAt(at) == '\t') width += kTabStop - width % kTabStop;
      if (reader_.byteAt(at) == ' ') ++width;
    }
    return width;
  }

  bool startsInLiteral(Line line) {
    const Literal literal = literalOf(reader_.tokenAt(line.begin));
    return line.begin > 0 && literal != Literal::None &&
           literal == literalOf(reader_.tokenAt(line.begin - 1));
  }

  /// A block ends before the next line of code that is no deeper than its head. The lines of a string
  /// belong to it however they are indented, and a comment at the margin does not end it.
  std::uint32_t lastOfIndented(Line head) {
    const std::optional<Token> first = reader_.tokenAt(reader_.pastBlanks(head.begin));
    const Conventions& conventions =
        first ? *first->kind->conventions : reader_.document().grammar().conventions();
    if (!conventions.foldByIndentation) return head.number;
    const std::optional<std::uint32_t> depth = indentOf(head);
    if (!depth || startsInLiteral(head) || isComment(head.begin)) return head.number;
    std::uint32_t last = head.number;
    for (Line line = after(head); line.begin < reader_.size(); line = after(line)) {
      if (line.begin - head.begin > reach_) return head.number;
      const std::optional<std::uint32_t> indent = indentOf(line);
      if (!indent) continue;
      if (*indent > *depth || (last > head.number && startsInLiteral(line))) {
        last = line.number;
      } else if (!isComment(line.begin)) {
        break;
      }
    }
    return last;
  }

  detail::DocumentReader reader_;
  Offset reach_;
};

}  // namespace

std::vector<Fold> foldsIn(const Document& document, Range range, std::size_t limit) {
  range.end = std::min(range.end, document.size());
  range.begin = std::min(range.begin, range.end);
  const std::uint32_t firstWanted = document.positionOf(range.begin, Unit::Utf8).line;
  const std::uint32_t lastWanted = document.positionOf(range.end, Unit::Utf8).line;
  FoldFinder finder(document, std::max(detail::kStructureReach, range.size()));

  std::vector<Fold> folds;
  const auto walk = [&](std::uint32_t first, std::uint32_t last) {
    for (Line line = finder.lineNumbered(first);
         line.number < last && line.number <= lastWanted && folds.size() < limit;) {
      Fold fold = finder.foldAt(line);
      fold.lastLine = std::min(fold.lastLine, last);
      if (fold.lastLine > fold.firstLine) folds.push_back(fold);
      line = fold.lastLine > fold.firstLine ? finder.lineNumbered(fold.lastLine + 1) : finder.after(line);
    }
  };
  walk(firstWanted, document.lineCount() - 1);
  // The list grows as it is read.
  for (std::size_t next = 0; next < folds.size() && folds.size() < limit; ++next)
    walk(folds[next].firstLine + 1, folds[next].lastLine);
  std::sort(folds.begin(), folds.end(),
            [](const Fold& a, const Fold& b) { return a.firstLine < b.firstLine; });
  return folds;
}

}  // namespace ropelight
