#include "platform/environment.hpp"

#include <fcntl.h>
#include <io.h>

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <mutex>
#include <system_error>

#include "platform/windows/wide.hpp"
// It needs windows.h before it.
#include <shellapi.h>

namespace ropelight::platform {
namespace {

HANDLE handleOf(Stream stream) {
  return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

/// Has a console obey ANSI escapes until the program ends.
class Console {
 public:
  explicit Console(Stream stream) : handle_(handleOf(stream)) {
    isThere_ = GetConsoleMode(handle_, &mode_) != 0;
    obeysEscapes_ = isThere_ && SetConsoleMode(handle_, mode_ | ENABLE_PROCESSED_OUTPUT |
                                                            ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
  }
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() {
    if (obeysEscapes_) SetConsoleMode(handle_, mode_);
  }

  [[nodiscard]] bool isThere() const { return isThere_; }
  [[nodiscard]] bool obeysEscapes() const { return obeysEscapes_; }

 private:
  HANDLE handle_;
  DWORD mode_ = 0;
  bool isThere_;
  bool obeysEscapes_;
};

const Console& consoleOf(Stream stream) {
  static const std::array<Console, 2> kConsoles{Console(Stream::Output), Console(Stream::Error)};
  return kConsoles[stream == Stream::Output ? 0 : 1];
}

/// Writes a first part, and drops it. A console takes UTF-16, and so shows any text whatever its code page.
bool writeSome(Stream stream, std::string_view& bytes) {
  const bool isConsole = consoleOf(stream).isThere();
  std::size_t size = std::min<std::size_t>(bytes.size(), isConsole ? 8192 : 1U << 20U);
  DWORD written = 0;
  if (!isConsole) {
    if (WriteFile(handleOf(stream), bytes.data(), size, &written, nullptr) == 0) return false;
    bytes.remove_prefix(written);
    return true;
  }
  for (int more = 0; more < 3 && size < bytes.size() && (bytes[size] & 0xC0) == 0x80; ++more) ++size;
  const std::wstring wide = widened(bytes.substr(0, size));
  bytes.remove_prefix(size);
  return WriteConsoleW(handleOf(stream), wide.data(), wide.size(), &written, nullptr) != 0;
}

}  // namespace

std::vector<std::string> startProcess(int /*argc*/, char** /*argv*/) {
  // Typed input stays text, so that Ctrl+Z ends it.
  if (_isatty(0) == 0) _setmode(0, _O_BINARY);
  for (const int descriptor : {1, 2}) _setmode(descriptor, _O_BINARY);
  // `argv` is in the system's code page, which lacks most characters.
  int count = 0;
  wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(narrowed(wide[i]));
  LocalFree(wide);
  return arguments;
}

std::string_view variable(const char* name) {
  static std::mutex mutex;
  static std::map<std::string, std::string> known;
  const wchar_t* const value = _wgetenv(widened(name).c_str());
  const std::lock_guard lock(mutex);
  return known.try_emplace(name, narrowed(value == nullptr ? L"" : value)).first->second;
}

std::optional<std::filesystem::path> userConfigFolder() {
  for (const char* name : {"XDG_CONFIG_HOME", "APPDATA"}) {
    // The standard library does not count a UNC name as absolute, and a roaming profile may have one.
    const std::filesystem::path base = variable(name);
    if (base.is_absolute() || variable(name).starts_with("\\\\")) return base / "ropelight";
  }
  return {};
}

unsigned processorCount() {
  DWORD_PTR allowed = 0;
  DWORD_PTR all = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all);
  return allowed != 0 ? std::popcount(allowed) : std::max(1UL, GetActiveProcessorCount(ALL_PROCESSOR_GROUPS));
}

bool isTerminal(Stream stream) {
  return consoleOf(stream).obeysEscapes();
}

bool writeAll(Stream stream, std::string_view bytes) {
  while (!bytes.empty()) {
    if (writeSome(stream, bytes)) continue;
    const DWORD error = GetLastError();
    if (error == ERROR_NO_DATA || error == ERROR_BROKEN_PIPE || error == ERROR_PIPE_NOT_CONNECTED)
      return false;
    throw std::system_error(static_cast<int>(error), std::system_category(), "cannot write the output");
  }
  return true;
}

}  // namespace ropelight::platform
