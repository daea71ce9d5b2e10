// The sprints of a scan. A block's trace holds the state after each of its bytes. The restart
// states in it are the boundaries, and the state before each says which token ended there. The dead
// state keeps itself, so the last state of the trace shows whether the table gave up on the way.
#include <algorithm>
#include <bit>
#include <utility>

#include "lexer/scan.hpp"
#include "lexer/vectors.hpp"
#include "lexer/work.hpp"

namespace ropelight::detail {

static_assert(kBlock == 64, "a block's boundaries are the bits of one word");

bool Scan::beginSprint() {
  constexpr Offset kWorthwhile = 8;
  // Where runs are known to fail, a sprint would run far and fail again, once for each lexeme.
  if (at_ + kBlock > window_.text.size() || at_ < finder_.deadEndsEnd() || options_.events != nullptr)
    return false;
  if (!stack_.isPlain()) return false;
  const Mode& mode = *stack_.top().mode;
  sprintProgram_ = mode.program;
  sprint_ = {reinterpret_cast<const unsigned char*>(&window_.text[at_]), mode.program->columns.data(),
             mode.start[finder_.sideBefore(at_)]};
  if (!mode.program->isLive(sprint_.columns[*sprint_.bytes][sprint_.state])) return false;
  sprintEnd_ = stack_.top().host == 0 ? stop_ : std::min(stop_, nextWatch().at);
  blockAt_ = at_;
  lastAccept_ = kDeadState;
  return sprintEnd_ >= at_ + kWorthwhile;
}

bool Scan::absorb(const State* trace, Offset coastAfter) {
  const Offset valid = std::min(kBlock, sprintEnd_ - blockAt_);
  const std::uint64_t boundaries =
      maskAtLeast(trace + 1, sprintProgram_->firstRestart) & ~0ULL >> (kBlock - valid);
  if (options_.tokens != nullptr && !options_.wanted.problemsOnly &&
      window_.base + blockAt_ + kBlock > options_.from && boundaries != 0) {
    emitBoundaries(trace, boundaries);
  }
  // With no branch, since there is no telling whether a block has a boundary.
  const auto last = static_cast<Offset>(63 - std::countl_zero(boundaries | 1U));
  const Offset any = boundaries != 0 ? ~0U : 0;
  at_ ^= (at_ ^ (blockAt_ + last)) & any;
  lastAccept_ ^= (lastAccept_ ^ trace[last]) & any;
  work.bytesScanned += kBlock;
  if (trace[valid] == kDeadState) {
    const auto alive = static_cast<Offset>(std::countr_one(maskAtLeast(trace + 1, 1)));
    return endSprint(trace[alive], blockAt_ + alive);
  }
  blockAt_ += kBlock;
  sprint_.state = trace[kBlock];
  if (blockAt_ - at_ >= coastAfter && sprintProgram_->facts[sprint_.state].leavers != 0 &&
      blockAt_ < sprintEnd_)
    coast();
  if (blockAt_ >= sprintEnd_ || blockAt_ + kBlock > window_.text.size()) return endSprint(kDeadState, at_);
  sprint_.bytes = reinterpret_cast<const unsigned char*>(&window_.text[blockAt_]);
  return true;
}

// Inside a comment or a string, looking for the next byte that matters beats the table. A false
// alarm, like a star that starts a comment's line, is stepped over. The lexeme's end is not.
void Scan::coast() {
  constexpr int kLongestAlarm = 3;
  const Program& program = *sprintProgram_;
  const auto* text = reinterpret_cast<const unsigned char*>(window_.text.data());
  Offset at = blockAt_;
  State state = sprint_.state;
  for (int alarm = 0; alarm <= kLongestAlarm; ++alarm, ++at) {
    if (const std::uint8_t leavers = program.facts[state].leavers; leavers != 0) {
      at = skip(text, at, sprintEnd_, program.leavers[leavers]);
      alarm = 0;
    }
    if (at + 16 > sprintEnd_ || text[at] >= 0x80 || !program.isLive(program.columns[text[at]][state])) break;
    state = program.columns[text[at]][state];
  }
  work.bytesScanned += at - std::exchange(blockAt_, at);
  sprint_.state = state;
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

// The lexeme from at_ died at `at`, in `state`. Usually that state accepts, and its rule changes the
// stack. If it does not, or the sprint just ran out of room, a step takes the lexeme from its start.
bool Scan::endSprint(State state, Offset at) {
  const Program& program = *sprintProgram_;
  if (lastAccept_ != kDeadState) stack_.setMode(program.modes[program.facts[lastAccept_].nextMode]);
  if (const Rule* rule = at > at_ ? finder_.ruleFor(stack_.top(), state, {at_, at}) : nullptr) {
    stack_.setMode(program.modes[rule->mode]);
    take({rule, at}, stack_.depth());
  } else {
    step();
  }
  return proceed();
}

}  // namespace ropelight::detail
