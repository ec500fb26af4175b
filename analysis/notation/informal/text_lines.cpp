#include "notation/informal/text_lines.h"

#include "notation/informal/heads.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// The size of the string at the start of a text, or 0.
std::size_t size_of_string(std::string_view text) {
  for (std::size_t i = 1; i < text.size() && !is_line_end(widen(text[i])); ++i) {
    if (text[i] == text[0]) return i + 1;
  }
  return 0;
}

/// A line such as `\begin{cases}` is none.
bool has_empty_line(std::string_view gap) {
  int empty = 0;
  for_each_line(gap, [&](ByteRange line) {
    empty += line.begin > 0 && line.end < gap.size() && !includes(line.in(gap), {&markup_blank, 1}) ? 1 : 0;
  });
  return empty > 0;
}

class LineScanner {
 public:
  LineScanner(std::string_view text, const Dialect& dialect)
      : text_(text), reader_(text, true, dialect, Section::preamble, tokens_) {
    reader_.comment_syntax = comment_syntax_of(dialect);
  }

  std::vector<TextLine> run() {
    std::vector<TextLine> lines;
    for (;;) {
      const std::uint32_t end = reader_.position();
      const Gap gap = reader_.skip_trivia();
      if (reader_.at_end()) return lines;
      TextLine& line = lines.emplace_back();
      line.range.begin = reader_.position();
      line.indentation = std::max(reader_.indentation(), 0);
      line.after_blank = gap.blank_line && (!reader_.dialect.latex || has_empty_line(reader_.text_since(end)));
      if (reader_.byte() != '|') find_head(line);
      pass_line(line);
      reader_.item.comments.clear();
      reader_.item.decoded.clear();
    }
  }

 private:
  std::optional<LineHead> head_at(std::uint32_t offset) {
    reader_.move_to(offset);
    reader_.skip_blanks();
    const auto head = take_head(reader_);
    if (!head) return std::nullopt;
    return LineHead{reader_.text(head->name.mark), head->arrow, head->name.angled,
                    head->arrow.begin > head->name.range.end};
  }

  void find_head(TextLine& line) {
    const std::string& arrow = reader_.dialect.arrow;
    line.head = head_at(line.range.begin);
    if (line.head && (is_plain_arrow(line.head->sign.in(text_)) || !is_plain_arrow(arrow))) return;
    reader_.move_to(line.head ? line.head->sign.end : line.range.begin);
    reader_.skip_blanks();
    const bool bullet = is_in(reader_.peek(), line.head ? U"{" : U"-*+•·>{");
    if (bullet) reader_.skip_character();
    reader_.skip_blanks();
    const std::uint32_t begin = reader_.position();
    const bool same_line = begin < line_end(text_, line.range.begin);
    const auto inner = same_line && (bullet || line.head) ? head_at(begin) : std::nullopt;
    if (!inner || (inner->sign.in(text_) != arrow && (line.head || !is_plain_arrow(inner->sign.in(text_)))) ||
        arrow.empty() || inner->sign.end > line_end(text_, begin))
      return;
    line.prefix = trimmed({line.range.begin, begin}, text_);
    line.range.begin = begin;
    line.head = inner;
  }

  /// Whether a comment opener is all that a rule has, as in `<comment start> ::= /*`.
  bool is_whole_body(std::uint32_t at) const {
    return trim(ByteRange{at, line_end(text_, at)}.in(text_)) == "/*" &&
           trim_right(text_.substr(0, at)).ends_with(reader_.dialect.arrow) && !reader_.dialect.quotes_punctuation;
  }

  /// A comment that never closes is left for the reader to report.
  bool skip_comment_at(std::uint32_t at) {
    const bool block = at + 1 < text_.size() && text_[at + 1] == '*';
    if (block && (text_.find(text_[at] == '(' ? "*)" : "*/", at) == std::string_view::npos || is_whole_body(at)))
      return false;
    reader_.move_to(at);
    return reader_.skip_comment();
  }

  /// Of a body such as `/(\s|#.*)+/`, in which no sign opens a comment or a string.
  std::optional<std::uint32_t> end_of_pattern(const TextLine& line) {
    if (!line.head || has_line_break(ByteRange{line.range.begin, line.head->sign.end}.in(text_))) return std::nullopt;
    reader_.move_to(line.head->sign.end);
    reader_.skip_blanks();
    const auto pattern = take_pattern(reader_);
    if (!pattern || is_in(reader_.byte(), U"/*")) return std::nullopt;
    reader_.skip_blanks();
    const bool is_body =
        reader_.at_line_end() || pattern->range.in(text_).find_first_of(" \t") == std::string_view::npos;
    return is_body ? std::optional(pattern->range.end) : std::nullopt;
  }

