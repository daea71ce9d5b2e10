#include "lsp/protocol/incoming.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <limits>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "lsp/protocol/outline.hpp"

namespace ropelight::lsp {
namespace {

using nlohmann::json;

class WrongType : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A value of the parameters, which may be absent. Reading it as what it is not throws WrongType.
class Field {
 public:
  Field(const json* value, const char* name, const Outline& outline)
      : value_(value != nullptr && value->is_null() ? nullptr : value), name_(name), outline_(&outline) {}

  explicit operator bool() const { return value_ != nullptr; }
  Field operator[](const char* key) const {
    if (value_ == nullptr) return {nullptr, key, *outline_};
    const auto member = value_->find(key);
    return {member == value_->end() ? nullptr : &*member, key, *outline_};
  }

  [[nodiscard]] const std::string& string() const {
    return expect(&json::is_string, "a string").get_ref<const std::string&>();
  }
  [[nodiscard]] std::string_view text() const { return outline_->texts.at(std::stoul(string())); }
  [[nodiscard]] std::string id() const { return expect(&json::is_primitive, "an id").dump(); }

  [[nodiscard]] std::uint32_t count() const {
    const std::int64_t number = integerIfAny().value_or(-1);
    if (number < 0) refuse("a whole number, zero or more");
    return std::min<std::int64_t>(number, std::numeric_limits<std::int32_t>::max());
  }
  [[nodiscard]] Position position() const { return {(*this)["line"].count(), (*this)["character"].count()}; }
  /// A reversed range means the text between its ends, as it does in VS Code.
  [[nodiscard]] Span span() const {
    const Position start = (*this)["start"].position();
    const Position end = (*this)["end"].position();
    return {std::min(start, end), std::max(start, end)};
  }

  [[nodiscard]] std::vector<Field> items() const {
    std::vector<Field> fields;
    for (const json& item : expect(&json::is_array, "an array")) fields.emplace_back(&item, name_, *outline_);
    return fields;
  }

  // For what a client may leave out, a value of another type counts as none.
  [[nodiscard]] bool isTrue() const { return is(&json::is_boolean) && value_->get<bool>(); }
  [[nodiscard]] std::string stringIfAny() const { return is(&json::is_string) ? string() : ""; }
  [[nodiscard]] std::vector<Field> itemsIfAny() const {
    return is(&json::is_array) ? items() : std::vector<Field>();
  }
  [[nodiscard]] std::optional<std::int64_t> integerIfAny() const {
    if (!is(&json::is_number)) return {};
    const auto number = value_->get<double>();
    constexpr double kLargest = 1e18;
    if (number != std::floor(number)) return {};
    return static_cast<std::int64_t>(std::clamp(number, -kLargest, kLargest));
  }
  [[nodiscard]] std::optional<std::uint64_t> limitIfAny() const {
    const std::int64_t number = integerIfAny().value_or(-1);
    return number < 0 ? std::nullopt : std::optional<std::uint64_t>(number);
  }

 private:
  using Test = bool (json::*)() const noexcept;

  [[nodiscard]] bool is(Test test) const { return value_ != nullptr && (value_->*test)(); }
  [[noreturn]] void refuse(const char* what) const {
    throw WrongType(std::string("`") + name_ + "` must be " + what);
  }
  const json& expect(Test test, const char* what) const {
    if (!is(test)) refuse(what);
    return *value_;
  }

