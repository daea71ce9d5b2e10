#include "choice/claimants.hpp"

#include <algorithm>

#include "regex/syntax.hpp"
#include "ropelight/pattern.hpp"
#include "text/glob.hpp"

namespace ropelight::detail {
namespace {

/// The last two bytes, much as if in lower case, or 0 if they are not plain. They rule out most globs.
unsigned endingOf(std::string_view text) {
  if (text.size() < 2 || text.find_first_of("*?", text.size() - 2) != std::string_view::npos) return 0;
  return (static_cast<unsigned char>(text[text.size() - 2]) << 8U | static_cast<unsigned char>(text.back())) |
         0x2020U;
}

bool isAmong(const Entry* language, const std::vector<std::string>& names) {
  return language != nullptr && std::any_of(names.begin(), names.end(), [&](const std::string& name) {
           return equalIgnoringCase(name, language->language.name);
         });
}

bool applies(const Sign& sign, const Claimants::Search& search) {
  const auto fits = [&](const std::string& glob) { return matchesPath(glob, search.path); };
  return (sign.over.empty() || isAmong(search.over[0], sign.over) || isAmong(search.over[1], sign.over)) &&
         (sign.files.empty() || std::any_of(sign.files.begin(), sign.files.end(), fits));
}

}  // namespace

Claimants::Claimants(std::shared_ptr<const Catalog> catalog) : catalog_(std::move(catalog)) {
  for (const Entry* entry : catalog_->claimants()) {
    const Claimant& claimant = claimants_.emplace_back(entry, catalog_->find(entry->language.name));
    for (const std::string& glob : entry->language.files)
      names_.push_back({claimant.language, glob, entry->isBundled(), endingOf(glob)});
  }
  // An added grammar beats a bundled one; then the glob that says most, as `tsconfig.json` beats `*.json`.
  const auto rankOf = [](const NameClaim& claim) {
    return std::pair(!claim.isBundled,
                     std::ssize(claim.glob) - std::count(claim.glob.begin(), claim.glob.end(), '*'));
  };
  std::stable_sort(names_.begin(), names_.end(),
                   [&](const NameClaim& a, const NameClaim& b) { return rankOf(a) > rankOf(b); });
}

const Claimants::NameClaim* Claimants::byName(std::string_view path) const {
  const unsigned ending = endingOf(path);
  for (const NameClaim& claim : names_) {
    if ((claim.ending == 0 || claim.ending == ending) && matchesPath(claim.glob, path)) return &claim;
  }
  return nullptr;
}

bool Claimants::fitsName(const Entry& language, std::string_view path) const {
  return std::any_of(names_.begin(), names_.end(), [&](const NameClaim& claim) {
    return claim.language == &language && matchesPath(claim.glob, path);
  });
}

bool Claimants::claimsLine(const Claimant& claimant, std::string_view line) {
  const std::string& pattern = claimant.entry->language.firstLine;
  if (pattern.empty() || line.empty()) return false;
  std::call_once(claimant.firstLineMade, [&] {
    try {
      Budget budget;
      claimant.firstLine.emplace(nfaOf(*parseRegex(pattern), budget), budget);
    } catch (const PatternError&) {
      claimant.firstLine.reset();
    } catch (const AutomatonTooLarge&) {
      claimant.firstLine.reset();
    }
  });
  return claimant.firstLine && claimant.firstLine->longestPrefix(line);
}

const Entry* Claimants::byFirstLine(std::string_view line, const Entry* preferred) const {
  for (const bool onlyPreferred : {true, false}) {
    for (const Claimant& claimant : claimants_) {
      if ((claimant.language == preferred) == onlyPreferred && claimsLine(claimant, line))
        return claimant.language;
    }
  }
  return nullptr;
}

SignSet Claimants::signsIn(const Claimant& claimant, const Search& search, SignSet wanted) const {
  std::call_once(claimant.signsMade, [&] {
    try {
      claimant.signs = catalog_->signsOf(*claimant.entry);
    } catch (const GrammarError&) {
      claimant.signs.reset();
    }
  });
  return claimant.signs ? claimant.signs->find(search.text, wanted, search.isCut) : 0;
}

std::vector<Claimants::Tally> Claimants::bySigns(const Search& search, int leastWeight) const {
  std::vector<Tally> tallies;
  for (const Claimant& claimant : claimants_) {
    const std::vector<Sign>& signs = claimant.entry->claims.signs;
    if (signs.empty() || search.text.empty()) continue;
    SignSet wanted = 0;
    SignSet inFavour = 0;
    for (std::size_t i = 0; i < signs.size(); ++i) {
      const bool isShutOut = search.nameIsTaken && claimant.entry->isBundled() && signs[i].over.empty();
      if (isShutOut || !applies(signs[i], search)) continue;
      wanted |= SignSet{1} << i;
      if (signs[i].weight >= leastWeight) inFavour |= SignSet{1} << i;
    }
    if (inFavour == 0 || (catalog_->guestsOf(*claimant.language) != nullptr) != search.forTemplates) continue;
    Tally tally{claimant.language, claimant.entry, signsIn(claimant, search, wanted), 0};
    for (std::size_t i = 0; i < signs.size(); ++i)
      tally.total += (tally.found >> i & 1U) != 0 ? signs[i].weight : 0;
    if ((tally.found & inFavour) != 0 && tally.total >= leastWeight) tallies.push_back(tally);
  }
  const auto rankOf = [](const Tally& tally) {
    return std::tuple(-tally.total, tally.claimant->isBundled(),
                      std::string_view(tally.language->language.name));
  };
  std::sort(tallies.begin(), tallies.end(),
            [&](const Tally& a, const Tally& b) { return rankOf(a) < rankOf(b); });
  return tallies;
}

bool Claimants::refines(const Entry& language, const Entry& other) const {
  return &language == &other ||
         std::any_of(claimants_.begin(), claimants_.end(), [&](const Claimant& claimant) {
           return claimant.language == &language && isAmong(&other, claimant.entry->claims.refines);
         });
}

}  // namespace ropelight::detail
