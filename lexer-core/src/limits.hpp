// The limits on grammars and texts, which are untrusted input. docs/limits.md states them for users.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "ropelight/text.hpp"

namespace ropelight::detail {

inline constexpr std::size_t kMaxGrammarBytes = 4U << 20U;
inline constexpr std::size_t kMaxSavedBytes = 128U << 20U;
inline constexpr std::size_t kMaxModes = 2'000;
/// Over all modes, with includes expanded.
inline constexpr std::size_t kMaxRules = 50'000;
/// Of `extends`, and of `include`.
inline constexpr std::size_t kMaxInheritance = 32;
/// The same two for modes where the first rule wins, which share their rules' automata.
inline constexpr std::size_t kMaxFirstWinsRules = 2'000'000;
inline constexpr std::size_t kMaxFirstWinsIncludes = 250;

/// With definitions expanded.
inline constexpr std::uint32_t kMaxPatternDepth = 250;
inline constexpr std::uint32_t kMaxRepetition = 1'000;
inline constexpr std::size_t kMaxNfaStates = 500'000;
/// Table entries are 16 bits wide.
inline constexpr std::size_t kMaxDfaStates = 65'535;
/// Bounds the time and memory of compiling one grammar, the same way on every machine.
inline constexpr std::uint64_t kMaxCompileSteps = 300'000'000;

/// What a guarded grammar may keep of automata that it builds as it lexes. Past this it is only slower.
inline constexpr std::size_t kMaxLazyBytes = 32U << 20U;

/// How many bytes lookahead and watching rules see, and how long a remembering lexeme may be.
inline constexpr std::uint32_t kReach = 256;
/// Levels and queued modes together.
inline constexpr std::size_t kMaxStackDepth = 1'024;
inline constexpr std::size_t kMaxEmbedding = 8;
/// Of captures that are lexed in a mode.
inline constexpr std::size_t kMaxCaptureDepth = 8;
/// A lexeme is cut into captures if its length, and that times its pattern's choices, are within these.
inline constexpr std::size_t kMaxParseBytes = 64U << 20U;
inline constexpr std::uint64_t kMaxParseMarks = 1ULL << 32U;

inline void checkTextSize(std::size_t size) {
  if (size > kMaxTextSize) {
    throw std::length_error("the text is longer than " + std::to_string(kMaxTextSize) + " bytes");
  }
}

}  // namespace ropelight::detail
