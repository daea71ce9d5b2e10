// A document beside a plain string, and every check that the two agree.
#pragma once

#include <stdexcept>
#include <string>

#include "random_grammar.hpp"
#include "reference_lexer.hpp"
#include "ropelight/document.hpp"

namespace ropelight::reference {

/// Thrown by a check that fails. It names the check and shows the text.
class Disagreement : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

class CheckedDocument {
 public:
  struct Sizes {
    Offset reach;
    Offset leaf;
  };

  CheckedDocument(const std::shared_ptr<const detail::Catalog>& catalog, const std::string& language,
                  Sizes sizes, const std::string& text);

  [[nodiscard]] const std::string& text() const { return text_; }
  Document& document() { return document_; }

  void replace(Range range, const std::string& text);
  /// The whole text, lexed flat, against the reference lexer.
  void checkAgainstReference(bool openers);
  /// The rope's text, positions, ranges, brackets and changes since the last call, against lexing it flat.
  void checkRope(Dice& dice);

 private:
  [[nodiscard]] std::vector<Token> flatTokens(Offset strand, unsigned threads) const;
  void checkRange(Range range, const std::vector<Token>& all) const;
  void checkBrackets(Dice& dice) const;
  void checkPosition(Offset offset) const;
  void checkChanges(const std::vector<Token>& all) const;
  void require(bool condition, const std::string& what) const;

  Grammar grammar_;
  Lexer reference_;
  std::string text_;
  Document document_;
  Document earlier_;
  std::vector<Token> earlierTokens_;
};

}  // namespace ropelight::reference
