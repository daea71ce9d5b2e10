#include "cli/detect.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <stdexcept>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "kit/choice.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

struct Detected {
  Choice choice;
  std::string encoding;
  std::vector<std::string> reasons;
};

Detected detected(const std::string& file, const Project& project, SourceReader& reader) {
  const std::string path = slashed(absolutePath(file));
  const std::string_view bytes = reader.bytes(file);
  if (reader.isBinary(bytes)) return {.reasons = {"it is not text"}};
  const std::string_view text = reader.decode(bytes, path);
  Detected result{project.choose(path, text), reader.encoding().name, project.explain(path, text)};
  const std::optional<Grammar>& grammar = result.choice.grammar;
  if (!grammar) result.reasons.emplace_back("no grammar claims its name, its first line or its signs");
  if (!reader.encoding().reason.empty())
    result.reasons.push_back("it is read as " + result.encoding + ", " + reader.encoding().reason);
  if (!grammar || text.size() > Clues::kMostRivalBytes || kit::readsCleanly(*grammar, text)) return result;
  if (const std::optional<Grammar> rival = project.cleanRival(path, text)) {
    result.reasons.push_back("lint goes by " + rival->name() +
                             ", which finds no fault where this grammar does");
  } else if (const std::string likely = reader.likelyEncoding(bytes, *grammar); !likely.empty()) {
    result.reasons.push_back("it seems to be in " + likely + ", but does not say so");
  }
  return result;
}

std::string asText(const std::string& file, const Detected& result) {
  const Choice& choice = result.choice;
  std::string out = render::loggablePath(file) + ": " +
                    (choice.grammar ? render::loggable(choice.language) : "no grammar") +
                    (choice.isSketch ? ", as a sketch (colours, and no lexical findings)\n" : "\n");
  for (const std::string& reason : result.reasons) out += "  " + render::loggable(reason) + '\n';
  return out;
}

std::string asJsonLine(const std::string& file, const Detected& result) {
  const auto orNull = [](const std::string& text) {
    return text.empty() ? "null" : render::jsonString(text);
  };
  std::string reasons;
  for (const std::string& reason : result.reasons)
    reasons += (reasons.empty() ? "" : ",") + render::jsonString(reason);
  return R"({"file":)" + render::jsonString(file) + R"(,"language":)" + orNull(result.choice.language) +
         R"(,"sketch":)" + (result.choice.isSketch ? "true" : "false") + R"(,"encoding":)" +
         orNull(result.encoding) + R"(,"reasons":[)" + reasons + "]}\n";
}

}  // namespace

int printDetected(const DetectOptions& options) {
  SourceReader reader(options.lexing.encoding);
  std::map<std::filesystem::path, Project> projects;
  int status = kFine;
  for (const std::string& file : options.files) {
    const std::filesystem::path folder = absolutePath(file).parent_path();
    const Project& project = projects.try_emplace(folder, options.lexing.choice, folder).first->second;
    try {
      const Detected result = detected(file, project, reader);
      if (!result.choice.grammar) status = std::max(status, kFindings);
      if (!print(options.format == "text" ? asText(file, result) : asJsonLine(file, result))) break;
    } catch (const GrammarError&) {
      throw;
    } catch (const std::runtime_error& error) {
      complain("cannot read " + file + ": " + error.what());
      status = kCouldNotRun;
    }
  }
  return status;
}

}  // namespace ropelight::cli
