#include "notation/antlr/antlr.h"

#include "notation/antlr/parts.h"
#include "notation/informal/evidence.h"
#include "text/strings.h"

namespace gls::antlr {
namespace {

bool at_mark(Reader& reader) {
  return reader.at_words({"grammar ", "", ";"}) || reader.at_words({"lexer ", "grammar ", "", ";"}) ||
         reader.at_words({"parser ", "grammar ", "", ";"});
}

/// Excerpts have no `grammar` line.
bool resembles(const Survey& survey, const Evidence& evidence, const Notation* named) {
  return named == nullptr && evidence.is_most(evidence.ending_in_semicolon) &&
         (includes(survey.opening, "-> skip") || includes(survey.opening, "->skip") ||
          includes(survey.opening, "\nfragment "));
}

Custom custom(const Dialect& /*dialect*/) { return {.groups = true, .option = Form::postfix, .loop = Form::postfix}; }

std::string find_fault(std::string_view name, bool /*rule*/) {
  return is_listed(name, keywords) || is_listed(name, constants) ? "it is reserved" : "";
}

bool needs_definition(std::string_view name, NameHabits /*habits*/) { return !is_token_name(name); }

}  // namespace

constinit const Notation notation{
    .name = "antlr",
    .tool = "ANTLR",
    .read_item = read_item,
    .recognition = {.suffixes = "g4", .at_mark = at_mark, .resembles = resembles},
    .writing = {.arrow = ":", .terminator = ';', .custom = custom, .quote = '\''},
    .naming = {.end_of_input = "EOF",
               .find_fault = find_fault,
               .needs_definition = needs_definition,
               .has_label = has_label,
               .rename_in_code = rename_in_code},
    .meaning = {.target = Target::antlr,
                .terminals = Meaning::Terminals::tokens,
                .precedence = Meaning::Precedence::by_order,
                .wildcard = Meaning::Wildcard::any_token,
                .second_definition = Meaning::SecondDefinition::refused,
                .lexer = Meaning::Lexer::in_order,
                .default_mode = "DEFAULT_MODE",
                .imports = {".g4", ".tokens", as_lexer_rules}},
    .refusals = {.other_white_space = U"\f\uFEFF",
                 .encodings = Refusals::Encodings::any,
                 .undefined_names = true,
                 .no_rules = true,
                 .empty_loops = true,
                 .check_file = check_file},
    .output = &output,
};

}  // namespace gls::antlr
