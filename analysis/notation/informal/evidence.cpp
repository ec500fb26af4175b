#include "notation/informal/evidence.h"

#include <unordered_set>

#include "notation/informal/text_lines.h"
#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Names = std::unordered_set<std::string_view>;

struct Uses {
  Names angled;
  Names bare;
};

class RuleExaminer {
 public:
  RuleExaminer(const SurveyedRule& rule, const Names& names, Uses& uses, Evidence& evidence)
      : body_(rule.body), names_(names), uses_(uses), evidence_(evidence) {}

  void run() {
    if (body_.empty() || (body_.front().sign == '/' && body_.back().sign == '/')) return;
    for (std::size_t i = 0; i < body_.size(); ++i) {
      if (body_[i].sign == '!' && at(i + 1).sign == '!') break;  // A remark, in the SQL standards.
      body_[i].is_symbol() ? examine_symbol(body_[i]) : examine_sign(i);
      examine_gap(i);
    }
    evidence_.leading_bars += body_[0].sign == '|' ? 1 : 0;
    examine_ending();
  }

 private:
  struct Open {
    std::size_t index;
    bool has_bar = false;
    bool has_code = false;
  };

  const Piece& at(std::size_t index) const {
    static const Piece outside;
    return index < body_.size() ? body_[index] : outside;
  }
  bool is_operand_start(std::size_t index) const { return at(index).is_symbol() || is_in(at(index).sign, U"([{"); }
  bool is_operand_end(std::size_t index) const { return at(index).is_symbol() || is_in(at(index).sign, U")]}"); }

  BracketEvidence& bracket_evidence(char32_t sign) {
    return is_in(sign, U"()") ? evidence_.parentheses : is_in(sign, U"[]") ? evidence_.brackets : evidence_.braces;
  }

  /// What stands between a piece and the one before it.
  void examine_gap(std::size_t i) {
    const Piece& piece = body_[i];
    evidence_.neighbours += piece.is_symbol() && at(i - 1).is_symbol() ? 1 : 0;
    evidence_.plain_breaks += i > 0 && piece.starts_line && !is_in(piece.sign, U"|;.") && at(i - 1).sign != '|' ? 1 : 0;
    evidence_.barred_breaks += i > 0 && piece.starts_line && (piece.sign == '|' || at(i - 1).sign == '|') ? 1 : 0;
    const bool between = is_operand_end(i - 1) && is_operand_start(i + 1) && !at(i + 1).starts_line;
    evidence_.periods += piece.sign == '.' && between ? 1 : 0;
    evidence_.hyphen_splits = evidence_.hyphen_splits ||
                              (piece.sign == '-' && piece.glued && at(i + 1).glued && names_.contains(at(i + 1).text));
    const bool doubled = piece.sign == '|' && at(i + 1).sign == '|' && at(i + 1).glued;
    evidence_.single_bars += piece.sign == '|' && !doubled && !(piece.glued && at(i - 1).sign == '|') ? 1 : 0;
    const bool separates =
        i > 0 && i + 1 < body_.size() && (doubled || is_in(piece.sign, U"/,;") || piece.text == "or");
    const std::string_view sign = doubled ? "||" : piece.text;
    if (separates && !contains(evidence_.separators, sign)) evidence_.separators.push_back(sign);
  }

  void examine_word(std::string_view word) {
    if (names_.contains(word)) uses_.bare.insert(word);
    evidence_.rule_uses += names_.contains(word) ? 1 : 0;
    evidence_.glued_rules += !names_.contains(word) && names_.contains(word.substr(word.size() - 1)) ? 1 : 0;
    if (names_.contains(word) || word.size() <= 4 || !word.ends_with("opt")) return;
    const std::string_view stem = word.substr(0, word.size() - (is_in(widen(word[word.size() - 4]), U"_-") ? 4 : 3));
    if (names_.contains(stem)) evidence_.optional_names.emplace_back(word);
  }

