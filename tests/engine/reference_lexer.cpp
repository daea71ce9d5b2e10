#include "reference_lexer.hpp"

#include <algorithm>
#include <utility>

#include "grammar/signs.hpp"
#include "reference_match.hpp"
#include "text/glob.hpp"
#include "text/utf8.hpp"

namespace ropelight::reference {
namespace {

using detail::ResolvedGrammar;
using detail::ResolvedMode;
using detail::ResolvedRule;
using detail::RuleSource;

struct Level {
  const ResolvedGrammar* grammar;  // Null inside an unknown language.
  std::string mode;
  std::string pushedAs;
  std::vector<std::size_t> hosts;  // The levels that watch over it, outermost first.
  bool isFirst;                    // Of its language.
  std::string remembered;
  Range opener;
  bool lenient = false;

  [[nodiscard]] const ResolvedMode& resolved() const { return grammar->modes[grammar->modeIds.at(mode)]; }
  [[nodiscard]] std::string fullMode() const { return grammar->lineage.back()->name.value + ':' + mode; }
  [[nodiscard]] bool gives(const std::string& token) const {
    return !token.empty() && !(lenient && (token == "error" || token.starts_with("error.")));
  }
  [[nodiscard]] bool mustClose() const {
    return grammar != nullptr && !lenient && resolved().source->unterminated;
  }
};

struct Lexeme {
  const ResolvedRule* rule = nullptr;
  std::size_t end = 0;
};

Range rangeOf(std::size_t begin, std::size_t end) {
  return {static_cast<Offset>(begin), static_cast<Offset>(end)};
}

class Run {
 public:
  Run(Lexer& lexer, const std::string& language, std::string_view text, std::size_t reach)
      : lexer_(lexer), text_(text), reach_(reach) {
    stack_.push_back({lexer.grammar(language), "main", "main", {}, true});
    enterGuests(0);
  }

  std::vector<NamedToken> tokens() {
    while (at_ < text_.size()) step();
    const auto open =
        std::find_if(stack_.begin(), stack_.end(), [](const Level& l) { return l.mustClose(); });
    if (open != stack_.end() && at_ > 0) reportOpen(*open);
    return tokens_;
  }

 private:
  void step() {
    if (const auto [host, lexeme] = watched(at_); lexeme.rule != nullptr) return take(lexeme, host);
    const Level& top = stack_.back();
    const std::size_t next = at_ + detail::firstCharacter(text_.substr(at_)).size;
    if (top.grammar == nullptr) {
      at_ = next;
      return;
    }
    Lexeme lexeme = longest(top, at_, text_.size(), false);
    for (std::size_t cut = next; cut < lexeme.end; ++cut) {
      if (!detail::isContinuation(text_[cut]) && watched(cut).second.rule != nullptr)
        lexeme = longest(top, at_, cut, false);
    }
    if (lexeme.rule != nullptr) return take(lexeme, stack_.size() - 1);

    const detail::ModeSource& mode = *top.resolved().source;
    if (mode.fallsToParent || mode.fallsTo) return fallThrough(mode);
    const std::string name = mode.defaultToken ? mode.defaultToken->value : "error";
    if (top.gives(name)) append(tokens_, {rangeOf(at_, next), name, top.fullMode(), true});
    at_ = next;
  }

  void fallThrough(const detail::ModeSource& mode) {
    if (mode.fallsToParent && stack_.back().mustClose()) reportOpen(stack_.back());
    if (mode.fallsToParent && !stack_.back().isFirst) {
      stack_.pop_back();
    } else {
      stack_.back().mode = mode.fallsTo ? mode.fallsTo->value : "main";
    }
    enterGuests(at_);
  }

  void reportOpen(const Level& level) {
    const Range here = rangeOf(at_, at_);
    if (at_ == 0) return;
    tokens_.push_back({here, "error", level.fullMode()});
    // Equal tokens cannot be told apart, so all get the outermost opener.
    for (auto token = tokens_.rbegin(); token != tokens_.rend() && token->range == here; ++token) {
      if (token->mode == level.fullMode()) token->opener = level.opener;
    }
  }

