#include "notation/output.h"

#include "notation/yacc/yacc.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::yacc {
namespace {

/// Tokens become constants in the parser's C or C++, beside the library that it includes.
constexpr std::string_view words_of_c =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const consteval "
    "constexpr constinit continue decltype default delete do double else enum explicit export extern false float for "
    "friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private "
    "protected "
    "public register requires restrict return short signed sizeof static struct switch template this throw true try "
    "typedef typeid typename typeof union unsigned using virtual void volatile while xor xor_eq "
    "abort abs atof atoi atol calloc div exit free getchar getenv gets index linux main malloc printf putchar puts "
    "qsort "
    "rand random realloc remove rename scanf select system unix";

bool is_legal(std::string_view name, bool rule) {
  return is_identifier(name, true) && (rule || !(is_listed(name, words_of_c) || name.starts_with("yy")));
}

std::string set_case(const std::string& name, bool rule) { return is_legal(name, rule) ? name : upper_case(name); }

std::string literal(std::string_view text) {
  if (includes(text, {"\0", 1})) return {};
  return in_quotes(text, text.size() == 1 ? '\'' : '"', true,
                   [](char32_t c) { return formatted("\\{:03o}", std::uint32_t{c}); });
}

std::string write_preamble(const Preamble& preamble) {
  std::string text;
  for (const std::string& name : preamble.tokens) text += formatted("%token {}\n", name);
  constexpr std::array<std::string_view, 4> directives{"left", "right", "nonassoc", "precedence"};
  for (const auto& [associativity, tokens] : preamble.levels)
    text += formatted("%{} {}\n", directives[static_cast<std::size_t>(associativity)], join(tokens, " "));
  return text + formatted("%start {}\n\n%%\n\n", join(preamble.starts, " "));
}

}  // namespace

constinit const Output output{
    .arrow = ":",
    .terminated = true,
    .block_comments = true,
    .epsilon = "%empty",
    .end_of_input = "YYEOF",
    .reserved = {"YYEOF YYerror YYUNDEF YYEMPTY YYSTYPE YYLTYPE error", "EOF NULL FILE"},
    .is_legal = is_legal,
    .set_case = set_case,
    .literal = literal,
    .rank_of = " %prec ",
    .write_preamble = write_preamble,
};

}  // namespace gls::yacc
