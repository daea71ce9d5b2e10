// The parts of Boost.Asio that the transports use.
#pragma once

#include "lsp/transport/buffers.hpp"
// That comes first, since it configures the rest.
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>

namespace ropelight::lsp {

using asio::ip::tcp;

}  // namespace ropelight::lsp
