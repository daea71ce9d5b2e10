// However a text is edited and cut, its tokens are those of the reference lexer.
#include <gtest/gtest.h>

#include <cstdlib>
#include <future>

#include "checked_document.hpp"
#include "rope/query.hpp"

namespace ropelight::reference {
namespace {

/// ROPELIGHT_SEEDS=FIRST:COUNT runs others.
std::pair<std::uint32_t, std::uint32_t> seeds(std::uint32_t count) {
  const char* given = std::getenv("ROPELIGHT_SEEDS");
  if (given == nullptr) return {0, count};
  const std::string text = given;
  const auto first = static_cast<std::uint32_t>(std::stoul(text));
  return {first, first + static_cast<std::uint32_t>(std::stoul(text.substr(text.find(':') + 1)))};
}

void editAtRandom(CheckedDocument& checked, Dice& dice) {
  const auto size = static_cast<Offset>(checked.text().size());
  const Offset begin = dice.below(size + 1);
  const Offset end = std::min(size, begin + dice.below(dice.oneOf({1U, 3U, 60U})));
  checked.replace({begin, end}, randomText(dice, dice.oneOf({0U, 1U, 1U, 2U, 20U})));
}

void checkRandomDocuments(Flavour flavour, std::uint32_t count) {
  const auto [first, last] = seeds(count);
  for (std::uint32_t seed = first; seed < last; ++seed) {
    Dice dice(seed);
    const RandomGrammars grammars = randomGrammars(dice, flavour);
    const CheckedDocument::Sizes sizes{dice.oneOf({4U, 5U, 9U, 40U}), dice.oneOf({8U, 8U, 20U, 150U})};
    try {
      CheckedDocument checked(grammars.catalog, "host", sizes,
                              randomText(dice, dice.oneOf({0U, 30U, 90U, 150U})));
      for (int round = 0; round < 8; ++round) {
        if (dice.oneIn(4)) checked.document().prepare();
        checked.checkRope(dice);
        if (round % 4 == 0)
          checked.checkAgainstReference(flavour != Flavour::Guards &&
                                        grammars.json.find("\"queue\"") == std::string::npos);
        for (std::uint32_t edits = dice.oneOf({1U, 1U, 4U}); edits > 0; --edits) editAtRandom(checked, dice);
      }
    } catch (const std::exception& error) {
      ADD_FAILURE() << "seed " << seed << ": " << error.what() << '\n' << grammars.json;
    }
  }
}

TEST(Exact, RandomGrammarsTextsEditsAndCuts) {
  checkRandomDocuments(Flavour::Patterns, 300);
}

TEST(Exact, DeepStacksAndRememberedTexts) {
  checkRandomDocuments(Flavour::Stacks, 150);
}

TEST(Exact, GuardedGrammars) {
  checkRandomDocuments(Flavour::Guards, 300);
}

// A transition is computed from one thread and used for others, so every node is given many.
TEST(Exact, ATransitionHoldsForEveryThreadThatItFits) {
  const auto [first, last] = seeds(150);
  std::size_t shared = 0;
  std::size_t atTheLimit = 0;
  for (std::uint32_t seed = first; seed < last; ++seed) {
    Dice dice(seed);
    const auto catalog = randomGrammars(dice, Flavour::Stacks).catalog;
    const detail::Lexer lexer(catalog, *catalog->find("host"), dice.oneOf({4U, 20U}));
    const std::string text = randomText(dice, 40) + std::string(lexer.margins().after, 'B');
    const detail::Rope rope(text, lexer.margins(), 8);
    detail::Query query(lexer, rope);
    detail::Lanes lanes(lexer);
    detail::Stack stack = query.start().thread.stack;
    for (int round = 0; round < 30; ++round) {
      const std::string more = randomText(dice, dice.oneOf({1U, 3U, 60U}));
      const auto after = [&](const std::string& some) {
        return lanes.run({some, static_cast<Offset>(some.size())}, {stack})
            .outcome()
            .effect.exits.back()
            .thread.stack;
      };
      stack = after(more);
      detail::Passage passage(detail::Link{{stack}, 0});
      detail::work = {};
      rope.visit(0, [&](detail::Rope::Placed node) {
        query.carryOver(node, passage);
        return detail::Rope::Tree::Step::Over;
      });
      shared += detail::work.bytesScanned == 0 ? 1 : 0;
      atTheLimit += stack.size() + 30U > detail::kMaxStackDepth ? 1 : 0;
      ASSERT_TRUE(passage.tracks.back().thread.stack == after(text))
          << "seed " << seed << ", round " << round;
    }
  }
  EXPECT_GT(shared, 500U);
  EXPECT_GT(atTheLimit, 100U);
}

TEST(Exact, SavedGrammarsLexLikeTheirSources) {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    Dice dice(seed);
    auto catalog = randomGrammars(dice, seed < 40 ? Flavour::Patterns : Flavour::Guards).catalog;
    for (const char* name : {"guest", "host"}) {
      const detail::Entry& entry = *catalog->find(name);
      catalog = catalog->with(
          detail::Entry::read(save(catalog->lineageOf(entry), catalog->programOf(entry).get()), "saved"));
    }
    CheckedDocument checked(catalog, "host", {detail::kReach, 64}, randomText(dice, 60));
    EXPECT_NO_THROW(checked.checkAgainstReference(false)) << "seed " << seed;
  }
}

// Leaves are grouped one way in the tree, and another way when taken one by one.
TEST(Exact, ComposingMapsIsAssociative) {
  std::size_t longChains = 0;
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    Dice dice(seed);
    const auto catalog = randomGrammars(dice).catalog;
    const detail::Lexer lexer(catalog, *catalog->find("host"), 4);
    const detail::Rope rope(randomText(dice, 150), lexer.margins(), 8);
    detail::Query query(lexer, rope);
    detail::Passage oneByOne(query.start());
    for (Offset cut = 0; cut < rope.size();) {
      query.carryOver(rope.leafAt(cut), oneByOne);
      cut = rope.leafAt(cut).end();
      const auto grouped = query.passageTo(cut).tracks;
      ASSERT_TRUE(std::equal(grouped.begin(), grouped.end(), oneByOne.tracks.begin(), oneByOne.tracks.end(),
                             [](auto& a, auto& b) { return a.thread == b.thread && a.begin == b.begin; }))
          << "seed " << seed << ", cut " << cut;
      longChains += grouped.size() > 1 ? 1 : 0;
    }
  }
  EXPECT_GT(longChains, 100U);
}

TEST(Exact, SnapshotsCanBeUsedOnOtherThreads) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    Dice dice(seed);
    const Flavour flavour = seed < 10 ? Flavour::Patterns : Flavour::Guards;
    CheckedDocument checked(randomGrammars(dice, flavour).catalog, "host", {5, 16}, randomText(dice, 300));
    for (int round = 0; round < 5; ++round) {
      const auto background =
          std::async(std::launch::async, [snapshot = checked.document()] { snapshot.prepare(); });
      editAtRandom(checked, dice);
      EXPECT_NO_THROW(checked.checkRope(dice)) << "seed " << seed;
    }
  }
}

}  // namespace
}  // namespace ropelight::reference
