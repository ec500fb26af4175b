#include "notation/javacc/javacc.h"

#include "notation/javacc/parts.h"
#include "notation/syntax/java_words.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::javacc {
namespace {

bool at_mark(Reader& reader) { return reader.at_words({"PARSER_BEGIN", "("}); }

/// What an option is set to above `PARSER_BEGIN`; empty if it is not.
std::string_view option_in(std::string_view text, std::string_view wanted) {
  for (Scanner scanner(text, true); !scanner.at_end();) {
    const std::string_view word = scanner.text(scanner.take_while(is_word_character));
    if (word.empty()) skip_code_token(scanner);
    scanner.take_while(is_space);
    if (upper_case(word) != wanted || !scanner.take("=")) continue;
    scanner.take_while(is_space);
    return scanner.text(scanner.take_while(is_word_character));
  }
  return {};
}

void refine(const Opening& opening, Dialect& dialect) {
  const auto is_on = [&](std::string_view option) { return option_in(opening.to_mark, option) == "true"; };
  if (opening.suffix == "jj") dialect.variant |= refuses_nodes;
  if (opening.suffix == "jjt" && !is_on("NODE_DEFAULT_VOID")) dialect.variant |= makes_nodes;
  if (is_on("USER_TOKEN_MANAGER")) dialect.variant |= user_tokens;
  if (includes(upper_case(opening.to_mark), "OUTPUT_LANGUAGE")) dialect.variant |= other_language;
  if (parse_number(option_in(opening.to_mark, "LOOKAHEAD")) > 1) dialect.checked_choices = Dialect::Checked::none;
  if (is_on("FORCE_LA_CHECK")) dialect.checked_choices = Dialect::Checked::all;
  if (option_in(opening.to_mark, "SANITY_CHECK") == "false") dialect.checked_choices = Dialect::Checked::none;
}

Custom custom(const Dialect& /*dialect*/) {
  return {.groups = true, .option = Form::brackets, .loop = Form::postfix, .epsilon = "{}", .padding = " "};
}

/// It throws what its caller may, and adds no node to the tree.
std::string write_head(std::string_view name, const Item& caller, const Dialect& dialect) {
  const std::string exceptions = on_one_line(details_of<Details>(caller).exceptions.in(caller.text));
  return formatted("void {}(){}{}{} : {{}}", name, exceptions.empty() ? "" : " ", exceptions,
                   has(dialect, makes_nodes) ? " #void" : "");
}

std::string find_fault_in_new_name(std::string_view name, bool rule) {
  constexpr std::string_view methods =
      "getNextToken getToken ReInit generateParseException enable_tracing disable_tracing trace_enabled";
  const bool generated =
      name.starts_with("jj_") || (rule ? is_listed(name, methods) : is_listed(name, "token token_source tokenImage"));
  return generated ? "the generated parser has that name" : find_fault(name, rule);
}

}  // namespace

std::string find_fault(std::string_view name, bool rule) {
  return is_listed(name, keywords) || is_listed(name, java_words) || (!rule && name == "DEFAULT") ? "it is reserved"
                                                                                                  : "";
}

constinit const Notation notation{
    .name = "javacc",
    .tool = "JavaCC",
    .read_item = read_item,
    .recognition = {.suffixes = "jj jjt", .at_mark = at_mark, .refine = refine},
    .writing = {.arrow = ":",
                .terminator = '}',
                .brackets = BracketRole::operators,
                .custom = custom,
                .write_head = write_head,
                .call = "()",
                .repeats_only_groups = true},
    .naming = {.tokens_apart = true,
               .end_of_input = "EOF",
               .find_fault = find_fault_in_new_name,
               .needs_definition = every_name,
               .has_label = has_word},
    .meaning = {.target = Target::javacc,
                .terminals = Meaning::Terminals::tokens,
                .second_definition = Meaning::SecondDefinition::refused,
                .resolves_in_order = true,
                .lexer = Meaning::Lexer::as_written,
                .default_mode = "DEFAULT"},
    .refusals = {.undefined_names = true,
                 .no_rules = true,
                 .empty_loops = true,
                 .empty_options = true,
                 .check_file = check_file},
};

}  // namespace gls::javacc
