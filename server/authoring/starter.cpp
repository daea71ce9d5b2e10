#include "authoring/starter.hpp"

#include <stdexcept>

#include "kit/files.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::authoring {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kAfterHeading = R"json(
  // For editors: what toggling a comment writes, and which brackets match and fold.
  "comments": { "line": "#" },
  "brackets": [["(", ")"], ["[", "]"], ["{", "}"]],
  "definitions": {
    "name": "[\\p{L}_][\\p{L}0-9_]*"
  },
  "modes": {
    // Lexing starts here. The longest match wins, and on a tie the earlier rule.
    "main": { "rules": [
      { "match": "\\s+" },
      { "match": "#.*", "token": "comment" },
      { "words": ["if", "else", "let", "return"], "token": "keyword" },
      { "words": ["true", "false"], "token": "constant.builtin" },
      { "match": "{name}", "followedBy": "[ \\t]*\\(", "token": "function" },
      { "match": "{name}", "token": "variable" },
      { "match": "[0-9]+(\\.[0-9]+)?", "token": "number" },
      { "match": "\"", "token": "string", "push": "string" },
      { "match": "[-+*/%<>=!&|]+", "token": "operator" },
      { "match": "[()\\[\\]{},;:.]", "token": "punctuation" }
    ] },
    // No rule here matches a line end, so a string that lacks its quote stops there.
    "string": { "fallthrough": true, "unterminated": "string", "rules": [
      { "match": "[^\"\\\\\\r\\n]+", "token": "string" },
      { "match": "\\\\.?", "token": "string.escape" },
      { "match": "\"", "token": "string", "pop": true }
    ] }
  }
}
)json";

constexpr std::string_view kSample = R"(# A line of carets names the token of the characters above it.
# <- comment
let answer = 42
# <- keyword
#   ^^^^^^ variable
#          ^ operator
#            ^^ number
if true { print("hello\n") }
#  ^^^^ constant.builtin
#         ^^^^^ function
#               ^^^^^^^^^ string
#                     ^^ string.escape
#                        ^ !string
)";

}  // namespace

Starter writeStarter(const fs::path& folder, const std::string& name) {
  // Stricter than the loader, since the name also becomes a file's name and its extension.
  if (name.size() > 100 || !Pattern(R"([\pL\w][\pL\w+#-]*)").matches(name)) {
    throw std::invalid_argument(
        "a new grammar's name is up to 100 letters, digits and _-+#, such as my-lang");
  }
  Starter files{folder / (name + ".json"), folder / kTestsFolder / name / ("sample." + name)};
  for (const fs::path& file : {files.grammar, files.sample}) {
    if (fs::exists(fs::symlink_status(file)))
      throw std::runtime_error(file.string() + " already exists; nothing was written");
  }
  fs::create_directories(files.sample.parent_path());
  kit::writeFileWhole(files.sample, kSample);
  kit::writeFileWhole(files.grammar, "{\n  \"name\": \"" + name + "\",\n  \"files\": [\"*." + name + "\"]," +
                                         std::string(kAfterHeading));
  return files;
}

}  // namespace ropelight::authoring
