// Where the scanner writes tokens.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "grammar/program.hpp"

namespace ropelight::detail {

/// The text of a lexeme, with its place and the sides around it.
struct LexemeText {
  std::string_view text;
  Offset begin;
  Side before;
  Side after;
};

/// A vector of tokens that can be written to before it is known how many there will be.
class TokenBuffer {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const Token* data() const { return tokens_.get(); }
  [[nodiscard]] std::span<const Token> all() const { return {data(), size_}; }
  void clear() { size_ = 0; }

  /// Room for `count` more tokens. `commit` then says where those written end.
  Token* room(std::size_t count) {
    if (size_ + count > capacity_) grow(size_ + count);
    return tokens_.get() + size_;
  }
  void commit(const Token* end) { size_ = static_cast<std::size_t>(end - tokens_.get()); }

  /// Adds nothing for a null kind.
  void add(Offset begin, Offset end, const TokenKind* kind) {
    *room(1) = {begin, end, kind};
    size_ += kind != nullptr ? 1 : 0;
  }
  /// Adds a lexeme cut into the rule's captures.
  void addCaptures(const Rule& rule, const LexemeText& lexeme, PathFinder& finder);

 private:
  void grow(std::size_t needed);

  std::unique_ptr<Token[]> tokens_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
  std::vector<Token> enclosing_;
};

}  // namespace ropelight::detail
