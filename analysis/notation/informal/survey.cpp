#include "notation/informal/survey.h"

#include "notation/informal/heads.h"
#include "notation/notations.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

/// How far to look for the first rule: past a long licence or preface.
constexpr std::uint32_t longest_preamble = 256 * 1024;

class Surveyor {
 public:
  Surveyor(std::string_view text, Survey& survey)
      : reader_(text, true, dialect_, Section::preamble, tokens_), survey_(survey) {
    dialect_.padded_names = true;
  }

  void run(std::uint32_t sample_size) {
    std::uint32_t end = longest_preamble;
    Piece next{.starts_line = true, .text = {}};
    for (bool in_rules = false; reader_.position() < end && !reader_.at_end();) {
      if (!reader_.take_while(is_blank).empty()) {
        next.glued = false;
        next.indented = next.starts_line;
      } else if (reader_.take_line_end()) {
        next = {.starts_line = true, .after_blank_line = next.starts_line, .text = {}};
      } else if (next.starts_line && at_marker()) {
        break;
      } else if (skip_comment(next)) {
        next.glued = next.after_blank_line = false;
      } else {
        take_piece(next);
        survey_.pieces.push_back(next);
        const bool defines = next.kind == PieceKind::arrow || next.sign == '=' || next.sign == ':';
        if (defines && !in_rules) end = std::max(reader_.position() + sample_size, sample_size);
        in_rules = in_rules || defines;
        next = {.glued = true, .text = {}};
      }
    }
    survey_.opening = reader_.text_since(0);
    survey_.examined = reader_.examined();
  }

 private:
  bool at_marker() {
    for (const Notation* notation : notations()) {
      const auto at_mark = notation->recognition.at_mark;
      if (at_mark == nullptr || !at_mark(reader_)) continue;
      survey_.marked = notation;
      reader_.take_rest_of_line();
      return true;
    }
    return false;
  }

  bool skip_comment(const Piece& place) {
    const bool set_off = !place.glued;
    if (!set_off || !is_in(reader_.byte(), U"/(#;-<")) return false;
    const bool pascal = reader_.at("(*") && !is_in(reader_.byte(2), U"|)");
    if ((reader_.at("/*") && reader_.skip_past("*/")) || (pascal && reader_.skip_past("*)"))) {
      survey_.block_comments = true;
      return true;
    }
    if (reader_.at("<?") && reader_.skip_past("?>")) return true;
    if (place.starts_line && reader_.at("--") && !reader_.at("-->")) {
      if (!reader_.at_word("--p") || !reader_.skip_past("--/p")) reader_.take_rest_of_line();
      return true;
    }
    const bool semicolon = reader_.at(";") && (survey_.semicolon_comments || (place.starts_line && reader_.ahead([&] {
                                                 reader_.advance();
                                                 return reader_.skip_blanks(),
                                                        !reader_.at_line_end() && !reader_.at("/");
                                               })));
    const bool hash =
        reader_.at("#") && !reader_.at("#x") &&
        (place.starts_line || (is_blank(reader_.byte(1)) && is_letter(reader_.byte(2)) && is_lower(reader_.byte(3))));
    if (!semicolon && !hash && !reader_.at("//")) return false;
    survey_.semicolon_comments = survey_.semicolon_comments || semicolon;
    reader_.take_rest_of_line();
    return true;
  }

  void take_piece(Piece& piece) {
    piece.offset = reader_.position();
    const char32_t first = reader_.peek();
    if (is_word_character(first)) {
      piece.kind = PieceKind::word;
      do {
        reader_.take_while(is_word_character);
      } while (reader_.byte() == '-' && is_lower(reader_.byte(1)) && !is_upper(reader_.previous()) &&
               reader_.take("-"));
      // A quote after a word is a prime, unless it opens a string of one sign.
      while (is_prime(reader_.peek()) && !(reader_.byte(2) == '\'' && is_in(reader_.byte(1), U"+-*/,;=()<>"))) {
        reader_.skip_character();
        reader_.take_while(is_word_character);
      }
    } else if (is_quote(first) && take_string(reader_, Escapes::guessed)) {
      piece.kind = PieceKind::quoted;
    } else if (is_in(first, U"<⟨\u2329\u3008") && take_angled_name(reader_)) {
      piece.kind = PieceKind::angled;
    } else if (const std::uint32_t size = size_of_character_class(reader_); size > 0) {
      piece.kind = PieceKind::character_class;
      reader_.advance(size);
    } else if (first != '|' && take_arrow(reader_, {})) {
      piece.kind = PieceKind::arrow;
    } else {
      piece.sign = first;
      reader_.skip_character();
    }
    piece.text = reader_.text_since(piece.offset);
  }

  Dialect dialect_;
  std::vector<Token> tokens_;
  Reader reader_;
  Survey& survey_;
};

}  // namespace

Survey survey_text(std::string_view text, std::uint32_t sample_size) {
  Survey survey;
  Surveyor(text, survey).run(sample_size);
  return survey;
}

void find_rules(std::string_view text, const Page& page, const Dialect& dialect, Survey& survey) {
  std::vector<Token> tokens;
  Reader reader(text, true, dialect, Section::preamble, tokens);
  reader.comment_syntax = informal::comment_syntax_of(dialect);
  const auto piece_at = [&](std::uint32_t offset) {
    return std::partition_point(survey.pieces.cbegin(), survey.pieces.cend(),
                                [&](const Piece& piece) { return piece.offset < offset; });
  };
  survey.arrow = dialect.arrow;
  for (std::size_t i = 0; i < page.starts.size(); ++i) {
    reader.move_to(page.starts[i].range.begin);
    const auto head = page.starts[i].kind <= PageMark::Kind::half_rule ? informal::take_head(reader) : std::nullopt;
    if (!head) continue;
    const std::uint32_t end =
        std::max(i + 1 < page.starts.size() ? page.starts[i + 1].range.begin : size32(text), head->arrow.end);
    const Node& name = head->name;
    survey.rules.push_back({name.mark.in(text),
                            name.angled,
                            ByteRange{name.range.begin, name.mark.begin}.in(text),
                            {std::to_address(piece_at(head->arrow.end)), std::to_address(piece_at(end))}});
  }
}

}  // namespace gls
