// The part of Oniguruma's syntax that stands for one character: escapes, properties and bracketed classes.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "importing/expression.hpp"

namespace ropelight::importing {

/// A place in a pattern.
struct Cursor {
  std::string_view rest;

  bool take(std::string_view prefix);
  std::string_view takeAll(std::string_view bytes, std::size_t most = std::string_view::npos);
  /// The text before `closer`, which is taken too.
  std::string_view takeThrough(char closer);
  char32_t takeCharacter();
};

[[noreturn]] void refusePattern(const std::string& fault);

/// A POSIX class, as Oniguruma has it over Unicode, by a name that is known to be one.
const CharSet& posixClass(std::string_view name);

/// A Unicode class takes kilobytes, so one reader serves all the patterns of an import, keeps each class
/// once, and bounds the work on them.
class ClassReader {
 public:
  Expr read(Cursor& in, bool ignoreCase);

 private:
  CharSet bracketed(Cursor& in, bool ignoreCase, std::uint32_t depth);
  std::optional<CharSet> named(Cursor& in, bool isBracketed);
  void spend(const CharSet& set);

  std::map<std::pair<std::string, bool>, Expr> known_;
  std::size_t ranges_ = 0;
};

}  // namespace ropelight::importing
