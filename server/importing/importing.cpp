#include "importing/importing.hpp"

#include "importing/fitting.hpp"
#include "importing/translator.hpp"
#include "importing/writer.hpp"
#include "kit/compiler.hpp"
#include "kit/json.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::importing {
namespace {

constexpr std::size_t kRoom = 250'000;
constexpr std::size_t kRoomyModes = kit::kMaxModes - 100;

/// From the most faithful, each with the steps that its patterns may take to compile.
constexpr std::pair<Plan, std::uint64_t> kPlans[] = {
    {{kRoom, true, SIZE_MAX, kRoomyModes, 40'000, false}, kit::kMaxCompileSteps},
    {{kRoom, true, 2, kRoomyModes, 40'000, false}, kit::kMaxCompileSteps * 3 / 4},
    {{kRoom, true, 1, kRoomyModes, 40'000, false}, kit::kMaxCompileSteps * 2 / 3},
    {{0, true, 1, kRoomyModes, 40'000, false}, kit::kMaxCompileSteps / 2},
    {{0, false, 1, kRoomyModes, 20'000, true}, kit::kMaxCompileSteps / 3},
    {{0, false, 1, 100, 200, true}, kit::kMaxCompileSteps / 10},
};

/// Empty if it compiles.
std::string faultOf(const Imported& imported) {
  try {
    Registry registry;
    registry.add(imported.grammar, imported.name);
    (void)registry.catalog().programOf(registry.catalog().newest());
    return "";
  } catch (const GrammarError& error) {
    return error.issues().front().message;
  }
}

}  // namespace

struct Importer::Grammars {
  std::vector<std::unique_ptr<const TextMateGrammar>> all;
};

Importer::Importer() : grammars_(std::make_unique<Grammars>()) {}
Importer::~Importer() = default;

std::size_t Importer::add(Source source) {
  grammars_->all.push_back(std::make_unique<const TextMateGrammar>(std::move(source)));
  return grammars_->all.size() - 1;
}

const std::string& Importer::nameOf(std::size_t index) const {
  return grammars_->all.at(index)->source.name;
}

Imported Importer::import(std::size_t index) const {
  const TextMateGrammar& base = *grammars_->all.at(index);
  Fitter fitter;
  std::string fault;
  bool isFirstTry = true;
  for (const auto& [plan, steps] : kPlans) {
    try {
      Draft draft;
      translate(grammars_->all, base, plan, draft);
      settlePlainModes(draft);
      // Measuring each rule costs as much as compiling all, so it waits until that has failed.
      if (std::exchange(isFirstTry, false)) {
        if (Imported whole = write(draft); faultOf(whole).empty()) return whole;
      }
      fitter.fit(draft, steps);
      Imported fitted = write(draft);
      fault = faultOf(fitted);
      if (fault.empty()) return fitted;
    } catch (const Untranslatable& cause) {
      fault = cause.what();
    }
  }
  kit::refuseFile(base.source.file, "not even a part of it can be imported: " + fault);
}

Imported importGrammar(std::string_view bytes, const std::string& file) {
  Importer importer;
  return importer.import(importer.add({file, std::string(bytes)}));
}

}  // namespace ropelight::importing
