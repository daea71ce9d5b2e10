#include "reference_lexer.hpp"

#include <algorithm>
#include <utility>

#include "grammar/signs.hpp"
#include "reference_rules.hpp"
#include "text/glob.hpp"
#include "text/utf8.hpp"

namespace ropelight::reference {
namespace {

using detail::ResolvedGrammar;
using detail::ResolvedRule;
using detail::RuleSource;

Range rangeOf(std::size_t begin, std::size_t end) {
  return {static_cast<Offset>(begin), static_cast<Offset>(end)};
}

class Run {
 public:
  Run(Lexer& lexer, const Rules& rules, Level first, std::size_t begin = 0, std::size_t nesting = 0)
      : lexer_(lexer),
        rules_(rules),
        text_(rules.text),
        around_(first.ground),
        nesting_(nesting),
        at_(begin),
        stack_{std::move(first)} {
    enterGuests(begin);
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
    if (std::exchange(place_, at_) != at_) {
      spent_.clear();
      if (rules_.startsLine(at_) && !whiles().empty()) return startLine();
    }
    if (const auto [host, lexeme] = watched(at_); lexeme.rule != nullptr) return takeToLineEnd(lexeme, host);
    const Level& top = stack_.back();
    const std::size_t next = at_ + detail::firstCharacter(text_.substr(at_)).size;
    if (top.grammar == nullptr) {
      at_ = next;
      return;
    }
    const Spot spot{at_, enteredAt_ == at_};
    Lexeme lexeme = rules_.choose(top, spot, text_.size(), countsOnTop());
    for (std::size_t cut = next; cut < std::min(lexeme.end, text_.size()); ++cut) {
      if (detail::isContinuation(text_[cut])) continue;
      if (watched(cut).second.rule != nullptr || (rules_.startsLine(cut) && !whiles().empty()))
        lexeme = rules_.choose(top, spot, cut, countsOnTop());
    }
    if (lexeme.rule != nullptr) return takeToLineEnd(lexeme, stack_.size() - 1);

    const detail::ModeSource& mode = *top.resolved().source;
    if (mode.fallsToParent || mode.fallsTo) return fallThrough(mode);
    const std::string name = mode.defaultToken ? mode.defaultToken->value : "error";
    give(name == detail::kGroundName ? top.ground : top.token(name, top.mode, true), at_, next);
    at_ = next;
    if (mode.byLine) finishLine();
  }

  void give(NamedToken token, std::size_t begin, std::size_t end) {
    token.range = rangeOf(begin, end);
    if (!token.name.empty()) append(tokens_, std::move(token));
  }

  [[nodiscard]] std::size_t outerOf(std::size_t level) const {
    return stack_[level].isInner ? level - 1 : level;
  }
  [[nodiscard]] bool canPop(std::size_t level) const { return !stack_[outerOf(level)].isFirst; }

  [[nodiscard]] Counts countsOnTop() const {
    return [this](const RuleSource& rule) {
      const bool isSpent =
          std::count(spent_.begin(), spent_.end(), std::pair(&rule, stack_.back().readsByLine())) > 0;
      return rule.set || !rule.push.empty() ? !isSpent : rule.pop > 0 && canPop(stack_.size() - 1);
    };
  }

  [[nodiscard]] std::vector<std::size_t> whiles() const {
    std::vector<std::size_t> hosts = stack_.back().hosts;
    std::erase_if(hosts, [&](std::size_t host) { return !stack_[host].isWhile(); });
    return hosts;
  }

  void startLine() {
    const std::size_t start = at_;
    enteredAt_.reset();
    for (const std::size_t host : whiles()) {
      const Lexeme lexeme = rules_.choose(stack_[host], {at_, true}, start + rules_.reach,
                                          [](const RuleSource&) { return true; });
      if (lexeme.rule == nullptr) {
        cutAbove(host);
        if (!stack_[host].isFirst) stack_.pop_back();
        return enterGuests(at_);
      }
      take(lexeme, host);
      enteredAt_ = at_;
      if (at_ > start && (at_ == text_.size() || rules_.startsLine(at_))) return finishLine();
    }
  }

