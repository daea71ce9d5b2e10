#include "grammar/program.hpp"

#include <map>
#include <utility>

#include "grammar/verdict.hpp"

namespace ropelight::detail {
namespace {

StateFacts::Accepts certaintyOf(std::span<const Accept> accepts, const std::vector<Rule>& rules) {
  for (const Accept accept : accepts) {
    if (accept.after == kAllSides && !rules[accept.label].isDoubtful()) return StateFacts::Accepts::Surely;
  }
  return accepts.empty() ? StateFacts::Accepts::Never : StateFacts::Accepts::Perhaps;
}

const TokenKind* kindBefore(const Program& program, std::span<const Accept> accepts, char byte) {
  for (const Accept accept : accepts) {
    const Rule& rule = program.rules[accept.label];
    const Verdict verdict = verdictOn(program, accept, byte);
    if (verdict == Verdict::Yes && rule.captures.empty()) return program.kindOf(rule.kind);
    if (verdict != Verdict::No) break;
  }
  return &Program::kLookCloser;
}

void linkRule(const Program& program, Rule& rule) {
  rule.program = &program;
  rule.token = program.kindOf(rule.kind);
  rule.sets = rule.set ? &program.modes[*rule.set] : nullptr;
  rule.pushes = rule.push.empty() ? nullptr : &program.modes[rule.push[0]];
  const Mode* top = rule.pushes != nullptr ? rule.pushes : rule.sets;
  rule.isSimple =
      !rule.queue && rule.push.size() <= 1 &&
      (rule.pop == 0 ? top == nullptr || !top->isHost() : rule.pop == 1 && top == nullptr && !rule.remember);
  const bool staysPlain = rule.pop == 0 && (rule.pushes == nullptr || rule.pushes->isPushedLikeMain);
  const ModeId next = top != nullptr ? top->id : rule.mode;
  rule.leadsTo = rule.isSimple && staysPlain ? next : kNoMode;
  rule.withinBits = rule.within ? 0 : UINT64_MAX;
  for (const ModeId id : rule.within.value_or(std::vector<ModeId>())) rule.withinBits |= 1ULL << id % 64U;
  rule.hasConditions = rule.isDoubtful();
  rule.hasCaptures = !rule.captures.empty();
  rule.moves = !rule.keepsStack() || rule.set || rule.dequeue;
  const auto isProblem = [&](KindId id) {
    return id == kGround ||
           (id < program.kinds.size() && program.kinds[id].problem != TokenKind::Problem::None);
  };
  rule.findsProblems = isProblem(rule.kind) || !rule.captureModes.empty() ||
                       std::any_of(rule.captures.begin(), rule.captures.end(), isProblem);
}

void linkModes(Program& program) {
  for (std::size_t id = 0; id < program.modes.size(); ++id) {
    Mode& mode = program.modes[id];
    mode.program = &program;
    mode.id = static_cast<ModeId>(id);
    mode.isGuarded = program.guarded != nullptr;
    if (!mode.isGuarded) mode.rules.clear();
    if (mode.inner) program.modes[*mode.inner].isInner = true;
  }
  for (std::uint32_t id = 0; !program.guarded && id < program.rules.size(); ++id)
    program.modes[program.rules[id].mode].rules.push_back(id);
  for (Mode& mode : program.modes) {
    for (const std::uint32_t id : mode.rules) {
      mode.readsText = mode.readsText || program.rules[id].readsText();
      mode.usesWithin = mode.usesWithin || program.rules[id].within;
    }
  }
  bool namesMain = false;
  for (const Rule& rule : program.rules) {
    if (!rule.within) continue;
    namesMain = namesMain || rule.appliesWithin(0);
    for (const ModeId id : *rule.within) program.modes[id].isPushedLikeMain = false;
  }
  for (Mode& mode : program.modes)
    mode.isPushedLikeMain = mode.id == 0 || (mode.isPushedLikeMain && !namesMain);
}

void linkQueues(Program& program) {
  std::vector<std::vector<ModeId>> before(program.modes.size());
  std::vector<ModeId> reaching;
  for (const Mode& mode : program.modes) {
    for (const std::uint32_t id : mode.rules) {
      const Rule& rule = program.rules[id];
      if (rule.set) before[*rule.set].push_back(mode.id);
      if (rule.queue || rule.dequeue) reaching.push_back(mode.id);
    }
    if (mode.fallsTo) before[*mode.fallsTo].push_back(mode.id);
    if (mode.inner) before[*mode.inner].push_back(mode.id);
  }
  while (!reaching.empty()) {
    const ModeId id = reaching.back();
    reaching.pop_back();
    if (!std::exchange(program.modes[id].reachesQueue, true))
      reaching.insert(reaching.end(), before[id].begin(), before[id].end());
  }
}

/// A level keeps a ground only where it can matter, since levels that differ need transitions of their own.
void linkGrounds(Program& program) {
  const auto anyRule = [&](auto holds) {
    return std::any_of(program.rules.begin(), program.rules.end(), holds);
  };
  if (!anyRule([](const Rule& rule) {
        return rule.kind == kGround || std::count(rule.captures.begin(), rule.captures.end(), kGround) > 0;
      }))
    return;
  const bool setsBelow = anyRule([](const Rule& rule) { return rule.set && rule.pop > 0; });
  for (Mode& mode : program.modes) {
    mode.needsGround = !mode.hasGround || mode.inner || setsBelow ||
                       std::any_of(mode.rules.begin(), mode.rules.end(),
                                   [&](std::uint32_t id) { return program.rules[id].set.has_value(); });
  }
}

/// States with the same accepts share one entry of `kindTable`, or one row of an entry for each byte.
void linkStates(Program& program) {
  /// Past this much work the rest are left to the scanner, so that loading stays quick.
  constexpr std::size_t kMostVerdicts = 1U << 20U;
  const ByteDfa& dfa = program.dfa;
  program.facts.assign(dfa.size(), {});
  program.plainRules.assign(dfa.size(), nullptr);
  program.kindSlots.assign(dfa.size(), {});
  program.kindTable.assign(1, &Program::kLookCloser);
  std::map<std::vector<Accept>, KindSlot> slots;
  std::size_t verdicts = 0;
  for (std::size_t state = 0; state < dfa.size(); ++state) {
    const auto accepts = dfa.acceptsOf(static_cast<State>(state));
    if (accepts.empty()) continue;
    const Rule& last = program.rules[accepts.back().label];
    program.facts[state] = {certaintyOf(accepts, program.rules), 0, last.mode};
    for (const Accept accept : accepts) {
      const Rule& rule = program.rules[accept.label];
      if (rule.leadsTo != kNoMode && rule.appliesWithin(0)) program.facts[state].expected = rule.leadsTo;
    }
    const bool plain = accepts[0].after == kAllSides && !program.rules[accepts[0].label].isDoubtful();
    if (plain) program.plainRules[state] = &program.rules[accepts[0].label];
    if (program.modes[last.mode].embed) continue;  // A host's rules are never sprinted through.

    const auto [slot, added] = slots.try_emplace({accepts.begin(), accepts.end()});
    const unsigned mask = plain ? 0 : 0xFF;
    if (added && (verdicts += accepts.size() * (mask + 1)) <= kMostVerdicts) {
      slot->second = {static_cast<std::uint32_t>(program.kindTable.size()), mask};
      for (unsigned byte = 0; byte <= mask; ++byte) {
        const bool likeLast = byte > 0 && dfa.classOf[byte] == dfa.classOf[byte - 1];
        program.kindTable.push_back(likeLast ? program.kindTable.back()
                                             : kindBefore(program, accepts, static_cast<char>(byte)));
      }
    }
    program.kindSlots[state] = slot->second;
  }
}

/// A restart state that accepts nothing is known by the mode that its edges lead into.
void linkRestarts(Program& program) {
  for (std::size_t state = program.firstRestart; state < program.dfa.size(); ++state) {
    if (program.facts[state].accepts != StateFacts::Accepts::Never) continue;
    const auto* column = std::find_if(program.columns.begin(), program.columns.end(),
                                      [&](const State* each) { return each[state] != kDeadState; });
    if (column == program.columns.end()) continue;
    const auto mode =
        std::partition_point(program.modes.begin(), program.modes.end() - 1,
                             [&](const Mode& each) { return each.endState <= (*column)[state]; });
    program.facts[state].mode = mode->id;
  }
}

}  // namespace

const TokenKind Program::kLookCloser;

void Program::link() {
  for (std::size_t byte = 0; byte < columns.size(); ++byte)
    columns[byte] = dfa.column(static_cast<char>(byte));
  hasTentative = firstTentative < dfa.size();
  for (TokenKind& kind : kinds) kind.conventions = &conventions;
  linkModes(*this);
  linkQueues(*this);
  linkGrounds(*this);
  for (Rule& rule : rules) linkRule(*this, rule);
  ending.pop = 1;
  linkRule(*this, ending);
  linkStates(*this);
  linkRestarts(*this);
  linkShortcuts(*this);
}

std::shared_ptr<const Program> Program::lenient() const {
  const std::shared_ptr<Program> copy(new Program(*this));
  const auto dropError = [&](KindId& id) {
    if (id < kinds.size() && kinds[id].problem == TokenKind::Problem::Error) id = kNoToken;
  };
  for (Rule& rule : copy->rules) {
    dropError(rule.kind);
    std::for_each(rule.captures.begin(), rule.captures.end(), dropError);
  }
  for (Mode& mode : copy->modes) {
    mode.leftOpen = kNoToken;
    mode.lenient = true;
  }
  for (TokenKind& kind : copy->kinds) {
    if (kind.problem != TokenKind::Problem::Unterminated) continue;
    kind.problem = TokenKind::Problem::None;
    kind.message.clear();
  }
  copy->link();
  return copy;
}

}  // namespace ropelight::detail
