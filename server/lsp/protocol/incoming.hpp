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

#include "kit/text.hpp"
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
  std::optional<std::uint64_t> fullLimit;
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
  /// If not null, it keeps the text alive, and little else.
  kit::Keeper keeper{};
};
struct DidChange {
  std::string uri;
  std::optional<std::int64_t> version;
  std::vector<Edit> edits;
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
struct ListLanguages {};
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

using Call = std::variant<Ignored, Invalid, Initialize, Shutdown, Exit, Cancel, DidOpen, DidChange, DidClose,
                          FilesChanged, FoldersChanged, AllTokens, RangeTokens, TokenAt, ListLanguages,
                          LanguageOf, Detect>;

struct Incoming {
  RequestId id;
  std::string method;
  Call call;
};

/// Overwrites the message, and points into it. Whatever is wrong with it gives an Invalid call.
Incoming decode(std::span<char> message);

}  // namespace ropelight::lsp
