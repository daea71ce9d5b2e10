// What the server keeps for a document. A change of grammar makes a new one, so that work begun
// under the old grammar finds nothing to report to.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lsp/protocol/semantic_tokens.hpp"
#include "lsp/session/finding_scan.hpp"
#include "lsp/session/host.hpp"
#include "lsp/workspace/chooser.hpp"

namespace ropelight::lsp {

/// Lexing this much text from cold takes too long for the thread that answers keystrokes.
inline constexpr std::size_t kLargeText = 1U << 20U;
/// Copying, reading or lexing this much takes well under a millisecond.
inline constexpr std::size_t kSmallText = 65536;

/// It gives no tokens.
inline const Grammar& plainText() {
  static const Grammar kGrammar = Grammar::fromRules("plaintext", {{.match = R"([^\r\n]+|[\r\n])"}});
  return kGrammar;
}

struct OpenDocument {
  enum class Sync : std::uint8_t {
    InStep,
    Doubtful,  ///< A change was malformed. The text is as it was before.
    Lost,      ///< A change was too large. The text is gone until the client sends it whole.
  };

  /// What stays the same under a new grammar.
  struct Identity {
    std::string uri;
    std::string path;
    std::string languageId;
    std::optional<std::int64_t> version;
    Sync sync = Sync::InStep;
    /// The earliest place that was edited since diagnostics were last published.
    std::optional<Position> firstEdit{};
  };

  Identity is;
  /// Without a grammar, `text` has plainText().
  std::optional<Grammar> grammar;
  Document text;
  /// Whether the text has been lexed through once, so that any screen is cheap.
  bool warm = false;

  /// Null while the text is lost.
  ChooserPtr chooser{};
  /// Whether nothing but its text could give it a grammar.
  bool isNameless = true;

  /// For Queries: the results that a delta may refer to, the last used first.
  std::vector<TokenResult> results{};

  /// For Upkeep. Only its worker uses the scan.
  std::shared_ptr<const ProjectRules> rules{};
  std::shared_ptr<FindingScan> scan{};
  std::uint64_t revision = 0;
  std::optional<std::uint64_t> scannedRevision{};
  Clock::time_point touched{};
  bool tended = false;
};

using DocumentPtr = std::shared_ptr<OpenDocument>;

}  // namespace ropelight::lsp
