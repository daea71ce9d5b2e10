// Typing a text into a large document, a character at a time and with no closers added.
#pragma once

#include <string>
#include <vector>

#include "ropelight/document.hpp"
#include "text/utf8.hpp"

namespace ropelight::reference {

/// Types a text at the top and in the middle of a document, and deletes it again from its end. `press` takes
/// each keystroke as a function, which makes the edit and asks for the last screen.
template <class Press>
void typeInto(const Document& prepared, const std::string& text, Press press) {
  constexpr std::uint32_t kScreenLines = 60;
  for (const Offset start : {Offset{0}, prepared.offsetOf({prepared.lineCount() / 2, 0}, Unit::Utf8)}) {
    Document document = prepared;
    const auto key = [&](Offset begin, Offset end, std::string_view typed) {
      press([&] {
        document.replace({start + begin, start + end}, typed);
        const Offset screen = document.offsetOf({document.lineCount() - kScreenLines, 0}, Unit::Utf8);
        document.tokens({screen, document.size()}, [](std::span<const Token>) {});
      });
    };
    std::vector<Offset> ends{0};
    while (ends.back() < text.size()) {
      const Offset at = ends.back();
      ends.push_back(at + detail::firstCharacter(std::string_view(text).substr(at)).size);
      key(at, at, std::string_view(text).substr(at, ends.back() - at));
    }
    for (; ends.size() > 1; ends.pop_back()) key(ends.end()[-2], ends.back(), "");
  }
}

}  // namespace ropelight::reference
