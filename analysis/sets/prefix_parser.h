#pragma once

#include "sets/sets.h"
#include "sets/uses.h"
#include "support/budget.h"
#include "support/key_set.h"

namespace gls {

/// Tells which tokens can come next, token by token, from a place in the grammar: an Earley recogniser that begins in
/// the middle of a rule and can step back. It is the engine of FIRST_k, FOLLOW_k and LL(k), and visits only the
/// prefixes that it is asked about, so it stays usable where whole k-sets would be too large.
class PrefixParser {
 public:
  PrefixParser(const Grammar& grammar, const Sets& sets, const Uses& uses, Budget& budget)
      : grammar_(grammar), sets_(sets), uses_(uses), budget_(budget) {}

  // Each is called once, before advance().
  /// Reads a string that `symbol` derives.
  void begin_with(SymbolId symbol);
  /// Reads what can follow `symbol`, in any context.
  void begin_after(SymbolId symbol);
  /// Reads a production, and then what can follow its rule in any context.
  void begin_production(SymbolId symbol, std::uint32_t production);

  const TokenSet& next_tokens() const { return levels_.back().next; }
  /// After begin_with(): whether the tokens so far are a whole string of the symbol.
  bool is_complete() const { return levels_.back().complete; }
  void advance(SymbolId token);
  void retreat() { levels_.pop_back(); }

 private:
  static constexpr std::uint32_t any_context = UINT32_MAX;
  static constexpr std::uint32_t no_context = UINT32_MAX - 1;

  struct Item {
    SymbolId symbol;
    std::uint32_t position;
    std::uint32_t end;
    /// The level at which it was predicted, or one of the two above.
    std::uint32_t origin;
  };
  struct Level {
    /// Those that wait for a symbol. After the first `kernel` come the predictions for the token that was read next.
    std::vector<Item> items;
    std::size_t kernel = 0;
    /// Rules that have ended in any context. Their FOLLOW is in `next`; the items of their callers, which may be the
    /// whole grammar, are made only when one of those tokens is read.
    std::vector<SymbolId> ended;
    TokenSet next;
    bool complete = false;
  };

  SymbolId awaited(const Item& item) const { return grammar_.definition(item.symbol).symbols[item.position]; }
  void add_level(std::vector<Item> pending);
  void close(std::vector<Item> pending, Level& level, bool climbs);
  void complete(const Item& item, Level& level, std::vector<Item>& pending);
  void add_callers(SymbolId symbol, std::vector<Item>& pending);
  void predict(SymbolId token);

  const Grammar& grammar_;
  const Sets& sets_;
  const Uses& uses_;
  Budget& budget_;
  std::vector<Level> levels_;
  KeySet seen_;
};

using Lookahead = std::vector<SymbolId>;

struct KSet {
  /// In the order in which tokens are shown. One that is shorter than k is a whole string, or ends the input.
  std::vector<Lookahead> strings;
  /// False if `limit` or the budget cut it short.
  bool complete = true;
};

/// The k-token prefixes that a parser which has just begun can read.
KSet enumerate(const Grammar& grammar, PrefixParser& parser, std::uint32_t k, std::size_t limit, Budget& budget);
KSet first_k(const Grammar& grammar, const Sets& sets, const Uses& uses, SymbolId symbol, std::uint32_t k,
             std::size_t limit, Budget& budget);
KSet follow_k(const Grammar& grammar, const Sets& sets, const Uses& uses, SymbolId symbol, std::uint32_t k,
              std::size_t limit, Budget& budget);

}  // namespace gls
