// A snapshot is text, for the sake of version control:
//
//     ropelight snapshot 1
//     file "src/main.c"
//       keyword "return"
//       number "0"
//     end
//
// It holds no positions, and every line end as LF, so moving tokens about does not change it.
#include "cli/snapshot.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>
#include <utility>

#include "cli/console.hpp"
#include "cli/runs.hpp"
#include "kit/files.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "render/diff.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string_view>;

constexpr std::string_view kMagic = "ropelight snapshot ";
constexpr std::string_view kVersion = "1";
constexpr std::string_view kIndent = "  ";
constexpr const char* kRemedy = "; --update records it";

constexpr std::size_t kContext = 2;
constexpr std::size_t kMaxHunksShown = 10;
constexpr std::size_t kMaxSideShown = 10;
constexpr std::size_t kMaxRowBytes = 160;

Lines linesOf(std::string_view text) {
  Lines lines;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = render::endOfLine(text, at);
    lines.push_back(text.substr(at, end - at));
    at = render::pastLineEnd(text, end);
  }
  return lines;
}

std::string withLineFeeds(std::string_view text) {
  std::string out;
  for (const std::string_view line : linesOf(text)) out.append(line) += '\n';
  return out;
}

std::string recordOf(std::string_view text, const std::vector<Token>& tokens) {
  std::string record;
  for (const Token& token : tokens) {
    render::appendPrintable(record += kIndent, token.kind->name);
    render::appendJsonString(record += ' ', text.substr(token.begin, token.end - token.begin));
    record += '\n';
  }
  return record;
}

/// The changed tokens and a few around them, each beside the line that it is on now.
Remark describeChange(const Lines& before, const Lines& after,
                      const std::vector<render::LineColumn>& places) {
  const std::vector<render::Hunk> hunks = render::diff(before, after);
  Remark remark;
  const auto row = [&](char mark, const std::string& line, std::string_view token) {
    std::size_t size = std::min(token.size(), kMaxRowBytes);
    while (size > 0 && size < token.size() && kit::isContinuation(token[size])) --size;
    remark.diff += mark + std::string(4 - std::min<std::size_t>(4, line.size()), ' ') + line + " | " +
                   render::loggable(token.substr(0, size)).substr(kIndent.size()) +
                   (size < token.size() ? "...\n" : "\n");
  };
  const auto rows = [&](char mark, std::size_t first, std::size_t count) {
    for (std::size_t i = first; i < first + std::min(count, kMaxSideShown); ++i) {
      row(mark, mark == '-' ? "" : std::to_string(places[i].line), (mark == '-' ? before : after)[i]);
    }
    if (count > kMaxSideShown) row(mark, "", "  and " + std::to_string(count - kMaxSideShown) + " more");
  };
  std::size_t shown = 0;
  for (std::size_t i = 0; i < std::min(hunks.size(), kMaxHunksShown); ++i) {
    const render::Hunk& hunk = hunks[i];
    const std::size_t first = std::max(shown, hunk.after - std::min(hunk.after, kContext));
    if (i > 0 && first > shown) row(' ', "", "  ...");
    rows(' ', first, hunk.after - first);
    rows('-', hunk.before, hunk.removed);
    rows('+', hunk.after, hunk.added);
    const std::size_t end = hunk.after + hunk.added;
    shown = std::min(end + kContext, i + 1 < hunks.size() ? hunks[i + 1].after : after.size());
    rows(' ', end, shown - end);
  }
  if (hunks.size() > kMaxHunksShown)
    row(' ', "", "  and " + counted(hunks.size() - kMaxHunksShown, "more change"));
  if (!places.empty()) remark.begin = remark.end = places[std::min(hunks.at(0).after, places.size() - 1)];
  remark.message = "the tokens differ from the snapshot; --update records them";
  return remark;
}

}  // namespace

Snapshot::Snapshot(const LintOptions& options)
    : options_(options), folder_(absolutePath(options.snapshot).parent_path()) {
  if (std::find(options.paths.begin(), options.paths.end(), "-") != options.paths.end()) {
    throw std::runtime_error("a snapshot records files by name, so it cannot take standard input");
  }
  if (fs::exists(options.snapshot)) {
    read();
  } else if (!options.update) {
    throw std::runtime_error("there is no snapshot " + options.snapshot + kRemedy);
  }
}

