#include "notation/abnf/abnf.h"

#include "notation/informal/evidence.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::abnf {
namespace {

bool resembles(const Survey& survey, const Evidence& evidence, const Notation* /*named*/) {
  const bool slashed = evidence.slashes > 0 && evidence.quoted > 0;
  return !evidence.is_terminated() &&
         (evidence.abnf > evidence.bars || (evidence.bars == 0 && (slashed || survey.semicolon_comments)));
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true,
          .option = Form::brackets,
          .loop = Form::prefix,
          .epsilon = "\"\"",
          .bar = " / ",
          .padding = " ",
          .comment_open = ";"};
}

std::string spell_code(char32_t character) { return formatted("%x{:02X}", std::uint32_t{character}); }

std::string spell_character(char32_t character) {
  if (!stands_in_quotes(character)) return spell_code(character);
  return formatted("{}\"{}\"", is_ascii_letter(character) ? "%s" : "", to_utf8(character));
}

std::string find_fault(std::string_view name, bool /*rule*/) {
  return is_made_of(name, U"-") ? "" : "a name has only ASCII letters, digits and `-`";
}

}  // namespace

constinit const Notation notation{
    .name = "abnf",
    .tool = "RFC 5234",
    .read_item = read_item,
    .recognition = {.resembles = resembles},
    .writing = {.arrow = "=",
                .brackets = BracketRole::operators,
                .custom = custom,
                .spell_code = spell_code,
                .spell_character = spell_character},
    .naming = {.ignores_case = true,
               .hyphens = true,
               .separator = "-",
               .find_fault = find_fault,
               .needs_definition = every_name},
    .meaning = {.target = Target::backtracking,
                .terminals = Meaning::Terminals::characters,
                .repeats_heads = false,
                .built_in_rules = needed_core_rules},
};

}  // namespace gls::abnf
