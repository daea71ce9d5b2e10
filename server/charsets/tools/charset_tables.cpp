// Writes the tables of charsets/tables.hpp, by asking this machine's iconv what each short sequence of
// bytes means. The program then needs no iconv, which a static binary cannot load and Windows lacks.
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iostream>
#include <map>

#include "charsets/tables.hpp"

namespace ropelight::charsets {
namespace {

struct Answer {
  enum class Kind : std::uint8_t {
    Invalid,
    Incomplete,
    Whole,
    Held,  ///< Whole, unless an accent follows.
  };

  Kind kind;
  std::u32string text{};
};

class Converter {
 public:
  explicit Converter(const std::string& name) : converter_(iconv_open("UTF-32LE", name.c_str())) {}
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() {
    if (isOpen()) iconv_close(converter_);
  }

  [[nodiscard]] bool isOpen() const { return reinterpret_cast<std::intptr_t>(converter_) != -1; }

  Answer ask(std::string bytes) {
    std::array<char, 128> block;
    char* input = bytes.data();
    char* output = block.data();
    std::size_t left = bytes.size();
    std::size_t room = block.size();
    const int error =
        iconv(converter_, &input, &left, &output, &room) == static_cast<std::size_t>(-1) ? errno : 0;
    const char* const beforeFlush = output;
    iconv(converter_, nullptr, nullptr, &output, &room);
    if (error != 0) return {error == EINVAL ? Answer::Kind::Incomplete : Answer::Kind::Invalid};
    Answer answer{output == beforeFlush ? Answer::Kind::Whole : Answer::Kind::Held};
    for (const char* unit = block.data(); unit != output; unit += 4) {
      const auto byte = [&](unsigned at) { return char32_t{static_cast<unsigned char>(unit[at])} << 8 * at; };
      answer.text += static_cast<char32_t>(byte(0) | byte(1) | byte(2));
    }
    return answer;
  }

 private:
  iconv_t converter_;
};

/// All the rows and texts, each once.
class CellStore {
 public:
  std::uint32_t add(const std::u32string& part) {
    const auto [place, isNew] = places_.try_emplace(part, all_.size());
    if (isNew) all_ += part;
    return place->second;
  }
  [[nodiscard]] const std::u32string& all() const { return all_; }

 private:
  std::u32string all_ = std::u32string(1, 0);  // So that no row is at zero.
  std::map<std::u32string, std::uint32_t> places_;
};

/// Builds the trie of one encoding, in the state that `shift` puts it in.
class Prober {
 public:
  Prober(Converter& converter, CellStore& store, std::string shift = {})
      : converter_(converter), store_(store), shift_(std::move(shift)) {}

  std::uint32_t root() { return rowAfter("", {}).value; }

 private:
  static constexpr std::size_t kLongest = 4;

  Answer ask(const std::string& bytes) { return converter_.ask(shift_ + bytes); }

  static bool isLongGb18030(const std::string& bytes) {
    return bytes.size() >= 2 && bytes[1] >= '0' && bytes[1] <= '9';
  }

  /// A converter may call anything incomplete until it has four bytes, and that would be billions to try.
  static std::pair<unsigned, unsigned> bytesAfter(const std::string& bytes) {
    if (bytes.size() < 2) return {0, 0xFF};
    return bytes.size() == 3 && isLongGb18030(bytes) ? std::pair(0x30U, 0x39U) : std::pair(0x81U, 0xFEU);
  }

  Cell cellOf(const std::u32string& text) {
    if (text.size() < 2) return text.empty() ? Cell() : Cell{Cell::Kind::Character, text.front()};
    return {Cell::Kind::Text, store_.add(text + U'\0')};
  }

