// The patterns of a TextMate rule, in forms that our grammars can have.
#pragma once

#include "importing/classes.hpp"
#include "importing/delimiters.hpp"
#include "importing/injections.hpp"

namespace ropelight::importing {

/// One way for a rule to match or begin. Its groups still have their numbers.
struct Opening : Delimiters {
  std::string name;
  std::string contentName;
};

struct Openings {
  std::vector<Opening> ways;  ///< In the order to be tried. None if the rule is left out.
  Notes notes;
};

class OpeningMaker {
 public:
  explicit OpeningMaker(const Injections& injections) : injections_(injections) {}

  /// For a rule that is no list. The result lasts as long as this does.
  const Openings& openingsOf(const TextMateRule& rule);

 private:
  std::vector<Opening> make(const TextMateRule& rule, Notes& notes);
  Expr translate(std::string_view pattern, bool isCloser, Notes& notes);
  [[nodiscard]] std::vector<Opening> withWordsInName(const Opening& opening) const;

  const Injections& injections_;
  ClassReader classes_;
  std::map<const TextMateRule*, Openings> made_;
  std::size_t work_ = 0;
};

}  // namespace ropelight::importing
