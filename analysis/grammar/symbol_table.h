#pragma once

#include <map>
#include <vector>

#include "grammar/grammar.h"
#include "grammar/vocabulary.h"
#include "support/id_set.h"

namespace gls {

/// Gives ids to names, literals and helpers, and keeps the definitions and their reverse edges in step. It writes
/// into a Grammar, and is itself no part of a snapshot.
class SymbolTable {
 public:
  /// Both must outlive the table.
  SymbolTable(Grammar& grammar, const Vocabulary& vocabulary);

  /// `of_token` matters only where a token and a rule have the same name.
  SymbolId name(std::string_view text, bool of_token = false);
  std::optional<SymbolId> find_name(std::string_view text) const;
  /// The symbol of a leaf, or no_symbol if it means ε. `closes` says that it ends an alternative of several elements.
  SymbolId leaf(const Item& item, NodeId id, bool closes);
  /// One character of a set.
  SymbolId characters(const CharacterSet& set);
  /// Any token but `excluded`, or `more`.
  SymbolId other_tokens(std::vector<SymbolId> excluded, SymbolId more = no_symbol);
  /// What the rivals of a wildcard leave to it. Text that is no token is always among that, as a terminal that is
  /// spelled like the wildcard.
  SymbolId untaken_tokens(const Item& item, NodeId wildcard);
  /// Makes the classes of the alphabet and, where there is a wildcard, all tokens.
  void add_vocabulary();

  SymbolId new_helper();
  /// Replaces a definition; with null, a rule becomes a terminal and a helper is freed.
  void define(SymbolId symbol, const std::shared_ptr<const Definition>& definition);
  /// Throws LimitExceeded if the bodies so far and `more` symbols are too many.
  void check_size(std::size_t more) const;
  Symbol& edit(SymbolId symbol) { return grammar_.symbols_.edit(symbol); }

  /// The rules and helpers in whose bodies a symbol stands.
  const std::vector<std::vector<SymbolId>>& users() const { return users_; }
  /// Whether a terminal is spelled in several ways, so that the first must be looked for.
  bool spellings_vary(SymbolId symbol) const { return states_[symbol].varies; }
  /// A leaf's spelling as a terminal, or nothing if the symbol has a fixed one.
  std::optional<std::string> spelling_of(SymbolId symbol, const Item& item, const Node& node) const;
  void respell(SymbolId symbol, std::string_view spelling);
  bool in_use(SymbolId terminal) const { return !users_[terminal].empty() || states_[terminal].pinned; }

  /// What has changed since the owner last cleared it.
  struct Changes {
    /// Their productions differ, or a symbol in them changed between terminal and rule.
    IdSet redefined;
    /// An edge between two rules or helpers came or went.
    bool edges = false;
    /// A terminal came into use or fell out of it.
    bool terminals = false;
  };
  Changes changes;

 private:
  struct State {
    bool spelled = false;
    bool varies = false;
    bool pinned = false;
    bool fixed_spelling = false;
  };

  SymbolId add(SymbolKind kind, NodeKind form, std::string_view value);
  SymbolId intern(StringMap<SymbolId>& map, std::string_view key, NodeKind form, std::string_view value);
  SymbolId literal(const Item& item, const Node& node);
  SymbolId shared_helper(std::vector<SymbolId> symbols, bool choice);
  void note_spelling(SymbolId symbol, const Item& item, const Node& node);
  void update_users(SymbolId user, const Definition* before, const Definition* after);

  Grammar& grammar_;
  const Vocabulary& vocabulary_;
  bool folds_case_;
  StringMap<SymbolId> names_;
  StringMap<SymbolId> literals_;
  StringMap<SymbolId> descriptions_;
  std::map<CharacterSet, SymbolId> sets_;
  std::map<std::pair<bool, std::vector<SymbolId>>, SymbolId> shared_helpers_;
  std::vector<SymbolId> classes_;
  std::vector<SymbolId> all_tokens_;
  /// The same, as the vocabulary lists them.
  std::vector<SymbolId> listed_tokens_;
  std::vector<SymbolId> free_helpers_;
  std::vector<std::vector<SymbolId>> users_;
  std::vector<State> states_;
  IdSet before_;
  IdSet after_;
  std::size_t body_size_ = 0;
};

}  // namespace gls
