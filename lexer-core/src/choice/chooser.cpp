// The file's name gives a first reading, and each stronger clue may then replace it: the first line,
// a modeline, `.gitattributes`, the editor. Signs in the text narrow the result to a dialect, and may
// put a template around it. A reading that was replaced is remembered as a rival.
#include "choice/chooser.hpp"

#include <algorithm>
#include <utility>

#include "choice/first_lines.hpp"
#include "choice/sketches.hpp"
#include "text/glob.hpp"
#include "text/lines.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

/// Also as Emacs names a mode (`c++-ts-mode`) and Linguist a template (`HTML+ERB`).
std::optional<Reading> readingCalled(const Catalog& catalog, std::string_view called) {
  if (const auto reading = readingNamed(catalog, called)) return reading;
  std::string name = lowerAscii(called);
  for (const std::string_view ending : {"-mode", "-ts"}) {
    if (name.ends_with(ending)) name.resize(name.size() - ending.size());
  }
  if (const auto reading = readingNamed(catalog, name)) return reading;
  // Vim joins several types with a dot, in any order.
  Reading joined;
  for (std::string_view rest = name; !rest.empty();) {
    const Entry* part = readingNamed(catalog, takeUntil(rest, "+.")).value_or(Reading{}).language;
    const Entry*& place =
        part != nullptr && catalog.guestsOf(*part) != nullptr ? joined.host : joined.language;
    if (place == nullptr) place = part;
  }
  return joined.root() == nullptr ? std::nullopt : std::optional(joined);
}

class Chooser {
 public:
  Chooser(const Claimants& claimants, const Clues& clues, std::vector<std::string>* reasons)
      : claimants_(claimants), catalog_(claimants.catalog()), clues_(clues), reasons_(reasons) {
    start_ = clues.start;
    if (start_.starts_with(kByteOrderMark)) start_.remove_prefix(kByteOrderMark.size());
    start_ = start_.substr(0, Clues::kBytes);
  }

  Reading choose() {
    if (clues_.language.empty()) return detect();
    const Reading asked = readingNamed(catalog_, clues_.language).value_or(Reading{});
    if (asked.root() == nullptr) return asked;
    tell([&] { return asked.name() + " was asked for"; });
    if (asked.host != nullptr || !isTemplate(*asked.language)) return asked;
    reading_.host = asked.language;
    detect();
    return {reading_.language, asked.language};
  }

  std::vector<Reading> rivals(std::string_view text) {
    if (!clues_.language.empty()) return {};
    const Reading chosen = detect();
    for (const Claimants::Tally& tally : claimants_.bySigns(searchIn(text, false, false), 0))
      rivals_.push_back({tally.language, chosen.host});
    for (const Claimants::Tally& tally : claimants_.bySigns(searchIn(text, false, true), 0)) {
      if (general_.host == nullptr) rivals_.push_back({chosen.language, tally.language});
    }
    // With no language under it, a template finds no fault in any text between its tags.
    std::erase_if(rivals_,
                  [&](const Reading& rival) { return rival.language == nullptr || rival == chosen; });
    return std::move(rivals_);
  }

 private:
  Reading detect() {
    heedName();
    const Entry* named = reading_.language;
    heedFirstLine();
    const Modeline modeline = modelineIn(start_, clues_.end);
    heedStatement("its modeline", modeline.name, modeline.isSurelyLanguage);
    heedStatement(".gitattributes", clues_.attribute, true);
    heedEditor(named);
    general_ = reading_;
    heedSigns(false);
    if (reading_.host == nullptr) heedSigns(true);
    if (reading_.host != nullptr && reading_.language == nullptr) {
      reading_.language = catalog_.usualGuestOf(*reading_.host, clues_.path);
      if (reading_.language != nullptr)
        tell([&] { return "such a template usually holds " + nameOf(reading_.language); });
    }
    reading_.isSketch = reading_.root() != nullptr && (reading_.isSketch || isForeign_);
    return reading_;
  }

