#include "present/foreign_names.h"

#include "grammar/alphabet.h"
#include "notation/lexemes.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {

ForeignNames::ForeignNames(const Grammar& grammar, Notation notation) : grammar_(grammar), notation_(notation) {
  std::string reserved = "epsilon eps Epsilon EPSILON EPS empty Empty EMPTY lambda vazio vacio";
  if (notation == Notation::yacc) reserved = "YYEOF YYerror YYUNDEF error";
  if (notation == Notation::antlr) {
    // ANTLR's own words, and those of Java, in which its rules become methods.
    reserved =
        "EOF import fragment lexer parser grammar returns locals throws catch finally mode options tokens channels "
        "rule public private protected "
        "abstract assert boolean break byte case char class const continue default do double else enum extends false "
        "final float for goto if "
        "implements instanceof int interface long native new null package return short static strictfp super switch "
        "synchronized this throw "
        "transient true try void volatile while";
  }
  for (const std::string_view word : split(reserved)) identifiers_.claim(std::string(word));
  // Names that can stay are taken first, so that no other is changed into one of them.
  for (const bool legal : {true, false}) {
    for (const SymbolId rule : grammar.rules()) {
      if (is_legal(grammar.name(rule), true) == legal) names_[rule] = identifier(grammar.name(rule), true);
    }
    for (const SymbolId token : grammar.terminals()) {
      if (is_legal(grammar[token].value, false) == legal) names_[token] = spell_terminal(token);
    }
  }
}

bool ForeignNames::is_legal(std::string_view name, bool rule) const {
  std::u32string characters = characters_of(name);
  if (characters.empty() || is_empty_sign(name)) return false;
  if (notation_ == Notation::bnf && rule)
    return is_word_character(characters[0]) && name.size() < 150 &&
           !any_of(characters, [](char32_t c) { return is_in(c, U"<>|\"=;"); });
  if (notation_ == Notation::arrow || notation_ == Notation::bnf) {
    while (characters.size() > 1 && is_prime(characters.back())) characters.pop_back();
    return all_of(characters, is_word_character);
  }
  const bool ascii = notation_ != Notation::ebnf;
  if (!all_of(characters, [&](char32_t c) { return is_word_character(c) && (!ascii || c < 0x80); }) ||
      is_digit(characters[0]))
    return false;
  return notation_ != Notation::antlr || (rule ? is_lower(characters[0]) : is_upper(characters[0]));
}

std::string ForeignNames::identifier(std::string_view name, bool rule) {
  std::string wanted(name);
  if (!is_legal(wanted, rule)) {
    wanted = spell_out(name);
    if (is_digit(widen(wanted[0]))) wanted.insert(0, "n");
    if (notation_ == Notation::antlr)
      wanted = !rule                     ? upper_case(wanted)
               : is_all_capitals(wanted) ? lower_case(wanted)
                                         : lower_case(wanted.substr(0, 1)) + wanted.substr(1);
  }
  wanted = identifiers_.claim(wanted);
  if (!is_legal(wanted, rule)) wanted = identifiers_.make("", wanted);  // A number after a prime.
  if (wanted != name) renamed_.push_back(formatted("{} as {}", in_backticks(name), in_backticks(wanted)));
  return notation_ == Notation::bnf && rule ? formatted("<{}>", wanted) : wanted;
}

std::string ForeignNames::quote(std::string_view text) const {
  const bool fixed = notation_ == Notation::antlr || notation_ == Notation::yacc;
  const bool single =
      notation_ == Notation::antlr ||
      (notation_ == Notation::yacc ? text.size() == 1
                                   : includes(text, "\"") || (notation_ != Notation::bnf && !includes(text, "'")));
  const char32_t mark = single ? '\'' : '"';
  std::string result = to_utf8(mark);
  for (const char32_t c : characters_of(text)) {
    const std::uint32_t code = c;
    if (c == mark || c == '\\') result += '\\';
    if (c >= ' ' && c != 0x7F && (fixed || c != ' ' || text.size() == 1)) {
      append_character(result, c);
    } else {
      result += c == '\n'                     ? "\\n"
                : c == '\r'                   ? "\\r"
                : c == '\t'                   ? "\\t"
                : notation_ == Notation::yacc ? formatted("\\{:03o}", code)
                                              : formatted("\\u{:04X}", code);
    }
  }
  return result + to_utf8(mark);
}

std::string ForeignNames::spell_terminal(SymbolId terminal) {
  const Symbol& symbol = grammar_[terminal];
  const bool single = symbol.characters && symbol.characters->is_single();
  if (symbol.characters && notation_ == Notation::ebnf && !single)
    return spell_characters(*symbol.characters, Notation::ebnf);
  const std::string text = single ? to_utf8(symbol.characters->ranges()[0].first) : symbol.value;
  const bool yacc_nul = notation_ == Notation::yacc && includes(text, {"\0", 1});
  if ((single || symbol.form == NodeKind::literal) && !yacc_nul && literals_.insert(text).second) {
    const bool plain_sign = text.size() <= 2 &&
                            all_of(text,
                                   [](char c) {
                                     return includes("+-*=<,;()!%^~", {&c, 1});
                                   }) &&
                            (text.size() == 1 || text[1] == '=');
    return notation_ == Notation::arrow && plain_sign ? text : quote(text);
  }
  if (symbol.value == "error" && notation_ == Notation::yacc && grammar_.dialect().notation == Notation::yacc)
    return symbol.value;
  named_tokens_.push_back(terminal);
  std::string name = identifier(symbol.form == NodeKind::name ? symbol.value : symbol.name, false);
  if (notation_ == Notation::bnf && !literals_.insert(name).second)
    name = identifiers_.claim(name);  // There a word is a literal.
  return name;
}

const std::string& ForeignNames::operator[](SymbolId symbol) {
  if (const auto found = names_.find(symbol); found != names_.end()) return found->second;
  const std::size_t renamed = renamed_.size();
  if (symbol == end_of_input) {
    names_[symbol] = notation_ == Notation::yacc    ? "YYEOF"
                     : notation_ == Notation::antlr ? "EOF"
                                                    : identifier("EOF", false);
  } else {
    const Definition& definition = grammar_.definition(symbol);
    const std::string_view purpose = definition.role == Role::loop     ? "list"
                                     : definition.role == Role::option ? "opt"
                                                                       : "part";
    names_[symbol] = identifier(definition.role == Role::shared
                                    ? "any_of"
                                    : formatted("{}_{}", spell_out(grammar_.name(definition.owner)), purpose),
                                true);
  }
  renamed_.resize(renamed);
  return names_[symbol];
}

}  // namespace gls
