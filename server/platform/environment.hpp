// What the process was started with: variables, standard streams and processors.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

namespace ropelight::platform {

enum class Stream : std::uint8_t { Output = 1, Error = 2 };

/// Empty if it is not set.
std::string_view variable(const char* name);

/// `$XDG_CONFIG_HOME/ropelight`, by default under `~/.config`. It need not exist.
std::optional<std::filesystem::path> userConfigFolder();

/// The processors that this process may run on; at least one.
unsigned processorCount();

bool isTerminal(Stream stream);

/// Makes a write to a closed pipe or socket fail, in place of ending the process.
void surviveClosedPipes();

/// Returns false if the reader has gone. Throws std::system_error for any other failure.
bool writeAll(Stream stream, std::string_view bytes);

}  // namespace ropelight::platform