  void finishLine() {
    for (spent_.clear(); rules_.startsLine(at_) && stack_.back().readsByLine();) {
      const Lexeme lexeme = rules_.choose(stack_.back(), {at_, enteredAt_ == at_, true}, at_, countsOnTop());
      if (lexeme.rule == nullptr) return;
      take(lexeme, stack_.size() - 1);
    }
  }

  void takeToLineEnd(const Lexeme& lexeme, std::size_t owner) {
    take(lexeme, owner);
    if (lexeme.subject.line && at_ > lexeme.begin) finishLine();
  }

  /// Ends the guest of a level, and what was queued in it.
  void cutAbove(std::size_t host) {
    stack_.resize(host + 1);
    std::erase_if(queue_,
                  [&](const Level& queued) { return !queued.hosts.empty() && queued.hosts.back() >= host; });
  }

  void fallThrough(const detail::ModeSource& mode) {
    if (mode.fallsToParent && stack_.back().mustClose()) reportOpen(stack_.back());
    if (stack_.back().isInner) cutAbove(stack_.size() - 2);
    if (mode.fallsToParent && !stack_.back().isFirst) {
      stack_.pop_back();
    } else {
      stack_.back().mode = mode.fallsTo ? mode.fallsTo->value : "main";
    }
    enterGuests(at_);
  }

  void reportOpen(const Level& level) {
    const Range here = rangeOf(at_, at_);
    if (at_ == 0 || nesting_ > 0) return;
    tokens_.push_back({here, "error", level.fullMode()});
    // Equal tokens cannot be told apart, so all get the outermost opener.
    for (auto token = tokens_.rbegin(); token != tokens_.rend() && token->range == here; ++token) {
      if (token->mode == level.fullMode()) token->opener = level.opener;
    }
  }

  std::pair<std::size_t, Lexeme> watched(std::size_t at) {
    for (const std::size_t host : stack_.back().hosts) {
      if (stack_[host].isWhile()) continue;
      const auto onlyPops = [&](const RuleSource& rule) {
        return rule.pop > 0 && !rule.set && rule.push.empty() && canPop(host);
      };
      const Lexeme lexeme = rules_.choose(stack_[host], {at}, at + rules_.reach, onlyPops);
      if (lexeme.rule != nullptr) return {host, lexeme};
    }
    return {};
  }

  void take(const Lexeme& lexeme, std::size_t owner) {
    const Level level = stack_[owner];
    const RuleSource& source = *lexeme.rule->source;
    at_ = std::min(lexeme.end, text_.size());
    if (at_ == lexeme.begin) spent_.emplace_back(&source, level.readsByLine());
    const auto stack = stack_;
    const auto queue = queue_;
    if (NamedToken ground; apply(lexeme, owner, ground)) {
      if (level.grammar->isGuarded && source.changesMode())
        enteredAt_ = source.set || !source.push.empty() ? std::optional(at_) : std::nullopt;
      return emit(lexeme, level, ground);
    }
    stack_ = stack;
    queue_ = queue;
    if (at_ > lexeme.begin)
      tokens_.push_back(
          {rangeOf(lexeme.begin, at_), "error", level.grammar->lineage.back()->name.value + ':'});
  }

  /// Returns false if the stack grew too deep. `ground` becomes what `*` stands for in the rule.
  bool apply(const Lexeme& lexeme, std::size_t owner, NamedToken& ground) {
    const RuleSource& source = *lexeme.rule->source;
    const std::size_t begin = lexeme.begin;
    if (owner + 1 < stack_.size() && (source.pop > 0 || source.set)) cutAbove(owner);
    bool resumesGuest = false;
    for (unsigned i = 0; i < source.pop && !resumesGuest && canPop(owner); ++i, --owner) {
      if (stack_[owner].isInner) cutAbove(--owner);
      resumesGuest = stack_[owner - 1].hosts != stack_[owner].hosts;
      stack_.pop_back();
    }
    ground = stack_[owner].ownGround();
    if (resumesGuest) return true;
    if (source.set && stack_[owner].isInner) cutAbove(--owner);
    if (source.set) {
      const bool wasOpen = stack_[owner].mustClose();
      stack_[owner].mode = source.set->value;
      if (!wasOpen && stack_[owner].mustClose()) stack_[owner].opener = rangeOf(begin, at_);
    }
    Level next = stack_[owner];
    next.isFirst = next.isInner = false;
    next.ground = stack_[owner].ownGround();
    next.opener = rangeOf(begin, at_);
    if (source.remember) next.remembered = lexeme.groupText(source.remember->value);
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
    enterGuests(begin, source.language ? lexeme.groupText(source.language->value) : "");
    return true;
  }

