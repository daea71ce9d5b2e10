// Finds a client's buffer in a file, so that a large text need not cross the pipe.
#pragma once

#include <memory>
#include <string>

#include "lsp/protocol/incoming.hpp"

namespace ropelight::lsp {

/// The buffer's text, or null. An editor may have dropped the file's byte-order mark, read CRLF as LF, and
/// added or dropped a last line end; each of those is tried against the digest.
std::shared_ptr<const std::string> savedText(const OpenSaved& request);

}  // namespace ropelight::lsp