  const json* value_;
  const char* name_;
  const Outline* outline_;
};

const std::string& uriOf(const Field& params) {
  return params["textDocument"]["uri"].string();
}

std::vector<std::string> urisIn(const Field& list) {
  std::vector<std::string> uris;
  for (const Field& item : list.itemsIfAny()) uris.push_back(item["uri"].stringIfAny());
  return uris;
}

/// The client lists its encodings with the one that it likes best first.
Unit unitAmong(const Field& encodings) {
  for (const Field& encoding : encodings.itemsIfAny()) {
    const std::string name = encoding.stringIfAny();
    if (name == "utf-8") return Unit::Utf8;
    if (name == "utf-16") return Unit::Utf16;
    if (name == "utf-32") return Unit::Utf32;
  }
  return Unit::Utf16;
}

Call initialize(const Field& params) {
  const Field capabilities = params["capabilities"];
  const Field options = params["initializationOptions"];
  Initialize call{.processId = params["processId"].integerIfAny(),
                  .folders = urisIn(params["workspaceFolders"]),
                  .unit = unitAmong(capabilities["general"]["positionEncodings"]),
                  .legend = options["tokenNames"].isTrue() ? Legend::TokenNames : Legend::Standard,
                  .refreshSupport = capabilities["workspace"]["semanticTokens"]["refreshSupport"].isTrue(),
                  .notifyGrammarsChanged = options["notifyGrammarsChanged"].isTrue(),
                  .rangeOnly = options["rangeOnly"].isTrue()};
  call.fullLimit = options["fullLimit"].limitIfAny();
  call.foldLimit = capabilities["textDocument"]["foldingRange"]["rangeLimit"].limitIfAny();
  // A client that describes its diagnostics and claims no use for versions cannot be waiting for one.
  const Field diagnostics = capabilities["textDocument"]["publishDiagnostics"];
  const Field repeat = options["repeatDiagnostics"];
  call.repeatDiagnostics = repeat ? repeat.isTrue() : !diagnostics || diagnostics["versionSupport"].isTrue();
  if (call.folders.empty() && params["rootUri"]) call.folders.push_back(params["rootUri"].stringIfAny());
  return call;
}

Call packagesChanged(const Field& params) {
  PackagesChanged call;
  for (const Field& folder : params["folders"].itemsIfAny()) call.uris.push_back(folder.stringIfAny());
  return call;
}

Call didOpen(const Field& params) {
  const Field document = params["textDocument"];
  return DidOpen{uriOf(params), document["languageId"].stringIfAny(), document["version"].integerIfAny(),
                 document["text"].text()};
}

Call openSaved(const Field& params) {
  const Field document = params["textDocument"];
  OpenSaved call{uriOf(params), document["languageId"].stringIfAny(), document["version"].integerIfAny()};
  if (const Field copy = params["copy"]) {
    call.copy = copy.string();
  } else {
    call.length = params["length"].count();
    call.sha1 = kit::lowerAscii(params["sha1"].string());
  }
  call.noCarriageReturn = params["noCarriageReturn"].isTrue();
  return call;
}

Call didChange(const Field& params) {
  DidChange call{uriOf(params), params["textDocument"]["version"].integerIfAny(), {}};
  try {
    for (const Field& change : params["contentChanges"].items()) {
      const Field range = change["range"];
      call.edits.push_back({range ? std::optional(range.span()) : std::nullopt, change["text"].text()});
    }
  } catch (const WrongType& error) {
    return Invalid{ErrorCode::InvalidParams, error.what(), call.uri};
  }
  return call;
}

Call folds(const Field& params) {
  const Field range = params["range"];
  return Folds{uriOf(params), range ? std::optional(range.span()) : std::nullopt,
               params["rangeLimit"].limitIfAny()};
}

Call selections(const Field& params) {
  Selections call{uriOf(params), {}};
  for (const Field& position : params["positions"].items()) call.positions.push_back(position.position());
  return call;
}

struct Method {
  std::string_view name;
  bool isRequest;
  Call (*read)(const Field& params);
};

using Params = const Field&;
constexpr std::array kMethods{
    Method{"textDocument/didChange", false, didChange},
    Method{"textDocument/semanticTokens/range", true,
           [](Params p) -> Call {
             return RangeTokens{uriOf(p), p["range"].span()};
           }},
    Method{"textDocument/semanticTokens/full/delta", true,
           [](Params p) -> Call {
             return AllTokens{uriOf(p), p["previousResultId"].stringIfAny()};
           }},
    Method{"textDocument/semanticTokens/full", true,
           [](Params p) -> Call {
             return AllTokens{uriOf(p), ""};
           }},
    Method{"textDocument/foldingRange", true, folds},
    Method{"textDocument/selectionRange", true, selections},
    Method{"textDocument/didOpen", false, didOpen},
    Method{"textDocument/didClose", false, [](Params p) -> Call { return DidClose{uriOf(p)}; }},
    Method{"textDocument/didSave", false, [](Params p) -> Call { return FilesChanged{{uriOf(p)}}; }},
    Method{"workspace/didChangeWatchedFiles", false,
           [](Params p) -> Call { return FilesChanged{urisIn(p["changes"])}; }},
    Method{"workspace/didChangeWorkspaceFolders", false,
           [](Params p) -> Call {
             return FoldersChanged{urisIn(p["event"]["added"]), urisIn(p["event"]["removed"])};
           }},
    Method{"$/cancelRequest", false, [](Params p) -> Call { return Cancel{p["id"].id()}; }},
    Method{"initialize", true, initialize},
    Method{"shutdown", true, [](Params) -> Call { return Shutdown{}; }},
    Method{"exit", false, [](Params) -> Call { return Exit{}; }},
    Method{"ropelight/packages", false, packagesChanged},
    Method{"ropelight/open", true, openSaved},
    Method{"ropelight/tokenAt", true,
           [](Params p) -> Call {
             return TokenAt{uriOf(p), p["position"].position()};
           }},
    Method{"ropelight/matchingBracket", true,
           [](Params p) -> Call {
             return MatchingBracket{uriOf(p), p["position"].position(), p["around"].isTrue()};
           }},
    Method{"ropelight/comments", true,
           [](Params p) -> Call {
             return CommentsAt{uriOf(p), p["position"].position()};
           }},
    Method{"ropelight/grammar", true, [](Params p) -> Call { return GrammarOf{uriOf(p)}; }},
    Method{"ropelight/languages", true, [](Params) -> Call { return ListLanguages{}; }},
    Method{"ropelight/language", true, [](Params p) -> Call { return LanguageOf{uriOf(p)}; }},
    Method{"ropelight/detect", true,
           [](Params p) -> Call {
             return Detect{p["uri"].string(), p["languageId"].stringIfAny(), p["firstLine"].stringIfAny()};
           }},
};

Call callOf(const std::string& name, bool hasId, const Field& params) {
  const auto* method = std::find_if(kMethods.begin(), kMethods.end(), [&](const Method& known) {
    return known.name == name && known.isRequest == hasId;
  });
  if (method == kMethods.end()) {
    if (!hasId) return Ignored{};
    return Invalid{ErrorCode::MethodNotFound, "there is no request " + name.substr(0, 200)};
  }
  try {
    return method->read(params);
  } catch (const WrongType& error) {
    return Invalid{ErrorCode::InvalidParams, error.what()};
  }
}

Incoming decodeBody(std::span<char> message) {
  const std::optional<Outline> outline = outlineOf(message);
  const json root = json::parse(outline ? outline->json : "", nullptr, false);
  if (!outline || root.is_discarded()) {
    return {"null", "", Invalid{ErrorCode::ParseError, "the message is not valid JSON"}};
  }
  const Field fields(&root, "message", *outline);
  const auto id = root.find("id");
  const bool hasId = id != root.end();
  const bool goodId = hasId && (id->is_string() || id->is_number());
  if (hasId && !root.contains("method") && (root.contains("result") || root.contains("error"))) return {};

  Incoming incoming{goodId ? id->dump() : "", fields["method"].stringIfAny(), {}};
  std::string fault = outline->refusal;
  if (fault.empty() && incoming.method.empty()) fault = "a message must be an object with a `method`";
  if (fault.empty() && hasId && !goodId) fault = "`id` must be a number or a string";
  if (fault.empty()) {
    incoming.call = callOf(incoming.method, hasId, fields["params"]);
  } else {
    if (!goodId) incoming.id = "null";
    incoming.call = Invalid{ErrorCode::InvalidRequest, fault};
  }
  return incoming;
}

}  // namespace

Incoming decode(const Frame& frame) {
  if (frame.kind == Frame::Kind::BadHeader) {
    return {"null", "", Invalid{ErrorCode::ParseError, "a message must follow a header with Content-Length"}};
  }
  if (frame.kind == Frame::Kind::TooLarge) {
    const std::string limit = std::to_string(kMaxMessageSize) + " bytes, memory allowing";
    return {"null", "",
            Invalid{ErrorCode::InvalidRequest, "the message is too large: the limit is " + limit}};
  }
  Incoming message = decodeBody(frame.body);
  if (auto* change = std::get_if<DidChange>(&message.call)) change->keeper = frame.keeper;
  if (auto* open = std::get_if<DidOpen>(&message.call)) {
    // Taking fresh memory for a copy would be half the time of opening a large document.
    if (frame.keeper && open->text.size() >= frame.body.size() / 8 * 7) {
      open->keeper = frame.keeper;
    } else {
      const auto copy = std::make_shared<const std::string>(open->text);
      open->text = *copy;
      open->keeper = copy;
    }
  }
  return message;
}

void detach(Incoming& message) {
  auto* change = std::get_if<DidChange>(&message.call);
  if (change == nullptr || change->keeper) return;
  const auto copies = std::make_shared<std::deque<std::string>>();
  for (Edit& edit : change->edits) edit.text = copies->emplace_back(edit.text);
  change->keeper = copies;
}

const std::string* subjectOf(const Call& call) {
  if (const auto* invalid = std::get_if<Invalid>(&call)) {
    return invalid->changedUri.empty() ? nullptr : &invalid->changedUri;
  }
  return std::visit(
      [](const auto& known) -> const std::string* {
        if constexpr (requires { known.uri; }) return &known.uri;
        return nullptr;
      },
      call);
}

}  // namespace ropelight::lsp
