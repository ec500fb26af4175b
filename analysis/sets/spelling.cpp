#include "sets/spelling.h"

#include "grammar/alphabet.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t longest_helper = 60;

/// The helper of `x+` stands only for what comes after the first `x`, so it is shown as `x*`.
std::string show_helper(const Definition& definition) {
  const Item& item = *definition.parts[0]->item;
  const Node& node = item[definition.node];
  const bool is_body = definition.productions.size() == 1;
  if (node.kind != NodeKind::repeat || (node.min == 0 && !is_body))
    return summary_of(item, definition.node, longest_helper);
  std::string body = summary_of(item, node.first_child, longest_helper);
  if (includes(body, " ") && !(body.starts_with('(') && body.ends_with(')'))) body = formatted("({})", body);
  if (is_body) return body;
  return body + (definition.role == Role::loop ? "*" : definition.symbols.size() > 1 ? "?…" : "?");
}

/// The commas and blanks of `1#item` are not in the text, so its helpers are shown by their symbols.
bool is_part_of_list(const Definition& definition) {
  return definition.role != Role::rule && definition.role != Role::shared &&
         (*definition.parts[0]->item)[definition.node].comma_separated;
}

std::string show_list_body(const Grammar& grammar, const Definition& definition) {
  const Symbols body = definition.body(0);
  std::vector<std::string> texts;
  for (const SymbolId symbol : body.first(body.size() - (definition.role == Role::loop ? 1 : 0)))
    texts.push_back(show_symbol(grammar, symbol));
  return abbreviated(join(texts, " "), longest_helper);
}

std::string show_list_helper(const Grammar& grammar, const Definition& definition) {
  std::string body = show_list_body(grammar, definition);
  if (definition.productions.size() == 1) return body;
  return (includes(body, " ") ? formatted("({})", body) : body) + (definition.role == Role::loop ? "*" : "?");
}

}  // namespace

std::vector<SymbolId> in_order(const Grammar& grammar, const TokenSet& tokens, std::size_t limit) {
  // Sorts ranks, which are plain numbers, and for a few keeps only the best so far.
  std::vector<std::uint32_t> ranks;
  const bool few = limit <= 32;
  for (const SymbolId token : tokens) {
    const std::uint32_t rank = grammar.rank(token);
    if (!few) {
      ranks.push_back(rank);
    } else if (ranks.size() < limit || (limit > 0 && rank < ranks.back())) {
      if (ranks.size() == limit) ranks.pop_back();
      ranks.insert(std::upper_bound(ranks.begin(), ranks.end(), rank), rank);
    }
  }
  if (!few) std::sort(ranks.begin(), ranks.end());
  ranks.resize(std::min(ranks.size(), limit));
  for (std::uint32_t& rank : ranks) rank = rank < grammar.terminals().size() ? grammar.terminals()[rank] : end_of_input;
  return ranks;
}

SymbolId first_token(const Grammar& grammar, const TokenSet& tokens) { return in_order(grammar, tokens, 1).at(0); }

std::optional<SymbolId> find_token(const Grammar& grammar, std::string_view text) {
  for (const auto member : {&Symbol::name, &Symbol::value}) {
    for (const SymbolId token : grammar.terminals()) {
      if (grammar[token].*member == text) return token;
    }
  }
  return text == "$" || text == "$end" ? std::optional(end_of_input) : std::nullopt;
}

std::string show_token(const Grammar& grammar, SymbolId token) {
  return token == end_of_input ? "$" : grammar.name(token);
}

std::string show_sentence(const Grammar& grammar, Symbols tokens) {
  std::string text;
  for (const SymbolId token : tokens) text.append(text.empty() ? "" : " ").append(show_token(grammar, token));
  return text.empty() ? "ε" : text;
}

std::string show_example(const Grammar& grammar, SymbolId token, Symbols before) {
  constexpr std::size_t most_shown = 30;
  const Symbols prefix = before.last(std::min(before.size(), most_shown));
  return formatted("{}{}• {}", prefix.size() < before.size() ? "… " : "",
                   prefix.empty() ? "" : show_sentence(grammar, prefix) + " ",
                   token == end_of_input ? "$" : show_token(grammar, token) + " …");
}

