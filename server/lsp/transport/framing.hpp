// Cuts a stream of bytes into messages. It does no I/O: the caller reads into `space()`.
//
// After a bad header the framer looks for the next `Content-Length: N` line. That cannot be found
// inside a message, since a JSON string holds no raw line end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "lsp/protocol/frame.hpp"

namespace ropelight::lsp {

inline constexpr std::size_t kMaxHeaderSize = 8192;

class Framer {
 public:
  explicit Framer(std::size_t maxMessageSize = kMaxMessageSize);

  /// Where to put the next bytes. Not empty, once `next` has returned nothing.
  [[nodiscard]] std::span<char> space();
  /// Takes the first `size` bytes of that space.
  void commit(std::size_t size);
  /// Space that a large body is soon to fill, with its keeper. Each stretch is given once.
  std::optional<std::pair<std::span<char>, kit::Keeper>> stretchAhead();
  /// What came of a large body along with its header. It is given once.
  std::string_view startAhead();
  /// The next frame, if all of it has come.
  std::optional<Frame> next();

 private:
  enum class State : std::uint8_t { Header, Body, LargeBody, Lost };

  [[nodiscard]] std::string_view unread() const { return {buffer_.data() + begin_, end_ - begin_}; }
  std::optional<Frame::Kind> readHeader();
  bool findHeader();
  bool beginBody();

  std::size_t maxMessageSize_;
  State state_ = State::Header;
  std::vector<char> buffer_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::size_t headerSize_ = 0;
  std::optional<std::size_t> length_;
  /// A body that the buffer cannot hold is read straight into memory of its own.
  std::shared_ptr<char[]> large_;
  std::size_t largeFilled_ = 0;
  std::size_t stretchEnd_ = 0;
  std::size_t startSize_ = 0;
};

}  // namespace ropelight::lsp
