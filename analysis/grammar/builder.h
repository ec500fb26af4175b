#pragma once

#include <map>

#include "grammar/start_symbols.h"
#include "grammar/symbol_table.h"

namespace gls {

/// What an edit did to the grammar.
struct GrammarChange {
  /// Rules that were read again or removed, even if they mean the same.
  IdSet touched;
  /// Rules and helpers whose productions differ.
  IdSet redefined;
  IdSet reach_changed;
  /// Those that were start symbols or are now, if the two differ.
  std::vector<SymbolId> starts_changed;
  /// A rule came, went or moved.
  bool rules_changed = false;
  /// A symbol that findings may name is spelled another way.
  bool respelled = false;
};

/// Makes a Grammar from its sources, and follows the edits to the main file while the vocabulary stays the same.
/// Every member may throw LimitExceeded, after which the builder must not be used.
class GrammarBuilder {
 public:
  GrammarBuilder(Sources sources, GrammarChange& change);
  GrammarBuilder(const GrammarBuilder&) = delete;
  GrammarBuilder& operator=(const GrammarBuilder&) = delete;

  /// Returns false if the edit needs a new builder.
  bool update(Sources sources, const TreeChange& edit, GrammarChange& change);

  const Grammar& grammar() const { return grammar_; }
  const Vocabulary& vocabulary() const { return vocabulary_; }
  const Doubts& doubts() const { return doubts_; }
  const std::vector<std::vector<SymbolId>>& users() const { return table_.users(); }
  /// The symbol of a name that the grammar has, as a rule or not.
  std::optional<SymbolId> find_name(std::string_view name) const { return table_.find_name(name); }

  /// Whether a token rule, an exception or a broken line names it.
  bool is_mentioned(SymbolId symbol) const { return mentions_.contains(symbol); }
  /// Whether the start symbols are only the rules that nothing uses.
  bool guesses_starts() const { return find_declared_starts(grammar_, vocabulary_, table_).empty(); }

 private:
  static Grammar with_sources(Sources sources);
  /// Each returns the rule that the item may define, or no_symbol.
  SymbolId add_item(ItemRef ref, const Item& item);
  SymbolId remove_item(ItemRef ref, const Item& item);
  void count_mention(SymbolId symbol, int step);
  void count_mentions_of_rule(SymbolId rule, int step);
  std::vector<ItemRef> defining_items(SymbolId rule);
  void finish(GrammarChange& change);
  void order_rules();
  void order_terminals();
  bool choose_spellings();
  void update_reach(GrammarChange& change);

  Grammar grammar_;
  Doubts doubts_;
  Vocabulary vocabulary_;
  SymbolTable table_;
  /// By symbol, the items that may define it; by item of the main file, the symbol it may define.
  std::vector<std::vector<ItemRef>> items_;
  std::vector<SymbolId> heads_;
  std::vector<SymbolId> imported_rules_;
  std::map<SymbolId, int> mentions_;
  bool mentions_changed_ = false;
  std::size_t first_size_ = 0;
};

}  // namespace gls
