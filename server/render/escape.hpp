// Keeps text as text. Whatever comes from a file, or from a file's name, is printed through here.
// Each function takes any bytes and gives valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace ropelight::render {

/// Control characters, which could drive a terminal or reorder a line, become `<U+001B>`.
/// Tabs and form feeds stay; line ends do not.
void appendPrintable(std::string& out, std::string_view text);
void appendHtml(std::string& out, std::string_view text);

/// Printable, with invisible characters spelt out too, and no marker that a CI runner would obey.
std::string loggable(std::string_view text);
/// The same, for a file name that starts a line.
std::string loggablePath(std::string_view path);

/// With its quotes.
void appendJsonString(std::string& out, std::string_view text);
std::string jsonString(std::string_view text);

/// `%XX` for each byte that `isSpecial`.
std::string percentEncoded(std::string_view text, bool (*isSpecial)(char));

}  // namespace ropelight::render
