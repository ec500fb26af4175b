#include "notation/options.h"

#include <array>

#include "notation/notations.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::array<std::string_view, 6> target_names{"ll", "pgen", "backtracking", "antlr", "lr", "javacc"};
constexpr std::array<std::string_view, 7> role_names{"terminals", "operators", "mixed", "groups",
                                                     "actions",   "classes",   "names"};
constexpr std::array<std::string_view, 4> terminator_names{"none", "semicolon", "period", "comma"};
constexpr std::array<char, 4> terminators{'\0', ';', '.', ','};

template <typename Enum, typename Names>
std::optional<Enum> named(const Names& names, std::string_view name) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Enum>(found - names.begin());
}

/// Names are separated by commas, and may be written in angle brackets.
std::vector<std::string> name_list(std::string_view value) {
  std::vector<std::string> names;
  for (const std::string_view name : split(value, ",")) names.emplace_back(without_angle_brackets(trim(name)));
  return names;
}

std::optional<std::string> check_value(std::string_view name, std::string_view value) {
  std::vector<std::string> known;
  for (const OptionDescription& option : describe_options()) {
    known.emplace_back(option.name);
    if (option.name != name) continue;
    if (value.empty()) return formatted("`{}` needs a value.", name);
    if (option.values.empty() || contains(option.values, value)) return std::nullopt;
    return formatted("`{}` cannot be {}: use {}.", name, in_backticks(value),
                     join_in_words({option.values.begin(), option.values.end()}, "or"));
  }
  return formatted("There is no option {}: the options are {}.", in_backticks(name), join_in_words(known));
}

}  // namespace

std::string_view name_of(Target target) { return target_names[static_cast<std::size_t>(target)]; }
std::string_view name_of(BracketRole role) { return role_names[static_cast<std::size_t>(role)]; }

std::string_view name_of(SignRole role) { return role_names[static_cast<std::size_t>(role)]; }
std::string_view name_of_terminator(char sign) {
  return terminator_names[static_cast<std::size_t>(std::find(terminators.begin(), terminators.end(), sign) -
                                                   terminators.begin())];
}

std::vector<OptionDescription> describe_options() {
  std::vector<std::string_view> notation_names;
  for (const Notation* notation : notations()) notation_names.push_back(notation->name);
  return {
      {"notation", notation_names, "The notation of the file"},
      {"start", {}, "The start symbols, separated by commas"},
      {"target", {target_names.begin(), target_names.end()}, "The kind of parser, which sets the severities"},
      {"k", {}, "Tokens of lookahead"},
      {"epsilon", {}, "How the empty string is spelled, or none"},
      {"parentheses", {"terminals", "operators", "mixed"}, "What unquoted ( ) are"},
      {"brackets", {"terminals", "operators", "mixed", "classes", "names"}, "What unquoted [ ] are"},
      {"braces", {"terminals", "operators", "mixed", "groups", "actions", "names"}, "What unquoted { } are"},
      {"signs", {"terminals", "operators", "mixed"}, "What unquoted * + ? - and their like are"},
      {"bar", {}, "The sign between alternatives, or none"},
      {"lines", {"alternatives", "continued"}, "What the further lines of a rule are"},
      {"tokens", {}, "The rules that spell out tokens, separated by commas, or none"},
      {"grammar", {}, "Which of several grammars in the file to read: a number, or all"},
      {"compact", {"yes", "no"}, "Whether symbols are written without blanks, as in aSb"},
      {"words", {}, "Terminals of several letters in compact writing, separated by commas"},
      {"characters", {"yes", "no"}, "Whether strings are read character by character"},
      {"leading-bar", {"empty", "ignored"}, "Whether a | that opens a rule has an empty alternative before it"},
      {"terminator", {terminator_names.begin(), terminator_names.end()}, "The sign that ends each rule"},
      {"skip", {}, "Token rules that the tokenizer drops, separated by commas"},
  };
}

std::string as_name_list(std::vector<std::string> names) {
  for (std::string& name : names) name = includes(name, " ") ? formatted("<{}>", name) : name;
  return join(names, ",");
}

std::optional<std::string> Options::set(std::string_view name, std::string_view value) {
  if (auto error = check_value(name, value)) return error;
  if (name == "k") {
    const auto number = parse_number(value);
    if (!number || *number == 0 || *number > limits::k) {
      return formatted("`k` must be a number from 1 to the limit of {}, not {}.", limits::k, in_backticks(value));
    }
    k = number;
  }
  if (name == "grammar") {
    if (value != "all" && parse_number(value).value_or(0) == 0)
      return formatted("`grammar` must be a number from 1, or `all`, not {}.", in_backticks(value));
    version = parse_number(value).value_or(all_versions);
  }
  if (name == "notation") notation = notation_named(value);
  if (name == "start") start = name_list(value);
  if (name == "target") target = named<Target>(target_names, value);
  if (name == "epsilon") epsilon = value;
  if (name == "parentheses") parentheses = named<BracketRole>(role_names, value);
  if (name == "brackets") brackets = named<BracketRole>(role_names, value);
  if (name == "braces") braces = named<BracketRole>(role_names, value);
  if (name == "compact") compact = value == "yes";
  if (name == "words") words = name_list(value);
  if (name == "characters") characters = value == "yes";
  if (name == "leading-bar") leading_bar_is_empty = value == "empty";
  if (name == "terminator") terminator = terminators[*named<std::size_t>(terminator_names, value)];
  if (name == "signs") signs = named<SignRole>(role_names, value);
  if (name == "bar") bar = value;
  if (name == "lines") lines_are_alternatives = value == "alternatives";
  if (name == "tokens") tokens = name_list(value);
  if (name == "skip") skip = name_list(value);
  return std::nullopt;
}

Options Options::over(const Options& weaker) const {
  Options result = *this;
  const auto inherit = [&](auto... members) {
    ((result.*members = this->*members ? this->*members : weaker.*members), ...);
  };
  inherit(&Options::notation, &Options::start, &Options::target, &Options::k, &Options::epsilon, &Options::parentheses,
          &Options::brackets, &Options::braces, &Options::compact, &Options::words, &Options::characters,
          &Options::leading_bar_is_empty, &Options::terminator, &Options::skip, &Options::signs, &Options::bar,
          &Options::lines_are_alternatives, &Options::tokens, &Options::version);
  return result;
}

}  // namespace gls
