// Follows the true lexing from window to window, and gives out its tokens.
//
// At a window's end the true thread is the first of the chain whose lexeme accepts somewhere in the
// text to the right. A rope answers that from its maps, and a flat text by reading on.
#pragma once

#include <optional>
#include <string>

#include "scan/scan.hpp"

namespace ropelight::detail {

/// A thread of the true lexing, at the start of a window. If it is inside a long lexeme, that
/// lexeme's last accept is in this window.
struct Cursor {
  Offset cut;
  Link link;
};

class TruePath {
 public:
  TruePath(const TruePath&) = delete;
  TruePath& operator=(const TruePath&) = delete;

  /// Gives the tokens of one window to `sink`, and moves the cursor on.
  /// Returns how much of the scan's output was true.
  Outcome::Counts advance(Cursor& cursor, const TokenSink& sink);
  /// Gives the token, if any, for what is left open on the stack at the end of a text.
  static void reportLeftOpen(const Stack& stack, Offset size, const TokenSink& sink);

 protected:
  struct Scanned {
    const Outcome& outcome;
    const Token* tokens;
    Offset end;
  };

  explicit TruePath(const Lexer& lexer) : lexer_(lexer) {}
  ~TruePath() = default;

  /// The result must outlast calls to the other two.
  virtual Scanned scan(const Cursor& cursor) = 0;
  /// The window in which a long lexeme last accepts, and its thread there; or nothing if it never does.
  virtual std::optional<Cursor> finish(const Cursor& from) = 0;
  /// Some of the text, which `storage` may hold.
  virtual std::string_view text(Range range, std::string& storage) = 0;

 private:
  void emitHead(const Outcome& outcome, const Link& head, const TokenSink& sink);
  void addCaptures(const Rule& rule, Range lexeme, TokenBuffer& tokens);
  void addGuardedCaptures(const Outcome& outcome, const Link& head, const TokenKind* ground,
                          TokenBuffer& tokens);

  const Lexer& lexer_;
};

}  // namespace ropelight::detail
