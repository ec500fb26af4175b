// The directives: `%token <type> NUM 300 "number"` and the like.
#include <re2/re2.h>

#include "notation/syntax/lexemes.h"
#include "notation/yacc/parts.h"
#include "notation/yacc/yacc.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::yacc {
namespace {

using Kind = Declaration::Kind;

struct Directive {
  std::string_view words;
  /// The sorts of its arguments, as a regular expression.
  std::string_view shape;
  std::string_view example;
  std::optional<Kind> declares;
  std::optional<Trait::Kind> trait;
  bool among_rules = false;
};

const std::vector<Directive>& directives() {
  using Said = Trait::Kind;
  static const std::vector<Directive> all{
      {"token term", "(t?([nc]i?s?)+)+", "NUMBER \"number\"", Kind::token, Said::token, true},
      {"left right nonassoc precedence binary", "(t?([nc]i?|s)+)+", "'+' MINUS", Kind::precedence, Said::precedence,
       true},
      {"nterm", "(t?n+)+", "<type> name", Kind::known, Said::nonterminal, true},
      {"type", "(t?[ncs]+)+", "<type> name", Kind::described, {}, true},
      {"start", "[ncs]+", "name", Kind::start, {}, true},
      {"destructor", "b[ncst]+", "{ code } name", Kind::described, Said::destructor, true},
      {"printer", "b[ncst]+", "{ code } name", Kind::described, Said::printer, true},
      {"code union", "n?b", "{ code }", {}, {}, true},
      {"default-prec no-default-prec", "", "", {}, {}, true},
      {"define", "n[nsb]?", "variable value"},
      {"expect expect-rr", "i", "1"},
      {"initial-action", "b", "{ code }"},
      {"param lex-param parse-param", "b+", "{ int count }"},
      {"require skeleton language", "s", "\"text\""},
      {"output file-prefix name-prefix", "=?s", "\"text\""},
      {"defines header", "s?", "\"file\""},
      {"debug error-verbose fixed-output-files glr-parser locations no-lines nondeterministic-parser pure-parser "
       "token-table verbose yacc",
       "", ""},
  };
  return all;
}

const Directive* find_directive(std::string_view word) {
  const std::string hyphenated = replace_all(word, "_", "-");
  const auto found = std::find_if(directives().begin(), directives().end(),
                                  [&](const Directive& each) { return is_listed(hyphenated, each.words); });
  return found == directives().end() ? nullptr : &*found;
}

/// Bison still takes `_` in place of `-` in its older directives, as in `%pure_parser`.
bool may_have_underscores(std::string_view hyphenated) {
  return is_listed(hyphenated,
                   "default-prec error-verbose expect-rr fixed-output-files name-prefix no-default-prec no-lines "
                   "pure-parser token-table");
}

bool fits(const Directive& directive, const std::vector<Argument>& arguments) {
  static const auto shapes = [] {
    std::vector<std::unique_ptr<RE2>> compiled;
    for (const Directive& each : directives()) compiled.push_back(std::make_unique<RE2>(std::string(each.shape)));
    return compiled;
  }();
  std::string sorts;
  for (const Argument& argument : arguments) sorts += argument.sort;
  return RE2::FullMatch(sorts, *shapes[static_cast<std::size_t>(&directive - directives().data())]);
}

std::optional<Node> take_alias(Reader& reader) {
  const bool translated = reader.take("_(");
  reader.skip_blanks();
  const auto alias = take_literal(reader);
  if (translated) reader.skip_past_on_line(")");
  return alias;
}

Argument take_argument(Reader& reader) {
  const std::uint32_t begin = reader.position();
  char sort = 'o';
  if (reader.at("{")) {
    skip_action(reader);
    sort = 'b';
  } else if (const auto literal = is_quote(reader.peek()) || reader.at("_(") ? take_alias(reader) : std::nullopt) {
    return {reader.text(literal->range).starts_with('\'') ? 'c' : 's', *literal};
  } else if (const auto name = take_name(reader)) {
    return {'n', *name};
  } else if (is_digit(reader.byte())) {
    const auto number = reader.take("0x") || reader.take("0X") ? take_number(reader, 16) : take_number(reader);
    const bool whole = reader.take_while(is_word_character).empty();
    Argument argument{whole && number ? 'i' : 'o', reader.leaf(NodeKind::literal, begin)};
    argument.node.min = number.value_or(0);
    if (argument.node.min > INT32_MAX) reader.refuse(reader.since(begin), "cannot hold so large a number.");
    return argument;
  } else if (reader.at("<") && skip_tag(reader)) {
    sort = 't';
  } else {
    sort = reader.at("=") ? '=' : 'o';
    reader.skip_character();
  }
  return {sort, reader.leaf(NodeKind::prose, begin)};
}

/// Racc's declarations have no `%`, so only their first words tell them from a list of tokens that goes on.
bool at_racc_keyword(Reader& reader) {
  constexpr std::string_view keywords =
      "class token prechigh preclow left right nonassoc start options expect error_on_expect_mismatch convert rule end";
  return is_racc(reader.dialect) &&
         reader.ahead([&] { return is_listed(reader.text(reader.take_while(is_word_character)), keywords); });
}

/// Up to the next declaration. Returns whether a `;` ended them.
bool read_arguments(Reader& reader, std::vector<Argument>& arguments) {
  for (;;) {
    const Reader::Mark end = reader.mark();
    const bool line_break = reader.skip_trivia().line_break;
    if (reader.at_end() || reader.at("%") || reader.at("/lex") || (line_break && at_racc_keyword(reader)) ||
        ((reader.section == Section::rules || line_break) && at_head(reader))) {
      reader.rewind(end);
      return false;
    }
    if (reader.take(";")) return true;
    if (!reader.take(",")) arguments.push_back(take_argument(reader));
  }
}

void declare_symbols(Reader& reader, Kind kind, const std::vector<Argument>& arguments) {
  std::vector<Declaration>& declarations = reader.item.declarations;
  const Argument* token = nullptr;  // What a number or an alias would belong to.
  for (const Argument& argument : arguments) {
    const Node& node = argument.node;
    const bool literal = argument.sort == 'c' || argument.sort == 's';
    const std::string key = literal ? literal_key(reader.value(node), node.apart) : "";
    if (argument.sort == 'n') reader.declare(kind, node.range);
    if (literal && kind == Kind::precedence) declarations.push_back({kind, node.range, {}, key});
    if (token != nullptr && token->sort == 'n') {
      if (argument.sort == 's') declarations.back().literal = key;
      if (argument.sort == 'i' && node.min == 0) declarations.back().kind = Kind::end_token;
    } else if (token != nullptr && argument.sort == 's') {
      declarations.push_back({Kind::synonym, node.range, std::string(reader.value(token->node)), key});
    }
    if (argument.sort != 'i') token = kind == Kind::token && is_in(widen(argument.sort), U"nc") ? &argument : nullptr;
  }
}

void note_traits(Reader& reader, const Directive& directive, const std::vector<Argument>& arguments) {
  auto& details = edit_details<Details>(reader.item);
  const bool takes_code = directive.shape.starts_with('b');
  bool typed = false;
  std::string symbol;
  for (const Argument& argument : arguments) {
    const ByteRange range = argument.node.range;
    typed = typed || (argument.sort == 't' && !takes_code);
    if (argument.sort == 'i' && !symbol.empty())
      details.traits.push_back({Trait::Kind::number, symbol, range, argument.node.min});
    const bool alias = argument.sort == 's' && directive.declares == Kind::token;
    if (alias || !is_in(widen(argument.sort), takes_code ? U"ncst" : U"ncs")) continue;
    symbol = argument.sort == 't' ? std::string(reader.text(range)) : key_of(reader, argument.node);
    note_character_code(reader, argument.node);
    if (directive.trait) details.traits.push_back({*directive.trait, symbol, range});
    if (typed) details.traits.push_back({Trait::Kind::type, symbol, range});
  }
  details.names_type = typed;
}

Associativity associativity_of(std::string_view directive) {
  if (is_one_of(directive, {"nonassoc", "binary"})) return Associativity::none;
  if (directive == "precedence") return Associativity::unsettled;
  return directive == "right" ? Associativity::right : Associativity::left;
}

/// What a directive says of the kind of parser, if anything.
std::string option_of(const Reader& reader, std::string_view word, const std::vector<Argument>& arguments) {
  const auto argument = [&](std::size_t index) {
    const std::string_view text = index < arguments.size() ? reader.text(arguments[index].node.range) : "";
    const std::vector<std::string_view> bare = split(text, "\"{} \t\r\n");
    return bare.empty() ? "" : replace_all(bare[0], "_", "-");
  };
  std::string name = replace_all(word, "_", "-");
  if (name == "glr-parser") return "glr";
  if (name.ends_with("default-prec")) return name;
  if (name != "define") return "";
  if (argument(0) == "lr.type") return argument(1);
  return argument(0).starts_with("lr.keep-unreachable-state") && argument(1) != "false" ? "keep-unreachable-states"
                                                                                        : "";
}

void read_directive(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.take("%");
  const std::string_view word =
      reader.text(reader.take_while([](char32_t c) { return is_word_character(c) || c == '-'; }));
  if (reader.position() == begin) reader.skip_character();
  const ByteRange keyword = reader.since(begin);
  const Directive* directive = find_directive(word);
  std::vector<Argument> arguments;
  const bool ended = read_arguments(reader, arguments);
  if (is_racc(reader.dialect) && is_listed(word, "prechigh preclow"))
    reader.item.declarations.push_back({Kind::parser_option, keyword, {}, std::string(word)});
  if (directive == nullptr) {
    reader.refuse(keyword, formatted("has no directive {} here.", in_backticks(reader.text(keyword))));
    return;
  }
  if (word.starts_with("expect") && !arguments.empty() && arguments[0].sort == 'i')
    declare_expectation(reader, keyword, arguments[0].node.range, arguments[0].node.min);
  if (std::string option = option_of(reader, word, arguments); !option.empty())
    reader.item.declarations.push_back({Kind::parser_option, keyword, {}, std::move(option)});
  if (directive->declares) declare_symbols(reader, *directive->declares, arguments);
  for (Declaration& declaration : reader.item.declarations) declaration.associativity = associativity_of(word);
  if (directive->declares == Kind::described || directive->declares == Kind::known) {
    edit_details<Details>(reader.item).keyword = keyword;
    edit_details<Details>(reader.item).arguments = arguments;
  }
  if (reader.dialect.rigour == Rigour::none) return;
  if (directive->declares) note_traits(reader, *directive, arguments);
  if (word == "union") edit_details<Details>(reader.item).names_type = true;
  if (const std::string hyphenated = replace_all(word, "_", "-");
      hyphenated != word && !may_have_underscores(hyphenated)) {
    reader.refuse(keyword, formatted("spells this directive `%{}`.", hyphenated));
  } else if (!fits(*directive, arguments)) {
    reader.refuse(keyword, directive->shape.empty()
                               ? formatted("takes nothing after `%{}`.", word)
                               : formatted("cannot read what follows `%{0}`. It is written as in `%{0} {1}`.", word,
                                           directive->example));
  } else if (reader.section == Section::rules && reader.dialect.sections && !(directive->among_rules && ended)) {
    reader.refuse(keyword, directive->among_rules ? "needs a `;` after a declaration among the rules."
                                                  : "takes this only above the first `%%`.");
  }
}

/// `%{ … %}`. For Bison, a `%}` in a comment or a string does not close it.
bool skip_prologue(Reader& reader) {
  if (!reader.dialect.is_strict()) return reader.skip_past("%}");
  const std::uint32_t begin = reader.position();
  while (!reader.at_end()) {
    if (reader.take("%}")) return true;
    check_code_token(reader);
  }
  reader.move_to(begin);
  return false;
}

}  // namespace

void declare_expectation(Reader& reader, ByteRange keyword, ByteRange digits, std::uint32_t number) {
  reader.item.declarations.push_back(
      {.kind = reader.text(keyword).ends_with("rr") ? Kind::expected_reductions : Kind::expected_conflicts,
       .range = {keyword.begin, digits.end},
       .literal = std::string(reader.text(digits)),
       .number = number});
}

void read_declaration(Reader& reader) {
  if (reader.at("%{")) {
    if (reader.section == Section::rules)
      reader.refuse({reader.position(), reader.position() + 2}, "takes `%{ %}` only above the first `%%`.");
    if (!skip_prologue(reader)) reader.error(reader.take_rest_of_line(), "This code is never closed: add `%}`.");
  } else if (at_jison_lexer(reader)) {
    if (!reader.skip_past("/lex")) reader.error(reader.take_rest_of_line(), "This lexer is never closed: add `/lex`.");
  } else {
    read_directive(reader);
  }
  reader.finish_line();
}

}  // namespace gls::yacc
