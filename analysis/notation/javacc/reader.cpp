// The parts of a JavaCC file, and the Java in them:
//
//     options { STATIC = false; }
//     PARSER_BEGIN(Sum) class Sum {} PARSER_END(Sum)
//     TOKEN : { <NUMBER: (["0"-"9"])+> }
//     void sum() : {} { <NUMBER> ( "+" <NUMBER> )* }
#include "notation/javacc/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/invisible_characters.h"

namespace gls::javacc {
namespace {

/// A number, `true`, `false`, a string, or strings in parentheses. Returns it if it is a word.
std::optional<std::string_view> take_option_value(Reader& reader) {
  reader.skip_trivia();
  if (const ByteRange range = reader.take_while(is_word_character); !range.empty()) {
    const std::string_view word = reader.text(range);
    if (!is_digit(widen(word[0])) && !is_listed(word, "true false"))
      reader.refuse(range, "takes `true`, `false`, a number or a string in double quotes as the value of an option.");
    return word;
  }
  const bool is_list = reader.take("(");
  if (is_list && has(reader.dialect, for_jjtree))
    reader.refuse(reader.since(reader.position() - 1), "takes a list as a value only in a `.jj` file, not in JJTree.");
  do {
    reader.skip_trivia();
    if (!take_literal(reader)) return std::nullopt;
  } while (is_list && take_next(reader, ","));
  if (is_list && !take_next(reader, ")")) return std::nullopt;
  return "";
}

/// `options { A = 1; }`
void read_options(Reader& reader) {
  const ByteRange keyword = edit_details<Details>(reader.item).keyword;
  take_next(reader, "{");
  while (!take_next(reader, "}")) {
    reader.skip_trivia();
    const auto name = reader.at_word("PARSER_BEGIN") ? std::nullopt : take_name(reader);
    const auto value = name && take_next(reader, "=") ? take_option_value(reader) : std::nullopt;
    if (!value || !take_next(reader, ";")) {
      reader.error(name ? name->range : keyword,
                   "An option is written as in `STATIC = false;`, and `}` ends the options.");
      while (!reader.at_end() && !at_next_part(reader) && !reader.take("}")) skip_code_token(reader);
      return;
    }
    if (upper_case(reader.value(*name)) == "IGNORE_CASE" && value == "true")
      reader.declare(Declaration::Kind::ignore_case, name->range);
  }
}

std::optional<Node> take_name_in_parentheses(Reader& reader) {
  const auto name = take_next(reader, "(") ? (reader.skip_trivia(), take_name(reader)) : std::nullopt;
  return name && take_next(reader, ")") ? name : std::nullopt;
}

/// `PARSER_BEGIN(Name) … PARSER_END(Name)`
void read_parser_class(Reader& reader) {
  const ByteRange keyword = edit_details<Details>(reader.item).keyword;
  const auto name = take_name_in_parentheses(reader);
  const std::uint32_t code = reader.position();
  while (!reader.at_end() && !reader.at_word("PARSER_END")) {
    if (reader.take_while(is_name_character).empty()) skip_code_token(reader);
  }
  if (!reader.take("PARSER_END")) {
    reader.move_to(code);
    for (Reader::Mark end = reader.mark(); !reader.at_end(); end = reader.mark()) {
      if (reader.skip_trivia().line_break && at_next_part(reader)) {
        reader.rewind(end);
        break;
      }
      reader.take_rest_of_line();
    }
    return reader.error(keyword, "This is never closed: add `PARSER_END`, with the parser's name in `( )`.");
  }
  const ByteRange closer = reader.since(reader.position() - size32(std::string_view("PARSER_END")));
  note_invisible_in_java(reader, {code, closer.begin});
  declare_java_names(reader, {code, closer.begin}, name ? reader.value(*name) : "");
  const auto last = take_name_in_parentheses(reader);
  if (!name || !last) return reader.error(name ? closer : keyword, "The parser's name must follow, in `( )`.");
  if (!has(reader.dialect, other_language) && !declares_class(reader.text({code, closer.begin}), reader.value(*name)))
    reader.refuse(name->range,
                  formatted("needs a class {} between here and `PARSER_END`.", in_backticks(reader.value(*name))));
  if (reader.value(*last) != reader.value(*name))
    reader.refuse(last->range, formatted("needs the parser's name {} here.", in_backticks(reader.value(*name))));
}

/// Text that begins no part: one error, up to the next.
void read_stray_text(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.error(reader.take_rest_of_line(),
               "A production is written as in `void name() : {} { … }`, and tokens as in `TOKEN : { … }`.");
  for (reader.move_to(begin); !reader.at_end();) {
    if (const auto name = take_name(reader)) {
      // The name before the first parenthesis is being defined.
      if (reader.item.head.range.empty() && reader.at("(")) reader.item.head = *name;
      reader.item.nodes.push_back(*name);
    } else if (!take_string(reader, Escapes::backslash)) {
      reader.skip_character();
    }
    const Reader::Mark end = reader.mark();
    if (reader.skip_trivia().line_break && at_next_part(reader)) return reader.rewind(end);
  }
}

void read_part(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto take_keyword = [&](std::string_view word, std::string_view next) {
    if (!reader.ahead([&] { return reader.take_word(word) && take_next(reader, next); })) return false;
    reader.take(word);
    edit_details<Details>(reader.item).keyword = reader.since(begin);
    return true;
  };
  if (take_keyword("options", "{")) {
    read_options(reader);
  } else if (take_keyword("PARSER_BEGIN", "")) {
    read_parser_class(reader);
    reader.section = Section::rules;
  } else if (take_keyword("TOKEN_MGR_DECLS", ":")) {
    take_next(reader, ":");
    reader.skip_trivia();
    skip_java(reader, '{', '}');
  } else if (at_token_block(reader)) {
    read_token_block_head(reader);
  } else if (!read_production(reader)) {
    read_stray_text(reader);
  }
}

}  // namespace

std::optional<Node> take_name(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (is_digit(reader.byte()) || reader.take_while(is_name_character).empty()) return std::nullopt;
  return reader.leaf(NodeKind::name, begin);
}

std::optional<Node> take_literal(Reader& reader) {
  const auto literal = take_string(reader, Escapes::backslash);
  if (!literal) return literal;
  const std::string_view text = reader.text(literal->range);
  if (!text.starts_with('"')) reader.refuse(literal->range, "writes a string in straight double quotes.");
  if (const auto escape = find_bad_escape(text, {"ntbrf\\'\"01234567", "u4"}))
    reader.refuse(escape->shifted(literal->range.begin),
                  formatted("has no escape {}.", in_backticks(escape->in(text))));
  return literal;
}

bool take_next(Reader& reader, std::string_view text) {
  const Reader::Mark start = reader.mark();
  reader.skip_trivia();
  if (reader.take(text)) return true;
  reader.rewind(start);
  return false;
}

void note_invisible_in_java(Reader& reader, ByteRange code) {
  if (has(reader.dialect, other_language)) return;
  const std::string_view text = reader.text({0, code.end});
  Scanner scanner(text, false);
  for (scanner.move_to(code.begin); !scanner.at_end(); skip_code_token(scanner)) {
    const Character next = scanner.character();
    if (find_invisible(next.value) != nullptr) reader.note_invisible(scanner.position(), next);
  }
}

void skip_java(Reader& reader, char open, char close) {
  const std::uint32_t begin = reader.position();
  if (reader.byte() != widen(open)) {
    reader.error({begin - 1, begin}, formatted("`{}` must follow here.", open));
  } else if (skip_code_block(reader, widen(open), widen(close))) {
    note_invisible_in_java(reader, reader.since(begin));
    declare_java_names(reader, reader.since(begin));
  } else {
    reader.error({begin, begin + 1}, formatted("This `{}` is never closed: add `{}`.", open, close));
    reader.take_rest_of_line();
  }
}

bool at_next_part(Reader& reader) {
  return reader.at_word("PARSER_BEGIN") || reader.at_word("TOKEN_MGR_DECLS") || at_token_block(reader) ||
         at_production(reader);
}

void read_item(Reader& reader) {
  reader.comment_syntax = {.slashes = true};
  reader.skip_trivia();
  if (reader.at_end()) return;
  const bool in_block = reader.section == in_tokens || reader.section == in_skipped || reader.section == in_more;
  in_block ? read_token_entry(reader) : read_part(reader);
  if (!is_line_end(reader.previous())) reader.finish_line();
}

}  // namespace gls::javacc
