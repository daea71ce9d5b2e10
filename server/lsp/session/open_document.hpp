// What the server keeps for a document. A change of grammar makes a new one, so that work begun
// under the old grammar finds nothing to report to.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lsp/protocol/semantic_tokens.hpp"
#include "lsp/session/event_loop.hpp"
#include "lsp/session/finding_scan.hpp"

namespace ropelight::lsp {

/// Lexing this much text from cold takes too long for the thread that answers keystrokes.
inline constexpr std::size_t kLargeText = 1U << 20U;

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
  };

  Identity is;
  /// Without a grammar, `text` has one that gives no tokens.
  std::optional<Grammar> grammar;
  Document text;
  /// Whether the text has been lexed through once, so that any screen is cheap.
  bool warm = false;

  /// For TokenRequests: the results that a delta may refer to, the last used first.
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
