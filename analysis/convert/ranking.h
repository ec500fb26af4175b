// Carrying precedence into a notation that has it, by order or by declarations.
//
//     %left '+' '-'                                   e : '-' e
//     %precedence NEG                       and         | e ('+' | '-') e
//     e: e '+' e | e '-' e | '-' e %prec NEG            | N ;
//      | N
#pragma once

#include <map>

#include "convert/foreign_names.h"
#include "rewrite/draft.h"

namespace gls {

/// An alternative as it is to be written.
struct RankedWay {
  /// Several are infix operators of one level, which differ in what is between their operands.
  std::vector<std::vector<SymbolId>> bodies;
  bool to_the_right = false;
  /// The token whose precedence it takes, if that is not its last.
  std::string rank_of;
};

class Ranking {
 public:
  Ranking(const Analysis& analysis, const Notation& to, ForeignNames& names);

  std::vector<RankedWay> ways_of(SymbolId rule);
  /// From the loosest. Ask for the ways of all rules first.
  std::vector<Preamble::Level> declarations();
  /// A sentence for each thing that is not carried over.
  const std::vector<std::string>& losses() const { return losses_; }

 private:
  struct Declared {
    Associativity associativity = Associativity::left;
    std::vector<SymbolId> tokens;
    /// The name of a token that stands for the level alone.
    std::string stand_in;
  };

  std::vector<RankedWay> in_order(SymbolId rule, std::vector<Operator> operators);
  std::vector<RankedWay> in_order_of_levels(SymbolId rule);
  void note_inlined_rules(SymbolId rule, const std::vector<RankedWay>& ways);
  void note_chaining(SymbolId rule);
  void note_operator_apart(SymbolId rule);
  void declare_operators(SymbolId rule);
  void declare(SymbolId token, Rank rank);
  void add_declared(const Definition& definition, const Production& production, std::vector<RankedWay>& ways);
  std::vector<std::vector<SymbolId>> written_out(Symbols body) const;
  std::string token_of(Rank rank, std::string_view wanted_name);
  void note_loss(std::string sentence);

  const Grammar& grammar_;
  const Sets& sets_;
  Meaning::Precedence kind_;
  ForeignNames& names_;
  Style style_;
  /// It stays empty. Operators are read through it, as `fix` reads them.
  Draft draft_;
  const Precedence& precedence_ = draft_.precedence();
  // For declarations.
  std::map<std::uint32_t, Declared> levels_;
  std::map<SymbolId, Rank> of_token_;
  std::map<const Production*, Rank> of_production_;
  std::vector<std::string> losses_;
};

}  // namespace gls
