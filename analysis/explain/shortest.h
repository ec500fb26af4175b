#pragma once

#include <map>
#include <optional>

#include <unordered_map>
#include "sets/sets.h"
#include "sets/uses.h"
#include "support/budget.h"

namespace gls {

using Sentence = std::vector<SymbolId>;

/// Shortest strings and shortest contexts, by Knuth's generalisation of Dijkstra's algorithm. Only productions that can
/// end take part, so whatever it gives belongs to a real sentence.
class Shortest {
 public:
  /// Longer strings are not written out.
  static constexpr std::uint32_t most_tokens = 2000;
  static constexpr std::uint32_t never = UINT32_MAX / 4;

  /// Yacc's `error` stands in no input. An example goes through it only if there is no short one without it.
  enum class ErrorToken { last_resort, never_used };

  Shortest(const Grammar& grammar, const Uses& uses, Budget& budget, ErrorToken error_token = ErrorToken::last_resort);

  std::uint32_t length(SymbolId symbol) const { return lengths_[symbol]; }
  std::uint32_t length(Symbols symbols) const;
  /// The production of a shortest string; and the use that leads to the symbol in its best context, if it is no start.
  std::uint32_t best_production(SymbolId symbol) const { return best_production_[symbol]; }
  Use parent(SymbolId symbol) const { return parents_[symbol]; }
  /// Each returns false if there is no such string, or it is too long.
  bool append(Symbols symbols, Sentence& to) const;
  bool append_beginning_with(SymbolId token, Symbols symbols, Sentence& to);
  bool can_begin_with(SymbolId token, Symbols symbols) { return best_opening(openings(token), symbols).has_value(); }

  /// What a parser has read when it comes to a symbol, and what it then has on its stack below that.
  struct Context {
    Sentence before;
    std::vector<SymbolId> after;
  };
  /// One with the fewest tokens before.
  std::optional<Context> context(SymbolId symbol) const { return context_along(symbol, {}); }
  /// The same among those in which `token` can come right after the symbol.
  std::optional<Context> context_before(SymbolId symbol, SymbolId token);
  /// The tokens before and after it in that best context.
  std::size_t length_around(SymbolId symbol) const {
    return std::size_t{distances_[symbol].first} + distances_[symbol].second;
  }
  /// Whether any sentence has it.
  bool is_useful(SymbolId symbol) const { return distances_[symbol].first < never; }

 private:
  /// For one token, by symbol: the length of a shortest string that begins with it, and the use that gives it.
  struct Opening {
    std::uint32_t length = never;
    Use use;
  };
  using Openings = std::unordered_map<SymbolId, Opening>;
  using Distance = std::pair<std::uint32_t, std::uint32_t>;

  void find_lengths(ErrorToken error_token);
  void find_contexts();
  std::uint32_t length_before(Use use) const;
  std::uint32_t length_after(Use use) const;
  const Openings& openings(SymbolId token);
  /// The index of the symbol that should bring the token.
  std::optional<std::size_t> best_opening(const Openings& openings, Symbols symbols) const;
  /// `inner` leads down from `outer`, the innermost use first.
  std::optional<Context> context_along(SymbolId outer, std::vector<Use> inner) const;

  const Grammar& grammar_;
  const Uses& uses_;
  Budget& budget_;
  std::vector<std::uint32_t> lengths_;
  std::vector<std::uint32_t> best_production_;
  /// By rule or helper: the sums of the lengths of its symbols up to each position.
  std::vector<std::vector<std::uint64_t>> sums_;
  /// The tokens before and after a symbol in its best context, and the use that leads to it.
  std::vector<Distance> distances_;
  std::vector<Use> parents_;
  std::map<SymbolId, Openings> openings_;
};

}  // namespace gls
