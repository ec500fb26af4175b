#include "notation/detection.h"

#include "notation/compact_writing.h"
#include "notation/evidence.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// A few hundred rules: enough to know a file's habits, and little enough to read again on each keystroke.
constexpr std::uint32_t sample_size = 16 * 1024;
/// Compact writing is cut by the names of all rules, so such a file is surveyed whole.
constexpr std::uint32_t whole_file = 1024 * 1024;

std::optional<Notation> notation_of_name(std::string_view file_name) {
  const std::string name = lower_case(file_name.substr(file_name.find_last_of("/\\") + 1));
  const std::size_t dot = name.rfind('.');
  const std::string_view suffix = dot == std::string::npos ? "" : std::string_view(name).substr(dot + 1);
  if (is_one_of(suffix, {"y", "yy", "ypp", "y++", "yxx", "jison", "racc"})) return Notation::yacc;
  if (suffix == "g4") return Notation::antlr;
  if (suffix == "atg") return Notation::coco;
  if (is_one_of(suffix, {"isoebnf", "iso-ebnf", "wsn"})) return Notation::ebnf;
  return notation_named(suffix);
}

std::string_view foreign_format(std::string_view text, const Survey& survey) {
  if (includes(text.substr(0, 512), {"\0", 1})) return "binary data";
  const std::vector<Piece>& pieces = survey.pieces;
  const std::size_t first = !pieces.empty() && pieces[0].sign == '[' ? 1 : 0;
  if (pieces.size() < first + 3) return {};
  if (pieces[first].sign == '{' && pieces[first + 1].kind == PieceKind::quoted && pieces[first + 2].sign == ':')
    return "JSON";
  return text.starts_with("<?xml ") || text.starts_with("<!DOCTYPE ") ? "XML or HTML" : "";
}

class Detector {
 public:
  Detector(const Survey& survey, std::string_view file_name, const Options& options)
      : survey_(survey), evidence_(gather_evidence(survey)), named_(notation_of_name(file_name)), options_(options) {}

  Detection run() {
    dialect_.notation = options_.notation.value_or(survey_.marked.value_or(choose_notation()));
    dialect_.arrow = survey_.arrow;
    dialect_.sections = survey_.marked == dialect_.notation;
    dialect_.leading_bar_is_empty = options_.leading_bar_is_empty;
    dialect_.angled_names = !survey_.rules.empty() && evidence_.angled_rules == survey_.rules.size();
    if (dialect_.notation == Notation::arrow) {
      describe_arrow();
    } else if (dialect_.notation == Notation::bnf) {
      describe_bnf();
    } else if (dialect_.notation == Notation::ebnf) {
      describe_ebnf();
    } else {
      describe_fixed_notation();
    }
    return std::move(result_);
  }

 private:
  bool most_rules(std::size_t count) const { return 2 * count > survey_.rules.size(); }
  bool quotes_punctuation() const { return evidence_.quoted_signs > 2 * evidence_.bare_signs; }
  bool uses_operators() const {
    return evidence_.postfix + evidence_.parentheses.as_operator + evidence_.brackets.as_operator +
               evidence_.braces.as_operator >
           0;
  }

  bool is_abnf() const {
    const bool slashed = evidence_.slashes > 0 && evidence_.bars == 0 && evidence_.quoted > 0;
    const bool terminated = most_rules(evidence_.ending_in_semicolon + evidence_.ending_in_period);
    return named_ == Notation::abnf || (!terminated && (evidence_.abnf > evidence_.bars || slashed ||
                                                        (survey_.semicolon_comments && evidence_.bars == 0)));
  }

  Notation choose_notation() const {
    const std::string_view arrow = survey_.arrow;
    if (survey_.rules.empty()) return named_.value_or(Notation::arrow);
    const bool pointed = !is_one_of(arrow, {"::=", "::==", ":=", ":==", "=", ":", "：：＝", "::＝", "∷="});
    if (most_rules(evidence_.angled_rules)) return pointed && !uses_operators() ? Notation::arrow : Notation::bnf;
    const bool brackets = evidence_.parentheses.first != nullptr || evidence_.brackets.first != nullptr ||
                          evidence_.braces.first != nullptr;
    if (pointed) {
      const bool quoting = evidence_.quoted > 0 && evidence_.quoted > 4 * evidence_.bare_signs;
      return quoting && (uses_operators() || (brackets && evidence_.quoted_signs > 0)) ? Notation::ebnf
                                                                                       : Notation::arrow;
    }
    if (arrow == ":" && (named_ == Notation::yacc || named_ == Notation::antlr || named_ == Notation::pgen))
      return *named_;
    if (arrow == "=" && named_ == Notation::coco) return Notation::coco;
    if (arrow == "=" && is_abnf()) return Notation::abnf;
    const bool terminated = most_rules(evidence_.ending_in_semicolon + evidence_.ending_in_period);
    if (arrow == ":" && !terminated && evidence_.python_tokens > 0 && !survey_.block_comments &&
        named_ != Notation::ebnf) {
      return Notation::pgen;
    }
    const bool like_gbnf = evidence_.has_root && evidence_.single_quoted == 0 && !survey_.block_comments && !named_;
    if (arrow == "::=" && (named_ == Notation::gbnf || (like_gbnf && evidence_.quoted + evidence_.classes > 0)))
      return Notation::gbnf;
    // With nothing quoted, signs such as `+` and `=` are terminals, and so are parentheses that group nothing.
    const bool bare = evidence_.quoted == 0 && evidence_.classes == 0;
    const bool plain =
        !uses_operators() && !terminated && evidence_.brackets.first == nullptr && evidence_.braces.first == nullptr;
    return bare && (evidence_.bare_signs > 0 || (plain && arrow != ":" && named_ != Notation::ebnf)) ? Notation::arrow
                                                                                                     : Notation::ebnf;
  }

