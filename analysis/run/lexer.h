#pragma once

#include <tuple>

#include "checks/finding.h"
#include "run/longest_match.h"
#include "run/tree.h"
#include "support/containers.h"

namespace gls {

/// The tokens of a grammar as one automaton, and what is done with each match. `parse` runs it, and generated parsers
/// get it as tables, so that they cut a text alike.
struct Lexer {
  enum class Claim : std::uint8_t {
    sole,
    /// Another pattern matches some of its texts, so it gives way if the parser does not expect it.
    contested,
    /// And it can begin with a blank, as the text between tags can: even a literal gives way to it.
    free_text,
  };
  struct Rule {
    /// no_symbol for a token that the grammar does not use.
    SymbolId symbol = no_symbol;
    bool skipped = false;
    Claim claim = Claim::sole;
    /// It holds itself, which no table can match.
    bool recursive = false;
  };
  struct Mode {
    std::string name;
    std::vector<Rule> rules;
    std::vector<TokenAutomaton::StateId> starts;
  };
  struct UnusedRule {
    std::string name;
    TokenAutomaton::StateId start = 0;
  };
  struct ModeChange {
    enum class Kind : std::uint8_t { enter, push, pop };
    Kind kind = Kind::enter;
    std::uint32_t mode = 0;
    auto operator<=>(const ModeChange&) const = default;
  };
  /// What a match does.
  struct Effect {
    enum class Kind : std::uint8_t { token, skip, more };
    Kind kind = Kind::token;
    SymbolId symbol = no_symbol;
    Claim claim = Claim::sole;
    std::uint32_t context = 0;
    /// Only a match that has any counts if it is empty.
    std::vector<ModeChange> changes;
    bool operator<(const Effect& other) const {
      return std::tie(kind, symbol, claim, context, changes) <
             std::tie(other.kind, other.symbol, other.claim, other.context, other.changes);
    }
  };

  /// As the notation's own tool would cut an input; or else by patterns, where the longest match wins, then a literal,
  /// then the earlier token rule. The grammar must outlive it. Throws LimitExceeded.
  explicit Lexer(const Grammar& of);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  Mode& mode_named(std::string_view name);
  void add(std::string_view mode, Rule rule, TokenAutomaton::StateId start);
  /// A last rule, which passes over one character of white space.
  void skip_blanks();
  SymbolId symbol_named(std::string_view name) const;
  Effect effect_of(const Mode& mode, const LongestMatch::Ending& ending) const;
  bool is_contextual() const;

  /// Empty tokens may change the mode, but a long series of them never ends.
  static constexpr int most_empty_tokens = 100;

  const Grammar& grammar;
  Outline outline;
  TokenAutomaton automaton;
  /// The first is the one to begin in.
  std::vector<Mode> modes;
  /// The patterns that nothing uses or skips. They help to explain a rejection.
  std::vector<UnusedRule> unused_rules;
  /// These are passed over before any rule is tried.
  std::vector<InputComment> comments;
  /// What text that is no token counts as.
  SymbolId stray = no_symbol;
  /// Such text goes on to the end of its word.
  bool takes_words = true;
  /// Regular expressions that RE2 cannot take.
  std::vector<Related> bad_patterns;
  /// Token rules that are not matched as they are meant, each with the reason.
  std::vector<Related> doubts;
  std::vector<Place> recursive_rules;
  StringMap<SymbolId> named;
};

/// Whether the notation has a lexer of its own, and the grammar defines any token or comment for it.
bool has_tool_lexer(const Grammar& grammar);
/// With modes, actions and comments. Predicates and code are not run.
void add_tool_rules(Lexer& lexer);

}  // namespace gls
