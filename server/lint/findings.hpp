// What lint finds in one text. The command and the server both ask here, so they agree.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/document.hpp"

namespace ropelight::lint {

struct Rule;
struct Settings;

enum class Severity : std::uint8_t { Note, Warning, Error };

/// A finding depends only on the text and the tokens within this many bytes of its anchor, unless
/// it is `distant`. So after a change, only the change widened by this much needs asking again.
inline constexpr Offset kReach = 2048;

struct Finding {
  Range range;  ///< Never longer than kReach.
  std::string rule;
  Severity severity = Severity::Error;
  std::string message;
  /// The byte at which it comes to light. That is range.begin, unless the finding is distant.
  Offset anchor = 0;
  /// Set for a mode left open: the anchor is its last byte, and the range is its opener, any
  /// distance before. An edit anywhere in between can move it, so ask again at the anchor.
  bool distant = false;

  friend bool operator==(const Finding&, const Finding&) = default;
};

/// Whether it is the grammar's own complaint, which another grammar might not make.
bool isLexical(const Finding& finding);
bool isEncodingFault(const Finding& finding);

/// Past this many lexical findings in a file, or this many of its encoding, one stands for them all.
inline constexpr std::size_t kMostAlike = 100;

/// Given a whole text that has a lexical finding: another likely grammar for it that finds no fault.
using Rivals = std::function<std::optional<Grammar>(std::string_view text)>;

/// The rules that apply to one file. Immutable, and safe to share between threads.
class Checks {
 public:
  /// The built-in rules.
  Checks();

  /// The first `limit` findings whose anchor is in the range, in the order of their anchors.
  /// O(log n + the size of the range + kReach).
  [[nodiscard]] std::vector<Finding> findingsIn(
      const Document& document, Range range,
      std::size_t limit = std::numeric_limits<std::size_t>::max()) const;

  /// The same for the whole of a decoded text, and faster.
  [[nodiscard]] std::vector<Finding> findings(const Grammar& grammar, std::string_view text) const;
  /// The same with no quick look for a clean text first, for a caller that has taken its own.
  [[nodiscard]] std::vector<Finding> unscreenedFindings(const Grammar& grammar, std::string_view text) const;
  /// Whether a text that has no lexical problem is sure to have no finding.
  [[nodiscard]] bool findsOnlyProblemsIn(std::string_view text) const;

  /// What to report, given all the findings of a text: those of a clean rival if there is one, and
  /// no more than kMostAlike of a sort.
  [[nodiscard]] std::vector<Finding> reviewed(const Grammar& grammar, std::string_view text,
                                              std::vector<Finding> all, const Rivals& rivals) const;
  /// The same, given a document's first kMostAlike + 1 findings or all that it has. Of a document of
  /// more than 1 MiB it reads no text. Findings may come without their anchors.
  [[nodiscard]] std::vector<Finding> reviewed(const Document& document, std::vector<Finding> first,
                                              const Rivals& rivals) const;

  /// What to say of a file that could not be decoded at all.
  [[nodiscard]] std::vector<Finding> undecodable(const std::string& cause) const;

 private:
  friend class Config;
  Checks(std::shared_ptr<const Settings> settings, std::vector<const Rule*> rules);
  [[nodiscard]] std::vector<Finding> condensed(const Grammar& grammar, std::vector<Finding> all) const;

  std::shared_ptr<const Settings> settings_;  ///< Owns the rules.
  std::vector<const Rule*> rules_;
};

/// A project's `.ropelight/config.json`. Immutable and cheap to copy. The paths that it is asked
/// about are absolute and lexically normal; one outside the project counts by its name alone.
class Config {
 public:
  /// What holds where there is no configuration.
  Config();

  /// The configuration of the project in this folder, or Config() if it has none. These three throw
  /// GrammarError, whose issues point into the configuration file.
  static Config load(const std::filesystem::path& root);
  static Config loadFile(const std::filesystem::path& file, const std::filesystem::path& root);
  static Config parse(std::string_view bytes, const std::string& fileName, const std::filesystem::path& root);

  static std::filesystem::path fileOf(const std::filesystem::path& root);
  /// The nearest of this folder and those above it that has a configuration.
  static std::optional<std::filesystem::path> rootAbove(const std::filesystem::path& folder);

  /// The language that the project gives this file, which outranks detection.
  [[nodiscard]] std::optional<std::string> languageOf(std::string_view path) const;
  [[nodiscard]] bool excludes(std::string_view path, bool isFolder = false) const;
  /// No rule at all for an excluded file.
  [[nodiscard]] Checks checksFor(std::string_view path) const;

  [[nodiscard]] const Settings& settings() const { return *settings_; }

 private:
  explicit Config(std::shared_ptr<const Settings> settings) : settings_(std::move(settings)) {}
  std::shared_ptr<const Settings> settings_;
};

}  // namespace ropelight::lint
