#include "notation/output.h"

#include "notation/antlr/antlr.h"
#include "notation/antlr/parts.h"
#include "support/format.h"
#include "text/identifiers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::antlr {
namespace {

bool is_legal(std::string_view name, bool rule) {
  return is_identifier(name, true) && (rule ? is_lower(widen(name[0])) : is_upper(widen(name[0])));
}

std::string set_case(const std::string& name, bool rule) {
  if (!rule) return upper_case(name);
  return is_all_capitals(name) ? lower_case(name) : lower_case(name.substr(0, 1)) + name.substr(1);
}

std::string literal(std::string_view text) { return in_quotes(text, '\'', true, unicode_escape); }

std::string write_preamble(const Preamble& preamble) {
  const std::string stem(preamble.file_name.substr(0, preamble.file_name.find('.')));
  const bool usable = !stem.empty() && is_ascii_letter(widen(stem[0])) && spell_out(stem) == stem && stem != "grammar";
  const std::string text = formatted("grammar {};\n\n", usable ? stem : "Converted");
  return preamble.tokens.empty() ? text
                                 : text + formatted("tokens {{\n    {}\n}}\n\n", join(preamble.tokens, ",\n    "));
}

}  // namespace

constinit const Output output{
    .arrow = ":",
    .operators = true,
    .terminated = true,
    .tokens = Output::Tokens::literals,
    .end_of_input = "EOF",
    .reserved = {keywords, constants, java_words, "options tokens channels"},
    .is_legal = is_legal,
    .set_case = set_case,
    .literal = literal,
    .write_preamble = write_preamble,
};

}  // namespace gls::antlr
