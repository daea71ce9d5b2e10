#include "grammar/guarded.hpp"

#include <map>

#include "grammar/program.hpp"

namespace ropelight::detail {

Dispatch::Dispatch(const GuardedTables& tables, const Mode& mode)
    : words_((mode.trials.size() + 63) / 64), bits_((3 * kGlimpses + 1) * words_) {
  std::array<Glimpses, kGlimpses> firstsAfter;
  firstsAfter[kLineGlimpse].set();
  for (std::size_t i = 0; i < mode.trials.size(); ++i) {
    const auto put = [&](std::size_t row, bool passes) {
      bits_[row * words_ + i / 64] |= static_cast<Word>(passes) << (i % 64);
    };
    const Gate& gate = tables.trials[mode.trials[i]].gate;
    for (std::size_t glimpse = 0; glimpse < kGlimpses; ++glimpse) {
      put(glimpse, gate.first[glimpse]);
      put(kGlimpses + glimpse, gate.second[glimpse]);
      put(2 * kGlimpses + glimpse, gate.before[glimpse]);
      if (gate.before[glimpse]) firstsAfter[glimpse] |= gate.first;
    }
    put(2 * kGlimpses + Dispatch::kAnyGlimpse, true);
  }
  for (std::size_t before = 0; before < stops_.size(); ++before) {
    const Glimpses& firsts = firstsAfter[kGlimpseOfByte[before]];
    const auto word = [&](std::size_t first) { return (firsts >> first & Glimpses(UINT64_MAX)).to_ullong(); };
    const Word carriageReturn = firsts[kLineGlimpse] ? Word{1} << static_cast<unsigned>('\r') : 0;
    // The third word is for the bytes within a character.
    stops_[before] = {word(0) | carriageReturn, word(64), 0, firsts[kWideGlimpse] ? UINT64_MAX : 0};
  }
  if (mode.firstWins && !mode.usesWithin && !mode.inner) lazy_.emplace(tables, mode.trials, mode.byLine);
}

GuardedTables::~GuardedTables() {
  for (const auto& dispatch : dispatches_) delete dispatch.load();
}

void GuardedTables::link(const std::vector<Rule>& rules) {
  for (Trial& trial : trials) {
    const Rule& rule = rules[trial.rules[0]];
    trial.changesMode = rule.pop > 0 || rule.entersMode();
    trial.checksGroup = rule.checksGroup();
  }
  std::map<std::pair<Side, std::vector<bool>>, std::uint8_t> firstOfKind;
  for (std::uint8_t byte = 0; byte < 0x80; ++byte) {
    std::vector<bool> answers;
    for (const Guard& guard : guards) {
      if (guard.isNarrow && guard.kind == Guard::Kind::Behind) answers.push_back(guard.takes(byte));
    }
    likeBehind_[byte] = firstOfKind.try_emplace({sideOf(byte), std::move(answers)}, byte).first->second;
  }
}

const Dispatch& GuardedTables::makeDispatch(const Mode& mode) const {
  auto made = std::make_unique<const Dispatch>(*this, mode);
  const Dispatch* other = nullptr;
  return dispatches_[mode.id].compare_exchange_strong(other, made.get()) ? *made.release() : *other;
}

}  // namespace ropelight::detail