  /// Takes off endings, as of `x.yaml.j2.example`, until the rest names an ordinary language or none.
  void heedName() {
    for (stem_ = clues_.path;;) {
      const Claimants::NameClaim* claim = claimants_.byName(stem_);
      nameIsTaken_ = claim != nullptr && !claim->isBundled;
      const std::string_view mark = nameIsTaken_ ? "" : sketchMarkIn(stem_);
      if (!mark.empty() && !std::exchange(reading_.isSketch, true))
        tell([&] { return std::string(mark) + " in its name marks a sketch"; });
      if (claim == nullptr) {
        if (mark.empty() || mark.ends_with('.')) return;
        stem_.remove_suffix(mark.size());
        continue;
      }
      tell([&] { return "its name fits " + std::string(claim->glob) + " of " + nameOf(claim->language); });
      if (!isTemplate(*claim->language)) {
        reading_.language = claim->language;
        return;
      }
      if (reading_.host == nullptr) reading_.host = claim->language;
      if (!claim->glob.starts_with("*.") || claim->glob.find_first_of("*?/", 1) != std::string_view::npos)
        return;
      stem_.remove_suffix(claim->glob.size() - 1);
    }
  }

  void heedFirstLine() {
    const std::string_view line = firstLineOf(start_);
    if (reading_.language != nullptr && !isDeclaration(line)) return;
    const Entry* language = claimants_.byFirstLine(line, reading_.language);
    if (language == nullptr) {
      heedStatement("its first line", foreignInterpreterIn(line), true);
    } else if (reading_.language != nullptr && handsOver(start_)) {
      rivals_.push_back({language, reading_.host});
    } else {
      const bool isDoubtful = reading_.root() == nullptr && language->isBundled() && belies(line);
      replace("its first line", {language});
      isForeign_ = isDoubtful;
      if (isDoubtful)
        tell([] { return "the ending of its name suggests that it only starts in that language"; });
    }
  }

  /// Whether an ending that no grammar claims casts doubt on the first line: as that of a template in an
  /// unknown syntax does in `page.asp` and `mapper.xml.xyz`, and not that of a `.cgi` script.
  [[nodiscard]] bool belies(std::string_view firstLine) const {
    const std::string_view name = fileNameOf(stem_);
    const std::size_t dot = name.rfind('.');
    if (dot == 0 || dot == std::string_view::npos) return false;
    return !isDeclaration(firstLine) || isRecordName(name) ||
           claimants_.byName(name.substr(0, dot)) != nullptr;
  }

  /// `who` says that the file is in the language of this name, if there is a name.
  void heedStatement(std::string_view who, std::string_view name, bool isSurelyLanguage) {
    if (name.empty()) return;
    if (const std::optional<Reading> said = readingCalled(catalog_, name)) {
      isForeign_ = false;
      replace(who, *said);
    } else if (isSurelyLanguage && !nameIsTaken_) {
      isForeign_ = true;
      tell([&] { return std::string(who) + " says " + std::string(name) + ", which has no grammar"; });
    }
  }

  /// An editor knows fewer languages, and looks at less. It counts where it says something new, as
  /// when its user has set the language.
  void heedEditor(const Entry* named) {
    const std::optional<Reading> said = readingCalled(catalog_, clues_.editorId);
    // `conf` is what Vim and Emacs call any file that looks like settings.
    if (!said || (clues_.editorId == "conf" && reading_.root() != nullptr)) return;
    const Entry& language = *said->root();
    if (!claimants_.fitsName(language, clues_.path) &&
        (named == nullptr || !claimants_.refines(*named, language)))
      replace("the editor", *said);
  }

  void replace(std::string_view who, Reading said) {
    if (said.host == nullptr && isTemplate(*said.language)) std::swap(said.host, said.language);
    // Other tools know nothing of a user's own language, and are told the nearest that they do know.
    if (nameIsTaken_ && said.root()->isBundled()) return;
    const Reading before = reading_;
    reading_.host = moreExact(before.host, said.host);
    reading_.language = moreExact(before.language, said.language);
    if (reading_ == before) return;
    rivals_.push_back(before);
    tell([&] {
      return std::string(who) + " says " + (said.language != nullptr ? said.name() : nameOf(said.host));
    });
  }

