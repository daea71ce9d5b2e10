#include "cli/source.hpp"

#include <algorithm>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "kit/text.hpp"
#include "platform/charset.hpp"
#include "platform/environment.hpp"

namespace ropelight::cli {
namespace {

std::string_view textOf(SourceReader& reader, const std::string& file, unsigned threads) {
  try {
    return reader.decode(reader.bytes(file), threads);
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot read " + file + ": " + error.what());
  }
}

}  // namespace

unsigned LexingOptions::threadCount() const {
  return threads == 0 ? platform::processorCount() : std::min(threads, platform::processorCount());
}

SourceReader::SourceReader(std::string encoding)
    : encodingName_(std::move(encoding)), encoding_(kit::encodingNamed(encodingName_)) {
  if (!encodingName_.empty() && !encoding_ && !platform::convertToUtf8("", encodingName_, kit::kBadByte)) {
    throw std::runtime_error("unknown encoding \"" + encodingName_ +
                             "\"; use utf-8, utf-16le, utf-16be, windows-1252, or a name from `iconv -l`");
  }
}

std::string_view SourceReader::bytes(const std::string& file) {
  return file == "-" ? reader_.readStandardInput(kMaxTextSize) : reader_.read(file, kMaxTextSize);
}

std::string_view SourceReader::firstBytes(const std::string& file) {
  return reader_.readStart(file, 1024);
}

bool SourceReader::isBinary(std::string_view bytes) const {
  using kit::Encoding;
  const bool wide = encoding_ == Encoding::Utf16Le || encoding_ == Encoding::Utf16Be ||
                    encoding_ == Encoding::Utf32Le || encoding_ == Encoding::Utf32Be;
  return !wide && kit::looksBinary(bytes);
}

std::string_view SourceReader::decode(std::string_view bytes, unsigned threads) {
  std::string_view text;
  if (encodingName_.empty() || encoding_ || kit::markedEncoding(bytes)) {
    text = kit::decodeView(bytes, encoding_, storage_, threads).text;
  } else {
    text = storage_ = platform::convertToUtf8(bytes, encodingName_, kit::kBadByte).value();
  }
  if (text.size() > kMaxTextSize) throw std::system_error(make_error_code(std::errc::file_too_large));
  return text;
}

Source::Source(const std::string& file, const LexingOptions& options)
    : reader_(options.encoding),
      text_(textOf(reader_, file, options.threadCount())),
      grammar_(Project(options.choice, absolutePath(file).parent_path()).requireGrammar(file, text_)) {}

}  // namespace ropelight::cli
