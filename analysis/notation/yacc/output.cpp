#include "notation/output.h"

#include "notation/yacc/yacc.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::yacc {
namespace {

bool is_legal(std::string_view name, bool /*rule*/) { return is_identifier(name, true); }

std::string literal(std::string_view text) {
  if (includes(text, {"\0", 1})) return {};
  return in_quotes(text, text.size() == 1 ? '\'' : '"', true,
                   [](char32_t c) { return formatted("\\{:03o}", std::uint32_t{c}); });
}

std::string write_preamble(const Preamble& preamble) {
  std::string text;
  for (const std::string& name : preamble.tokens) text += formatted("%token {}\n", name);
  return text + formatted("%start {}\n\n%%\n\n", join(preamble.starts, " "));
}

}  // namespace

constinit const Output output{
    .arrow = ":",
    .terminated = true,
    .block_comments = true,
    .epsilon = "%empty",
    .end_of_input = "YYEOF",
    .reserved = {"YYEOF YYerror YYUNDEF YYEMPTY YYSTYPE YYLTYPE error"},
    .is_legal = is_legal,
    .literal = literal,
    .write_preamble = write_preamble,
};

}  // namespace gls::yacc
