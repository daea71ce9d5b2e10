#include "scan/watcher.hpp"

#include <algorithm>

#include "scan/vectors.hpp"

namespace ropelight::detail {
namespace {

Watch firstMatch(LexemeFinder& finder, const Stack& stack, Depth host, Offset at, Offset end) {
  const Level& level = stack.at(host);
  const Mode& mode = *level.mode;
  const unsigned char* text = bytesOf(finder.text());
  for (; at < end; ++at) {
    const unsigned char byte = text[at];
    if ((mode.beginsWith[byte] & only(finder.sideBefore(at))) != 0) {
      if (const Match match = finder.watching(level, at); match.rule != nullptr) return {at, host, match};
    }
    if (mode.watchStops && byte >= ' ' && byte < 0x80) at = skip(text, at + 1, end, *mode.watchStops) - 1;
  }
  return {at};
}

}  // namespace

void Watcher::reset(Offset horizon) {
  horizon_ = horizon;
  byHost_.clear();
  first_ = {};
}

void Watcher::forget(Depth unchanged) {
  first_ = {};
  if (byHost_.size() > unchanged + 1U) byHost_.resize(unchanged + 1);
}

Watch Watcher::search(LexemeFinder& finder, const Stack& stack, Offset at) {
  Watch watch{horizon_};
  // Inner hosts come first here, and an outer one that matches at the same place replaces them.
  for (Depth host = stack.top().host; host != 0; host = stack.at(host).host) {
    if (byHost_.size() <= host) byHost_.resize(host + 1);
    Watch& known = byHost_[host];
    const Offset end = std::min(watch.at + 1, horizon_);
    if (known.match.rule == nullptr || known.at < at)
      known = firstMatch(finder, stack, host, std::max(at, known.at), end);
    if (known.match.rule != nullptr && known.at < end) watch = known;
  }
  return watch;
}

}  // namespace ropelight::detail