  std::pair<std::size_t, Lexeme> watched(std::size_t at) {
    for (const std::size_t host : stack_.back().hosts) {
      const Lexeme lexeme = longest(stack_[host], at, std::min(text_.size(), at + reach_), true);
      if (lexeme.rule != nullptr) return {host, lexeme};
    }
    return {};
  }

  Lexeme longest(const Level& level, std::size_t begin, std::size_t limit, bool watching) {
    Lexeme best;
    for (const ResolvedRule& rule : level.resolved().rules) {
      const auto ends = endsOf(*rule.pattern, {text_, limit}, begin);
      for (auto end = ends.rbegin(); end != ends.rend() && *end > best.end; ++end) {
        const std::size_t sight = watching ? limit : std::min(text_.size(), *end + reach_);
        if (applies(rule, level, begin, *end, sight)) best = {&rule, *end};
      }
    }
    return best;
  }

  bool applies(const ResolvedRule& rule, const Level& level, std::size_t begin, std::size_t end,
               std::size_t sight) {
    const RuleSource& source = *rule.source;
    const auto isIt = [&](const detail::Text& mode) { return mode.value == level.pushedAs; };
    if (!source.within.empty() && std::none_of(source.within.begin(), source.within.end(), isIt))
      return false;
    if ((source.remember || source.recall || source.language) && end - begin > reach_) return false;
    if (rule.followedBy && endsOf(*rule.followedBy, {text_, sight}, end).empty()) return false;
    if (rule.notFollowedBy && !endsOf(*rule.notFollowedBy, {text_, sight}, end).empty()) return false;
    if (source.language && lexer_.named(groupText(rule, source.language->value, begin, end)).empty())
      return false;
    if (!source.recall) return true;
    const std::string text = groupText(rule, source.recall->value, begin, end);
    const std::size_t size = level.remembered.size();
    const std::array verdicts{text == level.remembered, text.size() < size, text.size() <= size,
                              text.size() >= size, text.size() > size};
    return verdicts.at(static_cast<std::size_t>(source.compare));
  }

  std::string groupText(const ResolvedRule& rule, const std::string& name, std::size_t begin,
                        std::size_t end) {
    std::string text;
    for (const Capture& group : groupsOf(*rule.pattern, {text_, end}, begin)) {
      if (group.name == name) text = text_.substr(group.range.begin, group.range.size());
    }
    return text;
  }

  void take(Lexeme lexeme, std::size_t owner) {
    const Level level = stack_[owner];
    const std::size_t begin = std::exchange(at_, lexeme.end);
    const auto stack = stack_;
    const auto queue = queue_;
    if (apply(*lexeme.rule, owner, begin)) return emit(*lexeme.rule, level, begin);
    stack_ = stack;
    queue_ = queue;
    tokens_.push_back({rangeOf(begin, at_), "error", level.grammar->lineage.back()->name.value + ':'});
  }

  /// Returns false if the stack grew too deep.
  bool apply(const ResolvedRule& rule, std::size_t owner, std::size_t begin) {
    const RuleSource& source = *rule.source;
    if (owner + 1 < stack_.size() && (source.pop > 0 || source.set)) {
      stack_.resize(owner + 1);
      std::erase_if(
          queue_, [&](const Level& queued) { return !queued.hosts.empty() && queued.hosts.back() >= owner; });
    }
    for (unsigned i = 0; i < source.pop && !stack_[owner].isFirst; ++i, --owner) {
      const bool resumesGuest = stack_[owner - 1].hosts != stack_[owner].hosts;
      stack_.pop_back();
      if (resumesGuest) return true;
    }
    if (source.set) {
      const bool wasOpen = stack_[owner].mustClose();
      stack_[owner].mode = source.set->value;
      if (!wasOpen && stack_[owner].mustClose()) stack_[owner].opener = rangeOf(begin, at_);
    }
    Level next = stack_[owner];
    next.isFirst = false;
    next.opener = rangeOf(begin, at_);
    if (source.remember) next.remembered = groupText(rule, source.remember->value, begin, at_);
    const bool adds = !source.push.empty() || source.queue;
    if (!adds) stack_[owner].remembered = next.remembered;
    for (const detail::Text& mode : source.push) {
      next.mode = next.pushedAs = mode.value;
      stack_.push_back(next);
    }
    if (source.queue) {
      next.mode = next.pushedAs = source.queue->value;
      queue_.push_back(next);
    }
    if (adds && stack_.size() + queue_.size() > detail::kMaxStackDepth) return false;
    for (; source.dequeue && !queue_.empty() && queue_.back().hosts == next.hosts; queue_.pop_back()) {
      stack_.push_back(queue_.back());
    }
    enterGuests(begin, source.language ? groupText(rule, source.language->value, begin, at_) : "");
    return true;
  }

