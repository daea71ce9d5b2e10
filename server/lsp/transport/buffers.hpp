// The part of Boost.Asio that makes no call to the system, and is all that a connection needs.
#pragma once

// Boost 1.74 uses std::exchange without including its header, and does not see that libc++ has this.
#include <utility>
#define BOOST_ASIO_HAS_STD_INVOKE_RESULT 1
#include <boost/asio/buffer.hpp>
#include <boost/system/error_code.hpp>

namespace ropelight::lsp {

namespace asio = boost::asio;
using boost::system::error_code;

}  // namespace ropelight::lsp
