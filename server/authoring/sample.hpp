// A sample file: source text, with caret assertions under the lines that they are about.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::authoring {

class Sample {
 public:
  /// A line of the source, which is the file without its assertion lines.
  struct Line {
    std::uint32_t number;  ///< In the file, from 1.
    Range range;           ///< In the source, without its line end.
  };

  /// `text` is decoded. `file` is its name, for failures.
  Sample(std::string file, std::string_view text);

  [[nodiscard]] const std::string& source() const { return source_; }
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  [[nodiscard]] std::size_t assertionCount() const { return assertions_.size() + malformed_.size(); }

  /// The assertions that are malformed, or do not hold of the source's tokens, in their order.
  [[nodiscard]] std::vector<GrammarIssue> failures(std::span<const Token> tokens) const;

 private:
  struct Assertion {
    std::size_t line = 0;                ///< Indexes lines_.
    std::vector<std::uint32_t> columns;  ///< In code points, from 0, rising.
    std::string name;
    bool negated = false;
  };

  /// Returns false for a line of source.
  bool readAssertion(std::string_view line, std::uint32_t number);
  void judge(const Assertion& assertion, std::span<const Token> tokens, std::vector<GrammarIssue>& out) const;

  std::string file_;
  std::string source_;
  std::vector<Line> lines_;
  std::vector<Assertion> assertions_;
  std::vector<GrammarIssue> malformed_;
};

/// Where the line that starts at `begin` ends, and where the next one starts.
std::pair<std::size_t, std::size_t> lineEndAfter(std::string_view text, std::size_t begin);

}  // namespace ropelight::authoring
