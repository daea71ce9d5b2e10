// From a file's name to its text.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "cli/project.hpp"
#include "kit/files.hpp"
#include "platform/files.hpp"

namespace ropelight::cli {

/// The options of every command that lexes text.
struct LexingOptions {
  GrammarChoice choice;
  std::string encoding;
  unsigned threads = 0;  ///< Zero for no cap.

  [[nodiscard]] unsigned threadCount() const;
};

/// Reads and decodes one file after another. What it returns lasts until the next call of the same kind.
class SourceReader {
 public:
  /// `encoding` is the value of `--encoding`, or empty. Throws if no such encoding is known.
  explicit SourceReader(std::string encoding);

  /// `-` is standard input. These two throw std::system_error.
  std::string_view bytes(const std::string& file);
  /// Enough of the file for isBinary, and for a first guess at its grammar.
  std::string_view firstBytes(const std::string& file);

  [[nodiscard]] bool isBinary(std::string_view bytes) const;
  /// With an absolute `path`, `.editorconfig` and `.gitattributes` may name the encoding. Throws
  /// kit::DecodeError.
  std::string_view decode(std::string_view bytes, std::string_view path = {}, unsigned threads = 1);

  struct UsedEncoding {
    std::string name;
    std::string reason;  ///< Empty for plain UTF-8.
    bool isGuessed = false;
  };
  /// Of the last text that was decoded.
  [[nodiscard]] const UsedEncoding& encoding() const { return used_; }
  /// If that was a guess: a likelier one, in which the grammar finds no problem in these bytes. Or empty.
  [[nodiscard]] std::string likelyEncoding(std::string_view bytes, const Grammar& grammar) const;

 private:
  std::string_view decodeUnnamed(std::string_view bytes, std::string_view path, unsigned threads);
  /// Nothing if the name is unknown, or cannot be that of these bytes.
  std::optional<std::string_view> decodeDeclared(std::string_view bytes, std::string_view name);

  std::string encodingName_;
  std::optional<kit::Encoding> encoding_;
  platform::FileReader reader_;
  std::string storage_;
  UsedEncoding used_;
  std::unique_ptr<Declarations> declarations_ = std::make_unique<Declarations>();
};

/// One file and its grammar, for the commands that print it. Throws if either cannot be had.
class Source {
 public:
  /// With `mayBePlain`, a file that no grammar claims gets one that gives no tokens.
  Source(const std::string& file, const LexingOptions& options, bool mayBePlain = false);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const Grammar& grammar() const { return grammar_; }

 private:
  SourceReader reader_;
  std::string_view text_;
  Grammar grammar_;
};

}  // namespace ropelight::cli
