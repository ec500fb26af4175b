#include "convert/foreign_names.h"

#include "grammar/alphabet.h"
#include "present/escaping.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

ForeignNames::ForeignNames(const Grammar& grammar, const Notation& notation)
    : grammar_(grammar), notation_(notation), output_(*notation.output) {
  for (const std::string_view list : output_.reserved) {
    for (const std::string_view word : split(list)) identifiers_.claim(std::string(word));
  }
  // Names that can stay are taken first, so that no other is changed into one of them.
  for (const bool legal : {true, false}) {
    for (const SymbolId rule : grammar.rules()) {
      if (output_.is_legal(grammar.name(rule), true) == legal) names_[rule] = identifier(grammar.name(rule), true);
    }
    for (const SymbolId token : grammar.terminals()) {
      if (output_.is_legal(grammar[token].value, false) == legal) names_[token] = spell_terminal(token);
    }
  }
}

std::string ForeignNames::identifier(std::string_view name, bool rule) {
  std::string wanted(name);
  if (!output_.is_legal(wanted, rule) || printable(name) != name) {
    wanted = spell_out(name);
    if (is_digit(widen(wanted[0]))) wanted.insert(0, "n");
    if (output_.set_case != nullptr) wanted = output_.set_case(wanted, rule);
  }
  wanted = identifiers_.claim(wanted);
  if (!output_.is_legal(wanted, rule)) wanted = identifiers_.make("", wanted);  // A number after a prime.
  if (wanted != name) renamed_.push_back(formatted("{} as {}", in_backticks(name), in_backticks(wanted)));
  return output_.angled && rule ? formatted("<{}>", wanted) : wanted;
}

std::string ForeignNames::extra(std::string_view name) {
  const std::size_t renamed = renamed_.size();
  std::string given = identifier(name, false);
  renamed_.resize(renamed);
  return given;
}

bool ForeignNames::is_spelled_out(SymbolId symbol) const {
  const auto& set = grammar_[symbol].characters;
  return set && !set->is_single() && output_.tokens == Output::Tokens::comments && set->without({1, 0x7F}).empty();
}

std::string ForeignNames::spell_terminal(SymbolId terminal) {
  const Symbol& symbol = grammar_[terminal];
  const bool single = symbol.characters && symbol.characters->is_single();
  if (symbol.characters && output_.character_classes && !single) return spell_characters(*symbol.characters, notation_);
  if (is_spelled_out(terminal)) return identifier(symbol.name, true);
  const std::string text = single ? to_utf8(symbol.characters->ranges()[0].first) : symbol.value;
  std::string literal = single || symbol.form == NodeKind::literal ? output_.literal(text) : "";
  if (!literal.empty() && literals_.insert(text).second) return literal;
  if (&notation_ == &grammar_.notation() && is_listed(symbol.value, notation_.naming.fixed)) return symbol.value;
  named_tokens_.push_back(terminal);
  std::string name = identifier(symbol.form == NodeKind::name ? symbol.value : symbol.name, false);
  if (output_.angled && !literals_.insert(name).second) name = identifiers_.claim(name);  // There a word is a literal.
  return name;
}

const std::string& ForeignNames::operator[](SymbolId symbol) {
  if (const auto found = names_.find(symbol); found != names_.end()) return found->second;
  const std::size_t renamed = renamed_.size();
  if (symbol == end_of_input) {
    names_[symbol] = output_.end_of_input.empty() ? identifier("EOF", false) : std::string(output_.end_of_input);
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
