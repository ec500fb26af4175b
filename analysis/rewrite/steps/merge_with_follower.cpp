// Something optional that clashes with what follows it becomes one decision with it, and that is factored.
//
//     a ::= ('x' ',')* 'x'             a ::= 'x' (',' 'x')*
//     a ::= '(' (e ',')* e? ')'        a ::= '(' a_rest ')'      a_rest ::= (e (',' a_rest)?)?
//     S -> y A y x    A -> y | ε       S -> y y S'               S' -> y x | x
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/id_set.h"

namespace gls {
namespace {

class Merger {
 public:
  Merger(Draft& draft, const Finding& finding)
      : draft_(draft), grammar_(draft.grammar()), safety_(draft), tokens_(finding.tokens) {
    find_enders(finding.decision);
  }

  void run() {
    bool merged = false;
    for (const SymbolId rule : users_) {
      Alternatives whole = draft_.get(rule);
      if (!edit_alternatives(whole, [&](Alternative& alternative) { return merge_in(rule, alternative); })) continue;
      draft_.set(rule, std::move(whole));
      merged = true;
    }
    if (!merged) throw Refusal("What follows it is not written beside it in any rule, so the two cannot be merged.");
  }

 private:
  /// The decision, all that can end with it, and the rules where one of those stands before a clashing token.
  void find_enders(SymbolId decision) {
    const Sets& sets = draft_.analysis().sets();
    std::vector<std::vector<SymbolId>> ended_by(grammar_.size());
    for (SymbolId symbol = 0; symbol < grammar_.size(); ++symbol) {
      if (grammar_[symbol].reach != Reach::derived) continue;
      const Definition& definition = grammar_.definition(symbol);
      for (const Production& production : definition.productions) {
        for (std::uint32_t i = production.end; i-- > production.begin;) {
          ended_by[definition.symbols[i]].push_back(symbol);
          if (!sets.nullable(definition.symbols[i])) break;
        }
      }
    }
    enders_.insert(decision);
    enders_.expand([&](SymbolId symbol) { enders_.insert_all(ended_by[symbol]); });
    for (const SymbolId rule : grammar_.rules()) {
      const auto has_ender = [&](SymbolId each) {
        return any_of(grammar_.definition(each).symbols, [&](SymbolId used) { return enders_.contains(used); });
      };
      if (grammar_[rule].reach == Reach::derived && any_of(grammar_.with_helpers(rule), has_ender))
        users_.push_back(rule);
    }
  }

  bool is_ender(const Term& term) const {
    if (term.kind == Term::Kind::symbol) return enders_.contains(term.symbol);
    if (!term.is_nested() || !term.origin) return false;
    const SymbolId helper = term.origin.part->symbols[term.origin.node];
    return helper != no_symbol ? enders_.contains(helper) : any_of(term.alternatives, [&](const Alternative& inner) {
      return !inner.terms.empty() && is_ender(inner.terms.back());
    });
  }

  bool merge_in(SymbolId rule, Alternative& alternative) {
    Terms& terms = alternative.terms;
    for (std::size_t at = terms.size(); at-- > 0;) {
      if (!is_ender(terms[at])) continue;
      // The follower is all up to the last term that can bring a clashing token.
      std::size_t end = at + 1;
      for (std::size_t next = at + 1; next < terms.size(); ++next) {
        TokenSet first;
        const bool nullable = add_first(draft_, {terms[next]}, 0, first);
        if (first.intersects(tokens_)) end = next + 1;
        if (!nullable) break;
      }
      if (end == at + 1) continue;
      safety_.require(alternative, Move::relocate);
      // A follower that must come takes the rest with it, since the choice may be made only there.
      if (!draft_.nullable(terms[end - 1])) end = terms.size();
      const auto position = [&](std::size_t index) { return terms.begin() + static_cast<std::ptrdiff_t>(index); };
      const Terms merged = merge(rule, terms[at], Terms(position(at + 1), position(end)));
      terms.insert(terms.erase(position(at), position(end)), merged.begin(), merged.end());
      return true;
    }
    return false;
  }

  /// `(a b)* a` is `a (b a)*`, and `a* a` is `a a*`.
  std::optional<Terms> rotate(SymbolId rule, const Term& loop, const Terms& follower) {
    if (loop.kind != Term::Kind::repeat || loop.min != 0 || loop.max != unbounded || loop.alternatives.size() != 1)
      return std::nullopt;
    Terms body = loop.alternatives[0].terms;
    const auto alike = [](const Term& a, const Term& b) { return shape_of(a) == shape_of(b); };
    const auto shared =
        std::mismatch(body.begin(), body.end(), follower.begin(), follower.end(), alike).first - body.begin();
    if (shared == 0) return std::nullopt;
    const Terms prefix(body.begin(), body.begin() + shared);
    std::rotate(body.begin(), body.begin() + shared, body.end());
    return joined(joined(prefix, draft_.loop({{body, {}}}, rule)), follower, static_cast<std::size_t>(shared));
  }

  Terms merge(SymbolId rule, const Term& term, const Terms& follower) {
    if (auto rotated = rotate(rule, term, follower)) return std::move(*rotated);
    if (term.kind == Term::Kind::symbol) {
      if (draft_.analysis().sets().cycle(term.symbol))
        throw Refusal(draft_.shown(term.symbol) + " is left-recursive: remove that first.");
      safety_.require_plain_rule(draft_, term.symbol);
    }
    Alternatives ways = term.kind == Term::Kind::symbol ? read_rule(grammar_, term.symbol) : unfold(draft_, term);
    // Where it ends in itself, the merged rule ends in itself.
    const std::uint64_t shape = shape_of(term);
    const auto repeats = [&](const Alternative& way) {
      return !way.terms.empty() && shape_of(way.terms.back()) == shape;
    };
    if (any_of(ways, [&](const Alternative& way) {
          return repeats(way) && draft_.nullable(Terms(way.terms.begin(), way.terms.end() - 1));
        })) {
      throw Refusal("This loop can go round without taking a token: mend that first.");
    }
    const SymbolId self = any_of(ways, repeats)
                              ? draft_.add_rule(rule, "rest", draft_.nullable(term) && draft_.nullable(follower))
                              : no_symbol;
    Alternatives merged;
    for (Alternative& way : ways) {
      if (repeats(way)) {
        way.terms.back() = symbol_term(self);
      } else if (way.terms.empty() && follower[0].is_nested() && follower[0].max == 1) {
        for (const Alternative& inner : unfold(draft_, follower[0]))
          merged.push_back({joined(inner.terms, follower, 1), {}});
        continue;
      } else {
        append(way.terms, follower);
      }
      merged.push_back({std::move(way.terms), {}});
    }
    remove_duplicates(merged);
    factor_alternatives(draft_, rule, merged, {});
    if (self == no_symbol) return draft_.choice(std::move(merged), rule, "rest");
    if (draft_.style().option != Form::none &&
        any_of(merged, [](const Alternative& way) { return way.terms.empty(); })) {
      merged = {{draft_.choice(merged, rule, "rest"), {}}};
    }
    draft_.set(self, std::move(merged));
    return {symbol_term(self)};
  }

  Draft& draft_;
  const Grammar& grammar_;
  Safety safety_;
  const TokenSet& tokens_;
  IdSet enders_;
  std::vector<SymbolId> users_;
};

}  // namespace

void merge_with_follower(Draft& draft, const Finding& finding) { Merger(draft, finding).run(); }

}  // namespace gls
