// Sends diagnostics, and spares a client those that it already shows: Neovim reads the whole buffer
// again for each list, even an empty one.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "lsp/protocol/outgoing.hpp"
#include "lsp/session/open_document.hpp"
#include "lsp/workspace/workspace.hpp"

namespace ropelight::lsp {

/// To what it is given, it adds the faults that the file has as a grammar or a configuration.
class Publisher {
 public:
  Publisher(Client& client, const Workspace& workspace, const Initialize& settings)
      : client_(client), workspace_(workspace), settings_(settings) {}

  void publish(OpenDocument& document, std::vector<Diagnostic> diagnostics);
  void publishForClosed(const std::string& uri);
  /// The next list is sent, whatever it holds.
  void forget(const std::string& uri) { shown_.erase(uri); }

 private:
  void send(const std::string& uri, std::optional<std::int64_t> version, std::vector<Diagnostic> diagnostics,
            std::optional<Position> firstEdit);

  Client& client_;
  const Workspace& workspace_;
  const Initialize& settings_;
  std::unordered_map<std::string, std::vector<Diagnostic>> shown_;
};

}  // namespace ropelight::lsp
