#include "present/recognition.h"

#include "rewrite/style.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls {

bool is_plainly_a_grammar(const Analysis& analysis, bool named_so) {
  const Grammar& grammar = analysis.grammar();
  if (analysis.is_rejected() || grammar.rules().empty()) return false;
  if (grammar.dialect().is_strict()) return true;
  std::size_t rule_bytes = 0;
  std::size_t used = 0;
  bool has_choice = false;
  bool has_sequence = false;
  std::vector<bool> is_used(grammar.size());
  for (const SymbolId rule : grammar.rules()) {
    const Definition& definition = grammar.definition(rule);
    has_choice = has_choice || definition.productions.size() > 1 || !definition.helpers.empty();
    has_sequence = has_sequence || !definition.helpers.empty() ||
                   any_of(definition.productions, [](const Production& each) { return each.end - each.begin > 1; });
    for (const auto& part : definition.parts) {
      rule_bytes += part->item->extent.size();
      for (const SymbolId symbol : part->symbols) {
        if (symbol == no_symbol || !grammar.is_rule(symbol) || is_used[symbol]) continue;
        is_used[symbol] = true;
        ++used;
      }
    }
  }
  // Notes have arrows too, but their left sides seldom come back on the right, and they offer no choices.
  const bool connected = used > 0 && 2 * used + 1 >= grammar.rules().size();
  const bool telling_arrow = is_listed(grammar.dialect().arrow, "-> --> → ⟶ ::= => ⇒");
  const bool prevails = 8 * rule_bytes >= analysis.text().size();
  // `subject -> verb -> object`
  const bool chains =
      any_of(grammar.terminals(), [&](SymbolId token) { return grammar.name(token) == grammar.dialect().arrow; });
  return connected && prevails && (named_so || (has_choice && has_sequence && telling_arrow && !chains));
}

std::pair<std::string, std::string> comment_marks_of(const Analysis& analysis) {
  const SyntaxTree& tree = analysis.file().tree;
  std::optional<std::pair<std::string, std::string>> block;
  for (const ItemId id : tree.order()) {
    for (const ByteRange range : tree[id].comments) {
      const std::string_view comment = range.in(tree[id].text);
      for (const std::string_view mark : {"//", "#", ";"}) {
        if (comment.starts_with(mark)) return {std::string(mark), ""};
      }
      if (!block && comment.starts_with("(*")) block = {"(*", "*)"};
      if (!block && comment.starts_with("/*") && !is_empty_mark(comment)) block = {"/*", "*/"};
    }
  }
  const Custom custom = tree.dialect().notation->writing.custom(tree.dialect());
  return block.value_or(std::pair(std::string(custom.comment_open), std::string(custom.comment_close)));
}

}  // namespace gls
