// The parts of Boost.Asio that the transports use.
#pragma once

// Boost 1.74 uses std::exchange without including its header, and does not see that libc++ has this.
#include <utility>
#define BOOST_ASIO_HAS_STD_INVOKE_RESULT 1
#include <boost/asio/buffer.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>

namespace ropelight::lsp {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

}  // namespace ropelight::lsp
