// The grammar as a recursive-descent parser sees it: plain choices with no left recursion, whose steps also say how the
// author's tree is built.
//
//     e -> e + t | t          e -> t L          L -> wrap(e) + t L | ε
//
// Where several rules recur through each other, the parser reads a left corner and climbs from rule to rule. A rule of
// operators is flat, `e -> U L`, and the levels decide only how far an operand reaches.
#pragma once

#include <map>

#include "document/analysis.h"
#include "grammar/precedence.h"

namespace gls {

struct Skeleton {
  struct Step {
    enum class Kind : std::uint8_t {
      token,
      choice,
      /// The right operand of an operator. It reads as the choice does.
      operand,
      /// A node of the rule begins.
      open,
      /// The node so far becomes the first child of a new node of the rule.
      wrap,
    };
    Kind kind = Kind::token;
    /// A symbol, or the index of a choice.
    std::uint32_t id = 0;

    bool is_choice() const { return kind == Kind::choice || kind == Kind::operand; }
  };
  struct Way {
    std::vector<Step> steps;
    /// The production that it is, unless it only ends a loop.
    SymbolId symbol = no_symbol;
    std::uint32_t production = 0;
    /// How an operator binds, by the tokens that it begins with.
    std::vector<std::pair<TokenSet, Operator>> ranks;
  };
  struct Choice {
    enum class Kind : std::uint8_t {
      rule,
      /// A rule whose ways open the node of the left corner.
      corner,
      /// From the node that has been read on to a corner's rule.
      climb,
      group,
      /// Each way but the last, which is empty, ends with the loop itself.
      loop,
      /// Each way is one token.
      tokens,
    };
    Kind kind = Kind::group;
    /// The rule or helper that it comes from.
    SymbolId source = no_symbol;
    std::vector<Way> ways;
    /// Of a loop that has a bound.
    std::uint32_t most_rounds = 0;
    /// A rule of operators, its operands, or its loop.
    bool of_operators = false;
    /// A rule that derives nothing.
    bool never_ends = false;
  };

  std::vector<Choice> choices;
  /// In the order of the grammar's start symbols.
  std::vector<std::uint32_t> starts;
  /// The rules whose operators the file does not rank.
  std::vector<SymbolId> ranked_as_usual;
};

/// Recursion that hides behind a group or something empty stays in it. Throws LimitExceeded.
Skeleton make_skeleton(const Analysis& analysis);

}  // namespace gls
