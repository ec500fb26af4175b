#include "notation/informal/survey.h"

#include <map>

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
    if ((reader_.at("/*") && reader_.skip_past("*/")) || (reader_.at("(*") && reader_.skip_past("*)"))) {
      survey_.block_comments = true;
      return true;
    }
    if (reader_.at("<?") && reader_.skip_past("?>")) return true;
    if (place.starts_line && reader_.at("--") && !reader_.at("-->")) {
      survey_.markup = survey_.markup || is_letter(reader_.byte(2));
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
    } else if ((first == '<' || first == U'⟨') && take_angled_name(reader_)) {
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

struct Candidate {
  std::size_t first;
  std::size_t name;
  std::size_t arrow;
};

/// A line that opens with an optional number, a name and a sign that could be an arrow.
std::optional<Candidate> candidate_at(const std::vector<Piece>& pieces, std::size_t first) {
  const auto at = [&](std::size_t index) -> const Piece& { return pieces[std::min(index, pieces.size() - 1)]; };
  const auto is_number = [&](std::size_t index) { return is_digit(widen(at(index).text[0])); };
  std::size_t name = first;
  if (at(name).kind == PieceKind::character_class) {
    name += 1;
  } else if (is_in(at(name).sign, U"([") && is_number(name + 1)) {
    name += 3;
  } else if (is_number(name) && is_in(at(name + 1).sign, U".):")) {
    name += 2;
  }
  if (name + 1 >= pieces.size() || (at(name).kind != PieceKind::word && at(name).kind != PieceKind::angled)) return {};
  std::size_t arrow = name + 1;
  const bool word = at(name).kind == PieceKind::word;
  while (
      word && arrow + 1 < pieces.size() && arrow < name + 8 && !at(arrow).starts_line &&
      (at(arrow).kind == PieceKind::word || (at(arrow).sign == '-' && at(arrow).glued && at(name).text.size() > 1))) {
    ++arrow;
  }
  const Piece& sign = at(arrow);
  const bool spaced = arrow > name + 1 && !at(arrow - 1).glued;
  const bool dash = sign.sign == '-' && sign.glued && at(name).text.size() == 1 && is_upper(widen(at(name).text[0]));
  if (spaced ? sign.sign == '=' : sign.kind == PieceKind::arrow || sign.sign == '=' || sign.sign == ':' || dash) {
    return Candidate{first, name, arrow};
  }
  return std::nullopt;
}

/// `Terminals = { … }`, `Start: S`, `NUMBER = /…/` and their like say nothing about the arrow of the rules.
bool is_header(const std::vector<Piece>& pieces, Candidate candidate) {
  if (pieces[candidate.arrow].kind == PieceKind::arrow || candidate.arrow + 1 == pieces.size()) return false;
  const std::string name = lower_case(pieces[candidate.name].text);
  const char32_t next = pieces[candidate.arrow + 1].sign;
  const std::initializer_list<std::string_view> words{"termin", "start", "axiom",  "produc",
                                                      "gram",   "token", "symbol", "title"};
  return (next == '/' && !pieces[candidate.arrow + 1].glued) || (name.size() <= 2 && is_in(next, U"{(")) ||
         any_of(words, [&](std::string_view word) { return includes(name, word); });
}

void find_rules(Survey& survey) {
  const std::vector<Piece>& pieces = survey.pieces;
  std::vector<Candidate> candidates;
  std::map<std::string_view, std::size_t> votes;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const auto candidate = pieces[i].starts_line ? candidate_at(pieces, i) : std::nullopt;
    if (!candidate || (!candidates.empty() && i <= candidates.back().arrow)) continue;
    candidates.push_back(*candidate);
    const Piece& arrow = pieces[candidate->arrow];
    votes[arrow.text] += is_header(pieces, *candidate) ? 1 : arrow.kind == PieceKind::arrow ? 24 : 10;
  }
  if (votes.empty()) return;
  survey.arrow =
      std::max_element(votes.begin(), votes.end(), [](auto a, auto b) { return a.second < b.second; })->first;
  const bool strong = survey.arrow.size() > 1;
  std::erase_if(candidates, [&](Candidate candidate) {
    const Piece& arrow = pieces[candidate.arrow];
    return arrow.text != survey.arrow && !(strong && arrow.kind == PieceKind::arrow);
  });
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    const Candidate candidate = candidates[i];
    const std::size_t end = i + 1 < candidates.size() ? candidates[i + 1].first : pieces.size();
    const char* name_begin = pieces[candidate.name].text.data();
    const std::string_view last = pieces[candidate.arrow - 1].text;
    survey.rules.push_back({{name_begin, static_cast<std::size_t>(last.data() - name_begin) + last.size()},
                            pieces[candidate.name].kind == PieceKind::angled,
                            pieces[candidate.arrow].text,
                            std::span(pieces).subspan(candidate.arrow + 1, end - candidate.arrow - 1)});
  }
}

}  // namespace

Survey survey_text(std::string_view text, std::uint32_t sample_size) {
  Survey survey;
  Surveyor(text, survey).run(sample_size);
  if (survey.marked == nullptr) find_rules(survey);
  return survey;
}

}  // namespace gls
