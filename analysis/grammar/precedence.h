// Which alternatives of a rule are operators, and how tightly the file says that they bind.
//
//     %left '+'                             e : e '*' e
//     %left '*'                  or           | e '+' e
//     e: e '+' e | e '*' e | N                | N ;
#pragma once

#include <unordered_map>

#include "grammar/grammar.h"
#include "support/containers.h"

namespace gls {

enum class Fixity : std::uint8_t { none, prefix, infix, postfix };

struct Rank {
  /// From 1, the loosest.
  std::uint32_t level = 0;
  Associativity associativity = Associativity::left;
  bool operator==(const Rank&) const = default;
};

struct Operator {
  Fixity fixity = Fixity::none;
  /// Against the operator before its left operand, and against the one after its right operand. Without a rank, the
  /// later of the two binds tighter.
  std::optional<Rank> leftward;
  std::optional<Rank> rightward;
  /// It is `e op e`, and the file ranks the tokens that `op` stands for. Yacc gives such an alternative no precedence,
  /// but the author means each token to have its own.
  bool ranked_by_token = false;
};

/// Operators of one kind that bind alike.
struct Level {
  Fixity fixity = Fixity::none;
  Associativity associativity = Associativity::left;
  /// Indexes into the rule's productions.
  std::vector<std::uint32_t> ways;
};

/// Whether an attachment is `%prec X` or `<assoc=right>`.
bool is_rank_mark(std::string_view attachment);
/// The one that gives a production its precedence where it has no `%prec`; or no_symbol.
SymbolId last_terminal(const Grammar& grammar, Symbols body);
Fixity fixity_of(bool opens_with_rule, bool ends_with_rule);
/// Whether an input such as `a + b * c` or `- a !` can be grouped in two ways by the rule's alternatives.
bool has_rival_operators(const Grammar& grammar, SymbolId rule);

class Precedence {
 public:
  explicit Precedence(const Grammar& grammar);

  bool is_declared() const { return !declared_.empty(); }
  std::uint32_t levels() const { return levels_; }
  std::optional<Rank> of_token(SymbolId terminal) const;
  /// What tells the token of a declaration from all others: a name as it is, and the key of a literal after a quote.
  /// So `%left a` says nothing of `'a'`.
  static std::string token_key(const Declaration& declaration);
  /// By such a key.
  std::optional<Rank> of_name(std::string_view key) const;
  /// The terminal that has its rank by that; or no_symbol.
  SymbolId token_named(std::string_view key) const;
  /// The key of the token after its `%prec`, if it has one.
  static std::string_view mark_of(const Production& production);
  /// By `%prec`, or else by its last terminal.
  std::optional<Rank> of_production(const Definition& definition, const Production& production) const;
  /// One for each production; or none, unless the rule has rival operators and the file ranks some.
  std::vector<Operator> operators_of(SymbolId rule) const;

 private:
  /// Gives each rank to all spellings of its token.
  void rank_terminals(const std::vector<std::pair<std::string, std::string>>& aliases,
                      const std::vector<std::string_view>& ends);
  /// Of a token, or of a rule such as `addop` whose alternatives all begin with tokens of one rank.
  std::optional<Rank> of_sign(SymbolId symbol) const;
  bool begins_with_ranked_token(SymbolId rule) const;

  const Grammar& grammar_;
  std::unordered_map<SymbolId, Rank> by_terminal_;
  /// Both by token_key().
  StringMap<Rank> declared_;
  StringMap<SymbolId> terminals_;
  std::uint32_t levels_ = 0;
  bool by_last_terminal_ = true;
};

/// From the loosest; nothing if an infix operator has no rank, or two.
std::optional<std::vector<Level>> levels_of(const std::vector<Operator>& operators);

}  // namespace gls
