#include "notation/informal/choice.h"

#include "notation/informal/compact_writing.h"
#include "notation/informal/informal.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

class Describer {
 public:
  Describer(const Survey& survey, const Evidence& evidence, const Options& options, Dialect& dialect,
            std::vector<Problem>& doubts)
      : survey_(survey), evidence_(evidence), options_(options), dialect_(dialect), doubts_(doubts) {}

  void run() {
    dialect_.arrow = survey_.arrow.empty() ? dialect_.notation->writing.arrow : survey_.arrow;
    dialect_.angled_names = !survey_.rules.empty() && evidence_.angled_rules == survey_.rules.size();
    if (dialect_.notation == &arrow) describe_arrow();
    if (dialect_.notation == &bnf) describe_bnf();
    if (dialect_.notation == &ebnf) describe_ebnf();
  }

 private:
  bool quotes_punctuation() const { return evidence_.quoted_signs > 2 * evidence_.bare_signs; }

  void doubt(const Piece& piece, std::string message, std::vector<Resolution> resolutions) {
    doubts_.push_back({Problem::Kind::assumption, piece.range(), std::move(message), std::move(resolutions)});
  }

  char likely_terminator() const {
    return evidence_.is_most(evidence_.ending_in_semicolon) ? ';'
           : evidence_.is_most(evidence_.ending_in_period)  ? '.'
                                                            : '\0';
  }

  /// Where terminals are not quoted, a last `;` is a terminator only if every rule has one.
  void choose_bare_terminator() {
    const std::size_t rules = survey_.rules.size();
    const bool all = std::max(evidence_.ending_in_semicolon, evidence_.ending_in_period) == rules;
    const bool likely = all && rules >= 2 && (evidence_.terminated_once > 0 || evidence_.ending_in_period >= 3);
    dialect_.terminator = options_.terminator.value_or(likely ? likely_terminator() : '\0');
    if (!likely || options_.terminator) return;
    const char sign = dialect_.terminator;
    const auto body = survey_.rules[0].body;
    const auto last =
        std::find_if(body.rbegin(), body.rend(), [&](const Piece& piece) { return piece.sign == char32_t(sign); });
    doubt(*last, formatted("The `{}` that closes every rule is read as the end of the rule, not as a terminal.", sign),
          {{"It ends the rule", sign == ';' ? "terminator=semicolon" : "terminator=period"},
           {"It is a terminal", "terminator=none"}});
  }

  /// The role of `[ ]` or `{ }` in a file that does not quote its signs.
  BracketRole choose_bare_role(const BracketEvidence& own, const BracketEvidence& other, std::string_view option) {
    if (own.first == nullptr) return BracketRole::terminals;
    const bool in_bnf = dialect_.notation == &bnf;
    if (own.also_quoted && in_bnf) return BracketRole::operators;
    const bool by_example =
        in_bnf && own.as_terminal == 0 && (other.as_operator > other.as_terminal || other.also_quoted);
    const bool operators = own.as_operator > own.as_terminal || by_example;
    const bool certain = operators ? own.before_dots + other.before_dots >= (dialect_.prose ? 1U : 3U)
                                   : own.as_operator == 0 && (!in_bnf || own.as_terminal > 0);
    if (!certain) {
      const std::string_view pair = option == "braces" ? "`{ }`" : "`[ ]`";
      const std::string_view meaning = option == "braces" ? "a loop" : "an option";
      doubt(own.telling != nullptr ? *own.telling : *own.first,
            formatted("{} are read as {} in this file.", pair, operators ? meaning : "terminals"),
            {{formatted("{} mark {}", pair, meaning), formatted("{}=operators", option)},
             {formatted("{} are terminals", pair), formatted("{}=terminals", option)}});
    }
    return operators ? BracketRole::operators : BracketRole::terminals;
  }

  void choose_bare_roles() {
    const Evidence& e = evidence_;
    dialect_.brackets = options_.brackets ? *options_.brackets : choose_bare_role(e.brackets, e.braces, "brackets");
    dialect_.braces = options_.braces ? *options_.braces : choose_bare_role(e.braces, e.brackets, "braces");
    dialect_.parentheses = options_.parentheses.value_or(BracketRole::terminals);
    if (options_.parentheses || e.parentheses.first == nullptr) return;
    if (e.parentheses.also_quoted && dialect_.notation == &bnf) {
      dialect_.parentheses = BracketRole::operators;
    } else if (e.parentheses.as_operator > e.parentheses.as_terminal) {
      dialect_.parentheses = BracketRole::mixed;
      doubt(*e.parentheses.telling,
            "Parentheses that hold a `|` or carry `*`, `+` or `?` are read as groups, and the others as terminals.",
            {{"Only those are groups", "parentheses=mixed"},
             {"All parentheses are groups", "parentheses=operators"},
             {"All parentheses are terminals", "parentheses=terminals"}});
    }
  }

