// The rules of the lexer that a notation's own tool would generate.
#include "notation/tokens/token_graph.h"
#include "notation/tokens/token_groups.h"
#include "run/lexer.h"
#include "support/format.h"
#include "support/id_set.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

bool is_literal_rule(const Item& item) {
  const NodeId only = sole_element(item);
  return only != no_node && item[only].kind == NodeKind::literal;
}

/// The rules that the one at `entry` calls, directly or not.
IdSet find_callees(const TokenAutomaton& automaton, TokenAutomaton::StateId entry) {
  IdSet callees;
  IdSet reached;
  reached.insert(entry);
  reached.expand([&](TokenAutomaton::StateId id) {
    reached.insert_all(automaton[id].next);
    if (automaton[id].kind == TokenAutomaton::State::Kind::call) callees.insert(automaton[id].next[1]);
  });
  return callees;
}

class ToolRules {
 public:
  explicit ToolRules(Lexer& lexer) : lexer_(lexer), grammar_(lexer.grammar), meaning_(grammar_.notation().meaning) {}

  void add() {
    const TokenGraph graph(lexer_.outline);
    if (const std::vector<Place> uses = graph.left_recursive_uses(); !uses.empty()) {
      throw LimitExceeded(formatted("The token {} is left-recursive, so matching it would never end.",
                                    in_backticks(grammar_.sources()[uses[0].item].name())));
    }
    any_recursive_ = !graph.all_recursive_uses().empty();
    const bool literals_first = meaning_.lexer == Meaning::Lexer::literals_first;
    if (literals_first) lexer_.comments.push_back({" ", ""});
    if (meaning_.input_comments != nullptr) append(lexer_.comments, meaning_.input_comments(lexer_.outline));
    for (const SymbolId token : grammar_.terminals()) {
      const Symbol& symbol = grammar_[token];
      if (symbol.form == NodeKind::literal) unplaced_literals_[symbol.value] = token;
      if (symbol.form == NodeKind::literal && literals_first) add_literal(symbol.value);
      if (symbol.form == NodeKind::prose && meaning_.wildcard == Meaning::Wildcard::other_token) lexer_.stray = token;
    }
    // Where ANTLR ignores case, `'if'` and `'IF'` are two tokens, and the one that is written first wins.
    if (meaning_.lexer == Meaning::Lexer::in_order)
      grammar_.sources().for_each_item([&](ItemRef, const Item& item) { add_literals_of(item); });
    if (literals_first) add_token_rules(true);
    add_token_rules(false);
    add_undefined_tokens();
  }

 private:
  void add_literals_of(const Item& item) {
    if (item.kind != ItemKind::rule) return;
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::literal) add_literal(item.value(node));
    }
  }

  void add_literal(std::string_view text) {
    const auto found = unplaced_literals_.find(text);
    if (found == unplaced_literals_.end()) return;
    lexer_.add(meaning_.default_mode, {found->second}, lexer_.automaton.add_literal(text, ignores_case_));
    unplaced_literals_.erase(found);
  }

  bool is_recursive(TokenAutomaton::StateId start) const {
    return any_recursive_ && any_of(find_callees(lexer_.automaton, start), [&](TokenAutomaton::StateId callee) {
             return find_callees(lexer_.automaton, callee).contains(callee);
           });
  }

  void add_token_rules(bool literals) {
    const auto& option = grammar_.options().skip;
    for_each_item_in_group(grammar_.sources(), [&](ItemRef ref, const Item& item, const TokenGroup& group) {
      add_literals_of(item);
      if (item.kind != ItemKind::token_rule || item.fragment || (literals && !is_literal_rule(item))) return;
      if (lexer_.outline.find(item.name())->ref.file != ref.file) return;  // An imported rule that is overruled.
      if (any_of(item.nodes, [&](const Node& node) { return node.evaluated; })) {
        lexer_.doubts.push_back(
            {{ref, item.head.range},
             formatted("The predicate in {} is not run, and counts as true.", in_backticks(item.name()))});
      }
      const bool skipped = (item.skipped && item.actions.empty()) || (option && contains(*option, item.name()));
      const auto start = lexer_.automaton.add_rule(item, group.ignores_case);
      const bool recursive = is_recursive(start);
      if (recursive) lexer_.recursive_rules.push_back({ref, item.head.range});
      for (const std::string_view mode : group.modes)
        lexer_.add(mode, {lexer_.symbol_named(item.name()), skipped, Lexer::Claim::sole, recursive}, start);
    });
  }

  /// They are typed as their names, and so need blanks between them.
  void add_undefined_tokens() {
    StringSet made;
    grammar_.sources().for_each_item([&](ItemRef, const Item& item) {
      if (item.kind == ItemKind::token_rule && !item.fragment) made.emplace(item.name());
      for (const TokenAction& action : item.actions) {
        if (action.kind == TokenAction::Kind::retype) made.insert(action.argument);
        if (action.kind == TokenAction::Kind::enter_mode || action.kind == TokenAction::Kind::push_mode)
          lexer_.mode_named(action.argument);
      }
    });
    bool any = false;
    for (const SymbolId token : grammar_.terminals()) {
      const Symbol& symbol = grammar_[token];
      if (symbol.form != NodeKind::name || made.contains(symbol.value) || lexer_.outline.find(symbol.value) != nullptr)
        continue;
      any = true;
      lexer_.add(meaning_.default_mode, {token}, lexer_.automaton.add_literal(symbol.value, false));
    }
    if (any) lexer_.skip_blanks();
  }

  Lexer& lexer_;
  const Grammar& grammar_;
  const Meaning& meaning_;
  bool ignores_case_ = ignores_case_throughout(grammar_.sources());
  bool any_recursive_ = false;
  StringMap<SymbolId> unplaced_literals_;
};

}  // namespace

bool has_tool_lexer(const Grammar& grammar) {
  const Meaning& meaning = grammar.notation().meaning;
  if (meaning.lexer == Meaning::Lexer::patterns) return false;
  bool defines_tokens =
      meaning.input_comments != nullptr && !meaning.input_comments(Outline(grammar.sources())).empty();
  grammar.sources().for_each_item(
      [&](ItemRef, const Item& item) { defines_tokens = defines_tokens || item.kind == ItemKind::token_rule; });
  return defines_tokens;
}

void add_tool_rules(Lexer& lexer) { ToolRules(lexer).add(); }

}  // namespace gls
