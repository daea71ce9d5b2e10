// The bytes of an outgoing message. They lie in chunks, so that a result of hundreds of megabytes
// is never copied as it grows, and is freed as it is written.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ropelight::lsp {

class Body {
 public:
  static constexpr std::size_t kChunkSize = 1U << 20U;

  Body() = default;
  explicit Body(std::string_view bytes) { append(bytes); }

  Body& append(std::string_view bytes) {
    if (chunks_.empty() || chunks_.back().size() + bytes.size() > kChunkSize) {
      chunks_.emplace_back().reserve(size_ == 0 ? 0 : kChunkSize);
    }
    chunks_.back() += bytes;
    size_ += bytes.size();
    return *this;
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::vector<std::string> chunks() && { return std::move(chunks_); }

 private:
  std::vector<std::string> chunks_;
  std::size_t size_ = 0;
};

}  // namespace ropelight::lsp
