// Writing a group, option or loop as plain rules.
//
//     list ::= item (',' item)*        list      ::= item list_tail
//                                      list_tail ::= ',' item list_tail | ""
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/format.h"

namespace gls {
namespace {

Terms expand(Draft& draft, SymbolId rule, const Term& term) {
  const auto as_rule = [&](Alternatives alternatives, std::string_view purpose) {
    const SymbolId id = draft.add_rule(rule, purpose, false);
    draft.set(id, std::move(alternatives));
    return symbol_term(id);
  };
  if (term.kind == Term::Kind::group) return {as_rule(term.alternatives, "part")};
  constexpr std::uint32_t most_copies = 20;
  if (term.min > most_copies || (term.max != unbounded && term.max > most_copies))
    throw Refusal("It repeats too often to be written out.");

  Alternatives body = term.alternatives;
  const bool once = term.min == 0 && (term.max <= 1 || term.max == unbounded);
  if (body.size() > 1 && !once) body = {{{as_rule(std::move(body), "part")}, {}}};
  Terms terms;
  for (std::uint32_t i = 0; i < term.min; ++i) append(terms, body[0].terms);
  Terms rest;
  for (std::uint32_t left = term.max == unbounded ? 1 : term.max - term.min; left > 0; --left) {
    const SymbolId id = draft.add_rule(rule, term.max == unbounded ? "tail" : "opt", true);
    Alternatives ways = body;
    for (Alternative& way : ways) append(way.terms, term.max == unbounded ? Terms{symbol_term(id)} : rest);
    ways.emplace_back();
    remove_duplicates(ways);
    draft.set(id, std::move(ways));
    rest = {symbol_term(id)};
  }
  return joined(std::move(terms), rest);
}

}  // namespace

void expand_operator(Draft& draft, SymbolId rule, Origin where) {
  const Notation& notation = draft.grammar().notation();
  if (!notation.writing.has_empty_alternatives && where.syntax().kind == NodeKind::repeat) {
    throw Refusal(formatted("{} has no way to write an empty alternative.", notation.tool));
  }
  Alternatives whole = draft.get(rule);
  const bool found = edit_alternatives(whole, [&](Alternative& alternative) {
    Terms& terms = alternative.terms;
    const auto term = std::find_if(terms.begin(), terms.end(),
                                   [&](const Term& each) { return each.origin == where && each.is_nested(); });
    if (term == terms.end()) return false;
    const bool labelled = term != terms.begin() && term[-1].kind == Term::Kind::attachment &&
                          term[-1].origin.syntax().attachment == Attachment::label;
    Safety::require_no_references(whole, alternative);
    Safety(draft).require({{labelled ? term - 1 : term, term + 1}, {}}, Move::relocate);
    const Terms expanded = expand(draft, rule, *term);
    terms.insert(terms.erase(term), expanded.begin(), expanded.end());
    return true;
  });
  if (!found) throw Refusal("This stands inside an exception.");
  draft.set(rule, std::move(whole));
}

}  // namespace gls
