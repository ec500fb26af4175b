// Edits of a Yacc file's declarations of precedence, and of the numbers of conflicts that it expects.
#pragma once

#include "document/analysis.h"
#include "lalr/parser.h"
#include "lalr/wishes.h"

namespace gls {

/// Lines that are inserted at one place stand in the order of their edits.
class RankLines {
 public:
  explicit RankLines(const Analysis& analysis);

  /// Whether the file has a `%%`, above which all the following write.
  bool has_room() const { return separator_.has_value(); }
  std::string directive(Associativity associativity) const;
  /// A name that the file does not hold, and that was not given out.
  std::string fresh_token(std::string_view stem);

  static constexpr std::uint32_t tightest = UINT32_MAX;
  /// A line before that of a level, which counts from 1; or after all.
  TextEdit insert(std::uint32_t level, std::string_view line) const;
  TextEdit extend(std::uint32_t level, std::string_view names) const;
  /// `%prec NAME`, after the symbols of an alternative.
  TextEdit mark(const lalr::Rule& rule, std::string_view name) const;
  std::vector<TextEdit> expect(const lalr::Expectations& expected, const lalr::Counts& counts) const;

 private:
  const Analysis& analysis_;
  std::string newline_;
  /// From the `%` of each to the end of its last token.
  std::vector<ByteRange> levels_;
  /// Where a line after the last of them can begin.
  std::uint32_t after_levels_ = 0;
  std::optional<std::uint32_t> separator_;
  StringSet given_;
};

}  // namespace gls
