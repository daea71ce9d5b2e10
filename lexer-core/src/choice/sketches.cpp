#include "choice/sketches.hpp"

#include <algorithm>
#include <array>

#include "text/glob.hpp"

namespace ropelight::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::array kSketchEndings{
    ".in"sv,      ".tpl"sv,    ".tmpl"sv, ".templ"sv, ".template"sv, ".cmakein"sv, ".dist"sv,
    ".example"sv, ".sample"sv, ".skel"sv, ".stub"sv,  ".tt"sv,       ".eex"sv,     ".heex"sv,
    ".ejs"sv,     ".epp"sv,    ".ftl"sv,  ".jsp"sv,   ".jspx"sv,     ".mako"sv,    ".vm"sv};
constexpr std::array kSketchInfixes{".in."sv, ".tpl."sv, ".tmpl."sv, ".template."sv};
constexpr std::array kRecordEndings{".txt"sv,      ".out"sv, ".snap"sv, ".golden"sv,
                                    ".expected"sv, ".log"sv, ".orig"sv, ".bak"sv};

/// With its dot.
std::string_view lastEndingOf(std::string_view name) {
  return name.substr(std::min(name.size(), name.rfind('.')));
}

}  // namespace

std::string_view sketchMarkIn(std::string_view path) {
  const std::string name = lowerAscii(fileNameOf(path));
  const auto* ending = std::find(kSketchEndings.begin(), kSketchEndings.end(), lastEndingOf(name));
  if (ending != kSketchEndings.end()) return *ending;
  for (const std::string_view infix : kSketchInfixes) {
    if (name.find(infix) != std::string::npos) return infix;
  }
  return {};
}

bool isRecordName(std::string_view path) {
  const std::string ending = lowerAscii(lastEndingOf(fileNameOf(path)));
  return std::find(kRecordEndings.begin(), kRecordEndings.end(), ending) != kRecordEndings.end();
}

}  // namespace ropelight::detail
