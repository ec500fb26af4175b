#pragma once

#include <array>
#include <unordered_map>
#include <unordered_set>

#include "notation/informal/text_lines.h"

namespace gls::informal {

/// How much a line has in common with the rules of its file.
struct Looks {
  /// Names of rules; those with the other words that rules use, and strings; and words that no rule has.
  int rules = 0;
  int known = 0;
  int unknown = 0;
  bool has_bar = false;
  /// It reads as a sentence in some language.
  bool sentence = false;

  bool is_like_grammar() const { return known > 0 && unknown <= known && !sentence; }
};

/// The names and words of a file, from the lines that surely belong to its rules. They are gathered when first needed.
class LineJudge {
 public:
  /// All must outlive the judge.
  LineJudge(std::string_view text, const std::vector<TextLine>& lines, const std::string& own_arrow);

  Looks looks_of(ByteRange range);
  /// `(see the lexer)`, `(3)`, `-- a sum` or a word far off, at the end of a body's line.
  std::optional<ByteRange> find_remark(ByteRange body);
  bool is_defined(std::string_view name);
  /// Whether a body has the name.
  bool is_used(std::string_view name);
  /// Whether a name that is used and not defined begins so.
  bool begins_missing_name(std::string_view prefix);
  /// Whether it is written as the names of the rules are: in `<>`, as one capital, in capitals, and so on.
  bool is_name_like(std::string_view name, bool angled);
  /// Whether any answer so far rested on the bodies of the rules.
  bool has_read_words() const { return has_words_; }

 private:
  enum class Style : std::uint8_t { angled, letter, capitals, capitalised, small, number, count };
  static Style style_of(std::string_view name, bool angled);
  void gather_names();
  void gather_words();

  std::string_view text_;
  const std::vector<TextLine>& lines_;
  const std::string& arrow_;
  bool has_names_ = false;
  bool has_words_ = false;
  std::unordered_set<std::string_view> names_;
  std::array<std::size_t, static_cast<std::size_t>(Style::count)> styles_{};
  /// Each word, and where it first stands; or null, if in several lines.
  std::unordered_map<std::string_view, const TextLine*> words_;
};

}  // namespace gls::informal
