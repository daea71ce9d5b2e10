// The digests by which a client describes its buffer. Each is cheap in some editor: Emacs and Node have
// SHA-1 built in, and LuaJIT computes a CRC faster than Neovim's one built-in digest. They guard against
// accident, not against a client, which could send any text that it liked.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace ropelight::lsp {

struct Digest {
  enum class Kind : std::uint8_t { Crc32, Sha1 };

  Kind kind = Kind::Sha1;
  std::string hex;  ///< In lower case.

  [[nodiscard]] bool describes(std::string_view bytes) const;
};

}  // namespace ropelight::lsp
