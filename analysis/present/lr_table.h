// The states and the table of an SLR(1) or LALR(1) parser, as the textbooks print them: a state that has read a whole
// sentence accepts at the end of input, so the state after that has no row.
#pragma once

#include "document/analysis.h"
#include "lalr/parser.h"
#include "present/sheet.h"

namespace gls {

class LrTable {
 public:
  /// After precedence. Every start symbol must have a sentence. The analysis must outlive it. Throws LimitExceeded and
  /// Cancelled.
  LrTable(const Analysis& analysis, bool slr, const std::atomic<bool>* cancelled);

  const lalr::Parser& parser() const { return parser_; }
  /// Those that have a row. Their numbers are their indexes here.
  const std::vector<lalr::StateId>& states() const { return states_; }

  struct Cell {
    SymbolId symbol = no_symbol;
    /// `s4`, `r2`, `acc`, `s4/r2` for a conflict, or the state after a rule.
    std::string moves;
  };
  /// Those that are not empty: the tokens in their order, and then the rules.
  std::vector<Cell> row(lalr::StateId state) const;
  /// Throws LimitExceeded if so many rows have too many cells to write.
  void require_room(std::size_t rows) const;

  /// The productions, the states and the table, which is a list if it is wide. Throws LimitExceeded.
  std::vector<Sheet> sheets(Detail detail = {}) const;

 private:
  std::uint32_t column_of(SymbolId symbol) const;
  std::vector<lalr::ItemIndex> items_of(lalr::StateId state, bool with_closure) const;
  Sheet sheet_of_moves(std::size_t rows) const;

  const Grammar& grammar_;
  bool slr_;
  Budget budget_;
  lalr::Parser parser_;
  std::vector<lalr::StateId> states_;
  std::vector<std::uint32_t> numbers_;
};

}  // namespace gls
