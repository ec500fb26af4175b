#include "notation/pgen/pgen.h"

#include "notation/informal/evidence.h"
#include "notation/informal/informal.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::pgen {
namespace {

bool resembles(const Survey& survey, const Evidence& evidence, const Notation* named) {
  return !evidence.is_terminated() && evidence.python_tokens > 0 && !survey.block_comments &&
         evidence.quoted_signs >= evidence.bare_signs && evidence.leading_bars == 0 && named != &informal::ebnf;
}

/// Python's grammars have no suffix of their own, but all end their input so.
void refine(const Opening& opening, Dialect& dialect) {
  if (includes(opening.text, "ENDMARKER")) dialect.rigour = Rigour::strict;
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true,
          .option = Form::brackets,
          .loop = Form::postfix,
          .epsilon = "\"\"",
          .tight_options = true,
          .comment_open = "#"};
}

std::string find_fault(std::string_view name, bool rule) {
  if (!rule) return "the tokens are those of Python's tokenizer";
  return is_letter(first_character(name).value) && !includes(name, "-") ? ""
                                                                        : "a name begins with a letter, and has no `-`";
}

bool needs_definition(std::string_view name, NameHabits /*habits*/) { return !is_all_capitals(name); }

}  // namespace

constinit const Notation notation{
    .name = "pgen",
    .tool = "pgen",
    .read_item = read_item,
    .recognition = {.resembles = resembles, .refine = refine, .distinct = true},
    .writing = {.arrow = ":",
                .brackets = BracketRole::operators,
                .custom = custom,
                .line_breaks = LineBreaks::in_brackets,
                .quote = '\'',
                .has_empty_alternatives = false},
    .naming = {.find_fault = find_fault, .needs_definition = needs_definition},
    .meaning = {.target = Target::pgen, .second_definition = Meaning::SecondDefinition::replaces},
    .refusals = {.other_white_space = U"\f",
                 .undefined_names = true,
                 .no_rules = true,
                 .left_recursion = Refusals::Recursion::behind_own_options},
};

}  // namespace gls::pgen
