#include "notation/informal/questions.h"

#include <array>

#include "notation/informal/informal.h"
#include "notation/informal/weights.h"
#include "support/format.h"

namespace gls::informal {
namespace {

bool is_quoting(const Case& file) { return file.bare_sign == odd::bare_sign; }

/// Who uses one operator uses others, and a textbook's arrow notation has none.
int prior_of_operators(const Case& file, BracketRole own) {
  const Dialect& dialect = file.dialect;
  const auto is_operator = [](BracketRole role) {
    return role == BracketRole::operators || role == BracketRole::mixed || role == BracketRole::groups;
  };
  const int others = int{is_operator(dialect.parentheses)} + int{is_operator(dialect.brackets)} +
                     int{is_operator(dialect.braces)} - int{is_operator(own)};
  if (dialect.notation == &ebnf) return file.evidence.quoted_signs > 0 ? -3 : -2;
  return others > 0 ? -1 : dialect.notation == &bnf ? 1 : 3;
}

Question ask_compact(const Case& file) {
  const CompactSigns& signs = file.compact;
  if (file.options.compact || signs.as_spaced == 0) return {};
  return {"compact",
          "",
          {{"no", signs.as_spaced, "blanks separate the symbols"},
           {"yes", signs.as_compact, "symbols are written without blanks"}}};
}

Question ask_terminator(const Case& file) {
  const Evidence& evidence = file.evidence;
  const std::size_t most =
      std::max({evidence.ending_in_semicolon, evidence.ending_in_period, evidence.ending_in_comma});
  if (file.options.terminator || 3 * most < evidence.rules ||
      (file.dialect.signs == SignRole::operators && most > evidence.ending_in_comma))
    return {};
  const char sign = most == evidence.ending_in_semicolon ? ';' : most == evidence.ending_in_period ? '.' : ',';
  return {"terminator",
          "",
          {{"none", 0, formatted("a last `{}` is a terminal", sign)},
           {std::string(name_of_terminator(sign)), 2, formatted("a last `{}` ends the rule", sign)}}};
}

Question ask_bar(const Case& file) {
  const Evidence& evidence = file.evidence;
  if (file.options.bar || file.dialect.notation == &ebnf) return {};
  Question question{"bar", "", {{"|", 0, "`|` separates alternatives"}}};
  const bool heads_repeat = 4 * evidence.names <= 3 * evidence.rules;
  if (evidence.single_bars > 0) {
    // Where each line is one production, bars that only ever open a body are hardly there to part two.
    const bool only_leading =
        evidence.single_bars == evidence.leading_bars && evidence.rules > 8 * evidence.single_bars;
    // Brackets are asked about later, and would not be seen to hold a choice.
    const bool in_groups = evidence.parentheses.as_operator > 0;
    if (heads_repeat && !in_groups && !evidence.bar_makes_choice)
      question.answers.push_back({"none",
                                  only_leading ? -1 - odd::bare_bar * static_cast<int>(evidence.single_bars)
                                               : 2 - static_cast<int>(evidence.leading_bars),
                                  "`|` is a terminal"});
    return question;
  }
  for (const std::string_view sign : evidence.separators) {
    const int prior = (sign == "||" ? 1 : sign == "/" ? 3 : 4) + (heads_repeat ? odd::surely : 0);
    question.answers[0].statement = "only `|` separates alternatives";
    question.answers.push_back({std::string(sign), prior, formatted("`{}` separates alternatives", sign)});
  }
  return question;
}

Question ask_lines(const Case& file) {
  if (file.options.lines_are_alternatives || file.evidence.plain_breaks == 0) return {};
  // Who writes bars has little reason to leave some out.
  const int prior = 1 + odd::bars_and_lines * static_cast<int>(file.evidence.barred_breaks) +
                    static_cast<int>(file.evidence.single_bars / 4);
  return {"lines",
          "\r\n",
          {{"continued", 0, "a line without `|` goes on from the line above"},
           {"alternatives", prior, "each line of a rule is an alternative"}}};
}

Question ask_leading_bar(const Case& file) {
  if (file.options.leading_bar_is_empty || file.evidence.leading_bars == 0) return {};
  return {"leading-bar",
          "|",
          {{"empty", 0, "a `|` that opens a rule has an empty alternative before it"},
           {"ignored", 1, "a `|` that opens a rule is only layout"}}};
}

Question ask_signs(const Case& file) {
  if (file.options.signs || file.evidence.operator_signs == 0) return {};
  const Answer all{"operators", 0, "all unquoted `*`, `+`, `?`, `-` and `/` are operators"};
  const std::string mixed = "`*`, `+` and `?` repeat a symbol that they cling to";
  if (file.dialect.notation == &ebnf) {
    if (file.evidence.bare_signs + file.evidence.spaced_operators == 0) return {};
    // One misplaced operator is a slip, and no habit.
    return {"signs",
            "",
            {all,
             {"mixed", file.evidence.spaced_operators > 0 ? 3 : odd::syntax_error + 1,
              mixed + ", and other signs are terminals"}}};
  }
  const int prior =
      std::min(prior_of_operators(file, BracketRole::terminals), 1) - (file.dialect.notation == &bnf ? 2 : 0);
  Question question{
      "signs", "*+?", {{"mixed", prior, mixed}, {"terminals", 0, "`*`, `+` and `?` after a symbol are terminals"}}};
  if (file.dialect.quotes_punctuation) question.answers.push_back({all.value, 3, all.statement});
  return question;
}

Question ask_parentheses(const Case& file) {
  if (file.options.parentheses || file.evidence.parentheses.first == nullptr ||
      (is_quoting(file) && file.evidence.parentheses.also_quoted))
    return {};
  const int prior = std::min(prior_of_operators(file, file.dialect.parentheses), 2);
  // With no quotes in the file and no pair that does anything, they are the language's own.
  const bool idle = file.dialect.arrow == ":" && !is_quoting(file) && file.evidence.quoted == 0 &&
                    file.evidence.parentheses.as_operator == 0;
  const Answer groups{"operators",
                      idle                              ? odd::likely
                      : file.dialect.quotes_punctuation ? prior - 2
                                                        : prior + 1,
                      "all parentheses are groups"};
  const Answer mixed{"mixed", prior,
                     "parentheses that hold a `|` or carry `*`, `+` or `?` are groups, and the others terminals"};
  const Answer terminals{"terminals", 0, "all parentheses are terminals"};
  return {"parentheses", "(", {terminals, groups, mixed}};
}

Question ask_pair(const Case& file, std::string_view option, std::string_view pair, std::string_view meaning,
                  BracketRole now) {
  const int prior = prior_of_operators(file, now);
  return {option,
          pair.substr(1, 1),
          {{"terminals", 0, formatted("{} are terminals", pair)},
           {"operators", prior, formatted("{} mark {}", pair, meaning)},
           {"mixed", prior + 2, formatted("{} mark {}, unless they look like program text", pair, meaning)}}};
}

void add_names(const Case& file, const BracketEvidence& evidence, std::string_view pair, Question& question) {
  // Nearly every pair must hold one word, and rules must be named so.
  const bool only_so = evidence.around_rule >= 2 && evidence.around_rule == file.evidence.rule_uses;
  if ((only_so || evidence.in_heads) && 10 * evidence.around_word >= 8 * evidence.pairs)
    question.answers.push_back(
        {"names", evidence.in_heads ? -odd::surely : -2, formatted("{} enclose the name of a rule", pair)});
}

Question ask_brackets(const Case& file) {
  const Evidence& evidence = file.evidence;
  if (file.options.brackets || evidence.brackets.first == nullptr || file.dialect.wrapped) return {};
  Question question = ask_pair(file, "brackets", "`[ ]`", "an option", file.dialect.brackets);
  add_names(file, evidence.brackets, "`[ ]`", question);
  const bool wirth = evidence.options > evidence.classes || (evidence.braces.first != nullptr && evidence.classes == 0);
  // As the W3C writes.
  if (file.dialect.notation == &ebnf && file.dialect.arrow == "::=" && !wirth && evidence.brackets.around_rule == 0)
    question.answers.push_back({"classes", evidence.classes > 0 ? -2 * odd::surely : -3, "`[ ]` hold characters"});
  return question;
}

Question ask_braces(const Case& file) {
  const BracketEvidence& evidence = file.evidence.braces;
  if (file.options.braces || evidence.first == nullptr) return {};
  Question question = ask_pair(file, "braces", "`{ }`", "a loop", file.dialect.braces);
  add_names(file, evidence, "`{ }`", question);
  // As the SQL standards write.
  if (evidence.repeated > 0)
    question.answers.push_back({"groups", evidence.before_dots > 0 ? -2 * odd::surely : 2, "`{ }` are groups"});
  if (evidence.holding_code > 0 && file.dialect.quotes_punctuation) {
    const int plain_pairs = static_cast<int>(evidence.pairs - evidence.holding_code);
    question.answers.push_back({"actions", std::min(plain_pairs, 3) * odd::perhaps, "`{ }` hold actions"});
  }
  return question;
}

}  // namespace

std::span<Question (*const)(const Case&)> questions() {
  static constexpr std::array all{ask_compact, ask_terminator, ask_bar,         ask_parentheses, ask_brackets,
                                  ask_braces,  ask_signs,      ask_leading_bar, ask_lines};
  return all;
}

void apply_answers(const Options& options, const CompactSigns& compact, Dialect& dialect) {
  dialect.terminator = options.terminator.value_or(dialect.terminator);
  dialect.parentheses = options.parentheses.value_or(dialect.parentheses);
  dialect.brackets = options.brackets.value_or(dialect.brackets);
  dialect.braces = options.braces.value_or(dialect.braces);
  dialect.signs = options.signs.value_or(dialect.signs);
  dialect.leading_bar_is_empty = options.leading_bar_is_empty.value_or(dialect.leading_bar_is_empty);
  dialect.lines_are_alternatives = options.lines_are_alternatives.value_or(dialect.lines_are_alternatives);
  if (options.bar) dialect.bar = options.bar == "none" ? "" : *options.bar;
  if (!options.compact || !dialect.notation->writing.may_be_compact) return;
  dialect.compact = *options.compact;
  dialect.names = dialect.compact ? compact.names : compact.spaced_names;
  dialect.words = dialect.compact ? compact.words : std::vector<std::string>();
}

}  // namespace gls::informal
