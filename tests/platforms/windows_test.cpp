// What only a Windows program can set up around the real one: a console, a named pipe, a process to outlive.
#include <gtest/gtest.h>
#include <windows.h>

#include <string>
#include <utility>

namespace {

/// With no handle for its output, it has none of our streams, and a console of its own with no window.
PROCESS_INFORMATION start(std::wstring arguments, HANDLE output = nullptr) {
  arguments.insert(0, L"ropelight ");
  STARTUPINFOW streams{
      .cb = sizeof streams, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = output, .hStdError = output};
  PROCESS_INFORMATION process{};
  EXPECT_TRUE(CreateProcessW(PROGRAM, arguments.data(), nullptr, nullptr, output != nullptr,
                             output != nullptr ? 0 : CREATE_NO_WINDOW, nullptr, nullptr, &streams, &process));
  return process;
}

DWORD statusOf(const PROCESS_INFORMATION& process) {
  DWORD status = 0;
  if (WaitForSingleObject(process.hProcess, 120'000) != WAIT_OBJECT_0) TerminateProcess(process.hProcess, 99);
  GetExitCodeProcess(process.hProcess, &status);
  return status;
}

void send(HANDLE pipe, const std::string& body) {
  const std::string frame = "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
  DWORD written = 0;
  EXPECT_TRUE(WriteFile(pipe, frame.data(), frame.size(), &written, nullptr));
}

bool comes(HANDLE pipe, const std::string& wanted) {
  std::string heard;
  char block[4096];
  for (DWORD size = 0; heard.find(wanted) == std::string::npos; heard.append(block, size)) {
    if (ReadFile(pipe, block, sizeof block, &size, nullptr) == 0) return false;
  }
  return true;
}

class Windows : public testing::Test {
 protected:
  /// A server that has answered `initialize` on `pipe_`.
  PROCESS_INFORMATION serve(const std::wstring& more = L"") {
    const std::wstring name = LR"(\\.\pipe\ropelight-é-)" + std::to_wstring(GetCurrentProcessId());
    pipe_ = CreateNamedPipeW(name.c_str(), PIPE_ACCESS_DUPLEX, PIPE_TYPE_BYTE, 1, 65536, 65536, 0, nullptr);
    const PROCESS_INFORMATION server = start(L"serve --log-level off --pipe " + name + more);
    ConnectNamedPipe(pipe_, nullptr);
    send(pipe_, R"({"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}})");
    EXPECT_TRUE(comes(pipe_, "semanticTokensProvider"));
    return server;
  }
  void TearDown() override { CloseHandle(pipe_); }

  HANDLE pipe_ = nullptr;
};

TEST_F(Windows, TheServerTalksOverANamedPipe) {
  const PROCESS_INFORMATION server = serve();
  send(pipe_, R"({"jsonrpc":"2.0","id":"last","method":"shutdown"})");
  EXPECT_TRUE(comes(pipe_, "last"));
  send(pipe_, R"({"jsonrpc":"2.0","method":"exit"})");
  EXPECT_EQ(statusOf(server), 0U);
}

TEST_F(Windows, TheServerEndsWithItsClientsProcess) {
  const PROCESS_INFORMATION client = start(L"serve --log-level off --listen 0");
  const PROCESS_INFORMATION server = serve(L" --clientProcessId " + std::to_wstring(client.dwProcessId));
  TerminateProcess(client.hProcess, 0);
  EXPECT_EQ(statusOf(server), 1U);
}

TEST_F(Windows, AConsoleShowsAnyTextAndIsLeftAsItWas) {
  const PROCESS_INFORMATION owner = serve();
  FreeConsole();
  ASSERT_TRUE(AttachConsole(owner.dwProcessId));
  SetConsoleOutputCP(437);
  SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
  const HANDLE screen =
      CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited,
                  OPEN_EXISTING, 0, nullptr);
  ASSERT_TRUE(SetConsoleMode(screen, ENABLE_PROCESSED_OUTPUT));
  EXPECT_EQ(statusOf(start(L"язык", screen)), 2U);
  std::wstring shown(80, 0);
  DWORD count = 0;
  ReadConsoleOutputCharacterW(screen, shown.data(), shown.size(), {0, 0}, &count);
  EXPECT_TRUE(shown.starts_with(L"ropelight: unknown command \"язык\""));
  DWORD mode = 0;
  GetConsoleMode(screen, &mode);
  EXPECT_EQ(mode, DWORD{ENABLE_PROCESSED_OUTPUT});
  EXPECT_EQ(GetConsoleOutputCP(), 437U);
  CloseHandle(screen);
  CloseHandle(std::exchange(pipe_, nullptr));
  statusOf(owner);
  FreeConsole();
}

}  // namespace
