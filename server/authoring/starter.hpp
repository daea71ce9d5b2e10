// The files that a new grammar starts from.
#pragma once

#include <filesystem>
#include <string>

namespace ropelight::authoring {

/// Where the samples of each language lie, from the folder of its grammar.
inline constexpr const char* kTestsFolder = "tests";

struct Starter {
  std::filesystem::path grammar;
  std::filesystem::path sample;
};

/// Writes `NAME.json` and `tests/NAME/sample.NAME` under the folder. Throws, having changed
/// nothing, if either exists or the name will not do.
Starter writeStarter(const std::filesystem::path& folder, const std::string& name);

}  // namespace ropelight::authoring
