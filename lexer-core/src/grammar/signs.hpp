// What a grammar claims besides file names: the keys `signs`, `refines` and `guests`.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "automata/byte_dfa.hpp"
#include "grammar/source.hpp"
#include "regex/needles.hpp"

namespace ropelight::detail {

/// In an `embed`, the language of the file that a template is in. Compiling adds the template's name.
inline constexpr std::string_view kOwnLanguage = "*";
/// In `embed`, the language that the text names, by the `language` of the rule that enters the mode.
inline constexpr std::string_view kNamedLanguage = "?";

/// A set of one grammar's signs: bit i stands for the i-th.
using SignSet = std::uint64_t;
inline constexpr std::size_t kMaxSigns = 64;
inline constexpr int kMaxWeight = 100;

/// All of a sign but its pattern.
struct Sign {
  std::vector<std::string> over;  ///< In lower case.
  std::vector<std::string> files;
  std::int8_t weight = 1;
};

/// Globs, each with a language's name or none.
using Guests = std::vector<std::pair<std::string, std::string>>;

struct Claims {
  std::vector<Sign> signs;
  std::vector<std::string> refines;  ///< In lower case.
  std::optional<Guests> guests;      ///< Given for a template.
};

Claims claimsOf(const GrammarSource& source);

/// The patterns of one grammar's signs, as one automaton that is tried at each place in a text.
class SignFinder {
 public:
  /// Those of the last grammar. Throws GrammarError.
  static SignFinder compile(const Lineage& lineage);
  /// Throws Damaged.
  static SignFinder read(std::string_view bytes);
  [[nodiscard]] std::string write() const;

  /// Whether any of these signs could occur. It is quicker than finding out.
  [[nodiscard]] bool mayFind(std::string_view text, SignSet signs) const;
  /// Which of the wanted signs occur. A text that `isCut` goes on past its last byte.
  [[nodiscard]] SignSet find(std::string_view text, SignSet wanted, bool isCut) const;

 private:
  SignFinder(ByteDfa dfa, BySide<State> start, std::vector<Needles> needles);
  [[nodiscard]] SignSet matchAt(std::string_view text, std::size_t begin, bool isCut) const;

  ByteDfa dfa_;
  BySide<State> start_;
  std::vector<Needles> needles_;  ///< For each sign.
  /// For each byte, the sides after which a sign can begin with it.
  std::array<Sides, 256> beginsWith_{};
};

}  // namespace ropelight::detail
