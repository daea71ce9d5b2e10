// The server's log. Whatever a client can cause with every message is logged as `debug`, so that a
// standard error which nobody reads does not fill up.
#pragma once

#include <string>
#include <string_view>

namespace ropelight::lsp::log {

/// To standard error if `file` is empty. The level is one of spdlog's names. Throws if it cannot.
void open(const std::string& file, const std::string& level);

void debug(std::string_view event, std::string_view detail = {});
void info(std::string_view event, std::string_view detail = {});
void error(std::string_view event, std::string_view detail = {});

}  // namespace ropelight::lsp::log
