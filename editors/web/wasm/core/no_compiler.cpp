// Linked into the core in place of the grammar compiler, which with its Unicode tables would double the
// core's size. The engine compiles only one grammar for itself, that of plain text, and here it comes ready.
#include "grammar/compile.hpp"
#include "kit/bundle.hpp"

namespace ropelight::detail {

std::shared_ptr<const Program> compile(const Lineage& lineage) {
  static constexpr unsigned char kPlain[] = {
#include "plain.inc"
  };
  const SavedGrammar plain = openSaved({reinterpret_cast<const char*>(kPlain), sizeof kPlain}, "<plain>");
  if (lineage.back()->name.value != plain.language.name)
    throw std::logic_error("the core cannot compile grammars");
  return programOf(plain, "<plain>");
}

}  // namespace ropelight::detail