  void enterGuests(std::size_t begin, std::string word = "") {
    for (; stack_.back().grammar != nullptr && stack_.back().resolved().source->embed; word.clear()) {
      std::vector<std::size_t> hosts = stack_.back().hosts;
      hosts.push_back(stack_.size() - 1);
      const detail::ModeSource& host = *stack_.back().resolved().source;
      const auto [language, mode] = detail::splitEmbed(host.embed->value);
      std::string name(language);
      // The catalog knows the file's own language by the name of the template that asks for it.
      if (name == detail::kOwnLanguage) name += stack_.back().grammar->lineage.back()->name.value;
      if (name == detail::kNamedLanguage) name = lexer_.named(word);
      const ResolvedGrammar* guest = hosts.size() > detail::kMaxEmbedding ? nullptr : lexer_.grammar(name);
      const std::string first(guest != nullptr && guest->modeIds.contains(mode) ? mode : "main");
      stack_.push_back(
          {guest, first, first, hosts, true, {}, rangeOf(begin, at_), host.lenient || stack_.back().lenient});
    }
  }

  /// Each byte takes the name of the innermost captured group around it.
  void emit(const ResolvedRule& rule, const Level& level, std::size_t begin) {
    const RuleSource& source = *rule.source;
    std::vector<std::string> names{source.token ? source.token->value : ""};
    std::vector<std::size_t> owners(at_ - begin);
    for (const Capture& group :
         source.captures.empty() ? std::vector<Capture>() : groupsOf(*rule.pattern, {text_, at_}, begin)) {
      for (const detail::CaptureSource& capture : source.captures) {
        if (capture.group.value != group.name) continue;
        for (std::size_t at = group.range.begin; at < group.range.end; ++at)
          owners[at - begin] = names.size();
        names.push_back(capture.token.value);
      }
    }
    for (std::size_t first = 0, last = 1; first < owners.size(); first = last++) {
      while (last < owners.size() && owners[last] == owners[first]) ++last;
      const std::string& name = names[owners[first]];
      if (level.gives(name))
        tokens_.push_back({rangeOf(begin + first, begin + last), name, level.fullMode()});
    }
  }

  Lexer& lexer_;
  std::string_view text_;
  std::size_t reach_;
  std::size_t at_ = 0;
  std::vector<Level> stack_;
  std::vector<Level> queue_;
  std::vector<NamedToken> tokens_;
};

}  // namespace

void append(std::vector<NamedToken>& tokens, NamedToken token) {
  if (token.isDefault && !tokens.empty() && tokens.back().isDefault && tokens.back().mode == token.mode &&
      tokens.back().range.end == token.range.begin) {
    tokens.back().range.end = token.range.end;
  } else {
    tokens.push_back(std::move(token));
  }
}

Lexer::Lexer(std::shared_ptr<const detail::Catalog> catalog, std::string language, std::size_t reach)
    : catalog_(std::move(catalog)), language_(std::move(language)), reach_(reach) {}

std::vector<NamedToken> Lexer::tokens(std::string_view text) {
  return Run(*this, language_, text, reach_).tokens();
}

std::string Lexer::named(const std::string& word) const {
  const std::map<std::string, const detail::Entry*> words = catalog_->languagesByWord();
  const auto found = words.find(detail::lowerAscii(word));
  return found == words.end() ? "" : found->second->language.name;
}

const ResolvedGrammar* Lexer::grammar(const std::string& language) {
  const detail::Entry* entry = catalog_->find(language);
  if (entry == nullptr) return nullptr;
  const auto [grammar, added] = grammars_.try_emplace(language);
  detail::Budget budget;
  if (added) grammar->second = resolve(catalog_->lineageOf(*entry), budget);
  return &grammar->second;
}

}  // namespace ropelight::reference