std::string show_rule(const Grammar& grammar, SymbolId rule) {
  const Item& item = *grammar.definition(rule).parts[0]->item;
  return item.head.angled ? formatted("<{}>", grammar.name(rule)) : grammar.name(rule);
}

std::string show_symbol(const Grammar& grammar, SymbolId symbol) {
  if (grammar.is_terminal(symbol)) return show_token(grammar, symbol);
  if (grammar.is_rule(symbol)) return show_rule(grammar, symbol);
  const Definition& definition = grammar.definition(symbol);
  if (is_part_of_list(definition)) return show_list_helper(grammar, definition);
  if (definition.role != Role::shared) return show_helper(definition);
  std::vector<std::string> texts;
  if (definition.productions.size() == 1) {
    for (const SymbolId part : definition.symbols) texts.push_back(show_symbol(grammar, part));
    return abbreviated(join(texts, " "));
  }
  TokenSet tokens;
  for (const SymbolId token : definition.symbols) tokens.insert(token);
  const ShownTokens shown = show_tokens(grammar, tokens, 4);
  return shown.texts.size() == 1 ? shown.texts[0]
                                 : formatted("({}{})", join(shown.texts, " | "), shown.omitted > 0 ? " | …" : "");
}

std::string show_choice(const Grammar& grammar, SymbolId helper) {
  const Definition& definition = grammar.definition(helper);
  return definition.parts.empty() || grammar.is_rule(helper) || is_part_of_list(definition)
             ? show_symbol(grammar, helper)
             : summary_of(*definition.parts[0]->item, definition.node, longest_helper);
}

std::string show_member(const Grammar& grammar, Symbols tokens) {
  std::vector<std::string> texts;
  for (const SymbolId token : tokens) texts.push_back(grammar.name(token) == "," ? "','" : show_token(grammar, token));
  return texts.empty() ? "ε" : join(texts, " ");
}

std::string show_production(const Grammar& grammar, SymbolId symbol, std::size_t index, std::size_t limit) {
  const Production& production = grammar.definition(symbol).productions[index];
  if (production.part == nullptr) return show_sentence(grammar, grammar.definition(symbol).body(index));
  const Item& item = *production.part->item;
  if (item[production.node].kind != NodeKind::repeat) return summary_of(item, production.node, limit);
  if (index == 1) return "ε";
  if (item[production.node].comma_separated) return show_list_body(grammar, grammar.definition(symbol));
  const Node& body = item[item[production.node].first_child];
  const bool lone = body.kind == NodeKind::choice && item[body.first_child].next_sibling == no_node;
  return summary_of(item, lone ? body.first_child : item[production.node].first_child, limit);
}

ShownTokens show_tokens(const Grammar& grammar, const TokenSet& tokens, std::size_t limit) {
  ShownTokens shown;
  CharacterSet characters;
  TokenSet classes;
  if (!grammar.terminals().empty() && grammar[grammar.terminals()[0]].characters) {
    for (const SymbolId token : tokens) {
      if (!grammar[token].characters) continue;
      characters.add(*grammar[token].characters);
      classes.insert(token);
    }
  }
  // Merging is worth it where it saves something: `"a"` and `"x"` are clearer apart.
  const bool merge = classes.size() > characters.ranges().size() || classes.size() > 8;
  if (merge && limit > 0) shown.texts.push_back(spell_characters(characters, grammar.notation()));
  const TokenSet others = merge ? tokens - classes : TokenSet();
  const TokenSet& rest = merge ? others : tokens;
  const std::vector<SymbolId> listed = in_order(grammar, rest, limit - shown.texts.size());
  for (const SymbolId token : listed) shown.texts.push_back(show_token(grammar, token));
  shown.omitted = rest.size() - listed.size();
  return shown;
}

std::string tokens_in_words(const Grammar& grammar, const TokenSet& tokens, std::string_view conjunction) {
  ShownTokens shown = show_tokens(grammar, tokens, tokens.size() == 4 ? 4 : 3);
  for (std::string& text : shown.texts) text = in_backticks(text);
  if (shown.omitted == 0 && tokens.contains(end_of_input)) shown.texts.back() = "the end of input";
  if (shown.omitted > 0) shown.texts.push_back(formatted("{} more", shown.omitted));
  return join_in_words(shown.texts, conjunction);
}

}  // namespace gls
