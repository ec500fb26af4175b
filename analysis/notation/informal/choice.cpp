#include "notation/informal/choice.h"

#include "notation/informal/informal.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

char likely_terminator(const Evidence& evidence) {
  if (evidence.is_most(evidence.ending_in_semicolon)) return ';';
  return evidence.is_most(evidence.ending_in_period) ? '.' : '\0';
}

/// A sign that stands between nearly all symbols is no symbol itself.
char find_joiner(const Evidence& evidence, bool quoting) {
  constexpr std::size_t least_uses = 4;
  const bool bare = evidence.glued_rules == 0 && evidence.neighbours == 0;
  if (evidence.periods > 4 * evidence.neighbours &&
      (evidence.quoted > 0 ? evidence.periods >= 2 : bare && evidence.periods >= least_uses))
    return '.';
  if (quoting)
    return evidence.commas > 0 &&
                   (evidence.quoted_comma || evidence.spaced_names || evidence.commas >= evidence.neighbours)
               ? ','
               : '\0';
  return bare && evidence.commas >= least_uses + evidence.ending_in_comma + 2 * evidence.parentheses.pairs ? ',' : '\0';
}

void describe_names(const Survey& survey, const Evidence& evidence, Dialect& dialect) {
  const bool angled_heads = evidence.angled_rules * 10 > evidence.rules * 7;
  dialect.angled_names = (angled_heads && evidence.used_bare < 2) || evidence.used_angled > 4 * evidence.used_bare;
  dialect.padded_names = dialect.notation == &bnf || angled_heads;
  dialect.spaced_names = evidence.spaced_names && dialect.joiner == ',';
  dialect.hyphen_splits = evidence.hyphen_splits && dialect.notation != &ebnf;
  dialect.optional_names = evidence.optional_names;
  if (!survey.rules.empty() && !survey.rules[0].angled) dialect.name_markup = survey.rules[0].opener;
  constexpr std::size_t most_names = 500;
  for (const SurveyedRule& rule : survey.rules) {
    const bool listed = includes(rule.name, " ") ? !dialect.spaced_names
                                                 : is_quote(first_character(rule.opener).value) ||
                                                       (evidence.single_quoted > 0 && rule.name.ends_with('\''));
    if (listed && !rule.angled && dialect.names.size() < most_names) dialect.names.emplace_back(rule.name);
  }
  sort_unique(dialect.names);
}

}  // namespace

const Notation* choose_notation(const Survey& survey, const Evidence& evidence, const Notation* named) {
  if (survey.rules.empty()) return &arrow;
  const bool pointed = !is_one_of(survey.arrow, {"::=", "::==", ":=", ":==", "=", ":", "::", "：：＝", "::＝", "∷="});
  const bool operators = evidence.uses_operators();
  if (evidence.is_most(evidence.angled_rules)) return pointed && !operators ? &arrow : &bnf;
  const bool brackets = evidence.brackets.first != nullptr || evidence.braces.first != nullptr;
  if (pointed) {
    const bool quoting = evidence.quoted > 0 && evidence.quoted > 4 * evidence.bare_signs;
    const bool grouping = (brackets || evidence.parentheses.first != nullptr) && evidence.quoted_signs > 0;
    return quoting && (operators || grouping) ? &ebnf : &arrow;
  }
  // With nothing quoted, signs such as `+` and `=` are terminals, and so are parentheses that group nothing.
  const bool bare = evidence.quoted == 0 && evidence.classes == 0;
  const bool plain = !operators && !evidence.is_terminated() && !brackets;
  return bare && (evidence.bare_signs > 0 || (plain && survey.arrow != ":" && named != &ebnf)) ? &arrow : &ebnf;
}

void describe_dialect(const Survey& survey, const Evidence& evidence, const Options& options, Dialect& dialect) {
  const bool strict = dialect.notation == &ebnf;
  const bool quotes_signs = evidence.quoted_signs > 2 * evidence.bare_signs ||
                            (evidence.quoted > 0 && evidence.bare_signs == 0 && evidence.uses_operators());
  dialect.quotes_punctuation = strict || (dialect.notation == &bnf && quotes_signs);
  dialect.signs = strict ? SignRole::operators : dialect.notation == &bnf ? SignRole::mixed : SignRole::terminals;
  dialect.parentheses = dialect.brackets = dialect.braces =
      dialect.quotes_punctuation ? BracketRole::operators : BracketRole::terminals;
  if (strict && dialect.arrow == "::=" && evidence.brackets.first == nullptr && evidence.braces.first == nullptr)
    dialect.brackets = BracketRole::classes;
  dialect.terminator = dialect.quotes_punctuation ? likely_terminator(evidence) : '\0';
  dialect.semicolon_comments =
      survey.semicolon_comments && !evidence.is_most(evidence.ending_in_semicolon) && options.terminator != ';';
  dialect.joiner = find_joiner(evidence, dialect.quotes_punctuation);
  dialect.marks_loops = evidence.braces.repeated > 0 && evidence.braces.repeated >= evidence.braces.as_operator;
  dialect.finds_actions = !options.braces;
  dialect.wrapped =
      dialect.notation == &arrow && evidence.rules > 2 && evidence.wrapped == evidence.rules && !options.brackets;
  describe_names(survey, evidence, dialect);
}

}  // namespace gls::informal
