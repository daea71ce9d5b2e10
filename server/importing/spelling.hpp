// Expressions in our own syntax. Large classes and parts that recur become definitions.
#pragma once

#include <map>
#include <unordered_map>

#include "importing/expression.hpp"

namespace ropelight::importing {

class Speller {
 public:
  /// Without `defines`, each pattern stands by itself.
  explicit Speller(bool defines) : defines_(defines) {}

  /// Show it every pattern before the first is spelt, for it to find what they share.
  void count(const Expr& pattern);
  /// A definition that this is the first to use is named after `owner`.
  std::string spell(const Expr& pattern, const std::string& owner = "");

  /// Names and patterns, each after those that it uses.
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& definitions() const {
    return definitions_;
  }

 private:
  /// How tightly a text holds together.
  enum class Binding : std::uint8_t { Choice, Sequence, Atom };
  struct Spelling {
    std::string text;
    Binding binding = Binding::Atom;
  };

  std::string within(Binding least, const Expr& node, bool isFolded);
  Spelling shared(const Expr& node, bool isFolded);
  Spelling plain(const Expr& node, bool isFolded);
  Spelling sequenceOf(const Expression& node, bool isFolded);
  Spelling anchorOf(Anchor which);
  std::string classOf(const CharSet& set);
  std::string define(const std::string& stem, const std::string& pattern);

  bool defines_;
  std::string owner_;
  std::unordered_map<std::uint64_t, std::uint32_t> uses_;
  std::map<CharSet, std::string> classes_;
  std::map<std::string, std::string> names_;
  std::map<std::string, std::size_t> counts_;  ///< For each name, how many are made from it.
  std::vector<std::pair<std::string, std::string>> definitions_;
};

}  // namespace ropelight::importing
