#include "cli/report.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "cli/console.hpp"
#include "lint/settings.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

using lint::Severity;
using render::jsonString;
using std::to_string;

std::string severityOf(const Remark& remark) {
  return std::string(nameOf(remark.severity));
}

/// Prints a block at a time, however many items there are.
template <typename Items, typename Describe>
void printEach(const Items& items, std::string_view separator, const Describe& describe) {
  constexpr std::size_t kBlock = 64 * 1024;
  std::string out;
  bool first = true;
  for (const auto& item : items) {
    out.append(std::exchange(first, false) ? "" : separator).append(describe(item));
    if (out.size() < kBlock) continue;
    if (!print(out)) return;
    out.clear();
  }
  print(out);
}

std::string asText(const Remark& remark, bool inColour) {
  constexpr std::array kSeverityStyles = {"1;36", "1;33", "1;31"};
  const auto styled = [&](const std::string& style, const std::string& text) {
    return inColour ? "\x1B[" + style + 'm' + text + "\x1B[0m" : text;
  };
  const std::string place = render::loggablePath(remark.path) + ':' + to_string(remark.begin.line) + ':' +
                            to_string(remark.begin.column) + ':';
  return styled("1", place) + ' ' +
         styled(kSeverityStyles[static_cast<std::size_t>(remark.severity)], severityOf(remark) + ':') + ' ' +
         render::loggable(remark.message) + " [" + remark.rule + "]\n" + remark.excerpt + remark.diff;
}

std::string asJson(const Remark& remark) {
  return "\n{\"file\":" + jsonString(remark.path) + ",\"line\":" + to_string(remark.begin.line) +
         ",\"column\":" + to_string(remark.begin.column) + ",\"endLine\":" + to_string(remark.end.line) +
         ",\"endColumn\":" + to_string(remark.end.column) + ",\"rule\":" + jsonString(remark.rule) +
         ",\"severity\":" + jsonString(severityOf(remark)) + ",\"message\":" + jsonString(remark.message) +
         (remark.diff.empty() ? "" : ",\"diff\":" + jsonString(remark.diff)) + '}';
}

void printJson(const Report& report) {
  print(R"({"version":1,"findings":[)");
  printEach(report.remarks, ",", asJson);
  print("],\n\"unreadable\":[");
  printEach(report.failures, ",", [](const Failure& failure) {
    return "\n{\"file\":" + jsonString(failure.path) + ",\"message\":" + jsonString(failure.cause) + '}';
  });
  print("],\n\"checked\":" + to_string(report.checked) + R"(,"skipped":{"binary":)" +
        to_string(report.binary) + ",\"unknownLanguage\":" + to_string(report.unknown) +
        ",\"links\":" + to_string(report.links) + "}}\n");
}

/// CI systems match files by their path from the working directory.
std::string relativeIfInside(const std::string& path) {
  static const std::string kHere = (std::filesystem::current_path() / "").string();
  return path.starts_with(kHere) ? path.substr(kHere.size()) : path;
}

std::string sarifLocations(const std::string& path, const std::string& region) {
  const std::string uri = render::percentEncoded(relativeIfInside(path), [](char byte) {
    return !lint::isIdCharacter(byte) && byte != '/' && byte != '.';
  });
  return R"("locations":[{"physicalLocation":{"artifactLocation":{"uri":")" +
         ((uri.starts_with('/') ? "file://" : "") + uri) + "\"}" + region + "}}]";
}

/// SARIF reads braces as placeholders and square brackets as links.
std::string sarifText(std::string_view text) {
  std::string literal;
  for (const char each : text) {
    if (each == '{' || each == '}') literal += each;
    if (each == '[' || each == ']') literal += '\\';
    literal += each;
  }
  return "{\"text\":" + jsonString(literal) + '}';
}