  void enterGuests(std::size_t begin, std::string word = "") {
    for (;; word.clear()) {
      if (stack_.back().isWhile()) {
        Level inner = stack_.back();
        inner.isInner = true;
        inner.isFirst = false;
        inner.opener = rangeOf(begin, at_);
        inner.hosts.push_back(stack_.size() - 1);
        stack_.push_back(inner);
      }
      if (stack_.back().grammar == nullptr || !stack_.back().resolved().source->embed) return;
      std::vector<std::size_t> hosts = stack_.back().hosts;
      hosts.push_back(stack_.size() - 1);
      const detail::ModeSource& host = *stack_.back().resolved().source;
      const auto [language, mode] = detail::splitEmbed(host.embed->value);
      std::string name(language);
      // The catalog knows the file's own language by the name of the template that asks for it.
      if (name == detail::kOwnLanguage) name += stack_.back().grammar->lineage.back()->name.value;
      if (name == detail::kNamedLanguage) name = lexer_.named(word);
      const ResolvedGrammar* guest =
          hosts.size() - whiles().size() > detail::kMaxEmbedding ? nullptr : lexer_.grammar(name);
      const std::string first(guest != nullptr && guest->modeIds.contains(mode) ? mode : "main");
      stack_.push_back({guest,
                        first,
                        first,
                        hosts,
                        true,
                        {},
                        rangeOf(begin, at_),
                        host.lenient || stack_.back().lenient,
                        around_});
    }
  }

  /// Each byte takes the name of the innermost captured group around it, or of the outermost with a mode.
  void emit(const Lexeme& lexeme, const Level& level, const NamedToken& ground) {
    const RuleSource& source = *lexeme.rule->source;
    const std::size_t begin = lexeme.begin;
    const auto tokenFor = [&](const std::string& name, const NamedToken& around) {
      if (name == detail::kGroundName) return around;
      return level.token(name, level.grammar->isGuarded ? lexeme.rule->home->name.value : level.mode);
    };
    std::vector<std::pair<NamedToken, std::optional<detail::Text>>> parts{
        {tokenFor(source.token ? source.token->value : "", ground), std::nullopt}};
    std::vector<std::size_t> owners(at_ - begin);
    for (const Capture& group : source.captures.empty() ? std::vector<Capture>() : lexeme.groups()) {
      for (const detail::CaptureSource& capture : source.captures) {
        const std::size_t end = std::min<std::size_t>(group.range.end, at_);
        if (capture.group.value != group.name || group.range.begin >= end) continue;
        const auto [around, mode] = parts[owners[group.range.begin - begin]];
        if (mode) continue;
        for (std::size_t at = group.range.begin; at < end; ++at) owners[at - begin] = parts.size();
        parts.emplace_back(tokenFor(capture.token.value, around), capture.mode);
      }
    }
    for (std::size_t first = 0, last = 1; first < owners.size(); first = last++) {
      while (last < owners.size() && owners[last] == owners[first]) ++last;
      const auto& [token, mode] = parts[owners[first]];
      if (!mode || nesting_ == detail::kMaxCaptureDepth) {
        give(token, begin + first, begin + last);
        continue;
      }
      const Rules within{lexer_, text_.substr(0, begin + last), rules_.reach, true};
      const Level start{level.grammar, mode->value, mode->value, {}, true, {}, {}, level.lenient, token};
      for (NamedToken& each : Run(lexer_, within, start, begin + first, nesting_ + 1).tokens())
        append(tokens_, std::move(each));
      lexer_.hasLexedCapture = true;
    }
  }

  Lexer& lexer_;
  const Rules& rules_;
  std::string_view text_;
  NamedToken around_;
  std::size_t nesting_;
  std::size_t at_;
  std::optional<std::size_t> enteredAt_;
  // Where the last step began, and the rules that have matched no text there, with how they read.
  std::size_t place_ = SIZE_MAX;
  std::vector<std::pair<const RuleSource*, bool>> spent_;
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
  const Rules rules{*this, text, reach_};
  return Run(*this, rules, {grammar(language_), "main", "main", {}, true}).tokens();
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
