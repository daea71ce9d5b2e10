// In place of server/lsp/transport's sockets and log. `serve` returns at once, and Node then runs the loop.
#include <algorithm>
#include <cstdio>
#include <system_error>

#include "boundary.hpp"
#include "command/loop.hpp"
#include "lsp/transport/connection.hpp"
#include "lsp/transport/server.hpp"
#include "render/escape.hpp"

/// The `main` of server/cli.
int commandMain(int argc, char** argv);

namespace ropelight::web {

/// The lsp::Service, as JSON.
void ROPELIGHT_IMPORT(startServing)(const char* json, std::size_t size);
void ROPELIGHT_IMPORT(stopServing)(int status);
/// As `2000-01-02 03:04:05.678`, in local time, with a zero after it.
void ROPELIGHT_IMPORT(spellTime)(char* text);

namespace {

struct Server {
  lsp::Service service;
  lsp::Options options;
  Loop loop{};
};

Server* server = nullptr;

constexpr std::array<std::string_view, 4> kLevels{"debug", "info", "error", "off"};
std::size_t leastLevel = kLevels.size();
std::FILE* logFile = nullptr;

void writeLog(std::size_t level, std::string_view event, std::string_view detail) {
  if (level < leastLevel) return;
  std::array<char, 32> time{};
  spellTime(time.data());
  const std::string line = lsp::log::lineOf(event, detail);
  std::fprintf(logFile, "[%s] [ropelight] [%s] %s\n", time.data(), kLevels[level].data(), line.c_str());
  std::fflush(logFile);
}

}  // namespace

/// Each argument ends in a zero, and the first is the program's name.
int ROPELIGHT_EXPORT(runCommand)(char* arguments, std::size_t size) {
  std::vector<char*> argv;
  for (char* each = arguments; each != arguments + size; each += std::strlen(each) + 1) argv.push_back(each);
  const int status = commandMain(static_cast<int>(argv.size()), argv.data());
  std::fflush(nullptr);
  return status;
}

void ROPELIGHT_EXPORT(acceptClient)(int streams, lsp::Peer peer) {
  const auto onClose = [peer](int status) {
    if (peer != lsp::Peer::Stranger) stopServing(status);
  };
  const auto connection = std::make_shared<lsp::Connection<NodeStreams, Loop>>(
      NodeStreams{streams}, peer, server->options, server->loop, onClose);
  if (const auto client = server->service.clientProcessId; client && peer != lsp::Peer::Stranger)
    connection->endWith(*client);
  connection->start();
}

void ROPELIGHT_EXPORT(logEvent)(const char* text, std::size_t size) {
  lsp::log::info({text, size});
}

}  // namespace ropelight::web

namespace ropelight::lsp {

int serve(const Service& service, const Options& options) {
  web::server = new web::Server{service, options};
  if (service.listen && service.clientProcessId)
    web::server->loop.watchProcess(*service.clientProcessId, [] { web::stopServing(0); });
  std::string json = "{";
  if (service.listen) render::appendJsonString(json += R"("listen":)", *service.listen);
  if (service.pipe) render::appendJsonString(json += R"("pipe":)", *service.pipe);
  if (service.port) json.append(R"("port":)").append(std::to_string(*service.port));
  json += '}';
  web::startServing(json.data(), json.size());
  return 0;
}

void log::open(const std::string& file, const std::string& level) {
  web::logFile = file.empty() ? stderr : std::fopen(file.c_str(), "a");
  if (web::logFile == nullptr)
    throw std::system_error(errno, std::generic_category(), "cannot write " + file);
  web::leastLevel = std::find(web::kLevels.begin(), web::kLevels.end(), level) - web::kLevels.begin();
}

void log::debug(std::string_view event, std::string_view detail) {
  web::writeLog(0, event, detail);
}

void log::info(std::string_view event, std::string_view detail) {
  web::writeLog(1, event, detail);
}

void log::error(std::string_view event, std::string_view detail) {
  web::writeLog(2, event, detail);
}

}  // namespace ropelight::lsp
