#include "lsp/transport/outbox.hpp"

namespace ropelight::lsp {

void Outbox::add(Body body) {
  std::string header = "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n";
  const bool isSmall = body.size() <= Body::kChunkSize;
  std::vector<std::string> chunks = std::move(body).chunks();
  if (isSmall) {
    small_.reserve(small_.size() + header.size() + chunks.front().size());
    small_.append(header).append(chunks.front());
    return;
  }
  large_.push_back({std::move(header), true});
  for (std::string& chunk : chunks) large_.push_back({std::move(chunk), false});
}

std::string Outbox::take() {
  if (large_.empty() || (large_.front().opensMessage && !small_.empty())) return std::exchange(small_, {});
  std::string bytes = std::move(large_.front().bytes);
  large_.pop_front();
  return bytes;
}

}  // namespace ropelight::lsp
