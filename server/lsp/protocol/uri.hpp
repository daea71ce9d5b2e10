// Between the URIs that name documents and the paths that name files.
#pragma once

#include <string>
#include <string_view>

#include "kit/files.hpp"

namespace ropelight::lsp {

bool isFileUri(std::string_view uri);
/// The decoded, normal path of a URI of any scheme. On Windows a file's host makes a UNC name.
std::string pathOf(std::string_view uri, kit::PathStyle style = kit::kNativePaths);
std::string fileUriOf(std::string_view path, kit::PathStyle style = kit::kNativePaths);

}  // namespace ropelight::lsp
