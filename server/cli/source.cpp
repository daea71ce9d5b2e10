#include "cli/source.hpp"

#include <algorithm>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "charsets/charsets.hpp"
#include "cli/encodings.hpp"
#include "kit/choice.hpp"
#include "kit/text.hpp"
#include "platform/environment.hpp"

namespace ropelight::cli {
namespace {

bool isWide(std::optional<kit::Encoding> encoding) {
  using kit::Encoding;
  return encoding == Encoding::Utf16Le || encoding == Encoding::Utf16Be || encoding == Encoding::Utf32Le ||
         encoding == Encoding::Utf32Be;
}

/// ISO-2022-JP keeps to seven bits, and so passes for UTF-8 but for its escapes.
bool shiftsCharacterSet(std::string_view bytes) {
  return bytes.substr(0, 1U << 16U).find("\x1B$") != std::string_view::npos;
}

std::string_view textOf(SourceReader& reader, const std::string& file, unsigned threads) {
  try {
    return reader.decode(reader.bytes(file), slashed(absolutePath(file)), threads);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot read " + file + ": " + error.what());
  }
}

Grammar grammarOf(const std::string& file, std::string_view text, const GrammarChoice& choice,
                  bool mayBePlain) {
  const Project project(choice, absolutePath(file).parent_path());
  if (!mayBePlain) return project.requireGrammar(file, text);
  if (std::optional<Grammar> grammar = project.grammarFor(slashed(absolutePath(file)), text)) return *grammar;
  static const Grammar kPlain = Grammar::fromJson(R"({"name": "text", "modes": {"main": {"default": ""}}})");
  return kPlain;
}

}  // namespace

unsigned LexingOptions::threadCount() const {
  return threads == 0 ? platform::processorCount() : std::min(threads, platform::processorCount());
}

SourceReader::SourceReader(std::string encoding)
    : encodingName_(std::move(encoding)), encoding_(kit::encodingNamed(encodingName_)) {
  if (!encodingName_.empty() && !encoding_ && !charsets::convertToUtf8("", encodingName_)) {
    throw std::runtime_error("unknown encoding \"" + encodingName_ +
                             "\"; use one that browsers know, such as utf-8, windows-1252 or shift_jis, or a "
                             "name from `iconv -l`");
  }
}

std::string_view SourceReader::bytes(const std::string& file) {
  return file == "-" ? reader_.readStandardInput(kMaxTextSize) : reader_.read(file, kMaxTextSize);
}

std::string_view SourceReader::firstBytes(const std::string& file) {
  return reader_.readStart(file, Clues::kBytes);
}

bool SourceReader::isBinary(std::string_view bytes) const {
  return !isWide(encoding_) && kit::looksBinary(bytes);
}

std::string_view SourceReader::decode(std::string_view bytes, std::string_view path, unsigned threads) {
  std::string_view text;
  if (const auto marked = kit::markedEncoding(bytes)) {
    used_ = {std::string(kit::nameOf(*marked)), "by its byte-order mark"};
    text = kit::decodeView(bytes, {}, storage_, threads).text;
  } else if (encodingName_.empty()) {
    text = decodeUnnamed(bytes, path, threads);
  } else {
    used_ = {encodingName_, "as --encoding says"};
    text = encoding_ ? kit::decodeView(bytes, encoding_, storage_, threads).text
                     : storage_ = charsets::convertToUtf8(bytes, encodingName_).value();
  }
  if (text.size() > kMaxTextSize) throw std::system_error(make_error_code(std::errc::file_too_large));
  return text;
}

// Files are often converted to Unicode with their declaration left as it was, and are almost never
// Unicode by chance. So a declaration counts only for those that are not.
std::string_view SourceReader::decodeUnnamed(std::string_view bytes, std::string_view path,
                                             unsigned threads) {
  const kit::DecodedView guess = kit::decodeView(bytes, {}, storage_, threads);
  const bool isUtf8 = guess.text.data() == bytes.data();
  used_ = {std::string(kit::nameOf(guess.encoding)), isUtf8 ? "" : "by the look of its bytes",
           !isUtf8 && !isWide(guess.encoding)};
  if (!used_.isGuessed && !(isUtf8 && shiftsCharacterSet(bytes))) return guess.text;

  const std::string_view own = encodingDeclaredIn(bytes);
  if (const auto text = decodeDeclared(bytes, own)) {
    used_ = {std::string(own), "as it declares"};
    return *text;
  }
  const std::string outer = declarations_->encodingOf(path);
  if (const auto text = decodeDeclared(bytes, outer)) {
    used_ = {outer, "as .editorconfig or .gitattributes says"};
    return *text;
  }
  return guess.text;
}

std::optional<std::string_view> SourceReader::decodeDeclared(std::string_view bytes, std::string_view name) {
  if (const auto known = kit::encodingNamed(name)) {
    if (known == kit::Encoding::Utf8 || isWide(known)) return std::nullopt;
    return kit::decodeView(bytes, known, storage_).text;
  }
  if (!charsets::extendsAscii(name)) return std::nullopt;
  return storage_ = charsets::convertToUtf8(bytes, name).value();
}

std::string SourceReader::likelyEncoding(std::string_view bytes, const Grammar& grammar) const {
  if (!used_.isGuessed) return {};
  for (std::string& name : plausibleEncodings(bytes)) {
    const std::optional<std::string> text = charsets::convertToUtf8(bytes, name);
    if (text && text->size() <= kMaxTextSize && kit::validPrefix(*text) == text->size() &&
        kit::readsCleanly(grammar, *text))
      return std::move(name);
  }
  return {};
}

Source::Source(const std::string& file, const LexingOptions& options, bool mayBePlain)
    : reader_(options.encoding),
      text_(textOf(reader_, file, options.threadCount())),
      grammar_(grammarOf(file, text_, options.choice, mayBePlain)) {}

}  // namespace ropelight::cli
