// Three parsers that try tokens on one start symbol. The tokens end with one for the end of input.
#pragma once

#include <algorithm>
#include "run/referee.h"
#include "run/tokenizer.h"
#include "sets/sets.h"
#include "support/budget.h"

namespace gls {

struct ParseTask {
  const Grammar& grammar;
  const Sets& sets;
  SymbolId start;
  std::span<const InputToken> tokens;
  Budget& budget;
  /// How many steps to record.
  std::size_t trace_limit = 0;
  /// For the Earley parser, if it is to follow the file's precedence.
  const Referee* referee = nullptr;

  /// A position past the last token is the end of input again.
  SymbolId token_at(std::size_t position) const { return tokens[std::min(position, tokens.size() - 1)].symbol; }
  std::uint32_t last() const { return static_cast<std::uint32_t>(tokens.size()) - 1; }
  bool can_end(Symbols body) const;
};

/// Table-driven, in linear time. The grammar must be LL(1), and all its rules productive.
ParseResult parse_predictively(const ParseTask& task);
/// For any grammar. It gives no trace.
ParseResult parse_with_earley(const ParseTask& task);
/// The tokens of the stream, each cut as Earley's parser expects it, up to the end of input or the first that it does
/// not take. The task's own tokens are not looked at.
std::vector<InputToken> cut_as_expected(const ParseTask& task, TokenStream& stream);
/// Recursive descent that tries every alternative in turn. The grammar must have no left recursion or empty loop.
ParseResult parse_by_backtracking(const ParseTask& task);

inline bool ParseTask::can_end(Symbols body) const {
  return std::all_of(body.begin(), body.end(),
                     [&](SymbolId symbol) { return grammar.is_terminal(symbol) || sets.productive(symbol); });
}

}  // namespace gls
