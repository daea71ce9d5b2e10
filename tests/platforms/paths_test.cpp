// Paths and URIs in both styles, on whichever system runs the test.
#include <gtest/gtest.h>

#include <array>

#include "lsp/protocol/uri.hpp"

namespace ropelight::lsp {
namespace {

constexpr kit::PathStyle kPosix = kit::PathStyle::Posix;
constexpr kit::PathStyle kWindows = kit::PathStyle::Windows;

TEST(Paths, EveryShortPathIsTidiedAsTheStandardLibraryWould) {
  constexpr std::array kPieces{"/", "a/", "./", "../", "..b/"};
  for (unsigned number = 0; number < 20'000; ++number) {
    std::string path = "/r/";
    for (unsigned rest = number; rest > 0; rest /= kPieces.size()) path += kPieces.at(rest % kPieces.size());
    path = path.substr(number % 2) + "z";
    ASSERT_EQ(kit::normalPath(path, kPosix), std::filesystem::path(path).lexically_normal().generic_string());
  }
}

TEST(Paths, OnWindowsADriveOrAShareIsTheRoot) {
  for (const auto& [given, normal] : std::initializer_list<std::pair<const char*, const char*>>{
           {R"(c:\a\.\b\)", "C:/a/b"},
           {"C:/a/../..", "C:/"},
           {"d:", "D:/"},
           {R"(\\host\share\a\..\..\b)", "//host/share/b"},
           {R"(\\host\share\)", "//host/share"},
           {R"(\\?\c:\a)", "C:/a"},
           {R"(\\?\UNC\host\share\a)", "//host/share/a"},
           {R"(a\..\..\b)", "../b"}}) {
    EXPECT_EQ(kit::normalPath(given, kWindows), normal);
  }
  EXPECT_EQ(kit::rootSize("//host/share/a", kWindows), 13U);
  EXPECT_EQ(kit::rootSize("C:a", kWindows), 0U);
  EXPECT_EQ(kit::normalPath(R"(//c:\a/)", kPosix), R"(/c:\a)");
}

TEST(Paths, EachClientsSpellingOfAUriGivesOnePath) {
  for (const char* uri : {"file:///c%3A/a%20b/%C3%A9.c", "file:///C:/a b/é.c", "file://C:/a%20b/é.c",
                          "file:/c:/a%20b/x/../é.c", "file://localhost/c:/a%20b%5Cé.c"}) {
    EXPECT_EQ(pathOf(uri, kWindows), "C:/a b/é.c") << uri;
  }
  for (const char* uri : {"file://host/c%24/a.c", "file:////host/c$/a.c"})
    EXPECT_EQ(pathOf(uri, kWindows), "//host/c$/a.c") << uri;
  EXPECT_EQ(pathOf("file:///c:/%FF.c", kWindows), "C:/?.c");
  EXPECT_EQ(pathOf("vscode-vfs://github/a/b.c?x", kWindows), "/a/b.c");
  EXPECT_EQ(pathOf("file://host/c:/%FF.c", kPosix), "/c:/\xFF.c");
  EXPECT_EQ(pathOf("file://", kPosix), "");
}

TEST(Paths, AFilesUriLeadsBackToIt) {
  EXPECT_EQ(fileUriOf("C:/a b/é.c", kWindows), "file:///C:/a%20b/%C3%A9.c");
  EXPECT_EQ(fileUriOf("//host/c$/a.c", kWindows), "file://host/c%24/a.c");
  EXPECT_EQ(fileUriOf("/c:/a.c", kPosix), "file:///c%3A/a.c");
}

}  // namespace
}  // namespace ropelight::lsp
