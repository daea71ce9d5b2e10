#include "automata/alphabet.hpp"

#include <algorithm>
#include <unordered_map>

#include "text/utf8.hpp"

namespace ropelight::detail {

Alphabet::Alphabet(std::span<const CharSet> sets, Budget& budget) {
  std::vector<char32_t> cuts{0};
  for (const CharSet& set : sets) {
    budget.spend(set.ranges().size() * 10);
    for (const CharRange range : set.ranges()) {
      cuts.push_back(range.first);
      if (range.last < kBadCharacter) cuts.push_back(range.last + 1);
    }
  }
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  for (const char32_t cut : cuts) runs.push_back({cut, 0});

  // Each set gives a new name to the part of each letter that lies inside it.
  std::uint32_t names = 1;
  for (const CharSet& set : sets) {
    std::unordered_map<std::uint32_t, std::uint32_t> inside;
    for (const CharRange range : set.ranges()) {
      for (std::size_t i = runOf(range.first); i < runs.size() && runs[i].first <= range.last; ++i) {
        budget.spend(8);
        const auto [name, added] = inside.try_emplace(runs[i].letter, names);
        names += added ? 1 : 0;
        runs[i].letter = name->second;
      }
    }
  }

  std::unordered_map<std::uint32_t, std::uint32_t> dense;
  for (Run& run : runs) {
    const auto [letter, added] = dense.try_emplace(run.letter, samples.size());
    if (added) samples.push_back(run.first);
    run.letter = letter->second;
  }
  for (char32_t printable = '~'; printable >= ' '; --printable) {
    char32_t& sample = samples[runs[runOf(printable)].letter];
    const bool isLetter = printable >= 'a' && printable <= 'z';
    if (isLetter || sample < 'a' || sample > 'z') sample = printable;
  }
}

std::size_t Alphabet::runOf(char32_t character) const {
  const auto after =
      std::partition_point(runs.begin(), runs.end(), [&](const Run& run) { return run.first <= character; });
  return static_cast<std::size_t>(after - runs.begin()) - 1;
}

std::vector<std::uint32_t> Alphabet::lettersOf(const CharSet& set) const {
  std::vector<std::uint32_t> letters;
  for (const CharRange range : set.ranges()) {
    for (std::size_t i = runOf(range.first); i < runs.size() && runs[i].first <= range.last; ++i) {
      letters.push_back(runs[i].letter);
    }
  }
  std::sort(letters.begin(), letters.end());
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  return letters;
}

}  // namespace ropelight::detail
