// Reading, decoding and writing files, and their paths, for the server.
#pragma once

#include "text/decode.hpp"
#include "text/files.hpp"
#include "text/paths.hpp"

namespace ropelight::kit {

using detail::absolutePath;
using detail::decode;
using detail::DecodedView;
using detail::DecodeError;
using detail::decodeView;
using detail::Encoding;
using detail::encodingNamed;
using detail::kNativePaths;
using detail::looksBinary;
using detail::markedEncoding;
using detail::nameOf;
using detail::normalPath;
using detail::PathStyle;
using detail::readFile;
using detail::rootSize;
using detail::slashed;
using detail::writeFileWhole;

}  // namespace ropelight::kit