  void doubt(const Piece& piece, std::string message, std::vector<Resolution> resolutions) {
    result_.doubts.push_back({Problem::Kind::assumption, piece.range(), std::move(message), std::move(resolutions)});
  }

  char likely_terminator() const {
    return most_rules(evidence_.ending_in_semicolon) ? ';' : most_rules(evidence_.ending_in_period) ? '.' : '\0';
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
    const bool bnf = dialect_.notation == Notation::bnf;
    if (own.also_quoted && bnf) return BracketRole::operators;
    const bool by_example = bnf && own.as_terminal == 0 && (other.as_operator > other.as_terminal || other.also_quoted);
    const bool operators = own.as_operator > own.as_terminal || by_example;
    const bool certain = operators ? own.before_dots + other.before_dots >= (dialect_.prose ? 1U : 3U)
                                   : own.as_operator == 0 && (!bnf || own.as_terminal > 0);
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
    if (e.parentheses.also_quoted && dialect_.notation == Notation::bnf) {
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
    if (dialect_.arrow.empty()) dialect_.arrow = "->";
    dialect_.hyphen_splits = evidence_.hyphen_splits;
    dialect_.counted =
        survey_.pieces.size() > 1 && parse_number(survey_.pieces[0].text) && survey_.pieces[1].starts_line;
    dialect_.wrapped = survey_.rules.size() > 2 && evidence_.wrapped == survey_.rules.size() && !options_.brackets;
    choose_bare_terminator();
    detect_compact_writing(survey_, options_, dialect_, result_.doubts);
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
    if (dialect_.arrow.empty()) dialect_.arrow = "::=";
    dialect_.angled_names = dialect_.angled_names || evidence_.angled_rules * 10 > survey_.rules.size() * 9;
    dialect_.quotes_punctuation =
        quotes_punctuation() || (evidence_.quoted > 0 && evidence_.bare_signs == 0 && uses_operators());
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
    if (dialect_.arrow.empty()) dialect_.arrow = "::=";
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

  void describe_fixed_notation() {
    const Notation notation = dialect_.notation;
    const bool colon = notation == Notation::pgen || notation == Notation::yacc || notation == Notation::antlr;
    dialect_.arrow = colon ? ":" : notation == Notation::gbnf ? "::=" : "=";
    dialect_.terminator = notation == Notation::coco ? '.' : colon && notation != Notation::pgen ? ';' : '\0';
    dialect_.quotes_punctuation = true;
    dialect_.angled_names = false;
    dialect_.commas = false;
    dialect_.racc = survey_.racc;
    const bool groups = notation != Notation::yacc || survey_.racc || survey_.yacc_operators;
    dialect_.parentheses = groups ? BracketRole::operators : BracketRole::terminals;
    dialect_.brackets = notation == Notation::gbnf ? BracketRole::classes : BracketRole::operators;
    dialect_.braces = notation == Notation::coco ? BracketRole::operators : BracketRole::terminals;
  }

  void apply_role_options(BracketRole parentheses, BracketRole brackets, BracketRole braces) {
    dialect_.parentheses = options_.parentheses.value_or(parentheses);
    dialect_.brackets = options_.brackets.value_or(brackets);
    dialect_.braces = options_.braces.value_or(braces);
  }

  const Survey& survey_;
  const Evidence evidence_;
  const std::optional<Notation> named_;
  const Options& options_;
  Detection result_;
  Dialect& dialect_ = result_.dialect;
};

}  // namespace

Detection detect(std::string_view text, std::string_view file_name, const Options& options) {
  Survey survey = survey_text(text, sample_size);
  Detection detection = Detector(survey, file_name, options).run();
  if (detection.dialect.compact && survey.examined <= text.size()) {
    survey = survey_text(text, whole_file);
    detection = Detector(survey, file_name, options).run();
  }
  detection.foreign = foreign_format(text, survey);
  detection.examined = std::max(survey.examined, 512U);
  return detection;
}

}  // namespace gls
