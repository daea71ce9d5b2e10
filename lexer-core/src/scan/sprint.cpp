// The sprints of a scan. A block's trace holds the state after each of its bytes. The restart
// states in it are the boundaries, and the state before each says which token ended there. The dead
// state keeps itself, so the last state of the trace shows whether the table gave up on the way.
#include <algorithm>
#include <bit>
#include <utility>

#include "scan/coast.hpp"
#include "scan/scan.hpp"
#include "scan/work.hpp"

namespace ropelight::detail {

static_assert(kBlock == 64, "a block's boundaries are the bits of one word");

bool Scan::beginSprint(State start) {
  constexpr Offset kWorthwhile = 8;
  sprintEnd_ = std::min(stop_, watcher_.limit());
  if (at_ + kWorthwhile > sprintEnd_ || at_ + kBlock > window_.text.size()) return false;
  // Where runs are known to fail, a sprint would run far and fail again, once for each lexeme.
  if (at_ < finder_.deadEndsEnd() || options_.events != nullptr) return false;
  const Program& program = *stack_.top().mode->program;
  // Nor is a block worth running for a lexeme that the table gives up on at once.
  if (program.next(program.next(start, window_.text[at_]), window_.text[at_ + 1]) == kDeadState) return false;
  sprintProgram_ = &program;
  sprint_ = {bytesOf(window_.text) + at_, program.columns.data(), start};
  blockAt_ = at_;
  quietEnd_ = std::min({sprintEnd_, emitFrom_, static_cast<Offset>(window_.text.size()) - kBlock});
  lastRestart_ = kDeadState;
  return true;
}

bool Scan::absorb(const State* trace) {
  const Offset valid = std::min(kBlock, sprintEnd_ - blockAt_);
  std::uint64_t boundaries =
      maskAtLeast<kBlock>(trace + 1, sprintProgram_->firstRestart) & ~0ULL >> (kBlock - valid);
  work.bytesScanned += kBlock;
  for (std::uint64_t tentative = tentativeIn(trace) & boundaries; tentative != 0;
       tentative &= tentative - 1) {
    const auto index = static_cast<Offset>(std::countr_zero(tentative));
    passBoundaries(trace, boundaries & ~(~0ULL << index));
    const Rule* rule = ruleAt(trace, index);
    if (!confirm(trace, index, rule)) return endSprint(trace, index, rule);
    boundaries &= ~1ULL << index;
  }
  passBoundaries(trace, boundaries);
  if (trace[valid] == kDeadState) {
    const auto alive = static_cast<Offset>(std::countr_one(maskAtLeast<kBlock>(trace + 1, kDeadState + 1)));
    return endSprint(trace, alive, ruleAt(trace, alive));
  }
  // A host's rule ends the lexeme that is under way.
  if (blockAt_ + valid == watcher_.limit() && watcher_.limit() < horizon_)
    return endSprint(trace, valid, ruleAt(trace, valid));
  blockAt_ += kBlock;
  sprint_.state = trace[kBlock];
  if (sprintProgram_->facts[sprint_.state].coast != 0 && blockAt_ < sprintEnd_) {
    const Offset stop = coast(*sprintProgram_, window_.text, blockAt_, sprintEnd_, sprint_.state);
    work.bytesScanned += stop - std::exchange(blockAt_, stop);
  }
  if (blockAt_ >= sprintEnd_ || blockAt_ + kBlock > window_.text.size()) return endSprint(trace, 0, nullptr);
  sprint_.bytes = bytesOf(window_.text) + blockAt_;
  return true;
}

inline void Scan::passBoundaries(const State* trace, std::uint64_t boundaries) {
  if (boundaries == 0) return;
  if (blockAt_ + kBlock > emitFrom_) emitBoundaries(trace, boundaries);
  passBoundary(trace, blockAt_, boundaries);
}

inline const Rule* Scan::ruleAt(const State* trace, Offset index) {
  return finder_.ruleFor(stack_.top(), trace[index], {at_, blockAt_ + index});
}

// Takes the lexeme before a tentative restart, if its rule leads where the table went.
[[gnu::always_inline]] inline bool Scan::confirm(const State* trace, Offset index, const Rule* rule) {
  const Program& program = *sprintProgram_;
  if (rule == nullptr || rule->leadsTo != program.facts[trace[index]].expected) return false;
  stack_.setMode(program.modes[rule->mode]);
  if (!takeSimply(*rule, blockAt_ + index)) return false;
  lastRestart_ = trace[index + 1];
  return true;
}

void Scan::emitBoundaries(const State* trace, std::uint64_t boundaries) {
  TokenBuffer& tokens = *options_.tokens;
  const KindSlot* slots = sprintProgram_->kindSlots.data();
  const TokenKind* const* kinds = sprintProgram_->kindTable.data();
  const unsigned char* bytes = sprint_.bytes;
  const Offset base = window_.base;
  const Offset block = base + blockAt_;
  Token* out = tokens.room(kBlock);
  for (Offset begin = base + at_; boundaries != 0; boundaries &= boundaries - 1) {
    const auto index = static_cast<Offset>(std::countr_zero(boundaries));
    const Offset end = block + index;
    const KindSlot slot = slots[trace[index]];
    const TokenKind* kind = kinds[slot.first + (bytes[index] & slot.mask)];
    if (kind != &Program::kLookCloser) [[likely]] {
      // Written either way, and kept only if it has a kind: there is no telling which comes next.
      *out = {begin, end, kind};
      out += kind != nullptr ? 1 : 0;
    } else {
      tokens.commit(out);
      const Range lexeme{begin - base, end - base};
      if (const Rule* rule = finder_.ruleFor(stack_.top(), trace[index], lexeme)) emit(*rule, lexeme);
      out = tokens.room(kBlock);
    }
    begin = end;
  }
  tokens.commit(out);
}

// The lexeme from at_ lived up to `index` in the trace, and `rule` takes it there. If none does, it usually
// ends a little before. If not, or the sprint just ran out of room, a step takes it from its start.
bool Scan::endSprint(const State* trace, Offset index, const Rule* rule) {
  const Program& program = *sprintProgram_;
  while (rule == nullptr && index > 0 && blockAt_ + index - 1 > at_) rule = ruleAt(trace, --index);
  if (rule != nullptr) {
    stack_.setMode(program.modes[rule->mode]);
    take({rule, blockAt_ + index});
  } else {
    if (lastRestart_ != kDeadState) stack_.setMode(program.modes[program.facts[lastRestart_].mode]);
    step();
  }
  return proceed();
}

}  // namespace ropelight::detail
