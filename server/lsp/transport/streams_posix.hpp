// A client's streams on POSIX systems: standard input and output, and a socket file.
#pragma once

#include <string>

#include "lsp/transport/asio.hpp"
#include "platform/posix/standard_streams.hpp"
// These two need what asio.hpp sets up.
#include <boost/asio/local/stream_protocol.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>

namespace ropelight::lsp {

/// Asio cannot wait on a regular file, but it tries each read first, and that never fails to finish.
using StandardStream = asio::posix::stream_descriptor;
using NamedStream = asio::local::stream_protocol::socket;
using platform::StandardStreams;

/// A port may be listened on again at once, though its last connections are still winding down.
inline constexpr bool kReusesAddress = true;

inline void connectTo(NamedStream& stream, const std::string& name) {
  stream.connect(asio::local::stream_protocol::endpoint(name));
}

}  // namespace ropelight::lsp
