// The parts of Boost.Asio that the transports use.
#pragma once

// Boost 1.74 uses std::exchange without including its header.
#include <utility>
//
#include <boost/asio/buffer.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/local/stream_protocol.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>

namespace ropelight::lsp {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

}  // namespace ropelight::lsp
