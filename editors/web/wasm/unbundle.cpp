// Runs on the building machine, and writes the bundled grammars into a folder:
//
//   NAME.rlg    each grammar, whole
//   outlines    each without its tables and sources, after a line that gives its size
//   names       the same without their signs, which is enough to name one but not to choose it for a file
//   plain.inc   the grammar of plain text, for core/no_compiler.cpp
#include <cstdio>

#include "bundle/bundle.hpp"
#include "kit/bundle.hpp"
#include "kit/files.hpp"

namespace ropelight {
namespace {

void appendOutline(std::string& out, const kit::SavedGrammar& saved) {
  const std::string outline = kit::save(saved);
  out.append(std::to_string(outline.size())).append("\n").append(outline);
}

void unbundle(const std::filesystem::path& folder) {
  std::string outlines;
  std::string names;
  for (const std::string_view bytes : kit::bundledGrammars()) {
    kit::SavedGrammar saved = kit::openSaved(bytes, "<bundled>");
    kit::writeFileWhole(folder / (saved.language.name + ".rlg"), bytes);
    // What is left of these still says whether the grammar is abstract.
    saved.tables = saved.tables.substr(0, 1);
    saved.sources = {{}};
    appendOutline(outlines, saved);
    saved.claims.signs.clear();
    saved.signTable = {};
    appendOutline(names, saved);
  }
  kit::writeFileWhole(folder / "outlines", outlines);
  kit::writeFileWhole(folder / "names", names);

  std::string numbers;
  for (const unsigned char byte : Grammar::fromJson(web::kPlainGrammar).save())
    numbers += std::to_string(byte) + ',';
  kit::writeFileWhole(folder / "plain.inc", numbers + '\n');
}

}  // namespace
}  // namespace ropelight

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::runtime_error("usage: ropelight-unbundle FOLDER");
    ropelight::unbundle(argv[1]);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
