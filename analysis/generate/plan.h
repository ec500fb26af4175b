// A parser as functions of statements, in no language. The printers only spell it.
#pragma once

#include "generate/decisions.h"

namespace gls {

struct Statement;
using Block = std::vector<Statement>;

struct Statement {
  enum class Kind : std::uint8_t {
    expect,
    /// Notes the tokens for an error message.
    could,
    fail,
    /// Of the function `number`, with `level` if that takes one.
    call,
    /// Returns the function `number`, for the caller's loop to run.
    jump,
    /// Of the rule `number`.
    open,
    wrap,
    close,
    /// Around a call or `expect`: says that the continuation `number` comes after it.
    push,
    pop,
    /// The body, if the token is one of `tokens`.
    when,
    /// The same for as long as it is, and `number` times at most unless that is 0.
    repeat,
    /// The body, again after each `again`, and `number` times at most unless that is 0.
    rounds,
    again,
    /// Leaves the rounds if the function's level is above `number`.
    yield,
    /// Fails if the function's level is `number`.
    forbid,
    /// Goes by the token that is `number` places ahead, which is cut for the continuation `level` where patterns
    /// overlap. The body is branches, and the last is for any other token.
    select,
    /// The same, by what the function `number` answers.
    ask,
    branch,
    answer,
  };
  Kind kind = Kind::expect;
  TokenSet tokens;
  int number = 0;
  Block body;
  int level = 0;
};

struct Plan {
  struct Function {
    /// For a name: the rule, and what the function is to it; empty for the rule's own.
    SymbolId rule = no_symbol;
    std::string purpose;
    Block body;
    /// It returns the function to go on with, or none, and leaves its node open. So a list nests no calls.
    bool chained = false;
    bool takes_level = false;
    bool answers = false;
  };
  /// What can come after a place in a function, and whether the function can end there.
  using Continuation = std::pair<TokenSet, bool>;

  /// In the order of their rules.
  std::vector<std::uint32_t> order;
  std::vector<Function> functions;
  /// A call of each start symbol, and the tokens that any can begin with.
  std::vector<Block> starts;
  TokenSet opening;
  std::vector<Continuation> continuations;
};

/// With `contextual`, the parser keeps track of the tokens that it expects.
Plan make_plan(const Grammar& grammar, const Skeleton& skeleton, const Decisions& decisions, bool contextual);

}  // namespace gls
