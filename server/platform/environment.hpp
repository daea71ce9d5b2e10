// What the process was started with: variables, standard streams and processors.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ropelight::platform {

enum class Stream : std::uint8_t { Output = 1, Error = 2 };

/// Call it once, before anything else. It gives the arguments after the program's name, in UTF-8 where
/// the system has them as text. From then on the standard streams carry bytes as they are, and a write
/// to a closed pipe or socket fails, in place of ending the process.
std::vector<std::string> startProcess(int argc, char** argv);

/// Empty if it is not set.
std::string_view variable(const char* name);

/// `$XDG_CONFIG_HOME/ropelight`, by default under `~/.config`, or `%APPDATA%` on Windows. It need not exist.
std::optional<std::filesystem::path> userConfigFolder();

/// The processors that this process may run on; at least one.
unsigned processorCount();

/// Whether it shows text to a person, and obeys ANSI escapes.
bool isTerminal(Stream stream);

/// Returns false if the reader has gone. Throws std::system_error for any other failure.
bool writeAll(Stream stream, std::string_view bytes);

}  // namespace ropelight::platform
