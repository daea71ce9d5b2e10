// Most lexings merge with another within a line or two. So the leaf is cut into pieces that grow, each
// with a map of its own for the while, and lexings that have merged find the later pieces' maps ready.
#include "rope/sweep.hpp"

#include <algorithm>
#include <deque>

namespace ropelight::detail {
namespace {

constexpr TransitionMap::Asker kAsker{0, true};
/// Of the threads that have one transition: in all, and at no greater depth than the one that would join
/// them.
constexpr std::size_t kMostAlike = 32;
constexpr std::ptrdiff_t kMostNoDeeper = 8;

bool haveOneTop(const Thread& a, const Thread& b) {
  const auto hostOf = [](const Stack& stack) {
    return stack.top().host == 0 ? nullptr : stack.at(stack.top().host).mode;
  };
  return a.stack.top().mode == b.stack.top().mode && a.state == b.state && a.offset == b.offset &&
         a.trial == b.trial && a.stack.top().pushedAs == b.stack.top().pushedAs &&
         hostOf(a.stack) == hostOf(b.stack);
}

/// Whether they differ at most in how often a level is repeated, deep beneath the top.
bool areTwins(const Thread& a, const Thread& b) {
  constexpr int kNearTheTop = 16;
  const auto ours = a.stack.queue(), theirs = b.stack.queue();
  if (!haveOneTop(a, b) || !std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end())) return false;
  Depth x = a.stack.depth();
  Depth y = b.stack.depth();
  for (; x > 0 && y > 0 && a.stack.at(x) == b.stack.at(y); --x, --y) {
    if (a.stack.depth() - x < kNearTheTop) continue;
    while (x > 1 && a.stack.at(x - 1) == a.stack.at(x)) --x;
    while (y > 1 && b.stack.at(y - 1) == b.stack.at(y)) --y;
  }
  return x == 0 && y == 0;
}

template <class Alike>
bool isAmong(const std::vector<const Thread*>& threads, const Thread& thread, Alike alike) {
  return std::any_of(threads.begin(), threads.end(),
                     [&](const Thread* each) { return alike(*each, thread); });
}

class Sweep {
 public:
  Sweep(const Lexer& lexer, LeafScanner& scanner, const Window& leaf) : scanner_(scanner), leaf_(leaf) {
    Offset begin = 0;
    for (const Offset end : {leaf.size / 64, leaf.size / 12, leaf.size / 3, leaf.size}) {
      if (end == begin) continue;
      pieces_.emplace_back().window = leaf.part({begin, end}, lexer.margins());
      begin = end;
    }
  }

  /// Adds the transitions for some threads, and takes others through without.
  void run(const std::vector<const Thread*>& entries, std::vector<Thread>& others,
           std::vector<Transition>& transitions) {
    std::vector<Sight> sights(entries.size());
    std::vector<Passage> passages;
    for (std::size_t i = 0; i < entries.size(); ++i) passages.emplace_back(*entries[i], sights[i]);
    for (Piece& piece : pieces_) {
      std::vector<const Thread*> threads;
      for (const Passage& passage : passages) {
        for (const Track& track : passage.tracks) threads.push_back(&track.thread);
      }
      for (const Thread& thread : others) threads.push_back(&thread);
      fill(piece, threads);
      for (std::size_t i = 0; i < passages.size(); ++i) carry(piece, passages[i], &sights[i]);
      others = carried(piece, std::move(others));
    }
    for (std::size_t i = 0; i < entries.size(); ++i)
      transitions.emplace_back(*entries[i], passages[i], sights[i], leaf_.base, true);
  }

 private:
  struct Piece {
    Window window;
    TransitionMap map;
  };

  /// Scans side by side those with different tops, which surely need a transition each.
  void fill(Piece& piece, const std::vector<const Thread*>& threads) {
    std::vector<const Thread*> chosen;
    std::vector<Strand> strands;
    for (const Thread* thread : threads) {
      if (isAmong(chosen, *thread, haveOneTop) || piece.map.has(*thread, kAsker)) continue;
      chosen.push_back(thread);
      strands.push_back({{&piece.window, 1}, *thread, {}});
    }
    scanner_.scan(strands, [&](const Window&, const Thread& entry, Transition transition) {
      piece.map.add(entry, std::move(transition), kAsker.stamp);
    });
  }

