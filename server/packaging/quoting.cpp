#include "packaging/quoting.hpp"

#include <algorithm>
#include <stdexcept>

namespace ropelight::packaging {
namespace {

bool isControl(char c) {
  return static_cast<unsigned char>(c) < ' ' || c == '\x7F';
}

/// Lua and Lisp both write a control character as a backslash and three digits, but not in the same base.
std::string stringLiteral(std::string_view text, char quote, int base) {
  std::string out(1, quote);
  for (const char c : text) {
    if (c == quote || c == '\\' || isControl(c)) out += '\\';
    if (isControl(c)) {
      for (const int digit : {c / base / base, c / base % base, c % base})
        out += static_cast<char>('0' + digit);
    } else {
      out += c;
    }
  }
  return out + quote;
}

}  // namespace

std::string luaString(std::string_view text) {
  return stringLiteral(text, '\'', 10);
}

std::string lispString(std::string_view text) {
  return stringLiteral(text, '"', 8);
}

std::string xmlText(std::string_view text) {
  std::string out = replaced(text, "&", "&amp;");
  for (const auto& [old, fresh] : {std::pair{"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    out = replaced(out, old, fresh);
  return out;
}

std::string markdownText(std::string_view text) {
  std::string out = escaped(text, "\\`*_[]<>#|&~!$", '\\');
  std::replace_if(out.begin(), out.end(), isControl, ' ');
  return out;
}

std::string escaped(std::string_view text, std::string_view special, char escape) {
  std::string out;
  for (const char c : text) {
    if (special.find(c) != std::string_view::npos) out += escape;
    out += c;
  }
  return out;
}

std::string replaced(std::string_view text, std::string_view old, std::string_view fresh) {
  std::string out;
  for (std::size_t at = 0; (at = text.find(old)) != std::string_view::npos;
       text.remove_prefix(at + old.size()))
    out.append(text.substr(0, at)).append(fresh);
  return out.append(text);
}

std::string filled(std::string_view form,
                   std::initializer_list<std::pair<std::string_view, std::string_view>> values) {
  std::string out;
  for (std::size_t at = 0; (at = form.find("${")) != std::string_view::npos;) {
    const std::string_view name = form.substr(at + 2, form.find('}', at) - at - 2);
    const auto* value =
        std::find_if(values.begin(), values.end(), [&](const auto& each) { return each.first == name; });
    if (value == values.end()) throw std::logic_error("no value for " + std::string(name));
    out.append(form.substr(0, at)).append(value->second);
    form.remove_prefix(at + name.size() + 3);
  }
  return out.append(form);
}

}  // namespace ropelight::packaging
