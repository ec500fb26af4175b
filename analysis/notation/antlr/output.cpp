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

std::string in_set(char32_t c) {
  if (is_in(c, U"]\\-")) return "\\" + to_utf8(c);
  if (is_in(c, U"\n\r\t")) return c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
  if (c == ' ' || is_printable(c)) return to_utf8(c);
  return c <= 0xFFFF ? unicode_escape(c) : formatted("\\u{{{:X}}}", std::uint32_t{c});
}

std::string characters(const CharacterSet& set) {
  const CharacterSet others = set.complement();
  if (others.empty()) return ".";
  const bool negated = set.contains(0) && set.contains(last_character);
  std::string text = negated ? "~[" : "[";
  for (const CharacterRange range : (negated ? others : set).ranges()) {
    text += in_set(range.first);
    if (range.last > range.first) text += (range.last > range.first + 1 ? "-" : "") + in_set(range.last);
  }
  return text + "]";
}

std::string write_preamble(const Preamble& preamble) {
  const std::string stem(preamble.file_name.substr(0, preamble.file_name.find('.')));
  const bool usable = !stem.empty() && is_ascii_letter(widen(stem[0])) && spell_out(stem) == stem &&
                      !is_listed(stem, keywords) && !is_listed(stem, java_words) &&
                      !is_listed(stem, "options tokens channels");
  const std::string text = formatted("grammar {};\n\n", usable ? stem : "Converted");
  return preamble.tokens.empty() ? text
                                 : text + formatted("tokens {{\n    {}\n}}\n\n", join(preamble.tokens, ",\n    "));
}

}  // namespace

constinit const Output output{
    .arrow = ":",
    .operators = true,
    .terminated = true,
    .tokens = Output::Tokens::rules,
    .end_of_input = "EOF",
    .reserved = {keywords, constants, java_words, generated_words, "options tokens channels"},
    .is_legal = is_legal,
    .set_case = set_case,
    .literal = literal,
    .characters = characters,
    .skip = " -> skip",
    .to_the_right = "<assoc=right> ",
    .write_preamble = write_preamble,
};

}  // namespace gls::antlr