  void describe_arrow() {
    dialect_.hyphen_splits = evidence_.hyphen_splits;
    dialect_.counted =
        survey_.pieces.size() > 1 && parse_number(survey_.pieces[0].text) && survey_.pieces[1].starts_line;
    dialect_.wrapped = survey_.rules.size() > 2 && evidence_.wrapped == survey_.rules.size() && !options_.brackets;
    choose_bare_terminator();
    detect_compact_writing(survey_, options_, dialect_, doubts_);
    if (dialect_.wrapped) {
      doubt(survey_.rules[0].body[0], "The `[ ]` around every body are read as layout, not as terminals.",
            {{"They are terminals", "brackets=terminals"}});
    } else if (dialect_.compact) {
      apply_role_options(BracketRole::terminals, BracketRole::terminals, BracketRole::terminals);
    } else {
      choose_bare_roles();
    }
  }

  void describe_bnf() {
    dialect_.padded_names = true;
    dialect_.angled_names = dialect_.angled_names || evidence_.angled_rules * 10 > survey_.rules.size() * 9;
    dialect_.quotes_punctuation =
        quotes_punctuation() || (evidence_.quoted > 0 && evidence_.bare_signs == 0 && evidence_.uses_operators());
    dialect_.prose = survey_.markup || evidence_.paragraphs >= 3;
    if (dialect_.quotes_punctuation) {
      dialect_.terminator = options_.terminator.value_or(likely_terminator());
      apply_role_options(BracketRole::operators, BracketRole::operators, BracketRole::operators);
    } else {
      choose_bare_terminator();
      choose_bare_roles();
    }
    dialect_.semicolon_comments = survey_.semicolon_comments && dialect_.terminator != ';';
    if (!options_.braces && evidence_.braces.before_dots > 0) dialect_.braces = BracketRole::groups;
    if (!options_.braces && evidence_.braces.holding_code > 0 && dialect_.quotes_punctuation) assume_actions();
  }

  void assume_actions() {
    dialect_.braces = BracketRole::actions;
    doubt(*evidence_.braces.first, "`{ }` are read as holding actions in this file.",
          {{"`{ }` hold actions", "braces=actions"}, {"`{ }` mark a loop", "braces=operators"}});
  }

  void describe_ebnf() {
    dialect_.quotes_punctuation = true;
    dialect_.terminator = options_.terminator.value_or(likely_terminator());
    dialect_.commas = evidence_.commas > 0;
    dialect_.spaced_names = evidence_.spaced_names && dialect_.commas;
    dialect_.semicolon_comments = survey_.semicolon_comments && dialect_.terminator != ';';
    const bool wirth =
        evidence_.options > evidence_.classes || (evidence_.braces.first != nullptr && evidence_.classes == 0);
    const bool classes = dialect_.arrow == "::=" && !wirth;
    apply_role_options(BracketRole::operators, classes ? BracketRole::classes : BracketRole::operators,
                       BracketRole::operators);
    if (classes && !options_.brackets && evidence_.classes == 0 && evidence_.brackets.first != nullptr) {
      doubt(*evidence_.brackets.first, "`[ ]` are read as a class of characters in this file.",
            {{"`[ ]` hold characters", "brackets=classes"}, {"`[ ]` mark an option", "brackets=operators"}});
    }
    if (!options_.braces && evidence_.braces.holding_code > 0) assume_actions();
  }

  void apply_role_options(BracketRole parentheses, BracketRole brackets, BracketRole braces) {
    dialect_.parentheses = options_.parentheses.value_or(parentheses);
    dialect_.brackets = options_.brackets.value_or(brackets);
    dialect_.braces = options_.braces.value_or(braces);
  }

  const Survey& survey_;
  const Evidence& evidence_;
  const Options& options_;
  Dialect& dialect_;
  std::vector<Problem>& doubts_;
};

}  // namespace

const Notation* choose_notation(const Survey& survey, const Evidence& evidence, const Notation* named) {
  if (survey.rules.empty()) return &arrow;
  const bool pointed = !is_one_of(survey.arrow, {"::=", "::==", ":=", ":==", "=", ":", "：：＝", "::＝", "∷="});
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

void describe_dialect(const Survey& survey, const Evidence& evidence, const Options& options, Dialect& dialect,
                      std::vector<Problem>& doubts) {
  Describer(survey, evidence, options, dialect, doubts).run();
}

}  // namespace gls::informal
