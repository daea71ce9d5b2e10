// A sample's tokens as a text file, for review and for comparing later runs with.
//
//   ropelight grammar snapshot 1
//   > "let x"
//     1 keyword "let"
//     5 variable "x"
//
// Each source line is followed by the tokens that start on it, with their columns. No line is
// numbered, so an edit to the sample changes the snapshot only nearby. Line ends are all written as LF.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "authoring/sample.hpp"

namespace ropelight::authoring {

/// Added to the sample's whole name.
inline constexpr std::string_view kSnapshotExtension = ".snap";

/// Given the lines of an `earlier` snapshot, tokens that only refine its own are written as it has them.
std::string snapshotOf(const Sample& sample, std::span<const Token> tokens,
                       std::span<const std::string_view> earlier = {});

/// Its lines, the heading first. Throws GrammarError for a text that is no snapshot, or a newer one.
std::vector<std::string_view> readSnapshot(std::string_view text, const std::string& file);

}  // namespace ropelight::authoring
