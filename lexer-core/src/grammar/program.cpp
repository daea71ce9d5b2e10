#include "grammar/program.hpp"

namespace ropelight::detail {
namespace {

StateFacts::Accepts certaintyOf(std::span<const Accept> accepts, const std::vector<Rule>& rules) {
  for (const Accept accept : accepts) {
    if (accept.after == kAllSides && !rules[accept.label].isDoubtful()) return StateFacts::Accepts::Surely;
  }
  return accepts.empty() ? StateFacts::Accepts::Never : StateFacts::Accepts::Perhaps;
}

}  // namespace

const TokenKind Program::kLookCloser;

void Program::link() {
  for (std::size_t byte = 0; byte < columns.size(); ++byte)
    columns[byte] = dfa.column(static_cast<char>(byte));
  for (Rule& rule : rules) {
    rule.program = this;
    modes[rule.mode].readsText |= rule.readsText();
    modes[rule.mode].usesWithin |= rule.within.has_value();
  }
  for (std::size_t id = 0; id < modes.size(); ++id) {
    Mode& mode = modes[id];
    mode.program = this;
    mode.id = static_cast<ModeId>(id);
    mode.beginsWith.assign(mode.embed ? columns.size() : 0, 0);
    for (std::size_t byte = 0; byte < mode.beginsWith.size(); ++byte) {
      for (const State start : mode.start.values)
        mode.beginsWith[byte] |= isLive(columns[byte][start]) ? 1 : 0;
    }
  }

  facts.assign(dfa.size(), {});
  kindAt.assign(dfa.size(), nullptr);
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    const auto accepts = dfa.acceptsOf(static_cast<State>(state));
    if (accepts.empty()) continue;
    const Rule& first = rules[accepts.front().label];
    const Rule& last = rules[accepts.back().label];
    facts[state] = {certaintyOf(accepts, rules), last.set.value_or(last.mode)};
    const bool plain = accepts.size() == 1 && !first.isDoubtful() && first.captures.empty();
    kindAt[state] = plain ? kindOf(first.kind) : &kLookCloser;
  }
}

}  // namespace ropelight::detail
