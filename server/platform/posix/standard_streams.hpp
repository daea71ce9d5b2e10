#pragma once

#include <array>

namespace ropelight::platform {

/// Standard input and output, for an event loop. The loop makes them non-blocking, which other
/// processes that share them would see. So a terminal is opened afresh, which holds however the process is
/// stopped or ended, and any other stream has its flags put back at the end.
class StandardStreams {
 public:
  StandardStreams();
  StandardStreams(const StandardStreams&) = delete;
  StandardStreams& operator=(const StandardStreams&) = delete;
  ~StandardStreams();

  /// New descriptors, which the caller closes. They throw std::system_error.
  [[nodiscard]] int openInput() const;
  [[nodiscard]] int openOutput() const;

 private:
  std::array<int, 2> flags_;
};

}  // namespace ropelight::platform
