// Compiles grammar files into the C++ that defines bundledGrammars().
#include <filesystem>

#include <iostream>
#include <sstream>

#include "grammar/catalog.hpp"
#include "text/files.hpp"

namespace ropelight::detail {

// This program is what makes them.
std::span<const std::string_view> bundledGrammars() {
  return {};
}

namespace {

/// A string literal, which compilers read far faster than a list of numbers.
void writeLiteral(std::ostream& out, std::string_view bytes) {
  std::string text = "{\"";
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    text += '\\';
    for (const unsigned shift : {6U, 3U, 0U}) text += static_cast<char>('0' + (byte >> shift & 7U));
    if (i % 1024 == 1023) text += "\"\n\"";
  }
  out << text << "\", " << bytes.size() << "},\n";
}

void bundle(const std::filesystem::path& output, std::span<char*> files) {
  std::shared_ptr<const Catalog> catalog = Catalog::bundled();
  std::vector<Catalog::EntryPtr> entries;
  for (const char* file : files) {
    entries.push_back(Entry::read(readFile(file, kMaxGrammarBytes), file));
    catalog = catalog->with(entries.back());
  }
  std::ostringstream out;
  out << "#include <span>\n#include <string_view>\nnamespace ropelight::detail {\n"
      << "constexpr std::string_view kBundled[] = {\n";
  for (const Catalog::EntryPtr& entry : entries) {
    writeLiteral(out, save(catalog->lineageOf(*entry), catalog->programOf(*entry).get()));
  }
  out << "};\nstd::span<const std::string_view> bundledGrammars() { return kBundled; }\n}\n";
  writeFileWhole(output, out.str());
}

}  // namespace
}  // namespace ropelight::detail

int main(int argc, char** argv) {
  if (argc < 3) {
    std::cerr << "usage: ropelight-bundle OUTPUT.cpp GRAMMAR...\n";
    return 2;
  }
  try {
    ropelight::detail::bundle(argv[1], std::span(argv + 2, argv + argc));
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
