#include "notation/informal/compact_writing.h"

#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A capital with primes or digits: `S`, `E'`, `A1`.
bool is_short_name(std::string_view name) {
  const std::u32string characters = characters_of(name);
  return !characters.empty() && is_upper(characters[0]) && all_of(characters.substr(1), [](char32_t c) {
    return is_prime(c) || is_digit(c) || (c >= U'₀' && c <= U'₉');
  });
}

/// Whether a run of small letters is one terminal, as `id` and `while` are and `ab` and `xyz` are not.
bool looks_like_word(std::string_view run) {
  if (is_one_of(run, {"id", "if", "do", "or", "of", "op", "fi", "od", "to", "in", "ch", "eq", "add", "def", "str"}))
    return true;
  const bool from_one_end = all_of(run, [](char c) { return c <= 'h' || c >= 'w'; });
  return run.size() >= 3 && !from_one_end && run.find_first_of("aeiou") != std::string_view::npos;
}

std::vector<std::string_view> lower_case_runs(std::string_view word) {
  std::vector<std::string_view> runs;
  for (std::size_t begin = 0, end = 0; begin < word.size(); begin = end + 1) {
    for (end = begin; end < word.size() && is_lower(widen(word[end]));) ++end;
    if (end > begin) runs.push_back(word.substr(begin, end - begin));
  }
  return runs;
}

/// `aSb` or `TE'`: its capitals are all rules, or it has one and is not shaped like `Ident` or `NUM`.
bool holds_rule(std::string_view word, std::string_view initials) {
  std::size_t rules = 0;
  std::size_t others = 0;
  for (const char c : word) {
    if (is_upper(widen(c))) ++(includes(initials, {&c, 1}) ? rules : others);
  }
  const bool capitalised = word.size() > 3 && is_upper(widen(word[0])) && looks_like_word(word.substr(1)) && rules == 1;
  return rules > 0 && !capitalised && !includes(word, "_") && (others == 0 || !is_all_capitals(word));
}

struct Signs {
  /// Words with a rule's name in them, words of loose letters, and pairs of words with a blank between.
  std::vector<const Piece*> glued;
  std::vector<const Piece*> loose;
  std::size_t spaced = 0;
  std::vector<std::string> words;
  std::string lone_letters;
};

Signs gather_signs(const Survey& survey, const std::vector<std::string>& names) {
  std::string initials;
  for (const std::string& name : names) initials += name[0];
  Signs signs;
  for (const SurveyedRule& rule : survey.rules) {
    const Piece* previous = nullptr;
    for (const Piece& piece : rule.body) {
      const bool word = piece.kind == PieceKind::word;
      if (word && previous != nullptr && !piece.glued) ++signs.spaced;
      previous = word ? &piece : nullptr;
      if (!word || contains(names, piece.text)) continue;
      const auto runs = lower_case_runs(piece.text);
      for (const std::string_view run : runs) {
        if (run.size() == 1) signs.lone_letters += run;
        if (looks_like_word(run) && !contains(signs.words, run)) signs.words.emplace_back(run);
      }
      if (holds_rule(piece.text, initials) && !is_short_name(piece.text)) {
        signs.glued.push_back(&piece);
      } else if (runs.size() == 1 && runs[0] == piece.text && piece.text.size() > 1 && !looks_like_word(piece.text)) {
        signs.loose.push_back(&piece);
      }
    }
  }
  return signs;
}

void doubt_compactness(const Piece& piece, bool compact, std::vector<Problem>& doubts) {
  doubts.push_back(
      {Problem::Kind::assumption,
       piece.range(),
       formatted("{} is read as {}.", in_backticks(piece.text),
                 compact ? "several symbols written without blanks" : "one symbol"),
       {{"Symbols are written without blanks", "compact=yes"}, {"Blanks separate the symbols", "compact=no"}}});
}

/// Letters that never stand alone, such as `lp`, may be a word that we do not know.
void doubt_loose_letters(const Signs& signs, std::vector<Problem>& doubts) {
  for (const Piece* piece : signs.loose) {
    if (piece->text.find_first_of(signs.lone_letters) != std::string_view::npos) continue;
    std::vector<std::string> with = signs.words;
    with.emplace_back(piece->text);
    doubts.push_back(
        {Problem::Kind::assumption,
         piece->range(),
         formatted("{} is read as one terminal for each letter.", in_backticks(piece->text)),
         {{"Each letter is a terminal", "words=" + (signs.words.empty() ? "none" : join(signs.words, ","))},
          {formatted("{} is one terminal", in_backticks(piece->text)), "words=" + join(with, ",")}}});
    return;
  }
}

}  // namespace

void detect_compact_writing(const Survey& survey, const Options& options, Dialect& dialect,
                            std::vector<Problem>& doubts) {
  if (options.compact == false) return;
  const auto is_short = [](const SurveyedRule& rule) { return !rule.angled && is_short_name(rule.name); };
  if (!options.compact && !all_of(survey.rules, is_short)) return;
  std::vector<std::string> names;
  for (const SurveyedRule& rule : survey.rules) names.emplace_back(rule.name);
  sort_unique(names);
  constexpr std::size_t most_names = 500;  // Far more than anyone writes compactly.
  if (names.size() > most_names) return;

  const Signs signs = gather_signs(survey, names);
  const bool glued = !signs.glued.empty();
  dialect.compact = options.compact.value_or(glued ? 2 * signs.glued.size() > signs.spaced
                                                   : signs.spaced == 0 && !signs.loose.empty());
  if (!options.compact && glued && signs.spaced > 0) doubt_compactness(*signs.glued[0], dialect.compact, doubts);
  if (!dialect.compact) return;
  if (!options.compact && !glued) doubt_compactness(*signs.loose[0], true, doubts);
  if (!options.words && (glued || options.compact)) doubt_loose_letters(signs, doubts);

  dialect.names = std::move(names);
  dialect.words = options.words.value_or(signs.words);
  if (options.words == std::vector<std::string>{"none"}) dialect.words.clear();
  if (options.epsilon && options.epsilon != "none") dialect.words.push_back(*options.epsilon);
  append(dialect.words, std::initializer_list<std::string>{"epsilon", "eps"});
  // An all-capital word with no rule in it, such as `NUM`, is a terminal too.
  for (const SurveyedRule& rule : survey.rules) {
    for (const Piece& piece : rule.body) {
      const bool capitals = piece.kind == PieceKind::word && piece.text.size() > 2 && is_all_capitals(piece.text);
      const auto in_piece = [&](const std::string& name) { return includes(piece.text, name); };
      if (capitals && !options.words && !any_of(dialect.names, in_piece)) dialect.words.emplace_back(piece.text);
    }
  }
  sort_unique(dialect.words);
}

std::uint32_t compact_symbol_size(Reader& reader) {
  const Character first = reader.character();
  std::uint32_t size = first.size;
  for (const auto* known : {&reader.dialect.names, &reader.dialect.words}) {
    for (const std::string& symbol : *known) {
      if (symbol.size() > size && reader.at(symbol)) size = size32(symbol);
    }
  }
  while (is_upper(first.value) && is_prime(reader.character(size).value)) size += reader.character(size).size;
  return size;
}

}  // namespace gls
