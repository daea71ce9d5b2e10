// Which grammar claims a file by its name, its first line or its signs. Weighing these is for the chooser.
#pragma once

#include <array>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string_view>
#include <vector>

#include "automata/matcher.hpp"
#include "grammar/catalog.hpp"

namespace ropelight::detail {

/// Safe to use from any thread. Each language that it gives is the entry which overrides the claimant.
class Claimants {
 public:
  explicit Claimants(std::shared_ptr<const Catalog> catalog);

  [[nodiscard]] const Catalog& catalog() const { return *catalog_; }

  struct NameClaim {
    const Entry* language;
    std::string_view glob;
    bool isBundled;  ///< Whether the glob is a bundled grammar's.
    unsigned ending;
  };
  /// The strongest claim, or null.
  [[nodiscard]] const NameClaim* byName(std::string_view path) const;
  /// Whether a language has any claim on a name, however weak.
  [[nodiscard]] bool fitsName(const Entry& language, std::string_view path) const;

  /// The first language that claims the line, `preferred` if it does; or null.
  [[nodiscard]] const Entry* byFirstLine(std::string_view line, const Entry* preferred = nullptr) const;

  /// Which signs to look for, and where.
  struct Search {
    std::string_view path;
    std::string_view stem;  ///< The path without some endings. A sign's `files` may fit either.
    std::string_view text;
    bool isCut = false;
    std::array<const Entry*, 2> over{};  ///< The languages that the file has so far, or null.
    bool forTemplates = false;
    /// Set if an added grammar has claimed the name: a bundled sign then needs an `over`.
    bool nameIsTaken = false;
  };
  struct Tally {
    const Entry* language;
    const Entry* claimant;
    SignSet found;
    int total;
  };
  /// The grammars that have a sign of at least `leastWeight` in the text, and that much in all; the best
  /// first.
  [[nodiscard]] std::vector<Tally> bySigns(const Search& search, int leastWeight) const;

  /// Whether a file of `language` needs no other grammar when it is said to be `other`.
  [[nodiscard]] bool refines(const Entry& language, const Entry& other) const;

 private:
  struct Claimant {
    Claimant(const Entry& own, const Catalog& catalog)
        : entry(&own),
          language(catalog.find(own.language.name)),
          isTemplate(catalog.guestsOf(own) != nullptr) {}

    const Entry* entry;
    const Entry* language;
    bool isTemplate;
    /// Each is made when first needed, and stays empty if it is wrong, which is reported to whoever
    /// asks for that grammar by name.
    mutable std::optional<Matcher> firstLine;
    mutable std::optional<SignFinder> signs;
    mutable std::once_flag firstLineMade;
    mutable std::once_flag signsMade;
  };

  static bool claimsLine(const Claimant& claimant, std::string_view line);
  /// Null if they are wrong.
  [[nodiscard]] const SignFinder* finderOf(const Claimant& claimant) const;
  /// The signs that are to be looked for, by the claimants' places.
  [[nodiscard]] std::map<std::size_t, SignSet> signsFor(const Search& search) const;

  std::shared_ptr<const Catalog> catalog_;
  std::deque<Claimant> claimants_;  ///< The latest first.
  /// The places of a claimant and of its sign, by each name in the sign's `over`, or by "" if it has none.
  std::map<std::string_view, std::vector<std::pair<std::size_t, std::size_t>>> signsOver_;
  std::vector<NameClaim> names_;  ///< The strongest first.
};

}  // namespace ropelight::detail