  void carry(Piece& piece, Passage& passage, Sight* sight) {
    piece.map.carry(passage, piece.window.base, kAsker, sight,
                    [&](const Thread& entry) { return scanner_.scan(piece.window, entry); });
  }

  std::vector<Thread> carried(Piece& piece, std::vector<Thread> threads) {
    std::vector<Thread> exits;
    for (Thread& thread : threads) {
      Passage passage(Link{std::move(thread)});
      carry(piece, passage, nullptr);
      for (Track& track : passage.tracks) {
        const auto isIt = [&](const Thread& exit) { return areTwins(exit, track.thread); };
        if (std::none_of(exits.begin(), exits.end(), isIt)) exits.push_back(std::move(track.thread));
      }
    }
    return exits;
  }

  LeafScanner& scanner_;
  const Window& leaf_;
  std::deque<Piece> pieces_;
};

/// A shallow stack is the likeliest to be asked for, so a few deeper ones do not crowd it out.
bool hasRoomFor(const std::vector<const Thread*>& alike, const Thread& thread) {
  const auto isNoDeeper = [&](const Thread* other) { return other->stack.depth() <= thread.stack.depth(); };
  return alike.size() < kMostAlike && std::count_if(alike.begin(), alike.end(), isNoDeeper) < kMostNoDeeper &&
         !isAmong(alike, thread, areTwins);
}

std::size_t indexOfFit(const std::vector<Transition>& transitions, const Thread& thread, Places& places) {
  const auto fits = [&](const Transition& transition) { return transition.fits(thread, places); };
  return static_cast<std::size_t>(std::find_if(transitions.begin(), transitions.end(), fits) -
                                  transitions.begin());
}

}  // namespace

std::vector<Transition> sweep(const Lexer& lexer, LeafScanner& scanner, const Window& leaf,
                              std::vector<Thread>& lasting, std::vector<Thread> opened) {
  Sweep sweep(lexer, scanner, leaf);
  std::vector<Transition> transitions;
  Places places;
  // Whether two threads with one top need a transition each is known only once the first has its own.
  for (std::vector<Thread> none;;) {
    std::vector<const Thread*> entries;
    for (const Thread& thread : lasting) {
      if (transitions.size() + entries.size() < kPreparedTransitions &&
          !isAmong(entries, thread, haveOneTop) &&
          indexOfFit(transitions, thread, places) == transitions.size())
        entries.push_back(&thread);
    }
    if (entries.empty()) break;
    sweep.run(entries, transitions.empty() ? opened : none, transitions);
  }

  std::vector<std::vector<const Thread*>> alike(transitions.size() + 1);
  std::vector<std::pair<Thread*, std::size_t>> going;
  for (Thread& thread : lasting) {
    const std::size_t index = indexOfFit(transitions, thread, places);
    if (index == transitions.size() || !hasRoomFor(alike[index], thread)) continue;
    alike[index].push_back(&thread);
    going.emplace_back(&thread, index);
  }
  std::vector<Thread> exits;
  for (const auto& [thread, index] : going) {
    const Transition& transition = transitions[index];
    transition.fits(*thread, places);
    Track entry{{std::move(*thread)}};
    if (transition.hasOneExit()) {
      transition.advance(entry, places, leaf.base, nullptr);
      exits.push_back(std::move(entry.thread));
      continue;
    }
    Passage passage;
    transition.carry(entry, places, leaf.base, passage, nullptr);
    for (Track& track : passage.tracks) exits.push_back(std::move(track.thread));
  }
  std::move(opened.begin(), opened.end(), std::back_inserter(exits));
  lasting = std::move(exits);
  return transitions;
}

}  // namespace ropelight::detail
