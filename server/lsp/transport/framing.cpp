#include "lsp/transport/framing.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <utility>

#include "platform/heap.hpp"

namespace ropelight::lsp {
namespace {

constexpr std::size_t kBufferSize = 65536;
constexpr std::size_t kLeastStretch = 2U << 20U;
/// Also the most memory that a header can claim with no body behind it.
constexpr std::size_t kMostStretch = 16U << 20U;
constexpr std::string_view kLengthField = "content-length:";

char lower(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}

std::size_t findLengthField(std::string_view text) {
  return std::search(text.begin(), text.end(), kLengthField.begin(), kLengthField.end(),
                     [](char a, char b) { return lower(a) == b; }) -
         text.begin();
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r") + 1);
}

/// A number too long to hold counts as the largest.
std::optional<std::size_t> lengthIn(std::string_view value) {
  value = trimmed(value);
  if (value.empty() || value.find_first_not_of("0123456789") != std::string_view::npos) return {};
  std::size_t length = std::numeric_limits<std::size_t>::max();
  std::from_chars(value.data(), value.data() + value.size(), length);
  return length;
}

/// Whether the line is `Name: value`. The line that opens an HTTP request is not.
bool isField(std::string_view line) {
  const std::size_t colon = line.find(':');
  return colon != 0 && colon != std::string_view::npos &&
         std::all_of(line.begin(), line.begin() + colon, [](char byte) {
           return (lower(byte) >= 'a' && lower(byte) <= 'z') || (byte >= '0' && byte <= '9') || byte == '-';
         });
}

}  // namespace

Framer::Framer(std::size_t maxMessageSize) : maxMessageSize_(maxMessageSize), buffer_(kBufferSize) {}

std::span<char> Framer::space() {
  if (state_ == State::LargeBody) return {large_.get() + largeFilled_, length_.value_or(0) - largeFilled_};
  if (begin_ > 0) std::copy(buffer_.data() + begin_, buffer_.data() + end_, buffer_.data());
  end_ -= std::exchange(begin_, 0);
  return std::span(buffer_).subspan(end_);
}

void Framer::commit(std::size_t size) {
  (state_ == State::LargeBody ? largeFilled_ : end_) += size;
}

std::optional<std::pair<std::span<char>, kit::Keeper>> Framer::stretchAhead() {
  if (state_ != State::LargeBody || largeFilled_ < stretchEnd_ || space().size() < kLeastStretch) return {};
  const std::span<char> stretch = space().first(std::min(space().size(), kMostStretch));
  stretchEnd_ = largeFilled_ + stretch.size();
  return {{stretch, large_}};
}

std::string_view Framer::startAhead() {
  if (state_ != State::LargeBody) return {};
  return {large_.get(), std::exchange(startSize_, 0)};
}

std::optional<Frame> Framer::next() {
  if (state_ != State::LargeBody) large_.reset();
  if (state_ == State::Lost && !findHeader()) return {};
  if (state_ == State::Header) {
    if (const auto fault = readHeader()) {
      state_ = State::Lost;
      return Frame{*fault, {}};
    }
    if (state_ == State::Header) return {};
  }
  const std::size_t length = length_.value_or(0);
  const bool large = state_ == State::LargeBody;
  if ((large ? largeFilled_ : end_ - begin_) < length) return {};
  const Frame frame{Frame::Kind::Message, {large ? large_.get() : buffer_.data() + begin_, length}, large_};
  if (!large) begin_ += length;
  state_ = State::Header;
  headerSize_ = 0;
  length_.reset();
  return frame;
}

/// Takes the header lines that have come, and returns their fault if they have one.
std::optional<Frame::Kind> Framer::readHeader() {
  while (true) {
    const std::size_t size = std::min(unread().find('\n'), unread().size());
    if (headerSize_ + size > kMaxHeaderSize) return Frame::Kind::BadHeader;
    if (size == unread().size()) return {};
    const std::string_view line = trimmed(unread().substr(0, size));
    const std::size_t field = findLengthField(line);
    const bool blank = line.empty();
    // The tail of a message that was longer than it said may stand before the field.
    if (!blank && (!isField(line) || (field != 0 && field < line.find(':')))) return Frame::Kind::BadHeader;
    begin_ += size + 1;
    if (blank && headerSize_ == 0) continue;
    headerSize_ += size + 1;
    if (blank) {
      if (!length_) return Frame::Kind::BadHeader;
      return beginBody() ? std::nullopt : std::optional(Frame::Kind::TooLarge);
    }
    if (field == 0) {
      length_ = lengthIn(line.substr(kLengthField.size()));
      if (!length_) return Frame::Kind::BadHeader;
    }
  }
}

bool Framer::beginBody() {
  const std::size_t length = length_.value_or(0);
  if (length > maxMessageSize_) return false;
  if (length <= kBufferSize) {
    state_ = State::Body;
    return true;
  }
  // Left uninitialised, so that it takes real memory only a stretch ahead of the bytes.
  large_ = platform::allocateBlock(length);
  if (!large_) return false;
  largeFilled_ = unread().copy(large_.get(), length);
  stretchEnd_ = 0;
  startSize_ = largeFilled_;
  begin_ = end_;
  state_ = State::LargeBody;
  return true;
}

bool Framer::findHeader() {
  constexpr std::size_t kLongestLine = 64;
  while (true) {
    const std::size_t field = findLengthField(unread());
    if (field == unread().size()) {
      begin_ = end_ - std::min(unread().size(), kLengthField.size());
      return false;
    }
    begin_ += field;
    const std::string_view rest = unread().substr(kLengthField.size(), kLongestLine);
    const std::size_t size = rest.find('\n');
    if (size == std::string_view::npos && rest.size() < kLongestLine) return false;
    if (size != std::string_view::npos && lengthIn(rest.substr(0, size))) break;
    ++begin_;
  }
  state_ = State::Header;
  headerSize_ = 0;
  length_.reset();
  return true;
}

}  // namespace ropelight::lsp