  /// `held` is what the bytes mean if nothing that belongs to them follows.
  Cell rowAfter(const std::string& bytes, const std::u32string& held) {
    std::u32string row;
    const auto [least, most] = bytesAfter(bytes);
    for (unsigned byte = least; byte <= most && bytes.size() < kLongest; ++byte)
      row += cellAt(bytes + static_cast<char>(byte), held).packed();
    const std::size_t first = row.find_first_not_of(U'\0');
    if (first == std::u32string::npos) return cellOf(held);
    const std::size_t last = row.find_last_not_of(U'\0');
    const std::u32string head{static_cast<char32_t>((least + first) | (least + last) << 8U),
                              cellOf(held).packed()};
    return {Cell::Kind::Row, store_.add(head + row.substr(first, last + 1 - first))};
  }

  Cell cellAt(const std::string& bytes, const std::u32string& held) {
    const Answer answer = ask(bytes);
    if (answer.kind == Answer::Kind::Invalid) return {};
    if (!held.empty() && answer.kind == Answer::Kind::Incomplete) return {};
    if (!held.empty() && answer.text == held + ask(bytes.substr(bytes.size() - 1)).text) return {};
    if (answer.kind == Answer::Kind::Incomplete && bytes.size() == 2 && isLongGb18030(bytes)) {
      const std::u32string first = ask(bytes +
                                       "\x81"
                                       "0")
                                       .text;
      const std::u32string last = ask(bytes +
                                      "\xFE"
                                      "9")
                                      .text;
      if (!first.empty() && !last.empty() && first[0] > 0xFFFF && last[0] - first[0] == 1259)
        return {Cell::Kind::Block, first[0]};
    }
    return answer.kind == Answer::Kind::Whole ? cellOf(answer.text) : rowAfter(bytes, answer.text);
  }

  Converter& converter_;
  CellStore& store_;
  std::string shift_;
};

/// The forms of Unicode have decoders of their own, and so have encodings with escapes.
bool suitsTable(Converter& converter) {
  for (const char byte : {'\x1B', '+', '&', '~', '\\'}) {
    const Answer answer = converter.ask({byte});
    if (answer.kind != Answer::Kind::Invalid && answer.text.empty()) return false;
  }
  return converter.ask("\xE2\x82\xAC").text != U"\u20AC";
}

void write(std::ostream& out, const std::map<std::string, Table>& byName, const std::u32string& all) {
  out << "#include \"charsets/tables.hpp\"\nnamespace ropelight::charsets {\nconstexpr Table kTables[] = {\n";
  for (const auto& [name, table] : byName)
    out << "{\"" << name << "\", " << table.root << ", " << table.shifted << "},\n";
  // A string literal, which compilers read far faster than a list of numbers.
  out << "};\nstd::span<const Table> tables() { return kTables; }\nconst char32_t* cells() { return U\""
      << std::hex;
  for (std::size_t i = 0; i < all.size(); ++i)
    out << "\\x" << static_cast<std::uint32_t>(all[i]) << (i % 256 == 255 ? "\"\nU\"" : "");
  out << "\"; }\n}\n";
}

bool writeTables(const char* namesFile, const char* output) {
  CellStore store;
  std::map<std::string, Table> byName;
  std::ifstream names(namesFile);
  for (std::string name; names >> name;) {
    const std::string plain = plainName(name);
    if (plain.empty() || plain.size() >= sizeof(Table::name) || byName.contains(plain)) continue;
    Converter converter(name);
    if (!converter.isOpen() || !suitsTable(converter)) continue;
    const Answer shift = converter.ask({kShiftOut});
    const bool shifts = shift.kind == Answer::Kind::Whole && shift.text.empty();
    byName[plain] = {.root = Prober(converter, store).root(),
                     .shifted = shifts ? Prober(converter, store, {kShiftOut}).root() : 0};
  }
  if (!byName.contains("ascii")) {
    std::cerr << "`iconv -l` lists no encodings; GNU libiconv has an iconv that does\n";
    return false;
  }
  std::ofstream out(output);
  write(out, byName, store.all());
  return out.flush().good();
}

}  // namespace
}  // namespace ropelight::charsets

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: ropelight-charset-tables NAMES OUTPUT.cpp\n";
    return 2;
  }
  return ropelight::charsets::writeTables(argv[1], argv[2]) ? 0 : 1;
}
