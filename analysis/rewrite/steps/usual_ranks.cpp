// What a reader takes for granted about operators where a grammar says nothing.
#include <array>

#include "rewrite/steps/operator_levels.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

struct Family {
  std::string_view name;
  std::string_view signs;
  Associativity associativity = Associativity::left;
};

// From the loosest. The families without signs are told by their form.
constexpr std::array<Family, 24> families{{
    {"sequence", "; semi semicolon"},
    {"list", ", comma"},
    {"clause", ""},
    {"assignment", "= := += -= *= /= %= <- ← assign", Associativity::right},
    {"conditional", "? if question", Associativity::right},
    {"equivalence", "<=> <-> ↔ ⇔ ≡ iff"},
    {"implication", "=> -> → ⇒ ⊃ implies arrow", Associativity::right},
    {"disjunction", "|| or ∨ lor orelse"},
    {"conjunction", "&& and ∧ land andalso"},
    {"negation", ""},
    {"alternation", "| ∪ union pipe bar"},
    {"xor", "xor ⊕"},
    {"intersection", "& ∩ amp"},
    {"equality", "== != <> ≠ /= === !== ~= eq ne neq equal equals eqeq"},
    {"comparison", "< <= > >= ≤ ≥ lt le gt ge leq geq less greater in is relop"},
    {"operation", ""},
    {"concatenation", ".. :: ++ @", Associativity::right},
    {"shift", "<< >> >>> shl shr"},
    {"sum", "+ - − plus minus add sub addop"},
    {"term", "* / % × ÷ · ⋅ // div mod times mul mult star slash divide mulop \\times \\cdot"},
    {"unary", ""},
    {"power", "^ ** ↑ pow power caret", Associativity::right},
    {"application", "."},
    {"postfix", ""},
}};

const Family* family_named(std::string_view name) {
  return &*std::find_if(families.begin(), families.end(), [&](const Family& each) { return each.name == name; });
}

/// `if c then a else`, `let x = a in`, `λ x .` and `x =` take in all that follows.
bool opens_clause(const Grammar& grammar, const Terms& sign) {
  const std::string text = sign_text(grammar, sign);
  if (is_listed(text, "return print yield throw")) return true;
  return sign.size() > 1 && (text == "\\" || is_word_character(first_character(text).value));
}

/// `T_PLUS`, `PLUS_OP`, `tPLUS` and `PLUSOP` are `plus`. Null if the sign is not known.
const Family* family_by_sign(std::string_view text) {
  std::vector<std::string_view> words = split(text, "_");
  if (text.size() > 3 && text.starts_with('t')) words.push_back(text.substr(1));
  if (text.size() > 3 && text.ends_with("op")) words.push_back(text.substr(0, text.size() - 2));
  for (const std::string_view word : words) {
    for (const Family& family : families) {
      if (is_listed(word, family.signs)) return &family;
    }
  }
  return nullptr;
}

const Family* family_of(const Grammar& grammar, Fixity fixity, const Terms& sign, const StringSet& all) {
  if (fixity == Fixity::postfix) return family_named("postfix");
  if (fixity == Fixity::prefix && sign.size() == 1 && is_listed(sign_text(grammar, sign), "not ¬"))
    return family_named("negation");
  if (fixity == Fixity::prefix) return family_named(opens_clause(grammar, sign) ? "clause" : "unary");
  if (sign.empty()) return family_named("application");
  const std::string text = sign_text(grammar, sign);
  const auto compares = [](const std::string& other) { return is_listed(other, "== eq eqeq t_eq eq_op"); };
  if (text == "=" && !any_of(all, compares)) return family_named("equality");
  if (text == "^" && all.contains("&") && all.contains("|")) return family_named("xor");
  const Family* known = family_by_sign(text);
  return known != nullptr ? known : family_named("operation");
}

}  // namespace

std::string sign_text(const Grammar& grammar, const Terms& sign) {
  if (sign.empty()) return "";
  const Term& first = sign[0];
  if (first.is_nested()) return sign_text(grammar, first.alternatives[0].terms);
  if (first.kind != Term::Kind::symbol) return "";
  const bool written = first.origin && first.origin.syntax().kind == NodeKind::literal;
  return lower_case(written                             ? first.origin.item().value(first.origin.syntax())
                    : grammar.is_terminal(first.symbol) ? std::string_view(grammar[first.symbol].value)
                                                        : grammar.name(first.symbol));
}

Rank usual_rank(const Grammar& grammar, Fixity fixity, const Terms& sign, const StringSet& all) {
  const Family* family = family_of(grammar, fixity, sign, all);
  return {static_cast<std::uint32_t>(family - families.data()) + 1, family->associativity};
}

bool has_usual_rank(const Grammar& grammar, Fixity fixity, const Terms& sign) {
  const std::string text = sign_text(grammar, sign);
  if (fixity == Fixity::postfix || family_by_sign(text) != nullptr) return true;
  return fixity == Fixity::prefix && (!is_word_character(first_character(text).value) || opens_clause(grammar, sign) ||
                                      is_listed(text, "not neg uminus"));
}

std::string_view usual_name(const Grammar& grammar, const OperatorLevel& level) {
  const bool assigns = level.associativity == Associativity::right;
  return family_of(grammar, level.fixity, level.signs[0].terms, assigns ? StringSet{"=="} : StringSet{})->name;
}

}  // namespace gls
