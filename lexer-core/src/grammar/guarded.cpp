#include "grammar/guarded.hpp"

namespace ropelight::detail {

Dispatch::Dispatch(const std::vector<Trial>& all, std::span<const std::uint32_t> trials)
    : words_((trials.size() + 63) / 64), bits_((3 * kGlimpses + 1) * words_) {
  for (std::size_t i = 0; i < trials.size(); ++i) {
    const auto put = [&](std::size_t row, bool passes) {
      bits_[row * words_ + i / 64] |= static_cast<Word>(passes) << (i % 64);
    };
    const Gate& gate = all[trials[i]].gate;
    for (std::size_t glimpse = 0; glimpse < kGlimpses; ++glimpse) {
      put(glimpse, gate.first[glimpse]);
      put(kGlimpses + glimpse, gate.second[glimpse]);
      put(2 * kGlimpses + glimpse, gate.before[glimpse]);
      if (gate.before[glimpse]) mayBegin_[glimpse] |= gate.first;
    }
    put(2 * kGlimpses + Dispatch::kAnyGlimpse, true);
  }
}

GuardedTables::~GuardedTables() {
  for (const auto& dispatch : dispatches_) delete dispatch.load();
}

const Dispatch& GuardedTables::makeDispatch(ModeId mode, std::span<const std::uint32_t> itsTrials) const {
  auto made = std::make_unique<const Dispatch>(trials, itsTrials);
  const Dispatch* other = nullptr;
  return dispatches_[mode].compare_exchange_strong(other, made.get()) ? *made.release() : *other;
}

}  // namespace ropelight::detail
