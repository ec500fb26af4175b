#pragma once

#include "sets/prefix_parser.h"
#include "support/progress.h"

namespace gls {

/// The strong LL(k) table. A row is a rule, or one of its groups, options and loops, which are decisions too.
struct Table {
  struct Way {
    std::string text;
    /// By the next token alone.
    TokenSet predict;
    Place place;
    /// In ascending order.
    std::vector<std::uint32_t> columns;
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
    std::vector<std::uint32_t> clashing_columns;
  };
  std::uint32_t k = 1;
  /// The strings of up to k tokens that predict anything, in order.
  std::vector<Lookahead> columns;
  std::vector<Row> rows;
};

/// The row of one rule or helper. Texts are cut at `text_limit` bytes, and there are at most `most_ways`; the
/// conflicts are those of all. It has no columns.
Table::Row make_row(const Grammar& grammar, const Sets& sets, SymbolId decision, std::size_t text_limit = SIZE_MAX,
                    std::size_t most_ways = SIZE_MAX);
/// Throws LimitExceeded if it has too many cells to write.
Table make_table(const Grammar& grammar, const Sets& sets, std::uint32_t k = 1, const Progress& progress = {});

}  // namespace gls