  void examine_symbol(const Piece& piece) {
    if (piece.kind == PieceKind::angled && names_.contains(trim(without_angle_brackets(piece.text))))
      uses_.angled.insert(trim(without_angle_brackets(piece.text)));
    if (piece.kind == PieceKind::character_class) ++evidence_.classes;
    if (piece.kind == PieceKind::quoted) {
      ++evidence_.quoted;
      evidence_.single_quoted += piece.text[0] == '\'' ? 1 : 0;
      const std::u32string characters = characters_of(piece.text);
      const char32_t first = characters.size() > 2 ? characters[1] : U'a';
      evidence_.quoted_signs += is_word_character(first) || is_space(first) ? 0 : 1;
      if (characters.size() == 3 && is_in(first, U"()[]{}")) bracket_evidence(first).also_quoted = true;
    }
    evidence_.quoted_comma = evidence_.quoted_comma || piece.text == "\",\"" || piece.text == "','";
    if (piece.kind != PieceKind::word) return;
    examine_word(piece.text);
    if (piece.text == "ENDMARKER" || piece.text == "NEWLINE" || piece.text == "INDENT") ++evidence_.python_tokens;
    if (const std::size_t hyphen = piece.text.find('-');
        hyphen != std::string_view::npos && !names_.contains(piece.text)) {
      const std::string_view left = piece.text.substr(0, hyphen);
      const std::string_view right = piece.text.substr(hyphen + 1);
      evidence_.hyphen_splits = evidence_.hyphen_splits || (names_.contains(left) && names_.contains(right));
    }
  }

  void examine_sign(std::size_t i) {
    const char32_t sign = body_[i].sign;
    const bool clings = body_[i].glued && is_operand_end(i - 1);
    const bool clung_to = at(i + 1).glued && is_operand_start(i + 1);
    evidence_.operator_signs += is_in(sign, U"*+?-/.~;=") ? 1 : 0;
    evidence_.spaced_operators +=
        is_in(sign, U"*+-/") && !body_[i].glued && !at(i + 1).glued && is_operand_end(i - 1) && is_operand_start(i + 1)
            ? 1
            : 0;
    if (is_in(sign, U"([{")) {
      open_.push_back({i});
      if (bracket_evidence(sign).first == nullptr) bracket_evidence(sign).first = &body_[i];
    } else if (is_in(sign, U")]}")) {
      close_bracket(i);
    } else if (sign == '|') {
      ++evidence_.bars;
      if (!open_.empty() && open_.back().index + 1 < i && !is_in(at(i + 1).sign, U")]}")) open_.back().has_bar = true;
    } else if (is_in(sign, U"*+?") && clings && !clung_to) {
      ++evidence_.postfix;
    } else if (sign == ',') {
      evidence_.commas += is_operand_end(i - 1) ? 1 : 0;
    } else if (sign == '#' && at(i + 1).glued && at(i + 1).text.starts_with('x')) {
      ++evidence_.classes;
    } else if (sign != '.' && sign != U'…' && sign != '?' && sign != '$' && (sign != ';' || i + 1 < body_.size())) {
      examine_bare_sign(i, clung_to);
    }
  }

  void examine_bare_sign(std::size_t i, bool clung_to) {
    const char32_t sign = body_[i].sign;
    const Piece& next = at(i + 1);
    const bool counted = body_[i].glued && !at(i - 1).text.empty() && is_digit(widen(at(i - 1).text[0]));
    const bool numeric = sign == '%' && next.glued && !next.text.empty() && is_in(widen(next.text[0]), U"xdbsi") &&
                         (next.text.size() == 1 || is_hex_digit(widen(next.text[1])));
    if (numeric || (sign == '*' && clung_to && (counted || !body_[i].glued)) ||
        (sign == '/' && i == 0 && body_[i].glued)) {
      ++evidence_.abnf;
    }
    if (sign == '/' && is_operand_end(i - 1)) ++evidence_.slashes;
    if (sign == '=' && !open_.empty()) open_.back().has_code = true;
    if (sign != '-' || !is_operand_end(i - 1) || evidence_.quoted == 0) ++evidence_.bare_signs;
  }

