// A stream from a client. However it is cut into reads it gives the same messages, and each decodes.
#include "lsp/transport/framing.hpp"

#include <algorithm>
#include <vector>

#include "fuzz.hpp"
#include "lsp/protocol/glance.hpp"
#include "lsp/protocol/incoming.hpp"

using namespace ropelight;

namespace {

std::vector<std::string> messagesIn(std::string_view stream, std::size_t readSize) {
  constexpr std::size_t kLimit = 1U << 20U;
  lsp::Framer framer(kLimit);
  std::vector<std::string> messages;
  while (!stream.empty()) {
    const std::span<char> space = framer.space();
    fuzz::require(!space.empty(), "the framer has no room");
    const std::size_t size = stream.copy(space.data(), std::min(readSize, space.size()));
    stream.remove_prefix(size);
    framer.commit(size);
    while (const std::optional<lsp::Frame> frame = framer.next()) {
      if (frame->kind == lsp::Frame::Kind::Message)
        messages.emplace_back(frame->body.begin(), frame->body.end());
    }
  }
  return messages;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view stream = fuzz::textOf(data, size);
  std::vector<std::string> messages = messagesIn(stream, SIZE_MAX);
  fuzz::require(messagesIn(stream, 1 + size % 7) == messages, "the reads changed the messages");
  // Most changes to a body break its length, so the stream is also tried as a body.
  messages.emplace_back(stream.substr(std::min(size, stream.find('{'))));
  for (const std::string& message : messages) {
    std::vector<char> exact(message.begin(), message.end());
    lsp::glanceAtSubject({exact.data(), exact.size()});
    lsp::decode({.body = exact});
  }
  return 0;
}
