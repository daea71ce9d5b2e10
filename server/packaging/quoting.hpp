// Keeps an author's text as text, in the languages that packages are written in. All of it is UTF-8.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace ropelight::packaging {

/// These two with their quotes.
std::string luaString(std::string_view text);
std::string lispString(std::string_view text);
/// For an element or an attribute. The text has no control character.
std::string xmlText(std::string_view text);
std::string markdownText(std::string_view text);

/// With `escape` before each of the `special` characters.
std::string escaped(std::string_view text, std::string_view special, char escape);
std::string replaced(std::string_view text, std::string_view old, std::string_view fresh);

/// A form with each `${name}` filled in. It takes one pass, so a value is never read as a part of the form.
std::string filled(std::string_view form,
                   std::initializer_list<std::pair<std::string_view, std::string_view>> values);

}  // namespace ropelight::packaging
