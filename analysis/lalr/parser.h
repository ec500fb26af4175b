// An LR parser as Bison would make it: the automaton, its lookaheads, and its conflicts after precedence.
#pragma once

#include "lalr/conflicts.h"

namespace gls::lalr {

/// As Bison counts: a token that a state both shifts and reduces on is one conflict, and each reduction after the first
/// is one more. States that precedence cuts off count for nothing.
struct Counts {
  std::size_t states = 0;
  std::size_t shift_reduce = 0;
  std::size_t reduce_reduce = 0;

  std::size_t of(bool shifts) const { return shifts ? shift_reduce : reduce_reduce; }
  std::size_t conflicts() const { return shift_reduce + reduce_reduce; }
};

struct ParserOptions {
  Form form = Form::for_generator;
  Lookaheads::Kind lookaheads = Lookaheads::Kind::needed;
  bool with_precedence = true;
};

/// The grammar must outlive it.
class Parser {
 public:
  /// Throws LimitExceeded when the steps are used up.
  Parser(const Grammar& grammar, const Sets& sets, const ParserOptions& options, Budget& budget);

  /// For one that was made without it.
  void apply_precedence(const Grammar& grammar);

  const Automaton& automaton() const { return automaton_; }
  /// Also the settled ones, and those of states that are cut off.
  const std::vector<Conflict>& conflicts() const { return conflicts_; }
  bool is_open(const Conflict& conflict) const { return conflict.left.count() > 1 && is_kept(conflict.state); }
  bool is_kept(StateId state) const { return kept_[state]; }
  const Counts& counts() const { return counts_; }

  /// Whether IELR(1) surely makes the same parser. It splits a state only where the move that wins a conflict depends
  /// on how the state was reached.
  bool is_also_ielr(const Precedence& precedence) const;

  const Conflict* conflict_at(StateId state, SymbolId token) const;
  /// Whether precedence has taken away a transition.
  bool is_cut(StateId state, SymbolId symbol) const;
  /// All that is left to do. A state whose lookaheads were not needed reduces on any token.
  Moves moves(StateId state, SymbolId token) const;
  /// Those on which a state has a move, before precedence.
  TokenSet tokens_of(StateId state) const;

  enum class Step : std::uint8_t { shifted, reduced, accepted, stuck };
  /// Makes one move. An open conflict is decided for the shift, or else for the first rule.
  Step step(std::vector<StateId>& stack, SymbolId token) const;

  struct Run {
    bool accepted = false;
    /// It came to the conflict that was asked about.
    bool met = false;
  };
  /// Parses tokens, with the end of input after them, from an initial state. `position` is the index of the token at
  /// which to look for `conflict`.
  Run run(StateId initial, Symbols tokens, const Conflict& conflict, std::size_t position) const;

 private:
  void keep_reachable(std::size_t starts);
  void count(std::size_t starts);

  Automaton automaton_;
  Lookaheads lookaheads_;
  bool reduces_blindly_;
  std::vector<Conflict> conflicts_;
  std::vector<bool> kept_;
  Counts counts_;
};

}  // namespace gls::lalr
