#include "importing/selector.hpp"

#include <algorithm>

#include "names/names.hpp"

namespace ropelight::importing {

class Selector::Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) { advance(); }

  std::vector<std::pair<Priority, Selector>> list() {
    std::vector<std::pair<Priority, Selector>> all;
    while (!word_.empty()) {
      const Priority priority = take("L:") ? Priority::Before : take("R:") ? Priority::Last : Priority::After;
      all.emplace_back(priority, conjunction(0));
      if (!take(",")) break;
    }
    return all;
  }

 private:
  static constexpr std::string_view kMarks = ",|-()";
  static constexpr std::string_view kLetters =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.:-";
  static constexpr int kDeepest = 32;

  Selector conjunction(int depth) {
    std::vector<Selector> parts;
    while (depth < kDeepest && (isScope() || word_ == "-" || word_ == "(")) parts.push_back(operand(depth));
    return join(Form::All, std::move(parts));
  }

  Selector operand(int depth) {
    if (depth < kDeepest && take("-")) return join(Form::Not, {operand(depth + 1)});
    if (take("(")) {
      std::vector<Selector> parts{conjunction(depth + 1)};
      while (take("|") || take(",")) parts.push_back(conjunction(depth + 1));
      take(")");
      return join(Form::Any, std::move(parts));
    }
    Selector path;
    for (; isScope(); advance()) path.path_.emplace_back(word_);
    if (!path.path_.empty()) path.form_ = Form::Path;
    return path;
  }

  [[nodiscard]] bool isScope() const { return !word_.empty() && kMarks.find(word_[0]) == kMarks.npos; }

  bool take(std::string_view word) {
    if (word_ != word) return false;
    advance();
    return true;
  }

  void advance() {
    while (!rest_.empty() && kMarks.find(rest_[0]) == kMarks.npos && kLetters.find(rest_[0]) == kLetters.npos)
      rest_.remove_prefix(1);
    const bool isMark = !rest_.empty() && kMarks.find(rest_[0]) != kMarks.npos;
    const bool isPrefix = rest_.starts_with("L:") || rest_.starts_with("R:");
    word_ = rest_.substr(0, isMark ? 1 : isPrefix ? 2 : rest_.find_first_not_of(kLetters));
    rest_.remove_prefix(word_.size());
  }

  std::string_view rest_;
  std::string_view word_;
};

std::vector<std::pair<Selector::Priority, Selector>> Selector::parse(std::string_view text) {
  return Parser(text).list();
}

Selector Selector::join(Form form, std::vector<Selector> parts) {
  Selector joined;
  joined.form_ = form;
  for (Selector& part : parts) {
    if (!part.isDecided()) {
      joined.parts_.push_back(std::move(part));
    } else if (form == Form::Not) {
      joined.form_ = part.fits() ? Form::Any : Form::All;
    } else if (part.form_ != form) {
      return std::move(part);
    }
  }
  return joined;
}

Selector Selector::after(std::string_view scope) const {
  if (form_ == Form::Path) {
    Selector rest = *this;
    if (names::refines(scope, path_.front())) rest.path_.erase(rest.path_.begin());
    return rest.path_.empty() ? Selector() : rest;
  }
  std::vector<Selector> parts;
  parts.reserve(parts_.size());
  for (const Selector& part : parts_) parts.push_back(part.after(scope));
  return join(form_, std::move(parts));
}

bool Selector::fits() const {
  const auto isFitting = [](const Selector& part) { return part.fits(); };
  if (form_ == Form::All) return std::all_of(parts_.begin(), parts_.end(), isFitting);
  return std::any_of(parts_.begin(), parts_.end(), isFitting) != (form_ == Form::Not);
}

std::string Selector::key() const {
  std::string text = std::to_string(static_cast<int>(form_)) + '(';
  for (const std::string& scope : path_) text += scope + ' ';
  for (const Selector& part : parts_) text += part.key();
  return text + ')';
}

void Selector::gather(std::vector<std::string>& scopes) const {
  scopes.insert(scopes.end(), path_.begin(), path_.end());
  for (const Selector& part : parts_) part.gather(scopes);
}

}  // namespace ropelight::importing
