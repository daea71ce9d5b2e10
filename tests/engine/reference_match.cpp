#include "reference_match.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "text/utf8.hpp"

namespace ropelight::reference {
namespace {

using detail::Regex;
using Kind = Regex::Kind;
using Offsets = std::set<std::size_t>;

Offsets endsFrom(const Regex& regex, Subject subject, const Offsets& begins);

std::optional<detail::Character> characterAt(const Subject& subject, std::size_t at) {
  if (subject.line && at == subject.line->lineEnd && at < subject.line->end)
    return detail::Character{'\n', static_cast<std::uint32_t>(subject.line->end - at)};
  if (at >= (subject.line ? subject.line->lineEnd : subject.text.size())) return std::nullopt;
  return detail::firstCharacter(subject.text.substr(at));
}

bool holdsAt(detail::Anchor anchor, const Subject& subject, std::size_t at) {
  using detail::Side;
  const auto next = characterAt(subject, at);
  if (!subject.line || at == 0 || (at > subject.line->begin && at <= subject.line->lineEnd))
    return holds(anchor, detail::sideBefore(subject.text, at),
                 next ? detail::sideOf(next->value) : Side::Edge);
  return next ? holds(anchor, Side::LineFeed, detail::sideOf(next->value))
              : holds(anchor, Side::Other, Side::Edge);
}

Subject seenBy(const Regex& guard, Subject subject, std::size_t at) {
  subject.outermost = subject.outermost.value_or(at);
  subject.limit = guard.isNarrow() ? SIZE_MAX : *subject.outermost + subject.reach;
  return subject;
}

bool holdsAt(const Regex& guard, Subject subject, std::size_t at) {
  if (guard.kind == Kind::Entered) return subject.entered == at;
  subject = seenBy(guard, subject, at);
  if (guard.kind == Kind::Ahead) return endsOf(*guard.parts[0], subject, at).empty() == guard.isNegated;
  const std::size_t from = guard.isNarrow() ? at : *subject.outermost;
  Offsets begins{at};
  for (std::size_t begin =
           std::max(from - std::min(from, subject.reach), subject.line ? subject.line->begin : 0);
       begin < at; ++begin) {
    if (begin == subject.text.size() || !detail::isContinuation(subject.text[begin])) begins.insert(begin);
  }
  return endsFrom(*guard.parts[0], subject, begins).contains(at) != guard.isNegated;
}

Offsets repetitions(const Regex& regex, Subject subject, Offsets begins) {
  for (std::uint32_t i = 0; i < regex.least; ++i) begins = endsFrom(*regex.parts[0], subject, begins);
  Offsets ends = begins;
  for (std::uint32_t i = regex.least; i < regex.most && !begins.empty(); ++i) {
    begins = endsFrom(*regex.parts[0], subject, begins);
    std::erase_if(begins, [&](std::size_t end) { return !ends.insert(end).second; });
  }
  return ends;
}

Offsets endsFrom(const Regex& regex, Subject subject, const Offsets& begins) {
  Offsets ends;
  if (begins.empty()) return ends;
  switch (regex.kind) {
    case Kind::Set:
      for (const std::size_t at : begins) {
        const auto next = characterAt(subject, at);
        if (next && std::min(at + next->size, subject.text.size()) <= subject.limit &&
            regex.set.contains(next->value))
          ends.insert(at + next->size);
      }
      return ends;
    case Kind::Anchored:
    case Kind::Ahead:
    case Kind::Behind:
    case Kind::Entered:
      for (const std::size_t at : begins) {
        if (regex.isGuard() ? holdsAt(regex, subject, at) : holdsAt(regex.anchor, subject, at))
          ends.insert(at);
      }
      return ends;
    case Kind::Choice:
      for (const auto& part : regex.parts) ends.merge(endsFrom(*part, subject, begins));
      return ends;
    case Kind::Repeat:
      return repetitions(regex, subject, begins);
    case Kind::Both:
    case Kind::Except:
      for (const std::size_t begin : begins) {
        const Offsets filter = endsOf(*regex.parts[1], subject, begin);
        for (const std::size_t end : endsOf(*regex.parts[0], subject, begin)) {
          if (filter.contains(end) == (regex.kind == Kind::Both)) ends.insert(end);
        }
      }
      return ends;
    default:
      ends = begins;
      for (const auto& part : regex.parts) ends = endsFrom(*part, subject, ends);
      return ends;
  }
}

/// Takes the preferred way through each part that still lets the rest match.
class GroupWalk {
 public:
  /// Whether the rest can match from an offset.
  using Rest = std::function<bool(std::size_t)>;

