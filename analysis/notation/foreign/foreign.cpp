#include "notation/foreign/foreign.h"

#include <array>

#include "notation/foreign/line_pattern.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {
namespace {

struct Stranger {
  std::string_view name;
  /// Those that no other notation uses.
  std::string_view suffixes;
  /// One mark a line, and any will do. A mark is patterns with tabs between them, of which each must match a line of
  /// the file; with `!` before it, none. See has_line_like().
  std::string_view marks;
  /// Our notation whose mark it has too, and that whose suffix it may have.
  std::string_view shares_mark = {};
  std::string_view shares_suffix = {};
  Foreign::Kind kind = Foreign::Kind::unread;
};

// The first that fits is taken, so plain PEG comes after its dialects.
// clang-format off
constexpr std::array<Stranger, 22> strangers{{
    {"JFLAP", "jff", "*<structure>*\t*<type>*</type>*"},
    {"tree-sitter", "", "module.exports = grammar(*\nexport default grammar(*\n\"rules\": {\t\"type\": \"SYMBOL\",*"},
    {"Lezer", "", "\\@top @ {*\n\\@top @[*]*{*\n\\@top @\t\\@tokens*"},
    {"pest", "pest", "@ = { * ~ * }\t!*;\n@ = \\@{*\n@ = _{*\n@ = ${*~*"},
    {"Peggy", "peggy pegjs", "*= @:@ *{ return *\n= @:*\t*return *\n@ \"*\"\t= *\t/ *\t*return *\n_ \"whitespace\"*\n@ = *\t/ * _\t!| *"},
    {"pegen", "", "\\@subheader *\n\\@trailer *\n\\@class @\n@[*]:*\t*@=@ *{*\n| @=@ *{*\t*ENDMARKER*\n*','.@+*\t@:*"},
    {"nearley", "ne", "*{% * %}*\t@ -> *\n\\@builtin \"*\n\\@preprocessor @\n\\@lexer @\t\\@{%*"},
    {"Ohm", "ohm", "@ <: @ {\n@ {\t@ = *\t*-- @\t}\n@ {\t@ = *\t*ListOf<*"},
    {"Menhir", "mly", "%start <*> @*\n%inline @*:*\n%public @*:*\nopen @\t%token*\n%{ open @*", "yacc"},
    {"Happy", "ly", "%name @*\t%tokentype *", "yacc", "yacc"},
    {"Lemon", "lemon", "%token_type *\n%token_prefix *\n%extra_argument *\n%syntax_error*\n@(@) ::= *.*\n"
                       "%left *.\t@ ::= *.*\n%include {*\t@ ::= *.*", "yacc", "yacc"},
    {"CUP", "cup", "import java_cup.*\nnon terminal @*;\t@ ::=*\nnonterminal @*;\t@ ::=*\nparser code {:*"},
    {"LALRPOP", "lalrpop", "grammar;\ngrammar(*);\ngrammar<*>*;"},
    {"ANTLR 3", "", "tree grammar @;\n*output = AST*\n*backtrack = true*\n*$channel = HIDDEN*\n*ASTLabelType =*\n*-> ^(*\tgrammar @;", "antlr"},
    {"ANTLR 2", "", "class @ extends Parser*;\nclass @ extends Lexer*;"},
    {"Xtext", "xtext", "grammar @.* with *\ngenerate @ \"*\"\tgrammar @*"},
    {"Langium", "langium", "grammar @\tentry @*:*\nhidden terminal @*:*"},
    {"lelwel", "llw", "token @*;\tstart @;"},
    {"parol", "", "%start @\t%title \"*\n%start @\t%comment \"*\n%start @\t%line_comment *\n%start @\t%grammar_type *", "yacc"},
    {"LBNF", "lbnf", "entrypoints @*;\ncoercions @ *;\nseparator *\"*\" ;\t@ . @ ::= *\n@ . @ ::= *;\t!@ ::= *"},
    {"GOLD", "", "\"Start Symbol\" = <*"},
    {"Lark", "lark", "%import common.*\n%ignore *\tstart:*\n?start:*", {}, {}, Foreign::Kind::tolerated},
}};
// clang-format on

/// `<-` is an arrow like any other where `|` parts the alternatives, or where nothing shows a PEG's other means.
constexpr Stranger plain_peg{
    "PEG", "", "@ <- */ *\t!* | *\t*'*\n@ <- */ *\t!* | *\t*\"*\n@ <- *\t/ *\t!* | *\n@ ← */ *\t!* | *\t*'*"};

bool has_mark(std::string_view text, const Stranger& stranger) {
  const auto holds = [&](std::string_view pattern) {
    return pattern.starts_with('!') ? !has_line_like(text, pattern.substr(1)) : has_line_like(text, pattern);
  };
  return any_of(split(stranger.marks, "\n"), [&](std::string_view mark) { return all_of(split(mark, "\t"), holds); });
}

}  // namespace

Foreign find_foreign_notation(const Opening& opening, const Notation* marked, const Notation* named) {
  for (const Stranger& stranger : strangers) {
    if (!opening.suffix.empty() && is_listed(opening.suffix, stranger.suffixes)) return {stranger.kind, stranger.name};
  }
  for (const Stranger& stranger : strangers) {
    const bool ruled_out = (marked != nullptr && marked->name != stranger.shares_mark) ||
                           (named != nullptr && !named->is_informal() && named->name != stranger.shares_suffix);
    if (!ruled_out && has_mark(opening.text, stranger)) return {stranger.kind, stranger.name};
  }
  const bool is_peg = opening.suffix == "peg" ? includes(opening.text, "<-") || includes(opening.text, " / ")
                                              : marked == nullptr && has_mark(opening.text, plain_peg);
  return is_peg ? Foreign{plain_peg.kind, plain_peg.name} : Foreign{};
}

Foreign find_foreign_format(std::string_view opening) {
  const auto format = [](std::string_view name) { return Foreign{Foreign::Kind::no_grammar, name}; };
  const std::string_view start = opening.substr(0, 512);
  if (includes(start, {"\0", 1})) return format("binary data");
  const std::string line = on_one_line(start.substr(0, 200));
  if (has_line_like(line, "{ \"*\" :*") || has_line_like(line, "[ { \"*\" :*")) return format("JSON");
  return start.starts_with("<?xml ") || start.starts_with("<!DOCTYPE ") ? format("XML or HTML") : Foreign{};
}

}  // namespace gls
