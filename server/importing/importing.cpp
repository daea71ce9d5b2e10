#include "importing/importing.hpp"

#include "importing/translator.hpp"
#include "importing/writer.hpp"

namespace ropelight::importing {

struct Importer::Grammars {
  std::vector<std::unique_ptr<const TextMateGrammar>> all;
};

Importer::Importer() : grammars_(std::make_unique<Grammars>()) {}
Importer::~Importer() = default;

std::size_t Importer::add(Source source) {
  grammars_->all.push_back(std::make_unique<const TextMateGrammar>(std::move(source)));
  return grammars_->all.size() - 1;
}

Imported Importer::import(std::size_t index) const {
  Draft draft;
  translate(grammars_->all, *grammars_->all.at(index), {250'000, true, 1900, 40'000, true}, draft);
  settlePlainModes(draft);
  return write(draft);
}

Imported importGrammar(std::string_view bytes, const std::string& file) {
  Importer importer;
  return importer.import(importer.add({file, std::string(bytes)}));
}

}  // namespace ropelight::importing
