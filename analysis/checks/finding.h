#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/grammar.h"
#include "sets/token_set.h"

namespace gls {

/// The catalogue of findings. Their names are public, and each has a section in docs/findings.md.
enum class Code : std::uint8_t {
  syntax,
  left_recursion,
  missing_factoring,
  first_first_conflict,
  first_follow_conflict,
  empty_loop,
  duplicate_alternative,
  undefined_symbol,
  unreachable_rule,
  unproductive_rule,
  assumption,
  limit,
  not_a_grammar,
  bad_directive,
  missing_import,
  bad_pattern,
  failed_example,
  tool_error,
  tool_warning,
  unused_symbol,
  foreign_notation,
  shift_reduce_conflict,
  reduce_reduce_conflict,
  invisible_character,
};
inline constexpr std::size_t code_count = static_cast<std::size_t>(Code::invisible_character) + 1;

/// With LSP's numbers.
enum class Severity : std::uint8_t { error = 1, warning, information, hint };

std::string_view name_of(Code code);
std::string_view name_of(Severity severity);
/// One line on what a code means.
std::string_view summary_of(Code code);
std::string_view remedy_of(Code code);
std::optional<Code> code_named(std::string_view name);

struct Related {
  Place place;
  std::string message;
};

struct Finding {
  Code code = Code::syntax;
  Severity severity = Severity::error;
  /// The notation's tool refuses the grammar for it, whatever the target makes of it. No comment can allow it.
  bool refused = false;
  Place place;
  /// The user's own text stands between backticks.
  std::string message;
  /// What searches have found out since, a line each.
  std::vector<std::string> notes;
  std::vector<Related> related;
  SymbolId rule = no_symbol;
  /// The tokens that clash.
  TokenSet tokens;
  /// The rule or helper that cannot choose, and the productions concerned.
  SymbolId decision = no_symbol;
  std::vector<std::uint32_t> ways;
  /// For an assumption, the directives that settle it.
  std::vector<Resolution> resolutions;
  /// For an undefined name, the rule that may have been meant.
  SymbolId suggestion = no_symbol;

  /// The message, and the notes on lines of their own.
  std::string full_message() const {
    std::string text = message;
    for (const std::string& note : notes) text.append("\n").append(note);
    return text;
  }
  /// Whether it is about a decision that one token of lookahead cannot make.
  bool is_conflict() const { return decision != no_symbol && !tokens.empty() && code != Code::left_recursion; }
};

inline Finding make_finding(Code code, Severity severity, Place place, std::string message, SymbolId rule = no_symbol) {
  Finding finding;
  finding.code = code;
  finding.severity = severity;
  finding.place = place;
  finding.message = std::move(message);
  finding.rule = rule;
  return finding;
}

}  // namespace gls
