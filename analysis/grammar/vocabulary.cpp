#include "grammar/vocabulary.h"

#include <map>

#include "grammar/other_tokens.h"
#include "notation/tokens/token_groups.h"
#include "text/strings.h"

namespace gls {
namespace {

using Kind = Declaration::Kind;

void add_declarations(const Item& item, bool main, Vocabulary& vocabulary) {
  for (const Declaration& declaration : item.declarations) {
    const Kind kind = declaration.kind;
    if (kind == Kind::start && main) vocabulary.starts.push_back(declaration.name);
    if (kind == Kind::possible_start) vocabulary.possible_starts.push_back(declaration.name);
    if (kind == Kind::end_token) vocabulary.end_names.insert(declaration.name);
    if (kind == Kind::synonym) vocabulary.synonyms.try_emplace(declaration.literal, declaration.name);
    if (kind == Kind::known) vocabulary.declared.insert(declaration.name);
    if ((kind != Kind::token && kind != Kind::end_token && kind != Kind::precedence) || declaration.name.empty())
      continue;
    vocabulary.declared.insert(declaration.name);
    if (declaration.literal.empty()) continue;
    vocabulary.aliases.try_emplace(declaration.literal, declaration.name);
    vocabulary.declared_first.insert(declaration.name);
  }
}

void add_alias(const Item& item, bool before_rules, Vocabulary& vocabulary) {
  const NodeId only = alias_of(item);
  if (only == no_node) return;
  vocabulary.aliases.try_emplace(vocabulary.key_of(item.value(item[only])), item.name());
  if (before_rules) vocabulary.declared_first.emplace(item.name());
}

/// What a wildcard can match. ANTLR's takes in the tokens that the lexer skips.
void list_all_tokens(const Sources& sources, bool with_skipped, Vocabulary& vocabulary) {
  std::map<std::string_view, std::uint32_t> rules;
  auto& tokens = vocabulary.all_tokens;
  sources.for_each_item([&](ItemRef ref, const Item& item) {
    if (item.kind == ItemKind::rule) rules.emplace(item.name(), ref.file);
    if (has_token_type(item) && (with_skipped || !item.skipped)) tokens.emplace_back(item.name(), "");
    for (const Declaration& declaration : item.declarations) {
      if (declaration.kind == Kind::token) tokens.emplace_back(declaration.name, "");
    }
  });
  sources.for_each_item([&](ItemRef ref, const Item& item) {
    // An imported rule that is overruled brings no tokens.
    if (item.kind != ItemKind::rule || rules.at(item.name()) != ref.file) return;
    for (const Node& node : item.nodes) {
      const std::string_view value = item.value(node);
      if (node.kind == NodeKind::name && !rules.contains(value)) tokens.emplace_back(value, "");
      if (node.kind == NodeKind::literal && !vocabulary.aliases.contains(vocabulary.key_of(value)))
        tokens.emplace_back(vocabulary.key_of(value), node.mark.in(item.text));
    }
  });
  std::erase_if(tokens, [&](const auto& token) { return token.second.empty() && rules.contains(token.first); });
  sort_unique(tokens);
}

}  // namespace

Vocabulary find_vocabulary(const Sources& sources, Doubts& doubts) {
  Vocabulary vocabulary;
  const Notation& notation = *sources.main().tree.dialect().notation;
  bool before_rules = true;
  bool has_sets = false;
  vocabulary.folds_literals = notation.meaning.folds_literals && ignores_case_throughout(sources);
  for_each_item_in_group(sources, [&](ItemRef ref, const Item& item, const TokenGroup& group) {
    before_rules = before_rules && item.kind != ItemKind::rule && ref.file == 0;
    has_sets = has_sets || has_character_sets(item);
    add_declarations(item, ref.file == 0, vocabulary);
    if (item.kind != ItemKind::token_rule) return;
    vocabulary.declared.emplace(item.name());
    // Where the literals of the rules are tokens in their own right, they are those of the default mode.
    if (group.in_default_mode || notation.meaning.lexer != Meaning::Lexer::as_written)
      add_alias(item, before_rules && !notation.naming.tokens_apart, vocabulary);
  });
  if (notation.naming.tokens_apart) {
    sources.for_each_item([&](ItemRef, const Item& item) {
      if (item.kind == ItemKind::rule && vocabulary.declared.contains(item.name()))
        vocabulary.shared_names.emplace(item.name());
    });
  }
  for (const std::string_view name : split(notation.naming.end_of_input)) vocabulary.end_names.emplace(name);

  vocabulary.empty_words = find_empty_words(sources, doubts);
  const bool characters =
      notation.meaning.terminals == Meaning::Terminals::characters || sources.main().tree.options().characters == true;
  if (has_sets || characters) vocabulary.alphabet = find_alphabet(sources, doubts);
  const Meaning::Wildcard wildcard = has_sets ? notation.meaning.wildcard : Meaning::Wildcard::none;
  if (wildcard != Meaning::Wildcard::none)
    list_all_tokens(sources, wildcard == Meaning::Wildcard::any_token, vocabulary);
  if (wildcard == Meaning::Wildcard::other_token) find_taken_tokens(sources, vocabulary);
  // Which token rules stand before the first parser rule depends on the parser rules too.
  const bool ordered = !vocabulary.aliases.empty() && any_of(sources.main().tree.order(), [&](ItemId id) {
    return sources.main().tree[id].kind == ItemKind::token_rule;
  });
  vocabulary.fragile =
      has_sets || characters || ordered || notation.naming.tokens_apart || vocabulary.empty_words.in_question;
  return vocabulary;
}

bool affects_vocabulary(const Item& item, const SyntaxTree& tree) {
  return item.kind == ItemKind::token_rule || has_character_sets(item) || has_empty_word(item, tree) ||
         any_of(item.declarations, [](const Declaration& declaration) {
           return declaration.kind != Kind::mention && declaration.kind != Kind::described;
         });
}

}  // namespace gls
