#include "notation/gbnf/gbnf.h"

#include "notation/informal/evidence.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::gbnf {
namespace {

bool resembles(const Survey& survey, const Evidence& evidence, const Notation* named) {
  return evidence.has_root && evidence.single_quoted == 0 && !survey.block_comments && named == nullptr &&
         evidence.quoted + evidence.classes > 0;
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true, .option = Form::postfix, .loop = Form::postfix, .epsilon = "\"\"", .comment_open = "#"};
}

std::string spell_code(char32_t character) {
  const std::uint32_t code = character;
  if (code < 0x100) return formatted("\\x{:02X}", code);
  return code < 0x10000 ? formatted("\\u{:04X}", code) : formatted("\\U{:08X}", code);
}

std::string spell_character(char32_t character) {
  if (character == '"') return R"("\"")";
  return formatted("\"{}\"", stands_in_quotes(character) ? to_utf8(character) : spell_code(character));
}

std::string find_fault(std::string_view name, bool /*rule*/) {
  return is_made_of(name, U"-") ? "" : "a name has only ASCII letters, digits and `-`";
}

}  // namespace

constinit const Notation notation{
    .name = "gbnf",
    .tool = "llama.cpp",
    .read_item = read_item,
    .recognition = {.resembles = resembles},
    .writing = {.arrow = "::=",
                .brackets = BracketRole::classes,
                .custom = custom,
                .line_breaks = LineBreaks::after_bars,
                .spell_code = spell_code,
                .spell_character = spell_character},
    .naming =
        {.hyphens = true, .separator = "-", .fixed = "root", .find_fault = find_fault, .needs_definition = every_name},
    .meaning = {.target = Target::backtracking,
                .terminals = Meaning::Terminals::characters,
                .start_rule = "root",
                .second_definition = Meaning::SecondDefinition::replaces},
    .refusals = {.undefined_names = true,
                 .no_rules = true,
                 .empty_loops = true,
                 .left_recursion = Refusals::Recursion::behind_plainly_empty,
                 .check_file = check_counts},
};

}  // namespace gls::gbnf