  explicit GroupWalk(Subject subject) : subject_(subject) {}

  std::size_t walk(const Regex& regex, std::size_t at, const Rest& rest) {
    switch (regex.kind) {
      case Kind::Sequence:
        for (std::size_t i = 0; i < regex.parts.size(); ++i) {
          const auto tail =
              detail::sequence({regex.parts.begin() + static_cast<std::ptrdiff_t>(i) + 1, regex.parts.end()});
          at = walk(*regex.parts[i], at, [&](std::size_t end) { return leadsOn(*tail, end, rest); });
        }
        return at;
      case Kind::Choice:
        for (const auto& part : regex.parts) {
          if (leadsOn(*part, at, rest)) return walk(*part, at, rest);
        }
        throw std::logic_error("no alternative leads on");
      case Kind::Repeat:
        return walkRepeat(regex, at, rest);
      case Kind::Group: {
        const std::size_t index = groups.size();
        groups.push_back({regex.name, {static_cast<Offset>(at), 0}});
        at = walk(*regex.parts[0], at, rest);
        groups[index].range.end = static_cast<Offset>(at);
        return at;
      }
      case Kind::Both:
      case Kind::Except: {
        const Offsets allowed = endsOf(regex, subject_, at);
        return walk(*regex.parts[0], at, [&](std::size_t end) { return allowed.contains(end) && rest(end); });
      }
      default:
        if (regex.kind == Kind::Ahead && !regex.isNegated) lookaheads.emplace_back(&regex, at);
        return *endsOf(regex, subject_, at).begin();
    }
  }

  std::vector<Capture> groups;
  std::vector<std::pair<const Regex*, std::size_t>> lookaheads;

 private:
  std::size_t walkRepeat(const Regex& regex, std::size_t at, const Rest& rest) {
    for (std::uint32_t done = 1; done <= regex.most; ++done) {
      if (regex.isLazy && done > regex.least && rest(at)) break;
      const auto tail = detail::repeat(regex.parts[0], regex.least - std::min(regex.least, done),
                                       regex.most == Regex::kUnbounded ? regex.most : regex.most - done);
      const Rest after = [&](std::size_t end) { return leadsOn(*tail, end, rest); };
      if (!leadsOn(*regex.parts[0], at, after)) break;
      const std::size_t end = walk(*regex.parts[0], at, after);
      if (std::exchange(at, end) == end && done >= regex.least && regex.most == Regex::kUnbounded) break;
    }
    return at;
  }

  [[nodiscard]] bool leadsOn(const Regex& regex, std::size_t at, const Rest& rest) const {
    const Offsets ends = endsOf(regex, subject_, at);
    return std::any_of(ends.rbegin(), ends.rend(), rest);
  }

  Subject subject_;
};

}  // namespace

Offsets endsOf(const Regex& regex, Subject subject, std::size_t begin) {
  return endsFrom(regex, subject, {begin});
}

std::optional<std::size_t> preferredEnd(const Regex& regex, Subject subject, std::size_t begin) {
  if (endsOf(regex, subject, begin).empty()) return std::nullopt;
  return GroupWalk(subject).walk(regex, begin, [](std::size_t) { return true; });
}

Range lastPass(const Regex& regex, Subject subject, std::size_t begin, const std::string& group) {
  GroupWalk walk(subject);
  walk.walk(regex, begin, [&](std::size_t end) { return end == subject.limit; });
  std::vector<Capture> passes;
  for (const auto& [guard, at] : walk.lookaheads) {
    GroupWalk inner(seenBy(*guard, subject, at));
    inner.walk(*guard->parts[0], at, [](std::size_t) { return true; });
    passes.insert(passes.end(), inner.groups.begin(), inner.groups.end());
  }
  passes.insert(passes.end(), walk.groups.begin(), walk.groups.end());
  const auto last =
      std::find_if(passes.rbegin(), passes.rend(), [&](const Capture& pass) { return pass.name == group; });
  return last == passes.rend() ? Range{} : last->range;
}

std::vector<Capture> groupsOf(const Regex& regex, Subject subject, std::size_t begin) {
  GroupWalk walk(subject);
  walk.walk(regex, begin, [&](std::size_t end) { return end == subject.limit; });
  return walk.groups;
}

}  // namespace ropelight::reference
