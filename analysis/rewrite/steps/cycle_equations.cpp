#include "rewrite/steps/cycle_equations.h"

#include "rewrite/steps/rewrites.h"

namespace gls {
namespace {

class Normaliser {
 public:
  Normaliser(Attempt& attempt, const std::vector<SymbolId>& cycle)
      : attempt_(attempt), draft_(attempt.draft), members_(cycle.begin(), cycle.end()) {}

  bool has_corner(const Terms& terms, std::size_t from = 0) const {
    for (const Term& term : std::span(terms).subspan(from)) {
      if (term.kind == Term::Kind::symbol && members_.contains(term.symbol)) return true;
      if (term.max > 0 && any_of(term.alternatives, [&](const Alternative& inner) { return has_corner(inner.terms); }))
        return true;
      if (!draft_.nullable(term)) return false;
    }
    return false;
  }

  /// Whether a member that can be empty stands inside an operator or before another member, at the left edge.
  bool needs_twins(const Terms& terms, bool nested = false) const {
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const Term& term = terms[i];
      const bool nullable = draft_.nullable(term);
      if (term.kind == Term::Kind::symbol && members_.contains(term.symbol) && nullable &&
          (nested || has_corner(terms, i + 1)))
        return true;
      if (any_of(term.alternatives, [&](const Alternative& inner) { return needs_twins(inner.terms, true); }))
        return true;
      if (!nullable) break;
    }
    return false;
  }

  void use_twin(SymbolId twin) {
    twins_ = true;
    members_.insert(twin);
  }

  /// Returns whether the alternative was in form already.
  bool add(const Alternative& alternative, Alternatives& into) {
    bool in_form = true;
    std::size_t steps = 0;
    for (Alternatives pending{alternative}; !pending.empty();) {
      Alternative next = pop(pending);
      Draft::check_size(steps += 1 + next.terms.size());
      if (!has_corner(next.terms) || is_unknown(next.terms[0])) {
        into.push_back(std::move(next));
        continue;
      }
      in_form = false;
      const Term& head = next.terms[0];
      if (head.kind == Term::Kind::attachment)
        throw Refusal("An action, label or predicate stands before the recursion, and would be moved.");
      const bool nullable = draft_.nullable(head);
      if (nullable) pending.push_back({joined({}, next.terms, 1), next.slot});
      const Alternatives ways = nullable ? attempt_.non_empty.of(draft_, head) : unfold(draft_, head);
      for (auto way = ways.rbegin(); way != ways.rend(); ++way)
        pending.push_back({joined(way->terms, next.terms, 1), next.slot});
    }
    return in_form;
  }

 private:
  bool is_unknown(const Term& term) const {
    return term.kind == Term::Kind::symbol && members_.contains(term.symbol) && !(twins_ && draft_.nullable(term));
  }

  Attempt& attempt_;
  Draft& draft_;
  std::set<SymbolId> members_;
  bool twins_ = false;
};

void find_needed(const Draft& draft, const std::vector<SymbolId>& cycle, CycleEquations& system) {
  if (system.equations.size() == 1) {
    system.equations[0].needed = true;
    return;
  }
  const auto need = [&](SymbolId symbol) {
    if (const auto found = system.index.find(symbol); found != system.index.end())
      system.equations[found->second].needed = true;
  };
  IdSet members;
  members.insert_all(cycle);
  for (const SymbolId rule : cycle) {
    if (draft.is_needed_outside(rule, members)) need(rule);
  }
  for (const auto& [id, rule] : draft.rules())
    for_each_term(rule.alternatives, [&](const Term& term) { need(term.symbol); });
  for (const CycleEquations::Equation& equation : system.equations) {
    for (const Alternative& alternative : equation.alternatives) {
      const Alternatives rest{{joined({}, alternative.terms, system.corner_of(alternative) ? 1 : 0), {}}};
      for_each_term(rest, [&](const Term& term) { need(term.symbol); });
    }
  }
}

}  // namespace

std::optional<std::size_t> CycleEquations::corner_of(const Alternative& alternative) const {
  const auto found = alternative.terms.empty() ? index.end() : index.find(alternative.terms[0].symbol);
  return found == index.end() ? std::nullopt : std::optional(found->second);
}

CycleEquations make_equations(Attempt& attempt, const std::vector<SymbolId>& cycle) {
  Draft& draft = attempt.draft;
  Normaliser normaliser(attempt, cycle);
  std::vector<Alternatives> bodies;
  bool twins = false;
  for (const SymbolId rule : cycle) {
    bodies.push_back(draft.get(rule));
    twins = twins || any_of(bodies.back(),
                            [&](const Alternative& alternative) { return normaliser.needs_twins(alternative.terms); });
  }
  std::vector<SymbolId> unknowns = cycle;
  for (std::size_t i = 0; twins && i < cycle.size(); ++i) {
    if (!draft.nullable(symbol_term(cycle[i]))) continue;
    unknowns[i] = attempt.non_empty.twin(draft, cycle[i]).value_or(no_symbol);
    attempt.non_empty.take_over(cycle[i]);
    normaliser.use_twin(unknowns[i] == no_symbol ? cycle[i] : unknowns[i]);
    draft.set(cycle[i],
              unknowns[i] == no_symbol ? Alternatives(1) : Alternatives{{{symbol_term(unknowns[i])}, {}}, {}});
  }

  CycleEquations system;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    if (unknowns[i] == no_symbol) continue;
    CycleEquations::Equation equation{unknowns[i], {}, unknowns[i] == cycle[i]};
    for (const Alternative& alternative : bodies[i]) {
      for (const Alternative& way : unknowns[i] == cycle[i]
                                        ? Alternatives{alternative}
                                        : attempt.non_empty.of(draft, alternative.terms, alternative.slot)) {
        equation.as_written = normaliser.add(way, equation.alternatives) && equation.as_written;
      }
    }
    system.index[unknowns[i]] = system.equations.size();
    system.equations.push_back(std::move(equation));
  }
  find_needed(draft, cycle, system);
  return system;
}

}  // namespace gls
