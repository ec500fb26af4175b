#include "notation/informal/evidence.h"

#include <unordered_set>

#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Names = std::unordered_set<std::string_view>;

class RuleExaminer {
 public:
  RuleExaminer(const SurveyedRule& rule, const Names& names, Evidence& evidence)
      : body_(rule.body), names_(names), evidence_(evidence) {
    // What follows a blank line at the margin is prose, or a header.
    const auto prose = std::find_if(body_.begin(), body_.end(), [](const Piece& piece) {
      return piece.after_blank_line && !piece.indented && piece.sign != '|';
    });
    evidence.paragraphs += body_.end() - prose > 6 ? 1 : 0;
    body_ = {body_.begin(), prose};
  }

  void run() {
    if (body_.empty() || (body_.front().sign == '/' && body_.back().sign == '/')) return;
    for (std::size_t i = 0; i < body_.size(); ++i) {
      if (body_[i].sign == '!' && at(i + 1).sign == '!') break;  // A remark, in the SQL standards.
      body_[i].is_symbol() ? examine_symbol(body_[i]) : examine_sign(i);
    }
    if (body_.size() > 1) {
      for (const Open& open : open_) ++bracket_evidence(body_[open.index].sign).as_terminal;
    }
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

  void examine_symbol(const Piece& piece) {
    if (piece.kind == PieceKind::character_class) ++evidence_.classes;
    if (piece.kind == PieceKind::quoted) {
      ++evidence_.quoted;
      evidence_.single_quoted += piece.text[0] == '\'' ? 1 : 0;
      const std::u32string characters = characters_of(piece.text);
      const char32_t first = characters.size() > 2 ? characters[1] : U'a';
      evidence_.quoted_signs += is_word_character(first) || is_space(first) ? 0 : 1;
      if (characters.size() == 3 && is_in(first, U"()[]{}")) bracket_evidence(first).also_quoted = true;
    }
    if (piece.kind != PieceKind::word) return;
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
    if (open_.empty() || &bracket_evidence(body_[open_.back().index].sign) != &evidence) {
      evidence.as_terminal += body_.size() > 1 ? 1 : 0;
      return;
    }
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
    if (close == open.index + 1) {
      ++evidence.as_terminal;
    } else if (open.has_bar || dots || postfix || (sign != ')' && (list || clause))) {
      ++evidence.as_operator;
      if (evidence.telling == nullptr) evidence.telling = &body_[open.index];
    }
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
    const auto count = [&](char32_t sign) {
      return std::count_if(body_.begin(), body_.end(), [&](const Piece& piece) { return piece.sign == sign; });
    };
    evidence_.terminated_once += (last == ';' || last == '.') && count('|') > 0 && count(last) == 1 ? 1 : 0;
  }

  std::span<const Piece> body_;
  const Names& names_;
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
    evidence.has_root = evidence.has_root || rule.name == "root";
    evidence.spaced_names = evidence.spaced_names || (!rule.angled && includes(rule.name, " "));
    hyphenated_names = hyphenated_names || includes(rule.name, "-");
  }
  for (const SurveyedRule& rule : survey.rules) RuleExaminer(rule, names, evidence).run();
  evidence.hyphen_splits = evidence.hyphen_splits && !hyphenated_names;
  return evidence;
}

}  // namespace gls
