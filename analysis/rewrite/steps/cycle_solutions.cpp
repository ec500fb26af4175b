#include "rewrite/steps/cycle_equations.h"
#include "support/format.h"
#include "support/id_set.h"

namespace gls {
namespace {

[[noreturn]] void refuse_endless(const Draft& draft, SymbolId rule) {
  throw Refusal(
      formatted("{} has no way out: every alternative leads back to it. Add one that does not.", draft.shown(rule)));
}

/// Arden's rule: `X = X α | β` is `X = β α*`. Returns whether there was an α.
bool remove_direct_recursion(Attempt& attempt, SymbolId unknown, Alternatives& alternatives) {
  Draft& draft = attempt.draft;
  Alternatives rounds;
  Alternatives bases;
  for (Alternative& alternative : alternatives) {
    const bool direct = !alternative.terms.empty() && alternative.terms[0].is_symbol(unknown);
    // A round that takes nothing adds nothing, and would make the loop itself left-recursive.
    direct ? append(rounds, attempt.non_empty.of(draft, joined({}, alternative.terms, 1), alternative.slot))
           : bases.push_back(alternative);
  }
  if (bases.size() == alternatives.size()) return false;
  if (bases.empty()) refuse_endless(draft, unknown);
  remove_duplicates(bases);
  remove_duplicates(rounds);
  const bool loops = draft.style().loop != Form::none;
  if (bases.size() == 1 && bases[0].terms.empty() && !loops) {
    // `X -> X α | ε` is `X -> α X | ε`, with no new rule.
    for (Alternative& round : rounds) round.terms.push_back(symbol_term(unknown));
    alternatives = std::move(rounds);
    alternatives.push_back(std::move(bases[0]));
    return true;
  }
  alternatives = std::move(bases);
  if (rounds.empty()) return true;
  Terms tail = draft.loop(std::move(rounds), unknown);
  if (loops && alternatives.size() > 1) {
    const SymbolId rule = draft.add_rule(unknown, "tail", true);
    draft.set(rule, {{std::move(tail), {}}});
    tail = {symbol_term(rule)};
  }
  for (Alternative& base : alternatives) append(base.terms, tail);
  return true;
}

/// Where the file has loops, `X = β1 T | β2 T` with `T = α*` reads better as `X = (β1 | β2) α*`. That is done last, as
/// the βs must show what they begin with until the cycle is solved.
void gather_bases(Attempt& attempt, SymbolId unknown, SymbolId first_new) {
  Draft& draft = attempt.draft;
  Alternatives alternatives = draft.get(unknown);
  const SymbolId tail = alternatives[0].terms.empty() ? no_symbol : alternatives[0].terms.back().symbol;
  if (!draft.style().groups || draft.style().loop == Form::none || tail == no_symbol || tail < first_new ||
      alternatives.size() < 2)
    return;
  if (attempt.non_empty.has_twin(tail)) return;  // The twin's body is yet to be made from the tail's.
  std::size_t uses = 0;
  for (const auto& [id, rule] : draft.rules())
    for_each_term(rule.alternatives, [&](const Term& term) { uses += term.is_symbol(tail) ? 1 : 0; });
  const Alternatives loop = draft.get(tail);
  const auto ends_in_tail = [&](const Alternative& each) {
    return !each.terms.empty() && each.terms.back().is_symbol(tail);
  };
  if (uses != alternatives.size() || loop.size() != 1 || !all_of(alternatives, ends_in_tail)) return;
  for (Alternative& alternative : alternatives) alternative.terms.pop_back();
  const Origin slot = alternatives[0].slot;
  draft.set(unknown, {{joined(draft.choice(std::move(alternatives), unknown, "base"), loop[0].terms), slot}});
  draft.remove(tail);
}

}  // namespace

void solve_by_substitution(Attempt& attempt, const CycleEquations& system, const std::vector<std::size_t>& order,
                           std::size_t most_symbols) {
  Draft& draft = attempt.draft;
  std::vector<Alternatives> solved(order.size());
  std::vector<bool> done(order.size());
  std::vector<SymbolId> changed;
  std::size_t size = 0;
  for (const std::size_t index : order) {
    const CycleEquations::Equation& equation = system.equations[index];
    bool substituted = false;
    Alternatives& result = solved[index];
    for (Alternatives pending(equation.alternatives.rbegin(), equation.alternatives.rend()); !pending.empty();) {
      Alternative next = pop(pending);
      if ((size += 1 + next.terms.size()) > most_symbols) throw Refusal("The result would be too large.");
      const auto corner = system.corner_of(next);
      if (!corner || !done[*corner]) {
        result.push_back(std::move(next));
        continue;
      }
      substituted = true;
      for (auto way = solved[*corner].rbegin(); way != solved[*corner].rend(); ++way)
        pending.push_back({joined(way->terms, next.terms, 1), next.slot});
    }
    if (substituted) remove_duplicates(result);
    if (result.empty()) refuse_endless(draft, equation.unknown);
    done[index] = true;
    if (!remove_direct_recursion(attempt, equation.unknown, result) && !substituted && equation.as_written) continue;
    draft.set(equation.unknown, result);
    changed.push_back(equation.unknown);
  }
  for (const SymbolId unknown : changed) gather_bases(attempt, unknown, draft.grammar().size());
}

void solve_by_left_corners(Attempt& attempt, const CycleEquations& system) {
  Draft& draft = attempt.draft;
  const std::size_t count = system.equations.size();
  // For each unknown: its βs as one, the αs that lead up from it, and the unknowns that it is with nothing added.
  std::vector<Alternatives> bases(count);
  std::vector<std::vector<std::pair<std::size_t, Alternative>>> steps(count);
  std::vector<std::vector<std::uint32_t>> units(count);
  for (std::uint32_t upper = 0; upper < count; ++upper) {
    for (const Alternative& alternative : system.equations[upper].alternatives) {
      const auto corner = system.corner_of(alternative);
      if (!corner) {
        bases[upper].push_back(alternative);
        continue;
      }
      const Terms rest = joined({}, alternative.terms, 1);
      if (draft.nullable(rest)) units[*corner].push_back(upper);
      for (Alternative& way : attempt.non_empty.of(draft, rest, alternative.slot))
        steps[*corner].emplace_back(upper, std::move(way));
    }
  }
  if (all_of(bases, [](const Alternatives& each) { return each.empty(); }))
    refuse_endless(draft, system.equations[0].unknown);
  std::vector<IdSet> same_as(count);
  for (std::uint32_t lower = 0; lower < count; ++lower) {
    same_as[lower].insert(lower);
    same_as[lower].expand([&](std::uint32_t each) { same_as[lower].insert_all(units[each]); });
    Draft::check_size(same_as[lower].size() * count);
  }

  std::size_t size = 0;
  for (std::uint32_t goal = 0; goal < count; ++goal) {
    const SymbolId unknown = system.equations[goal].unknown;
    if (!system.equations[goal].needed) continue;
    std::vector<SymbolId> climbs;
    for (std::size_t from = 0; from < count; ++from)
      climbs.push_back(draft.add_rule(unknown, "tail", same_as[from].contains(goal)));
    Alternatives top;
    for (std::size_t from = 0; from < count; ++from) {
      Alternatives ways;
      for (const std::uint32_t lower : same_as[from]) {
        for (const auto& [upper, step] : steps[lower])
          ways.push_back({joined(step.terms, {symbol_term(climbs[upper])}), step.slot});
      }
      if (same_as[from].contains(goal)) ways.emplace_back();
      remove_duplicates(ways);
      if (ways.empty()) refuse_endless(draft, unknown);
      Draft::check_size(size += size_of(ways) + size_of(bases[from]));
      draft.set(climbs[from], std::move(ways));
      for (const Alternative& base : bases[from])
        top.push_back({joined(base.terms, {symbol_term(climbs[from])}), base.slot});
    }
    draft.set(unknown, std::move(top));
  }
}

}  // namespace gls
