#pragma once

#include "notation/tokens/token_automaton.h"
#include "run/lexicon.h"
#include "run/tree.h"
#include "support/budget.h"
#include "support/containers.h"

namespace gls {

/// Cuts an input as the lexer that a notation's own tool would generate: with modes, actions and comments. Predicates
/// and code are not run.
class ToolLexer {
 public:
  /// The grammar must outlive it. Throws LimitExceeded.
  explicit ToolLexer(const Grammar& grammar);
  ToolLexer(const ToolLexer&) = delete;
  ToolLexer& operator=(const ToolLexer&) = delete;

  /// Whether the grammar defines any token or comment. If not, its tokens are typed with blanks between them.
  static bool suits(const Grammar& grammar);

  /// As Tokenizer::run().
  std::vector<InputToken> run(std::string_view text, Budget& budget) const;
  /// The token rules whose matches may differ from the tool's, each with the reason.
  const std::vector<Related>& doubts() const { return doubts_; }

 private:
  class Run;
  struct Rule {
    SymbolId symbol = no_symbol;
    bool skipped = false;
  };
  struct Mode {
    std::vector<Rule> rules;
    std::vector<TokenAutomaton::StateId> starts;
  };

  void add(std::string_view mode, Rule rule, TokenAutomaton::StateId start);
  void add_literal(std::string_view text);
  void add_token_rules(bool literals);
  void add_undefined_tokens();
  SymbolId symbol_named(std::string_view name) const;

  const Grammar& grammar_;
  Outline outline_;
  TokenAutomaton automaton_;
  StringMap<Mode> modes_;
  StringMap<SymbolId> named_;
  StringMap<SymbolId> unplaced_literals_;
  std::vector<InputComment> comments_;
  /// What text that is no token counts as.
  SymbolId stray_ = no_symbol;
  bool ignores_case_ = false;
  /// Tokens that are typed as their names need blanks between them.
  bool has_typed_names_ = false;
  std::vector<Related> doubts_;
};

}  // namespace gls