  void close_bracket(std::size_t close) {
    const char32_t sign = body_[close].sign;
    BracketEvidence& evidence = bracket_evidence(sign);
    if (open_.empty() || &bracket_evidence(body_[open_.back().index].sign) != &evidence) return;
    const Open open = pop(open_);
    const Piece& first = at(open.index + 1);
    const Piece& after = at(close + 1);
    const bool dots = after.sign == U'…' || (after.sign == '.' && at(close + 2).sign == '.');
    const bool postfix =
        is_in(after.sign, U"*+?") && after.glued && !(at(close + 2).glued && is_operand_start(close + 2));
    const bool several = close > open.index + 2;
    // `{ , item }`, `item { and item }` and `[ else statement ]`.
    const bool list = several && (is_in(first.sign, U",;+-*/") || at(open.index - 1).text == at(close - 1).text);
    const bool clause = sign == ']' && several && first.kind == PieceKind::word && !names_.contains(first.text) &&
                        names_.contains(at(open.index + 2).text);
    const bool one_word = close == open.index + 2 && first.kind == PieceKind::word && first.glued && body_[close].glued;
    ++evidence.pairs;
    evidence.as_operator +=
        close > open.index + 1 && (open.has_bar || dots || postfix || (sign != ')' && (list || clause))) ? 1 : 0;
    evidence.repeated += dots || postfix ? 1 : 0;
    evidence.around_word += one_word ? 1 : 0;
    evidence.around_rule += one_word && names_.contains(first.text) ? 1 : 0;
    evidence.before_dots += dots ? 1 : 0;
    evidence.holding_code += open.has_code ? 1 : 0;
    const bool spaced = !first.glued && !body_[close].glued;
    const bool lone_symbol =
        !several && (names_.contains(first.text) || first.kind == PieceKind::quoted || first.text.size() > 8);
    const bool words = several && first.is_symbol() && !at(open.index + 2).glued && at(open.index + 2).is_symbol();
    if (sign == ']' && (spaced || lone_symbol || words)) ++evidence_.options;
  }

  void examine_ending() {
    const char32_t last = body_.back().sign;
    evidence_.ending_in_semicolon += last == ';' ? 1 : 0;
    evidence_.ending_in_period += last == '.' && at(body_.size() - 2).sign != '.' ? 1 : 0;
    const auto line = std::find_if(body_.begin(), body_.end(), [](const Piece& piece) { return piece.starts_line; });
    evidence_.wrapped += body_.front().sign == '[' && line != body_.begin() && line[-1].sign == ']' ? 1 : 0;
    evidence_.ending_in_comma += last == ',' ? 1 : 0;
  }

  std::span<const Piece> body_;
  const Names& names_;
  Uses& uses_;
  Evidence& evidence_;
  std::vector<Open> open_;
};

}  // namespace

Evidence gather_evidence(const Survey& survey) {
  Evidence evidence;
  evidence.rules = survey.rules.size();
  Names names;
  bool hyphenated_names = false;
  for (const SurveyedRule& rule : survey.rules) {
    names.insert(rule.name);
    evidence.angled_rules += rule.angled ? 1 : 0;
    evidence.brackets.in_heads = evidence.brackets.in_heads || rule.opener == "[";
    evidence.braces.in_heads = evidence.braces.in_heads || rule.opener == "{";
    evidence.has_root = evidence.has_root || rule.name == "root";
    evidence.spaced_names = evidence.spaced_names || (!rule.angled && includes(rule.name, " "));
    hyphenated_names = hyphenated_names || includes(rule.name, "-");
  }
  std::unordered_map<std::string_view, int> parts;
  for (const SurveyedRule& rule : survey.rules) ++parts[rule.name];
  for (const SurveyedRule& rule : survey.rules) {
    for (std::size_t i = 1; parts[rule.name] == 1 && i + 1 < rule.body.size(); ++i) {
      const bool single = rule.body[i].sign == '|' && rule.body[i - 1].sign != '|' && rule.body[i + 1].sign != '|';
      evidence.bar_makes_choice = evidence.bar_makes_choice || single;
    }
  }
  Uses uses;
  for (const SurveyedRule& rule : survey.rules) RuleExaminer(rule, names, uses, evidence).run();
  evidence.names = names.size();
  evidence.used_angled = uses.angled.size();
  for (const std::string_view name : uses.bare) evidence.used_bare += uses.angled.contains(name) ? 0 : 1;
  const auto short_names = static_cast<std::size_t>(std::count_if(names.begin(), names.end(), informal::is_short_name));
  evidence.may_be_compact =
      evidence.angled_rules == 0 && (2 * short_names > names.size() || 4 * evidence.neighbours < evidence.rules);
  sort_unique(evidence.optional_names);
  evidence.hyphen_splits = evidence.hyphen_splits && !hyphenated_names;
  return evidence;
}

}  // namespace gls