  [[nodiscard]] const Entry* moreExact(const Entry* present, const Entry* said) const {
    return said == nullptr || (present != nullptr && claimants_.refines(*present, *said)) ? present : said;
  }

  [[nodiscard]] Claimants::Search searchIn(std::string_view text, bool isCut, bool forTemplates) const {
    // `x.js.tpl` has said that it is JavaScript, so only templates may go by its last ending.
    const std::string_view path = forTemplates || general_.language == nullptr ? clues_.path : stem_;
    return {path,
            stem_,
            text,
            isCut,
            {general_.language, forTemplates ? reading_.language : nullptr},
            forTemplates,
            nameIsTaken_};
  }

  void heedSigns(bool forTemplates) {
    const auto tallies =
        claimants_.bySigns(searchIn(start_, start_.size() == Clues::kBytes, forTemplates), 1);
    if (tallies.empty() || tallies.front().language == reading_.language) return;
    rivals_.push_back(reading_);
    (forTemplates ? reading_.host : reading_.language) = tallies.front().language;
    for (const Claimants::Tally& tally : tallies) tell([&] { return describe(tally); });
  }

  [[nodiscard]] std::string describe(const Claimants::Tally& tally) const {
    std::string text =
        "it has signs of " + nameOf(tally.language) + ", of weight " + std::to_string(tally.total) + ':';
    const SourcePtr source = catalog_.lineageOf(*tally.claimant).back();
    for (std::size_t i = 0; i < source->signs.size(); ++i) {
      if ((tally.found >> i & 1U) != 0) text += "  " + source->signs[i].pattern.describe();
    }
    return text;
  }

  template <class Sentence>
  void tell(const Sentence& sentence) {
    if (reasons_ != nullptr) reasons_->push_back(sentence());
  }

  [[nodiscard]] bool isTemplate(const Entry& entry) const { return catalog_.guestsOf(entry) != nullptr; }
  static std::string nameOf(const Entry* entry) { return entry->language.name; }

  const Claimants& claimants_;
  const Catalog& catalog_;
  const Clues& clues_;
  std::vector<std::string>* reasons_;
  std::string_view start_;
  std::string_view stem_;  ///< The path without the endings of templates and sketches.
  Reading reading_;
  Reading general_;           ///< The reading before signs narrowed it.
  bool nameIsTaken_ = false;  ///< By a grammar that is not bundled.
  bool isForeign_ = false;    ///< Said, or likely, to be in a language that has no grammar.
  std::vector<Reading> rivals_;
};

}  // namespace

std::string Reading::name() const {
  return (host != nullptr ? host->language.name + '/' : "") +
         (language != nullptr ? language->language.name : "");
}

std::optional<Reading> readingNamed(const Catalog& catalog, std::string_view name) {
  const auto find = [&](std::string_view each) {
    const Entry* entry = each.empty() || each.starts_with(kOwnLanguage) ? nullptr : catalog.find(each);
    return entry != nullptr && entry->isAbstract && entry->isBundled() ? nullptr : entry;
  };
  const std::size_t slash = name.find('/');
  const Entry* first = find(name.substr(0, slash));
  if (first == nullptr) return {};
  if (slash == std::string_view::npos) return Reading{first};
  const Entry* guest = find(name.substr(slash + 1));
  if (catalog.guestsOf(*first) == nullptr || (guest == nullptr && slash + 1 < name.size())) return {};
  return Reading{guest, first};
}

Reading chooseReading(const Claimants& claimants, const Clues& clues, std::vector<std::string>* reasons) {
  return Chooser(claimants, clues, reasons).choose();
}

std::vector<Reading> rivalReadings(const Claimants& claimants, const Clues& clues, std::string_view text) {
  return Chooser(claimants, clues, nullptr).rivals(text);
}

}  // namespace ropelight::detail
