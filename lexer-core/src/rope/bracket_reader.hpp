// Picks the brackets out of a window's tokens. docs/structure.md says which count.
#pragma once

#include <array>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "rope/balance.hpp"
#include "scan/thread.hpp"

namespace ropelight::detail {

class BracketReader {
 public:
  /// No longer token holds a bracket, so that a lexeme which is long at some cut never does.
  explicit BracketReader(Offset reach) : reach_(reach) {}

  /// The result lasts until the next call.
  std::span<const Bracket> read(const Window& window, std::span<const Token> tokens);

 private:
  /// A grammar's brackets, with no ranges.
  struct Table {
    explicit Table(const Conventions& conventions);

    std::vector<Bracket> brackets;
    /// For each byte that is a bracket, one more than its index.
    std::array<std::uint16_t, 256> ofByte{};
    /// The others, which must be whole tokens.
    std::vector<std::pair<std::string_view, Bracket>> ofText;
  };
  /// What the tokens of one kind can hold.
  struct Holder {
    const TokenKind* kind = nullptr;
    const Table* table = nullptr;  ///< Null for nothing.
    bool isKeyword = false;
  };

  Holder holderOf(const TokenKind& kind);

  Offset reach_;
  std::map<const Conventions*, Table> tables_;
  /// By a hash of the kind. Empty until the first use.
  std::vector<Holder> holders_;
  std::vector<Bracket> found_;
};

}  // namespace ropelight::detail