void Snapshot::read() {
  const std::string text = kit::decode(kit::readFile(options_.snapshot, kMaxTextSize)).text;
  if (text.empty() && options_.update) return;
  const Lines lines = linesOf(text);
  const auto refuse = [&](std::size_t index, const std::string& cause) {
    throw std::runtime_error(options_.snapshot + ':' + std::to_string(index + 1) + ": " + cause);
  };
  if (!text.starts_with(kMagic)) refuse(0, "this is not a Ropelight snapshot");
  if (lines[0].substr(kMagic.size()) != kVersion) refuse(0, "this snapshot needs a newer Ropelight");
  const std::string damaged =
      "the snapshot is damaged; restore it, or delete it and record it again with --update";
  std::size_t last = lines.size() - 1;
  while (lines[last].empty()) --last;
  if (lines[last] != "end") refuse(last, damaged);

  std::string* record = nullptr;
  for (std::size_t i = 1; i < last; ++i) {
    if (record != nullptr && lines[i].starts_with(kIndent)) {
      record->append(lines[i]) += '\n';
      continue;
    }
    if (!lines[i].starts_with("file \"")) refuse(i, damaged);
    try {
      record = &recorded_[kit::parseJson(lines[i].substr(lines[i].find('"'))).string];
    } catch (const kit::JsonError&) {
      refuse(i, damaged);
    }
  }
}

std::string Snapshot::nameOf(const fs::path& absolute) const {
  // The file is UTF-8, and a name need not be: as in a URL, other bytes are then spelt in hex.
  std::string name = absolute.lexically_relative(folder_);
  if (kit::validPrefix(name) == name.size()) return name;
  return render::percentEncoded(name, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; });
}

std::optional<Remark> Snapshot::take(const WalkedFile& file, const Grammar& grammar, std::string_view text) {
  const std::string plain = withLineFeeds(text);
  std::vector<Token> tokens;
  lexRuns(grammar, plain,
          [&](std::span<const Token> batch) { tokens.insert(tokens.end(), batch.begin(), batch.end()); });
  const std::string record = recordOf(plain, tokens);
  const std::string name = nameOf(file.absolute);
  {
    const std::lock_guard lock(mutex_);
    taken_[name] = options_.update ? record : "";
  }
  const auto recorded = recorded_.find(name);
  if (options_.update || (recorded != recorded_.end() && recorded->second == record)) return {};

  Remark remark{.message = std::string("this file is not in the snapshot") + kRemedy};
  if (recorded != recorded_.end()) {
    render::LineCursor cursor(plain);
    std::vector<render::LineColumn> places;
    places.reserve(tokens.size());
    for (const Token& token : tokens) places.push_back(cursor.advanceTo(token.begin));
    remark = describeChange(linesOf(recorded->second), linesOf(record), places);
  }
  remark.path = file.path;
  remark.rule = "snapshot";
  return remark;
}

void Snapshot::finish(Report& report) {
  std::set<fs::path> named;
  std::set<fs::path> failed;
  for (const std::string& path : options_.paths) named.insert(absolutePath(path));
  for (const Failure& failure : report.failures) failed.insert(absolutePath(failure.path));
  const auto isUnder = [](fs::path path, const std::set<fs::path>& roots) {
    while (!roots.contains(path) && path.has_relative_path()) path = path.parent_path();
    return roots.contains(path);
  };
  const std::size_t count = taken_.size();
  for (auto& [name, record] : recorded_) {
    if (taken_.contains(name)) continue;
    const fs::path path = absolutePath(folder_ / name);
    if (!isUnder(path, named) || isUnder(path, failed)) {
      taken_[name] = std::move(record);
    } else if (!options_.update) {
      report.remarks.push_back(
          {.path = path.lexically_relative(fs::current_path()),
           .rule = "snapshot",
           .message = "this file is in the snapshot, but is gone or no longer checked; --update drops it"});
    }
  }
  if (!options_.update) return;
  std::string text = std::string(kMagic).append(kVersion) + '\n';
  for (const auto& [name, record] : taken_)
    text.append("file ").append(render::jsonString(name)).append("\n").append(record);
  fs::create_directories(folder_);
  kit::writeFileWhole(options_.snapshot, text += "end\n");
  complain("recorded " + counted(count, "file") + " in " + options_.snapshot);
}

}  // namespace ropelight::cli
