#include "present/lr_table.h"

#include <map>

#include "lalr/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {

LrTable::LrTable(const Analysis& analysis, bool slr, const std::atomic<bool>* cancelled)
    : grammar_(analysis.grammar()),
      slr_(slr),
      budget_(lalr::automaton_steps, cancelled),
      parser_(grammar_, analysis.sets(),
              {.lookaheads = slr ? lalr::Lookaheads::Kind::slr : lalr::Lookaheads::Kind::lalr}, budget_) {
  const lalr::Automaton& automaton = parser_.automaton();
  for (lalr::StateId state = 0; state < automaton.states.size(); ++state) {
    const std::vector<lalr::RuleIndex>& reductions = automaton.states[state].reductions;
    const bool has_row =
        parser_.is_kept(state) && (reductions.empty() || automaton.rules[reductions[0]].head != no_symbol);
    numbers_.push_back(has_row ? size32(states_) : lalr::no_state);
    if (has_row) states_.push_back(state);
  }
}

std::uint32_t LrTable::column_of(SymbolId symbol) const {
  const lalr::Automaton& automaton = parser_.automaton();
  return automaton.is_token(symbol) ? grammar_.rank(symbol) : grammar_.size() + automaton.rules_of[symbol][0];
}

std::vector<LrTable::Cell> LrTable::row(lalr::StateId state) const {
  const lalr::Automaton& automaton = parser_.automaton();
  std::vector<Cell> cells;
  for (const SymbolId token : parser_.tokens_of(state)) {
    const lalr::Moves moves = parser_.moves(state, token);
    std::vector<std::string> texts;
    if (moves.shifts) {
      const std::uint32_t next = numbers_[automaton.target(state, token)];
      texts.push_back(next == lalr::no_state ? "acc" : formatted("s{}", next));
    }
    for (const lalr::RuleIndex rule : moves.reductions) texts.push_back(formatted("r{}", rule));
    if (!texts.empty()) cells.push_back({token, join(texts, "/")});
  }
  for (const SymbolId head : automaton.prediction(state).heads)
    cells.push_back({head, std::to_string(numbers_[automaton.target(state, head)])});
  std::sort(cells.begin(), cells.end(),
            [&](const Cell& a, const Cell& b) { return column_of(a.symbol) < column_of(b.symbol); });
  return cells;
}

void LrTable::require_room(std::size_t rows) const {
  std::size_t cells = 0;
  for (const lalr::StateId state : std::span(states_).first(rows)) {
    cells += parser_.tokens_of(state).size() + parser_.automaton().prediction(state).heads.size();
    if (cells > limits::listed_tokens)
      throw LimitExceeded(formatted("The table is over the limit of {} entries.", limits::listed_tokens));
  }
}

std::vector<lalr::ItemIndex> LrTable::items_of(lalr::StateId state, bool with_closure) const {
  const lalr::Automaton& automaton = parser_.automaton();
  std::vector<lalr::ItemIndex> added;
  for (const SymbolId head : with_closure ? Symbols(automaton.prediction(state).heads) : Symbols()) {
    for (const lalr::RuleIndex rule : automaton.rules_of[head]) added.push_back(automaton.rules[rule].first_item);
  }
  std::sort(added.begin(), added.end());
  added.insert(added.begin(), automaton.states[state].kernel.begin(), automaton.states[state].kernel.end());
  return added;
}

Sheet LrTable::sheet_of_moves(std::size_t rows) const {
  constexpr std::size_t most_columns = 40;
  std::vector<std::vector<Cell>> cells;
  std::map<std::uint32_t, SymbolId> columns;
  for (const lalr::StateId state : std::span(states_).first(rows)) {
    for (const Cell& cell : cells.emplace_back(row(state))) columns.try_emplace(column_of(cell.symbol), cell.symbol);
  }
  const lalr::Counts& counts = parser_.counts();
  Sheet sheet{
      slr_ ? "The SLR(1) table" : "The LALR(1) table",
      {"s4 shifts and goes to state 4, r2 reduces by production 2, and a number is the state after a rule.",
       counts.conflicts() == 0 ? "It has no conflict."
                               : formatted("A cell with a slash is a conflict: {} shift/reduce, {} reduce/reduce.",
                                           counts.shift_reduce, counts.reduce_reduce)},
      {{"State", false}},
      {},
      states_.size() - rows};
  if (any_of(parser_.conflicts(), [](const lalr::Conflict& each) { return each.has_lost_moves(); }))
    sheet.notes.emplace_back("What the declared precedence rules out is left out.");
  const bool is_grid = columns.size() <= most_columns;
  for (const auto& [order, symbol] : columns) {
    if (is_grid) sheet.columns.push_back({lalr::show_lr_symbol(grammar_, symbol)});
  }
  if (!is_grid) sheet.columns.insert(sheet.columns.end(), {{"Move"}, {"On"}});
  for (std::size_t number = 0; number < rows; ++number) {
    if (is_grid) sheet.rows.emplace_back(sheet.columns.size())[0] = std::to_string(number);
    StringMap<std::size_t> rows_by_move;
    for (const Cell& cell : cells[number]) {
      if (is_grid) {
        sheet.rows.back()[1 + static_cast<std::size_t>(
                                  std::distance(columns.begin(), columns.find(column_of(cell.symbol))))] = cell.moves;
        continue;
      }
      const auto [entry, added] = rows_by_move.try_emplace(cell.moves, sheet.rows.size());
      if (added) sheet.rows.push_back({std::to_string(number), cell.moves, ""});
      sheet.rows[entry->second][2] += (added ? "" : " ") + lalr::show_lr_symbol(grammar_, cell.symbol);
    }
  }
  return sheet;
}

std::vector<Sheet> LrTable::sheets(Detail detail) const {
  /// In a larger grammar, the closures would bury the kernels.
  constexpr std::size_t most_rules_for_closures = 30;
  const lalr::Automaton& automaton = parser_.automaton();
  const std::size_t rows = std::min(states_.size(), detail.most_rows);
  const std::size_t most_around = detail.limit(lalr::symbols_around_dot);
  require_room(rows);
  Sheet productions{"Productions", {}, {{"Number", false}, {"Production"}}, {}};
  for (lalr::RuleIndex rule = 0; rule < automaton.rules.size(); ++rule)
    productions.rows.push_back({std::to_string(rule), lalr::show_lr_rule(grammar_, automaton, rule, most_around)});
  const bool with_closures = automaton.rules.size() <= most_rules_for_closures;
  Sheet states{"LR(0) states", {}, {{"State", false}, {with_closures ? "Items" : "Items of its kernel"}}, {}};
  for (std::size_t number = 0; number < states_.size(); ++number) {
    const std::vector<lalr::ItemIndex> items = items_of(states_[number], with_closures);
    if (number >= rows) states.omitted += items.size();
    for (std::size_t i = 0; number < rows && i < items.size(); ++i)
      states.add_row(
          {i == 0 ? std::to_string(number) : "", lalr::show_item(grammar_, automaton, items[i], most_around)});
  }
  return {std::move(productions), std::move(states), sheet_of_moves(rows)};
}

}  // namespace gls
