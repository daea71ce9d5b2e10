// One decoder for all the encodings that a table describes, and one for each family that has more state.
// Each gives UTF-8, with kit::kBadByte for a byte that means nothing, and goes on with the next byte.
#pragma once

#include <string>
#include <string_view>

#include "charsets/tables.hpp"

namespace ropelight::charsets {

/// Null if no table has this plain name.
const Table* tableNamed(std::string_view name);

/// Appends what the start of `bytes` stands for, and returns how many bytes that was. Zero if it is nothing.
std::size_t takeCharacter(std::uint32_t root, std::string_view bytes, std::string& text);

std::string decodeByTable(std::string_view bytes, const Table& table);
/// The Japanese, Korean and Chinese forms at once, since their escapes do not clash.
std::string decodeIso2022(std::string_view bytes);
/// `opener` is `+`, or `&` in the names of IMAP's mailboxes.
std::string decodeUtf7(std::string_view bytes, char opener);

}  // namespace ropelight::charsets
