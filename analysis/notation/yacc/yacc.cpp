#include "notation/yacc/yacc.h"

#include <array>
#include "notation/syntax/lexemes.h"
#include "notation/yacc/parts.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::yacc {
namespace {

bool has_line_opening_with(std::string_view text, std::string_view word) {
  for (const std::string_view line : split(text, "\r\n")) {
    if (trim_left(line).starts_with(word)) return true;
  }
  return false;
}

bool at_mark(Reader& reader) {
  if (reader.ahead([&] { return reader.take("rule") && reader.at_line_end(); }))
    return has_line_opening_with(reader.text_since(0), "class ");
  if (reader.at("%{") || reader.at("%union") || reader.at("%code") || reader.at("%define")) return true;
  // Some tools put `%%` above rules in arrow notation.
  return reader.at("%%") && reader.byte(2) != '%' && !reader.ahead([&] {
    return reader.take_words({"%%", ""}) && take_arrow(reader, {});
  });
}

/// `package main`, with which Go and Java code begins.
bool at_package_clause(Scanner scanner) {
  if (!scanner.take_word("package")) return false;
  scanner.skip_blanks();
  if (scanner.take_while([](char32_t c) { return is_word_character(c) || c == '.'; }).empty()) return false;
  scanner.skip_blanks();
  return scanner.at_line_end() || is_in(scanner.byte(), U";/%");
}

/// Jison, Racc, goyacc, phpyacc and their like each take things that Bison does not. Comments and strings prove
/// nothing, and neither does the code after the rules.
bool is_for_another_tool(const Opening& opening) {
  if (is_listed(opening.suffix, "jison racc")) return true;
  constexpr std::array directives{"%ebnf",  "%options",   "%tokens", "%semantic_parser",
                                  "%using", "%namespace", "%partial"};
  const bool may_be_java = has_line_opening_with(opening.text, "%language");
  int separators = 0;
  for (Scanner scanner(opening.text, true); !scanner.at_end() && separators < 2;) {
    const bool in_declarations = separators == 0;
    if (scanner.at("<?php") || scanner.at("$this->")) return true;
    if (scanner.at("%") && scanner.indentation() >= 0) {
      if (at_jison_lexer(scanner) || any_of(directives, [&](const char* word) { return scanner.at_word(word); }))
        return true;
      if (scanner.take("%%")) {
        ++separators;
        continue;
      }
    }
    const bool opens_code = scanner.previous() == '{' || (scanner.at("p") && scanner.indentation() >= 0);
    if (in_declarations && !may_be_java && opens_code && at_package_clause(scanner)) return true;
    skip_code_token(scanner);
  }
  return false;
}

void refine(const Opening& opening, Dialect& dialect) {
  const std::string_view mark = opening.to_mark.substr(opening.to_mark.find_last_of("\r\n") + 1);
  if (dialect.sections && trim_left(mark) == "rule") dialect.variant = racc;
  if (is_racc(dialect) || has_line_opening_with(opening.to_mark, "%ebnf")) dialect.parentheses = BracketRole::operators;
  // Many a grammar is written in the manner of Yacc, `%%` and all, and never meant for it.
  const bool declares =
      is_listed(opening.suffix, notation.recognition.suffixes) || has_line_opening_with(opening.text, "%token");
  if (is_racc(dialect) || is_for_another_tool(opening) || !declares) dialect.rigour = Rigour::none;
}

Custom custom(const Dialect& dialect) {
  const Form form = dialect.has_groups() ? Form::postfix : Form::none;
  return {.groups = dialect.has_groups(),
          .option = form,
          .loop = form,
          .epsilon = "/* empty */",
          .comment_open = is_racc(dialect) ? "#" : "/*",
          .comment_close = is_racc(dialect) ? "" : "*/"};
}

std::string find_fault(std::string_view name, bool /*rule*/) {
  if (!is_made_of(name, U"_.-")) return "a name has only ASCII letters, digits, `_`, `.` and `-`";
  if (is_digit(widen(name[0])) || name[0] == '-') return "a name begins with a letter";
  return is_listed(name, "error YYEOF YYerror YYUNDEF") ? "it is reserved" : "";
}

bool needs_definition(std::string_view name, NameHabits habits) {
  const bool like_a_token = is_all_capitals(name) && !habits.rules_in_capitals;
  if (habits.strict) return !is_listed(name, "error YYerror YYUNDEF");
  return habits.declares_tokens && name != "error" && !name.starts_with("YY") && !like_a_token;
}

}  // namespace

constinit const Notation notation{
    .name = "yacc",
    .tool = "Bison",
    .read_item = read_item,
    .recognition = {.suffixes = "y yy ypp y++ yxx jison racc", .at_mark = at_mark, .refine = refine},
    .writing = {.arrow = ":",
                .terminator = ';',
                .parentheses = BracketRole::terminals,
                .custom = custom,
                .empty_sign = "%empty"},
    .naming = {.hyphens = true,
               .fixed = "error",
               .error_token = "error",
               .end_of_input = "$end YYEOF",
               .find_fault = find_fault,
               .needs_definition = needs_definition,
               .has_label = has_label,
               .rename_in_code = rename_in_code,
               .forget_rules = forget_rules},
    .meaning = {.target = Target::lr, .precedence = Meaning::Precedence::declared, .starts_at_first_rule = true},
    .refusals = {.other_white_space = U"\f\v",
                 .undefined_names = true,
                 .other_way_to_define = "declare it with `%token`",
                 .no_rules = true,
                 .unproductive_start = true,
                 .check_file = check_file},
    .output = &output,
};

}  // namespace gls::yacc
