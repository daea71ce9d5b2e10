#include "cli/grammar_package.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "cli/console.hpp"
#include "cli/grammar_operand.hpp"
#include "kit/files.hpp"
#include "packaging/contents.hpp"
#include "packaging/output.hpp"
#include "packaging/quoting.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

/// In UTF-8 with LF, however it was saved. Empty if no file is named.
std::string paperIn(const std::string& file) {
  constexpr std::size_t kLargest = 10'000'000;
  if (file.empty()) return "";
  try {
    return packaging::replaced(kit::decode(kit::readFile(file, kLargest)).text, "\r\n", "\n");
  } catch (const kit::DecodeError& error) {
    throw std::runtime_error(file + ": " + error.what());
  }
}

packaging::Contents contentsFor(const GrammarOptions& options) {
  const std::vector<std::string> operands = grammarsNamed(options);
  // Grammars that are packaged together may name one another, wherever they lie.
  GrammarChoice choice{.language = "", .grammar = "", .grammars = options.choice.grammars};
  std::set<fs::path> folders;
  for (const std::string& operand : operands) {
    if (fs::is_regular_file(operand)) folders.insert((fs::path(".") / operand).parent_path());
  }
  for (const fs::path& folder : folders) choice.grammars.push_back(folder.string());

  packaging::Contents contents;
  for (const std::string& name : operands) {
    // A source outranks what was once compiled from it.
    const std::string source = fs::path(name).replace_extension(".json").string();
    if (name.ends_with(".rlg") && std::count(operands.begin(), operands.end(), source) > 0) continue;
    const GrammarOperand operand(name, choice);
    contents.add(operand.catalog(), operand.entry());
  }
  return contents;
}

}  // namespace

void packageGrammars(const PackageOptions& options) {
  const packaging::Contents contents = contentsFor(options.grammars);
  packaging::Package package = contents.package();
  packaging::Details details = options.details;
  details.readme = paperIn(options.readmeFile);
  details.license = paperIn(options.licenseFile);
  package.describe(std::move(details));
  printIssues(package.warnings);

  const std::array makers{std::pair{"vscode", &packaging::forVsCode},
                          std::pair{"neovim", &packaging::forNeovim},
                          std::pair{"emacs", &packaging::forEmacs}};
  const std::vector<std::string>& wanted = options.editors;
  std::vector<packaging::Product> products;
  for (const auto& [editor, make] : makers) {
    if (wanted.empty() || std::count(wanted.begin(), wanted.end(), editor) > 0)
      products.push_back(make(package));
  }
  const fs::path folder = options.grammars.output.empty() ? "dist" : options.grammars.output;
  for (const fs::path& file : packaging::writeProducts(folder, products))
    print("Kept your own " + render::loggablePath(file.generic_string()) + '\n');
  for (const std::string& file : contents.needed())
    print("Took " + render::loggablePath(file) + " too, which is extended or embedded\n");
  for (const packaging::Product& product : products)
    print("Wrote " + render::loggablePath((folder / product.name).generic_string()) + '\n');
}

}  // namespace ropelight::cli
