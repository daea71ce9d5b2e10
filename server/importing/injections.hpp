// Which injections apply where. A context stands for all the stacks of scopes that the selectors cannot tell
// apart, and a rule gets a mode for each context that it is met in.
#pragma once

#include <map>
#include <set>
#include <span>

#include "importing/selector.hpp"
#include "importing/textmate.hpp"

namespace ropelight::importing {

using Context = std::size_t;

class Injections {
 public:
  /// Returns false if the selectors have grown too long to take this one.
  bool add(std::string_view selector, const TextMateRule& rule);
  [[nodiscard]] bool empty() const { return injections_.empty(); }

  /// The context of a whole text. Nothing is added after this.
  Context start(std::string_view rootScope);
  /// `scopes` are parted by spaces.
  Context inside(Context context, std::string_view scopes);
  [[nodiscard]] std::vector<const TextMateRule*> rulesIn(Context context, Selector::Priority priority) const;

  /// The words that some selector looks for in the part that follows this start of a scope.
  [[nodiscard]] std::set<std::string> wordsAfter(std::string_view prefix) const;

 private:
  struct Injection {
    Selector::Priority priority;
    Selector selector;
    const TextMateRule* rule;
  };

  Context contextOf(std::vector<Selector> selectors);

  std::vector<Injection> injections_;
  std::vector<std::string> scopes_;
  std::size_t bytes_ = 0;
  std::vector<std::vector<Selector>> contexts_;
  std::map<std::string, Context> byKey_;
  std::map<std::pair<Context, std::string_view>, Context> steps_;
};

}  // namespace ropelight::importing
