// Reading, decoding and writing files, for the server.
#pragma once

#include "text/decode.hpp"
#include "text/files.hpp"

namespace ropelight::kit {

using detail::decode;
using detail::DecodedView;
using detail::DecodeError;
using detail::decodeView;
using detail::Encoding;
using detail::encodingNamed;
using detail::looksBinary;
using detail::markedEncoding;
using detail::nameOf;
using detail::readFile;
using detail::writeFileWhole;

}  // namespace ropelight::kit
