// The server's log. Whatever a client can cause with every message is logged as `debug`, so that a
// standard error which nobody reads does not fill up.
#pragma once

#include <string>
#include <string_view>

#include "lsp/protocol/outline.hpp"

namespace ropelight::lsp::log {

/// The detail may come from a client or a file, so it is quoted: it cannot forge a line or an escape.
inline std::string lineOf(std::string_view event, std::string_view detail) {
  constexpr std::size_t kLongestDetail = 1000;
  std::string line(event);
  if (!detail.empty()) appendQuoted(line += ' ', detail.substr(0, kLongestDetail));
  return line;
}

/// To standard error if `file` is empty. The level is one of spdlog's names. Throws if it cannot.
void open(const std::string& file, const std::string& level);

void debug(std::string_view event, std::string_view detail = {});
void info(std::string_view event, std::string_view detail = {});
void error(std::string_view event, std::string_view detail = {});

}  // namespace ropelight::lsp::log
