#include "notation/pgen/pgen.h"

#include "notation/informal/evidence.h"
#include "notation/informal/informal.h"
#include "text/unicode.h"

namespace gls::pgen {
namespace {

bool resembles(const Survey& survey, const Evidence& evidence, const Notation* named) {
  return !evidence.is_terminated() && evidence.python_tokens > 0 && !survey.block_comments && named != &informal::ebnf;
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true,
          .option = Form::brackets,
          .loop = Form::postfix,
          .epsilon = "\"\"",
          .tight_options = true,
          .comment_open = "#"};
}

bool needs_definition(std::string_view name, NameHabits /*habits*/) { return !is_upper(widen(name[0])); }

}  // namespace

constinit const Notation notation{
    .name = "pgen",
    .tool = "pgen",
    .read_item = informal::read_ebnf_item,
    .recognition = {.resembles = resembles, .distinct = true},
    .writing = {.arrow = ":",
                .brackets = BracketRole::operators,
                .custom = custom,
                .line_breaks = LineBreaks::in_brackets,
                .quote = '\'',
                .has_empty_alternatives = false},
    .naming = {.needs_definition = needs_definition},
    .meaning = {.target = Target::pgen},
    .refusals = {.undefined_names = true},
};

}  // namespace gls::pgen
