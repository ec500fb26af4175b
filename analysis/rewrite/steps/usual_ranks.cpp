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
  return sign.size() > 1 && (text == "\\" || is_word_character(first_character(text).value));
}

const Family* family_of(const Grammar& grammar, Fixity fixity, const Terms& sign, const StringSet& all) {
  if (fixity == Fixity::postfix) return family_named("postfix");
  if (fixity == Fixity::prefix && sign.size() == 1 && is_listed(sign_text(grammar, sign), "not ¬"))
    return family_named("negation");
  if (fixity == Fixity::prefix) return family_named(opens_clause(grammar, sign) ? "clause" : "unary");
  if (sign.empty()) return family_named("application");
  const std::string text = sign_text(grammar, sign);
  if (text == "=" && !all.contains("==")) return family_named("equality");
  if (text == "^" && all.contains("&") && all.contains("|")) return family_named("xor");
  // `T_PLUS` and `PLUS_OP` are `plus`.
  for (const std::string_view word : split(text, "_")) {
    for (const Family& family : families) {
      if (is_listed(word, family.signs)) return &family;
    }
  }
  return family_named("operation");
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

std::string_view usual_name(const Grammar& grammar, const OperatorLevel& level) {
  const bool assigns = level.associativity == Associativity::right;
  return family_of(grammar, level.fixity, level.signs[0].terms, assigns ? StringSet{"=="} : StringSet{})->name;
}

}  // namespace gls