  void pass_line(TextLine& line) {
    std::uint32_t at = end_of_pattern(line).value_or(line.range.begin);
    line.range.end = std::max(at, line.range.begin + 1);
    while (at < text_.size() && text_[at] != '\n' && text_[at] != '\r') {
      const char c = text_[at];
      const bool opens_string = (c == '"' || c == '\'') && (at == 0 || !is_word_character(widen(text_[at - 1])));
      if ((c == '/' || c == '#' || c == '(' || c == ';') && at > line.range.begin && skip_comment_at(at)) {
        at = reader_.position();
        continue;
      }
      at += opens_string ? std::max(1U, static_cast<std::uint32_t>(size_of_string(text_.substr(at)))) : 1;
      if (c != ' ' && c != '\t') line.range.end = at;
    }
    line.range = trimmed(line.range, text_);
    reader_.move_to(at);
    const std::string_view rest = trim_left(text_.substr(at, 200));
    if (rest.starts_with("/*") && is_whole_body(static_cast<std::uint32_t>(rest.data() - text_.data())))
      reader_.move_to(static_cast<std::uint32_t>(rest.data() - text_.data()) + 2);
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  Reader reader_;
};

}  // namespace

std::vector<TextLine> scan_lines(std::string_view text, const Dialect& dialect) {
  return LineScanner(text, dialect).run();
}

std::vector<Word> words_of(std::string_view line) {
  std::vector<Word> words;
  Scanner scanner(line, true);
  while (scanner.take_while(is_space), !scanner.at_end()) {
    const std::uint32_t begin = scanner.position();
    const char32_t first = scanner.peek();
    if (is_word_character(first)) {
      do {
        scanner.take_while(is_word_character);
      } while (scanner.byte() == '-' && is_letter(scanner.character(1).value) && scanner.take("-"));
      scanner.take_while(is_prime);
      words.push_back({Word::Kind::bare, scanner.text_since(begin)});
      continue;
    }
    const std::size_t string = is_in(scanner.byte(), U"\"'`") ? size_of_string(line.substr(begin)) : 0;
    scanner.skip_character();
    const std::uint32_t next = scanner.position();
    const ByteRange name = first == '<' ? scanner.take_while([&](char32_t c) {
      return c != 0 && !is_in(c, U"<>|=\"") && scanner.position() < next + 200;
    })
                                        : ByteRange{};
    if (is_word_character(first_character(trim(name.in(line))).value) && scanner.take_character('>')) {
      words.push_back({Word::Kind::angled, trim(name.in(line))});
      continue;
    }
    scanner.move_to(std::max(next, begin + static_cast<std::uint32_t>(string)));
    words.push_back({string > 0 || is_quote(first) ? Word::Kind::quoted : Word::Kind::sign, scanner.text_since(begin)});
  }
  return words;
}

bool is_set(std::string_view body) {
  body = trim(body);
  if (body.starts_with("(")) body.remove_prefix(1);
  if (!body.starts_with('{')) return false;
  const std::size_t close = body.rfind('}');
  const std::string_view inside = trim(body.substr(1, close - 1));
  const bool closes_line = close == std::string_view::npos || trim(body.substr(close + 1)).size() <= 1;
  const std::size_t commas = static_cast<std::size_t>(std::count(inside.begin(), inside.end(), ','));
  return closes_line && !includes(inside, " | ") &&
         (split(inside, " \t,").size() <= commas + 1 || !includes(inside, "\""));
}

bool is_ruler(std::string_view line) {
  if (line.size() < 3 || is_ascii_letter(widen(line[0]))) return false;
  const std::u32string characters = characters_of(line);
  return characters.size() >= 3 && all_of(characters, [](char32_t c) { return is_in(c, U"-=_*~#+.:/\\ —–─═"); }) &&
         std::count(characters.begin(), characters.end(), characters[0]) * 2 >= std::ssize(characters);
}

bool is_equation(std::string_view line) {
  const std::size_t equals = line.find('=');
  const std::string_view left = trim_right(line.substr(0, std::min(equals, line.find(":="))));
  if (equals == std::string_view::npos || left.size() < 3 || left.size() > 60 || !is_letter(widen(left[0])) ||
      left.ends_with(':'))
    return false;
  const std::size_t open = left.find('(');
  if (left.ends_with(')') && open < left.find(' ') && open >= 3) return includes(line.substr(equals), "{");
  const std::size_t dot = left.find('.');
  return dot < left.size() - 1 && is_letter(widen(left[dot + 1])) &&
         left.find_first_of(" \t<>|\"") == std::string_view::npos;
}

bool is_short_name(std::string_view name) {
  const std::u32string characters = characters_of(name.substr(0, 16));
  return !characters.empty() && is_upper(characters[0]) && all_of(characters.substr(1), [](char32_t c) {
    return is_prime(c) || is_digit(c) || (c >= U'₀' && c <= U'₉');
  });
}

}  // namespace gls::informal
