#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gls {

struct Notation;

/// The kind of parser that a grammar is for. It sets severities, never the sets.
enum class Target : std::uint8_t { ll, pgen, backtracking, antlr, lr, javacc };

/// What a pair of unquoted brackets means.
enum class BracketRole : std::uint8_t {
  terminals,
  operators,  ///< `( )` groups, `[ ]` is an option and `{ }` a loop.
  mixed,      ///< Each pair is an operator or two terminals, as it looks.
  groups,     ///< Braces group, as in the SQL standards.
  actions,    ///< Braces hold code.
  classes,    ///< Square brackets hold characters.
  names,      ///< They enclose a name, as `< >` do.
};

/// What unquoted `*`, `+`, `?`, `-` and the other signs of EBNF mean.
enum class SignRole : std::uint8_t {
  terminals,
  operators,
  mixed,  ///< `*`, `+` and `?` repeat a symbol that they cling to, and all else is a terminal.
};

std::string_view name_of(Target target);
std::string_view name_of(BracketRole role);
std::string_view name_of(SignRole role);
/// "none", "semicolon", "period" or "comma".
std::string_view name_of_terminator(char sign);

/// What a flag, a directive or a setting can say. Unset options are left to detection.
struct Options {
  const Notation* notation = nullptr;
  std::optional<std::vector<std::string>> start;
  std::optional<Target> target;
  std::optional<std::uint32_t> k;
  /// The spelling of the empty string, or "none" if no doubtful spelling is one.
  std::optional<std::string> epsilon;
  std::optional<BracketRole> parentheses;
  std::optional<BracketRole> brackets;
  std::optional<BracketRole> braces;
  std::optional<SignRole> signs;
  /// The sign between alternatives, or "none".
  std::optional<std::string> bar;
  /// Whether each line of a body is an alternative.
  std::optional<bool> lines_are_alternatives;
  /// The rules that spell out tokens, or "none".
  std::optional<std::vector<std::string>> tokens;
  /// Which of several grammars in one file is meant, counted from 1.
  std::optional<std::uint32_t> version;
  static constexpr std::uint32_t all_versions = 0;
  std::optional<bool> compact;
  /// Terminals of several letters in compact writing.
  std::optional<std::vector<std::string>> words;
  std::optional<bool> characters;
  /// Whether a `|` that opens a rule's body has an empty alternative before it.
  std::optional<bool> leading_bar_is_empty;
  /// The `;`, `.` or `,` that ends each rule, or 0.
  std::optional<char> terminator;
  /// Token rules that the tokenizer drops.
  std::optional<std::vector<std::string>> skip;

  /// Sets an option by its name. Returns what is wrong with the name or value, or nothing.
  std::optional<std::string> set(std::string_view name, std::string_view value);
  /// These options, with the unset ones taken from `weaker`.
  Options over(const Options& weaker) const;
  bool operator==(const Options&) const = default;
};

struct OptionDescription {
  std::string_view name;
  /// Empty where the value is free.
  std::vector<std::string_view> values;
  std::string_view help;
};

std::vector<OptionDescription> describe_options();
/// As the value of an option.
std::string as_name_list(std::vector<std::string> names);

}  // namespace gls
