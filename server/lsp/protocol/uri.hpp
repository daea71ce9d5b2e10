// Between the URIs that name documents and the paths that name files.
#pragma once

#include <string>
#include <string_view>

namespace ropelight::lsp {

bool isFileUri(std::string_view uri);
/// The decoded, lexically normal path of a URI of any scheme.
std::string pathOf(std::string_view uri);
std::string fileUriOf(std::string_view path);

}  // namespace ropelight::lsp
