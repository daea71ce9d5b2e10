#include "lsp/protocol/digest.hpp"

#include <boost/crc.hpp>
#include <boost/uuid/detail/sha1.hpp>

namespace ropelight::lsp {
namespace {

template <class Number>
void appendHex(std::string& hex, Number number) {
  for (std::size_t digit = 2 * sizeof number; digit-- > 0;)
    hex += "0123456789abcdef"[number >> 4 * digit & 15U];
}

}  // namespace

bool Digest::describes(std::string_view bytes) const {
  std::string actual;
  if (kind == Kind::Crc32) {
    boost::crc_32_type crc;
    crc.process_bytes(bytes.data(), bytes.size());
    appendHex<std::uint32_t>(actual, crc.checksum());
  } else {
    boost::uuids::detail::sha1 sha1;
    sha1.process_bytes(bytes.data(), bytes.size());
    boost::uuids::detail::sha1::digest_type parts;
    sha1.get_digest(parts);
    for (const auto part : parts) appendHex(actual, part);
  }
  return actual == hex;
}

}  // namespace ropelight::lsp
