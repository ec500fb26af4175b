#include "notation/coco/coco.h"

#include "notation/syntax/lexemes.h"
#include "text/invisible_characters.h"
#include "text/strings.h"

namespace gls::coco {
namespace {

/// `COMPILER Name`
bool at_mark(Reader& reader) {
  const auto separates = [](char32_t c) { return is_space(c) || find_invisible(c) != nullptr; };
  return reader.ahead([&] {
    return reader.take_word("COMPILER") && !reader.at_line_end() && !reader.take_while(separates).empty() &&
           is_word_character(reader.peek());
  });
}

/// The older Coco/R and its forks have words of their own, so what ours would say is only a remark.
void refine(const Opening& opening, Dialect& dialect) {
  for (Scanner scanner(opening.text, true); !scanner.at_end();) {
    const std::string_view word = scanner.text(scanner.take_while(is_word_character));
    if (word.empty()) skip_code_token(scanner);
    if (word == "PRODUCTIONS") return;
    if (word == "CHR" || word == "TERMINALS") dialect.rigour = Rigour::advice;
  }
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true, .option = Form::brackets, .loop = Form::brackets, .padding = " "};
}

std::string find_fault(std::string_view name, bool /*rule*/) {
  if (!is_made_of(name, U"_")) return "a name has only ASCII letters, digits and `_`";
  return is_listed(name, keywords) || name == "EOF" ? "it is reserved" : "";
}

}  // namespace

constinit const Notation notation{
    .name = "coco",
    .tool = "Coco/R",
    .read_item = read_item,
    .recognition = {.suffixes = "atg", .at_mark = at_mark, .refine = refine},
    .writing = {.arrow = "=",
                .terminator = '.',
                .brackets = BracketRole::operators,
                .braces = BracketRole::operators,
                .custom = custom},
    .naming = {.fragments_apart = true,
               .end_of_input = "EOF",
               .find_fault = find_fault,
               .needs_definition = every_name},
    .meaning = {.terminals = Meaning::Terminals::tokens,
                .wildcard = Meaning::Wildcard::other_token,
                .second_definition = Meaning::SecondDefinition::refused,
                .resolves_in_order = true,
                .folds_literals = true,
                .lexer = Meaning::Lexer::literals_first,
                .input_comments = input_comments},
    .refusals = {.encodings = Refusals::Encodings::utf8,
                 .undefined_names = true,
                 .no_rules = true,
                 .unreachable_rules = true,
                 .unproductive_rules = true,
                 .takes_empty_ranges = true,
                 .left_recursion = Refusals::Recursion::circular,
                 .check_file = check_file},
};

}  // namespace gls::coco
