// What a client can say, as plain values.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "lsp/protocol/frame.hpp"
#include "lsp/protocol/legend.hpp"
#include "ropelight/text.hpp"

namespace ropelight::lsp {

enum class ErrorCode : std::int32_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestCancelled = -32800,
  RequestFailed = -32803,
};

/// A request's id, as JSON. Empty for a notification.
using RequestId = std::string;

struct Span {
  Position start;
  Position end;

  friend bool operator==(const Span&, const Span&) = default;
};

struct Edit {
  std::optional<Span> span;  ///< Without one, the whole text is replaced.
  std::string_view text;
};

struct Initialize {
  std::optional<std::int64_t> processId;
  std::vector<std::string> folders;
  Unit unit = Unit::Utf16;
  Legend legend = Legend::Standard;
  bool refreshSupport = false;
  bool notifyGrammarsChanged = false;
  bool rangeOnly = false;
  /// Whether each version of a document gets its diagnostics, even if they are as before.
  bool repeatDiagnostics = true;
  std::optional<std::uint64_t> fullLimit;
  std::optional<std::uint64_t> foldLimit;
};
struct Shutdown {};
struct Exit {};
struct Cancel {
  RequestId id;
};
struct DidOpen {
  std::string uri;
  std::string languageId;
  std::optional<std::int64_t> version;
  std::string_view text;
  /// Keeps the text alive, and little else.
  kit::Keeper keeper{};
};
/// Opens a document from its file, if that has the text of the client's buffer.
struct OpenSaved {
  std::string uri;
  std::string languageId;
  std::optional<std::int64_t> version;
  std::uint64_t length = 0;
  std::string sha1{};  ///< In lower-case hexadecimal.
  /// In place of those two: a file into which the client has just written its buffer.
  std::optional<std::string> copy{};
  bool noCarriageReturn = false;
};
struct DidChange {
  std::string uri;
  std::optional<std::int64_t> version;
  std::vector<Edit> edits;
  /// Keeps their texts alive. If it is null, they lie in a small frame.
  kit::Keeper keeper{};
};
struct DidClose {
  std::string uri;
};
struct FilesChanged {
  std::vector<std::string> uris;
};
struct FoldersChanged {
  std::vector<std::string> added;
  std::vector<std::string> removed;
};
/// All the grammar folders of the editor's packages.
struct PackagesChanged {
  std::vector<std::string> uris;
};
/// A full result, or a delta if the previous result is still known.
struct AllTokens {
  std::string uri;
  std::string previousResultId;
};
struct RangeTokens {
  std::string uri;
  Span span;
};
struct TokenAt {
  std::string uri;
  Position position;
};
struct MatchingBracket {
  std::string uri;
  Position position;
  bool around = false;  ///< With no bracket there, the innermost pair around it will do.
};
struct CommentsAt {
  std::string uri;
  Position position;
};
struct Folds {
  std::string uri;
  std::optional<Span> span;  ///< Only those that start on its lines.
  std::optional<std::uint64_t> limit;
};
struct Selections {
  std::string uri;
  std::vector<Position> positions;
};
struct ListLanguages {};
struct GrammarOf {
  std::string uri;
};
struct LanguageOf {
  std::string uri;
};
struct Detect {
  std::string uri;
  std::string languageId;
  std::string firstLine;
};
/// A response, or a notification that asks for nothing.
struct Ignored {};
struct Invalid {
  ErrorCode code;
  std::string message;
  std::string changedUri{};  ///< The document that a didChange was meant for, if that much is clear.
};

using Call = std::variant<Ignored, Invalid, Initialize, Shutdown, Exit, Cancel, DidOpen, OpenSaved, DidChange,
                          DidClose, FilesChanged, FoldersChanged, PackagesChanged, AllTokens, RangeTokens,
                          TokenAt, ListLanguages, LanguageOf, GrammarOf, MatchingBracket, CommentsAt, Folds,
                          Selections, Detect>;

struct Incoming {
  RequestId id;
  std::string method;
  Call call;
};

/// Overwrites the body, and may point into it. Whatever is wrong with it gives an Invalid call.
Incoming decode(const Frame& frame);
/// Makes it outlive its frame.
void detach(Incoming& message);
/// The URI of the document that it is about, or null.
const std::string* subjectOf(const Call& call);

}  // namespace ropelight::lsp
