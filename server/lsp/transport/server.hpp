// The language server, as the command line sees it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "lsp/workspace/options.hpp"

namespace ropelight::lsp {

/// With none of the first three, the one client is on standard input and output.
struct Service {
  /// `HOST:PORT`, or a port on loopback, where any number of clients may connect.
  std::optional<std::string> listen;
  /// Where the one client listens: a port on loopback, or a socket file (on Windows a named pipe).
  std::optional<std::uint16_t> port;
  std::optional<std::string> pipe;

  std::optional<std::int64_t> clientProcessId;
  /// The most large requests that are worked on at once.
  unsigned threads = 4;
};

/// Serves until the client, or a signal, ends it. Returns the exit status. Throws if it cannot start.
int serve(const Service& service, const Options& options);

}  // namespace ropelight::lsp
