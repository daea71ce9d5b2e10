#include "lsp/transport/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/basic_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <filesystem>

namespace ropelight::lsp::log {
namespace {

spdlog::logger& logger() {
  static spdlog::logger instance("ropelight");
  return instance;
}

void write(spdlog::level::level_enum level, std::string_view event, std::string_view detail) {
  if (logger().should_log(level)) logger().log(level, spdlog::string_view_t(lineOf(event, detail)));
}

}  // namespace

void open(const std::string& file, const std::string& level) {
  if (file.empty()) {
    logger().sinks() = {std::make_shared<spdlog::sinks::stderr_sink_mt>()};
  } else {
    logger().sinks() = {
        std::make_shared<spdlog::sinks::basic_file_sink_mt>(std::filesystem::path(file).native())};
  }
  logger().set_level(spdlog::level::from_str(level));
  logger().flush_on(spdlog::level::trace);
}

void debug(std::string_view event, std::string_view detail) {
  write(spdlog::level::debug, event, detail);
}

void info(std::string_view event, std::string_view detail) {
  write(spdlog::level::info, event, detail);
}

void error(std::string_view event, std::string_view detail) {
  write(spdlog::level::err, event, detail);
}

}  // namespace ropelight::lsp::log
