// The one place where a file gets its grammar. docs/detection.md tells users the same steps.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "choice/claimants.hpp"

namespace ropelight::detail {

/// One way to lex a file.
struct Reading {
  const Entry* language = nullptr;
  const Entry* host = nullptr;  ///< A template around it.
  bool isSketch = false;

  /// The grammar that lexing starts in, or null.
  [[nodiscard]] const Entry* root() const { return host != nullptr ? host : language; }
  /// `yaml`, `jinja/yaml` or `jinja/`.
  [[nodiscard]] std::string name() const;
  friend bool operator==(const Reading&, const Reading&) = default;
};

/// The reverse of Reading::name, with aliases. A template named by itself is given as the language.
std::optional<Reading> readingNamed(const Catalog& catalog, std::string_view name);

/// `reasons`, unless it is null, is given a sentence for each step.
Reading chooseReading(const Claimants& claimants, const Clues& clues,
                      std::vector<std::string>* reasons = nullptr);

/// The other readings that there is some evidence for, in the clues or anywhere in the text.
std::vector<Reading> rivalReadings(const Claimants& claimants, const Clues& clues, std::string_view text);

}  // namespace ropelight::detail
