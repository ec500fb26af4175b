#include "notation/javacc/javacc.h"

#include "notation/javacc/parts.h"
#include "notation/syntax/java_words.h"
#include "notation/syntax/lexemes.h"
#include "support/format.h"

namespace gls::javacc {
namespace {

bool at_mark(Reader& reader) { return reader.at_words({"PARSER_BEGIN", "("}); }

/// What an option is set to above `PARSER_BEGIN`, with its quotes if it has any; empty if it is not set.
std::string_view option_in(std::string_view text, std::string_view wanted) {
  const std::vector<ByteRange> pieces = pieces_of(text, {0, size32(text)});
  for (std::size_t i = 0; i + 2 < pieces.size(); ++i) {
    if (pieces[i + 1].in(text) == "=" && upper_case(pieces[i].in(text)) == wanted) return pieces[i + 2].in(text);
  }
  return {};
}

void refine(const Opening& opening, Dialect& dialect) {
  const auto is_on = [&](std::string_view option) { return option_in(opening.to_mark, option) == "true"; };
  if (opening.suffix == "jj") dialect.variant |= refuses_nodes;
  if (opening.suffix == "jjt") dialect.variant |= for_jjtree;
  if (opening.suffix == "jjt" && !is_on("NODE_DEFAULT_VOID")) dialect.variant |= makes_nodes;
  if (is_on("USER_TOKEN_MANAGER")) dialect.variant |= user_tokens;
  const std::string language = lower_case(option_in(opening.to_mark, "OUTPUT_LANGUAGE"));
  if (!language.empty() && language != "\"java\"") dialect.variant |= other_language;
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
  const bool of_host_language = is_listed(name, java_words) || is_listed(name, "throws template typename");
  return is_listed(name, keywords) || of_host_language || (!rule && name == "DEFAULT") ? "it is reserved" : "";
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
    .refusals = {.other_white_space = U"\f",
                 .undefined_names = true,
                 .no_rules = true,
                 .empty_loops = true,
                 .empty_options = true,
                 .check_file = check_file},
};

}  // namespace gls::javacc
