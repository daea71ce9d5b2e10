// One message as a transport hands it over, or the reason that it could not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "kit/text.hpp"

namespace ropelight::lsp {

inline constexpr std::size_t kMaxMessageSize = 2'147'483'647;

struct Frame {
  enum class Kind : std::uint8_t { Message, BadHeader, TooLarge };

  Kind kind = Kind::Message;
  /// The receiver may overwrite it.
  std::span<char> body;
  /// Keeps a large body alive. Without one, the body lasts only until the next frame is read.
  kit::Keeper keeper{};
};

}  // namespace ropelight::lsp
