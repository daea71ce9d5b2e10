// A delta needs no copy of the old array. The index says which runs of pieces were replaced. Two
// more pieces can differ: the one before a run, which may reach into the edit, and the one after,
// whose place is given relative to its predecessor. Those runs are read from both snapshots, and
// what they have in common at either end is trimmed.
#include "lsp/protocol/semantic_tokens.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <vector>

namespace ropelight::lsp {
namespace {

/// A piece on the wire: line and column from its predecessor, length, type, modifiers.
using Entry = std::array<std::uint32_t, 5>;

/// A longer run has really changed, and is sent as it is read, without holding it twice to trim it.
constexpr std::uint32_t kLongestTrimmedRun = 65536;

Entry entryOf(const Piece& piece, Position previous) {
  const std::uint32_t lines = piece.start.line - previous.line;
  return {lines, piece.start.column - (lines == 0 ? previous.column : 0), piece.length, piece.style.type,
          piece.style.modifiers};
}

/// Writes `"data":[...]`.
class DataWriter {
 public:
  explicit DataWriter(Body& body) : body_(body) { body_.append(R"("data":[)"); }

  void add(const Entry& entry) {
    if (buffer_.size() - size_ < entry.size() * (kDigits + 1)) flush();
    char* out = buffer_.data() + size_;
    for (const std::uint32_t number : entry) {
      if (number < 10) {
        *out++ = static_cast<char>('0' + number);
      } else {
        out = std::to_chars(out, out + kDigits, number).ptr;
      }
      *out++ = ',';
    }
    size_ = out - buffer_.data();
  }

  /// For consecutive pieces, from the first of the array.
  PieceSink sink() {
    return [this](std::span<const Piece> pieces) {
      for (const Piece& piece : pieces) add(entryOf(piece, std::exchange(previous_, piece.start)));
    };
  }

  void finish() {
    if (size_ > 0) --size_;  // The last comma.
    flush();
    body_.append("]");
  }

 private:
  static constexpr std::size_t kDigits = 10;

  void flush() { body_.append({buffer_.data(), std::exchange(size_, 0)}); }

  Body& body_;
  Position previous_;
  std::array<char, 16384> buffer_;
  std::size_t size_ = 0;
};

template <class Take>
void readEntries(const PieceReader& reader, const PieceIndex& index, Run run, Take take) {
  bool isPredecessor = run.first > 0;
  Position previous;
  index.read(reader, {run.first - (isPredecessor ? 1 : 0), run.last}, [&](std::span<const Piece> pieces) {
    for (const Piece& piece : pieces) {
      if (!std::exchange(isPredecessor, false)) take(entryOf(piece, previous));
      previous = piece.start;
    }
  });
}

std::vector<Entry> entriesOf(const PieceReader& reader, const PieceIndex& index, Run run) {
  std::vector<Entry> entries;
  entries.reserve(run.size());
  readEntries(reader, index, run, [&](const Entry& entry) { entries.push_back(entry); });
  return entries;
}

/// Adds a piece at each end of each run, and joins the runs that then meet.
std::vector<Replacement> withNeighbours(const std::vector<Replacement>& runs, const PieceIndex& before,
                                        const PieceIndex& after) {
  std::vector<Replacement> wider;
  for (const Replacement& run : runs) {
    if (wider.empty() || run.before.first > wider.back().before.last + 1) {
      const std::uint32_t back = run.before.first > 0 ? 1 : 0;
      wider.push_back({{run.before.first - back, 0}, {run.after.first - back, 0}});
    }
    wider.back().before.last = std::min(run.before.last + 1, before.size());
    wider.back().after.last = std::min(run.after.last + 1, after.size());
  }
  return wider;
}

void beginResult(Body& body, const std::string& id) {
  body.append(R"({"resultId":")").append(id).append("\",");
}

}  // namespace

void writeRange(Body& body, const PieceReader& reader, Range range) {
  DataWriter data(body.append("{"));
  reader.overlapping(range, data.sink());
  data.finish();
  body.append("}");
}

TokenResult writeFull(Body& body, const PieceReader& reader, const std::string& id) {
  beginResult(body, id);
  DataWriter data(body);
  TokenResult result{id, reader.document, PieceIndex(reader, data.sink())};
  data.finish();
  body.append("}");
  return result;
}

TokenResult writeDelta(Body& body, const PieceReader& reader, const std::string& id,
                       const TokenResult& previous, std::span<const Change> changes) {
  std::vector<Replacement> replaced;
  TokenResult result{id, reader.document, PieceIndex(previous.index, reader, changes, replaced)};
  const PieceReader oldReader{previous.document, reader.unit, reader.legend, reader.cancelled};

  beginResult(body, id);
  body.append(R"("edits":[)");
  std::string_view separator;
  const auto writeEdit = [&](Run deleted, const auto& writeData) {
    constexpr std::uint64_t kWidth = std::tuple_size_v<Entry>;
    body.append(std::exchange(separator, ","));
    body.append(R"({"start":)" + std::to_string(deleted.first * kWidth) + R"(,"deleteCount":)" +
                std::to_string(deleted.size() * kWidth) + ",");
    DataWriter data(body);
    writeData([&](const Entry& entry) { data.add(entry); });
    data.finish();
    body.append("}");
  };

  for (const Replacement& run : withNeighbours(replaced, previous.index, result.index)) {
    if (std::max(run.before.size(), run.after.size()) > kLongestTrimmedRun) {
      writeEdit(run.before, [&](const auto& add) { readEntries(reader, result.index, run.after, add); });
      continue;
    }
    const std::vector<Entry> before = entriesOf(oldReader, previous.index, run.before);
    const std::vector<Entry> after = entriesOf(reader, result.index, run.after);
    const auto front = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
    if (front.first == before.end() && front.second == after.end()) continue;
    const auto back = std::mismatch(before.rbegin(), std::reverse_iterator(front.first), after.rbegin(),
                                    std::reverse_iterator(front.second));
    const Run deleted{run.before.first + static_cast<std::uint32_t>(front.first - before.begin()),
                      run.before.last - static_cast<std::uint32_t>(back.first - before.rbegin())};
    writeEdit(deleted, [&](const auto& add) { std::for_each(front.second, back.second.base(), add); });
  }
  body.append("]}");
  return result;
}

}  // namespace ropelight::lsp
