#pragma once

#include "sets/sets.h"

namespace gls {

/// The LL(1) table. A row is a rule, or one of its groups, options and loops, which are decisions too.
struct Table {
  struct Way {
    std::string text;
    TokenSet predict;
    Place place;
  };
  struct Row {
    SymbolId rule = no_symbol;
    /// The rule itself, or its helper.
    SymbolId decision = no_symbol;
    /// A rule's name; of a helper, also its text.
    std::string label;
    Place place;
    std::vector<Way> ways;
    /// The tokens that predict more than one way.
    TokenSet conflicts;
  };
  /// The tokens that predict anything, in order.
  std::vector<SymbolId> columns;
  std::vector<Row> rows;
};

/// The row of one rule or helper. Texts are cut at `text_limit` bytes, and there are at most `most_ways`; the
/// conflicts are those of all.
Table::Row make_row(const Grammar& grammar, const Sets& sets, SymbolId decision, std::size_t text_limit = SIZE_MAX,
                    std::size_t most_ways = SIZE_MAX);
/// Throws LimitExceeded if it has too many cells to write.
Table make_table(const Grammar& grammar, const Sets& sets);

}  // namespace gls
