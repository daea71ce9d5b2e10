// Which document a large message is about, told without reading it through. The messages for other
// documents then need not wait while it is read.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ropelight::lsp {

/// The URI of a didOpen or a didChange, if its method and its URI stand near either end, on whichever
/// side of the text the client puts them. O(1).
std::optional<std::string> glanceAtSubject(std::string_view message);

}  // namespace ropelight::lsp
