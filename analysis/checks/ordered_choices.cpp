// JavaCC's parser takes the first way that the next token can begin, and one that can be empty whatever comes next. So
// it has no use for FOLLOW in a choice, and a way that says how far to look ahead is the author's business.
//
//     a() "=" | a() ":"              LOOKAHEAD(2) a() "=" | a() ":"
//     ^^^ conflict                   none
#include "checks/rule_checks.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/id_set.h"

namespace gls {
namespace {

/// Finds the tokens that can begin a way without passing a predicate that runs code.
class UnguardedFirst {
 public:
  explicit UnguardedFirst(const Decision& decision) : decision_(decision) {}

  TokenSet of(std::uint32_t way) {
    const Production& production = decision_.definition.productions[way];
    add(*production.part, production.node);
    rules_.expand([&](SymbolId rule) {
      for (const auto& part : decision_.grammar.definition(rule).parts) add(*part, part->item->body);
    });
    return std::move(first_);
  }

 private:
  /// Returns whether what follows the node can be reached too.
  bool add(const Part& part, NodeId id) {
    const Item& item = *part.item;
    const Node& node = item[id];
    if (node.kind == NodeKind::sequence)
      return all_of(item.children(id), [&](NodeId child) { return add(part, child); });
    bool passes = node.kind == NodeKind::repeat && node.min == 0;
    for (const NodeId child : item.children(id)) passes = add(part, child) || passes;
    if (node.first_child != no_node) return passes;
    const SymbolId symbol = part.symbols[id];
    if (symbol == no_symbol) return !node.evaluated;
    if (!decision_.grammar.is_rule(symbol)) return decision_.sets.add_first(decision_.grammar, {&symbol, 1}, first_);
    rules_.insert(symbol);
    return decision_.sets.nullable(symbol);
  }

  const Decision& decision_;
  IdSet rules_;
  TokenSet first_;
};

/// A way that can be empty, and has others after it.
void check_empty_way(const Decision& decision, std::uint32_t first_checked, Findings& findings) {
  for (std::uint32_t way = first_checked; way + 1 < decision.ways.size(); ++way) {
    if (!decision.ways[way].nullable || decision.ways[way].resolved) continue;
    findings.push_back(make_finding(
        Code::tool_warning, Severity::warning, decision.place(way),
        formatted("JavaCC always takes {}, as it can be empty, and never the alternatives after it. Put it last.",
                  decision.shown(way)),
        decision.definition.owner));
    return;
  }
}

void raise_finding(const Decision& decision, std::uint32_t way, const TokenSet& tokens, Findings& findings) {
  for (auto finding = findings.rbegin(); finding != findings.rend() && finding->decision == decision.symbol;
       ++finding) {
    if (!contains(finding->ways, way) || !finding->tokens.intersects(tokens) || finding->severity != Severity::hint)
      continue;
    finding->severity = Severity::warning;
    if (finding->code != Code::duplicate_alternative && !decision.ways[finding->ways.back()].resolved)
      finding->message += " Or say with a `LOOKAHEAD` when to take the first way.";
  }
}

}  // namespace

void raise_choice_conflicts(const Decision& decision, Findings& findings) {
  const Dialect::Checked checked = decision.grammar.dialect().checked_choices;
  if (checked == Dialect::Checked::none) return;
  const auto is_checked = [&](std::uint32_t way) {
    return checked == Dialect::Checked::all || !decision.ways[way].resolved;
  };
  TokenSet rivals = decision.is_choice() ? TokenSet() : decision.sets.follow(decision.symbol);
  std::uint32_t first_checked = size32(decision.ways);
  for (std::uint32_t way = decision.is_choice() ? size32(decision.ways) : 1; way-- > 0;) {
    const TokenSet& first = decision.ways[way].first;
    if (is_checked(way)) first_checked = way;
    if (is_checked(way) && first.intersects(rivals))
      raise_finding(decision, way,
                    rivals & (checked == Dialect::Checked::all ? first : UnguardedFirst(decision).of(way)), findings);
    rivals |= first;
  }
  if (decision.is_choice()) check_empty_way(decision, first_checked, findings);
}

}  // namespace gls
