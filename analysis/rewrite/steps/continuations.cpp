#include "rewrite/steps/continuations.h"

#include "rewrite/steps/rewrites.h"
#include "sets/closure.h"
#include "support/limits.h"

namespace gls {

Continuations::Continuations(const Draft& draft) : draft_(draft) {
  const Grammar& grammar = draft.grammar();
  const Sets& sets = draft.analysis().sets();
  Closure closure;
  closure.grow(grammar.size());
  for (SymbolId symbol = 0; symbol < grammar.size(); ++symbol) {
    if (!grammar.is_defined(symbol)) continue;
    const Definition& definition = grammar.definition(symbol);
    std::vector<SymbolId> ends;
    for (const Production& production : definition.productions) {
      for (std::uint32_t i = production.end; i-- > production.begin;) {
        ends.push_back(definition.symbols[i]);
        if (!sets.nullable(definition.symbols[i])) break;
      }
    }
    closure.set_equation(symbol, sets.nullable(symbol) ? sets.first(symbol) : TokenSet(), std::move(ends));
  }
  by_symbol_.grow(grammar.size());
  Budget budget(limits::check_steps);
  closure.solve(by_symbol_, budget);
}

bool Continuations::has_any(const Term& term, const TokenSet& tokens) const {
  const auto ends_so = [&](const Alternative& way) { return has_any(way.terms, tokens); };
  if (term.kind == Term::Kind::symbol && !draft_.is_new(term.symbol))
    return by_symbol_[term.symbol] && by_symbol_[term.symbol]->intersects(tokens);
  TokenSet first;
  const bool open = add_first(draft_, {term}, 0, first) || term.max > term.min;
  return (open && first.intersects(tokens)) ||
         any_of(term.kind == Term::Kind::symbol ? draft_.get(term.symbol) : term.alternatives, ends_so);
}

bool Continuations::has_any(const Terms& terms, const TokenSet& tokens) const {
  for (std::size_t i = terms.size(); i-- > 0;) {
    if (has_any(terms[i], tokens)) return true;
    if (!draft_.nullable(terms[i])) break;
  }
  return false;
}

}  // namespace gls