void printSarif(const Report& report) {
  std::map<std::string, std::string> descriptions;
  for (const lint::Rule& rule : lint::builtInRules()) descriptions[rule.id] = rule.message;
  for (const Remark& remark : report.remarks) {
    descriptions.try_emplace(
        remark.rule, remark.rule == "snapshot" ? "Tokens that differ from the snapshot" : remark.message);
  }
  print(
      R"({"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"columnKind":"unicodeCodePoints",)"
      "\n"
      R"("tool":{"driver":{"name":"Ropelight","version":")" ROPELIGHT_VERSION R"(","rules":[)");
  printEach(descriptions, ",", [](const auto& rule) {
    return "\n{\"id\":" + jsonString(rule.first) + ",\"shortDescription\":" + sarifText(rule.second) + '}';
  });
  print("]}},\n\"results\":[");
  printEach(report.remarks, ",", [](const Remark& remark) {
    const std::string region = R"(,"region":{"startLine":)" + to_string(remark.begin.line) +
                               ",\"startColumn\":" + to_string(remark.begin.column) +
                               ",\"endLine\":" + to_string(remark.end.line) +
                               ",\"endColumn\":" + to_string(remark.end.column) + '}';
    return "\n{\"ruleId\":" + jsonString(remark.rule) + ",\"level\":" + jsonString(severityOf(remark)) +
           ",\"message\":" + sarifText(remark.message + (remark.diff.empty() ? "" : '\n' + remark.diff)) +
           ',' + sarifLocations(remark.path, region) + '}';
  });
  print(std::string("],\n\"invocations\":[{\"executionSuccessful\":") +
        (report.failures.empty() ? "true" : "false") + ",\"toolExecutionNotifications\":[");
  printEach(report.failures, ",", [](const Failure& failure) {
    return "\n{\"level\":\"error\",\"message\":" + sarifText(failure.cause) + ',' +
           sarifLocations(failure.path, "") + '}';
  });
  print("]}]}]}\n");
}

/// `place` is empty, or properties that each start with a comma. `message` is already safe for a log.
std::string annotation(std::string_view level, const std::string& path, const std::string& place,
                       const std::string& message) {
  const auto endsProperty = [](char byte) {
    return byte == '%' || byte == '\r' || byte == '\n' || byte == ':' || byte == ',';
  };
  // The runner decodes line ends, so those are left for it; other controls would reach the log as they are.
  std::string file = render::loggable(render::percentEncoded(relativeIfInside(path), endsProperty));
  return "::" + std::string(level) + " file=" + file + place +
         "::" + render::percentEncoded(message, [](char byte) { return byte == '%' || byte == '\n'; }) + '\n';
}

void printAnnotations(const Report& report) {
  printEach(report.remarks, "", [](const Remark& remark) {
    const std::string place = ",line=" + to_string(remark.begin.line) +
                              ",col=" + to_string(remark.begin.column) +
                              ",endLine=" + to_string(remark.end.line) +
                              ",endColumn=" + to_string(remark.end.column) + ",title=" + remark.rule;
    return annotation(remark.severity == Severity::Note ? "notice" : nameOf(remark.severity), remark.path,
                      place,
                      render::loggable(remark.message) + (remark.diff.empty() ? "" : '\n' + remark.diff));
  });
  printEach(report.failures, "", [](const Failure& failure) {
    return annotation("error", failure.path, "", "cannot read this: " + render::loggable(failure.cause));
  });
}

/// The parts whose count is not zero.
std::string listed(std::initializer_list<std::pair<std::size_t, std::string>> parts) {
  std::string out;
  for (const auto& [count, words] : parts) {
    if (count > 0) out += (out.empty() ? "" : ", ") + words;
  }
  return out;
}

}  // namespace

std::size_t Report::count(Severity severity) const {
  return std::count_if(remarks.begin(), remarks.end(),
                       [&](const Remark& remark) { return remark.severity == severity; });
}

void printReport(const Report& report, const std::string& format, bool inColour) {
  if (format == "json") return printJson(report);
  if (format == "sarif") return printSarif(report);
  if (format == "github") return printAnnotations(report);
  printEach(report.remarks, "", [&](const Remark& remark) { return asText(remark, inColour); });
}

std::string summaryOf(const Report& report) {
  const auto part = [](std::size_t count, std::string_view noun, const char* more = "") {
    return std::pair(count, counted(count, noun) + more);
  };
  const std::string found =
      listed({part(report.count(Severity::Error), "error"), part(report.count(Severity::Warning), "warning"),
              part(report.count(Severity::Note), "note")});
  const std::string skipped =
      listed({part(report.binary, "binary file"), part(report.unknown, "file", " of unknown language"),
              part(report.links, "link")});
  return "checked " + counted(report.checked, "file") + ": " + (found.empty() ? "no findings" : found) +
         (skipped.empty() ? "" : "; skipped " + skipped) +
         (report.failures.empty() ? "" : "; could not read " + counted(report.failures.size(), "path"));
}

}  // namespace ropelight::cli
