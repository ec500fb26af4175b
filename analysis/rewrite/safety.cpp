#include "rewrite/safety.h"

#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

std::string shown(const Term& term) { return in_backticks(abbreviated(on_one_line(term.origin.text()), 30)); }

/// `$1`, `$$`, `$name`, `@2`, or Racc's `val[0]`.
std::string_view find_reference(const Term& term) {
  if (term.kind != Term::Kind::attachment || term.origin.syntax().attachment == Attachment::label) return {};
  const std::string_view code = term.origin.text();
  std::string_view found = includes(code, "val[") ? "val" : "";
  for (std::size_t at = code.find_first_of("$@#", 1); at < code.size() - 1; at = code.find_first_of("$@#", at + 1)) {
    if (is_digit(widen(code[at + 1]))) return code.substr(at, 2);
    if (code[at] == '$' && found.empty())
      found = code.substr(at, std::max<std::size_t>(code.find_first_of(" .,;=()[]{}-+", at + 1) - at, 2));
  }
  return found.substr(0, 20);
}

void refuse_reference(const Term& term) {
  if (const std::string_view reference = find_reference(term); !reference.empty()) {
    throw Refusal(formatted("It would change what {} means in the action {}.", in_backticks(reference), shown(term)));
  }
}

}  // namespace

// Once no rule has rival operators, the declarations may settle nothing. Whether they do is then left to the comparison
// of the LALR(1) conflicts.
Safety::Safety(const Draft& draft)
    : grammar_(draft.grammar()),
      precedence_(draft.precedence()),
      guards_ranks_(precedence_.is_declared() && (!grammar_.dialect().is_strict() || draft.has_any_rival_operators())) {
}

void Safety::require(const Alternative& alternative, Move move) const {
  for (const Term& term : alternative.terms) refuse_reference(term);
  const std::span one(&alternative, 1);
  for_each_term(one, [&](const Term& term) {
    if (guards_ranks_ && term.kind == Term::Kind::symbol && term.origin && precedence_.of_token(term.symbol))
      throw Refusal(formatted("It would change what the precedence declared for {} applies to.", shown(term)));
  });
  require_apart_from_precedence(alternative, move);
}

void Safety::require_apart_from_precedence(const Alternative& alternative, Move move) const {
  for (const Term& term : alternative.terms) refuse_reference(term);
  for (const Term& term : alternative.terms) require(term, move);
}

void Safety::require(const Term& term, Move move) const {
  for (const Alternative& inner : term.alternatives) require_apart_from_precedence(inner, move);
  if (!term.origin) return;
  const Node& node = term.origin.syntax();
  if (move != Move::regroup && node.decorated)
    throw Refusal(formatted("It would move {} away from what its arguments or its name refer to.", shown(term)));
  if (move != Move::regroup && node.lazy)
    throw Refusal(formatted("It would change where the non-greedy {} stops.", shown(term)));
  if (term.kind != Term::Kind::attachment) return;
  if (node.attachment == Attachment::alternative)
    throw Refusal(formatted("It would break up the alternative that {} belongs to.", shown(term)));
  if (move == Move::regroup || (move == Move::repeat && node.attachment == Attachment::action)) return;
  const std::string_view kind = node.attachment == Attachment::action  ? "action"
                                : node.attachment == Attachment::label ? "label"
                                                                       : "predicate";
  throw Refusal(formatted("It would move the {} {}.", kind, shown(term)));
}

void Safety::require_plain_head(const Draft& draft, SymbolId rule) const {
  if (!draft.is_new(rule) &&
      any_of(grammar_.definition(rule).parts, [](const auto& part) { return part->item->decorated; })) {
    throw Refusal(formatted("It would drop the parameters, actions or tree node that come with the head of {}.",
                            draft.shown(rule)));
  }
}

void Safety::require_plain_rule(const Draft& draft, SymbolId rule) const {
  require_plain_head(draft, rule);
  for (const Alternative& alternative : draft.get(rule)) require(alternative, Move::relocate);
}

void Safety::require_no_references(std::span<const Alternative> rule, const Alternative& changed) {
  if (!changed.slot) return;
  for (const Alternative& alternative : rule) {
    if (alternative.slot.part != changed.slot.part ||
        !alternative.slot.syntax().range.contains(changed.slot.syntax().range))
      continue;
    for (const Term& term : alternative.terms) {
      refuse_reference(term);
      for_each_term(term.alternatives, refuse_reference);
    }
  }
}

}  // namespace gls
