#include "features/features.h"
#include "features/markup.h"
#include "features/precedence_hover.h"
#include "grammar/cursor.h"
#include "sets/prefix_parser.h"
#include "sets/table.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t most_ways_shown = 12;

class HoverWriter {
 public:
  HoverWriter(const Context& context, const Cursor& cursor)
      : context_(context),
        grammar_(context.grammar()),
        sets_(context.analysis->sets()),
        cursor_(cursor),
        out_(context.client->markdown_hover) {}

  std::optional<lsp::Hover> run() {
    const Item& item = *cursor_.item;
    ByteRange range = cursor_.sign;
    const SymbolId leaf =
        cursor_.part != nullptr && cursor_.leaf != no_node ? cursor_.part->symbols[cursor_.leaf] : no_symbol;
    const auto name = cursor_.name();
    if (cursor_.leaf != no_node || cursor_.on_head)
      range = cursor_.on_head ? item.head.range : item[cursor_.leaf].range;
    if (cursor_.declaration != nullptr) range = cursor_.declaration->range;

    if (const auto rule =
            name && cursor_.item->kind != ItemKind::token_rule ? grammar_.find_rule(name->first) : std::nullopt) {
      describe_rule(*rule);
    } else if (cursor_.part != nullptr && cursor_.leaf != no_node) {
      leaf == no_symbol ? out_.paragraph(out_.code(item.source(item[cursor_.leaf])) + ": the empty string")
                        : describe_terminal(leaf);
    } else if (cursor_.part != nullptr && cursor_.decision != no_node) {
      describe_decision();
    } else if (name) {
      describe_token_rule(name->first);
    }
    describe_precedence(context_, cursor_, out_);
    if (out_.empty()) return std::nullopt;
    describe_conflict();
    return lsp::Hover{context_.client->markdown_hover, out_.take(), context_.range(range.shifted(cursor_.item_offset))};
  }

 private:
  void describe_rule(SymbolId rule) {
    std::string facts = sets_.nullable(rule) ? "nullable" : "not nullable";
    if (contains(grammar_.starts(), rule)) facts += ", start symbol";
    if (sets_.cycle(rule)) facts += ", left-recursive";
    out_.paragraph(formatted("{}: {}", out_.bold(out_.code(abbreviated(show_rule(grammar_, rule)))), facts));
    describe_sets(rule);
    if (grammar_[rule].reach != Reach::derived) {
      out_.paragraph("No start symbol derives this rule, so nothing follows it.");
    } else if (is_used_by_unreachable_rule(rule)) {
      out_.paragraph("Its uses in unreachable rules add nothing to FOLLOW.");
    }
    const bool at_use = cursor_.leaf != no_node && cursor_.part != nullptr;
    if (at_use) describe_place(rule);
    // A finding at this place comes first in the editor's hover, and needs the room.
    const auto is_here = [&](const Finding& finding) {
      return is_under_cursor(finding) && !context_.analysis->is_allowed(finding);
    };
    const bool crowded = at_use && any_of(context_.analysis->findings_of(cursor_.rule), is_here);
    if (grammar_.definition(rule).productions.size() > 1 && !crowded) describe_ways(rule);
  }

  bool is_under_cursor(const Finding& finding) const {
    return finding.place.item == cursor_.ref && finding.place.range.touches({cursor_.offset, cursor_.offset});
  }

  bool is_used_by_unreachable_rule(SymbolId rule) const {
    return any_of(grammar_.rules(), [&](SymbolId user) {
      return grammar_[user].reach != Reach::derived &&
             any_of(grammar_.definition(user).parts, [&](const auto& part) { return contains(part->symbols, rule); });
    });
  }

  void describe_sets(SymbolId symbol) {
    out_.line(
        formatted("{}: {}", out_.bold("FIRST"), out_.tokens(grammar_, sets_.first(symbol), sets_.nullable(symbol))));
    out_.line(formatted("{}: {}", out_.bold("FOLLOW"), out_.tokens(grammar_, sets_.follow(symbol), false)));
    const std::uint32_t k = grammar_.options().k.value_or(1);
    if (k == 1) return;
    const Uses& uses = context_.analysis->uses();
    for (const bool first : {true, false}) {
      Budget budget(300'000);
      const KSet set = (first ? first_k : follow_k)(grammar_, sets_, uses, symbol, k, 24, budget);
      std::vector<std::string> texts;
      for (const Lookahead& string : set.strings)
        texts.push_back(string.empty() ? "ε" : out_.code(show_sentence(grammar_, string)));
      out_.line(formatted("{}: {}{}", out_.bold(formatted("{}_{}", first ? "FIRST" : "FOLLOW", k)),
                          texts.empty() && set.complete ? "nothing" : join(texts, ", "),
                          set.complete ? "" : " … and more"));
    }
  }

  /// What can follow this very use, which is a part of FOLLOW.
  void describe_place(SymbolId rule) {
    if (grammar_[cursor_.rule].reach != Reach::derived) return;
    TokenSet next;
    bool found = false;
    for (const SymbolId user : grammar_.with_helpers(cursor_.rule)) {
      const Definition& definition = grammar_.definition(user);
      for (const Production& production : definition.productions) {
        for (std::uint32_t i = production.begin; production.part == cursor_.part && i < production.end; ++i) {
          if (definition.nodes[i] != cursor_.leaf || definition.symbols[i] != rule) continue;
          found = true;
          if (sets_.add_first(grammar_, definition.body(production).subspan(i + 1 - production.begin), next))
            next |= sets_.follow(user);
        }
      }
    }
    if (found) out_.line(formatted("{}: {}", out_.bold("Here it is followed by"), out_.tokens(grammar_, next, false)));
  }

  void describe_ways(SymbolId decision) {
    const Table::Row row = make_row(grammar_, sets_, decision, 50, 400);
    // Of a long rule, the alternatives that clash are the ones to show.
    std::vector<const Table::Way*> ways;
    for (const bool clashing : {true, false}) {
      for (const Table::Way& way : row.ways) {
        if (ways.size() < most_ways_shown && way.predict.intersects(row.conflicts) == clashing) ways.push_back(&way);
      }
    }
    std::sort(ways.begin(), ways.end());
    const Role role = grammar_.definition(decision).role;
    std::vector<std::pair<std::string, std::string>> rows;
    for (const Table::Way* way : ways) {
      const bool exit = (role == Role::loop || role == Role::option) && way != row.ways.data();
      rows.emplace_back(exit ? (role == Role::loop ? "leave the loop" : "skip it") : out_.code(way->text, true),
                        out_.tokens(grammar_, way->predict, false, row.conflicts, true));
    }
    const std::size_t omitted = grammar_.definition(decision).productions.size() - ways.size();
    if (omitted > 0) rows.emplace_back(formatted("… and {} more", omitted), "");
    out_.table(role == Role::rule || role == Role::group ? "Alternative" : "Way", "PREDICT", rows);
  }

  void describe_decision() {
    const Item& item = *cursor_.item;
    NodeId node = cursor_.decision;
    SymbolId decision = node == item.body ? cursor_.rule : cursor_.part->symbols[node];
    // Brackets with no choice in them belong to the operator that they carry.
    for (NodeId parent = node + 1; decision == no_symbol && parent < item.nodes.size(); ++parent) {
      if (item[parent].kind == NodeKind::repeat && item[parent].first_child == node)
        decision = cursor_.part->symbols[node = parent];
    }
    if (decision == cursor_.rule) {
      describe_rule(decision);
      return;
    }
    const std::string text = out_.bold(out_.code(summary_of(item, node, 60)));
    if (decision == no_symbol) {
      out_.paragraph(text + ": there is nothing to choose here");
      return;
    }
    const Role role = grammar_.definition(decision).role;
    out_.paragraph(formatted("{}: {} in {}", text,
                             role == Role::group  ? "a choice"
                             : role == Role::loop ? "a loop"
                                                  : "an option",
                             out_.code(show_rule(grammar_, cursor_.rule))));
    if (item[node].min > 0)
      out_.paragraph(formatted("These are its sets after {}, which must come.", counted(item[node].min, "round")));
    describe_sets(decision);
    describe_ways(decision);
  }

  void describe_terminal(SymbolId symbol) {
    const Item& item = *cursor_.item;
    const Node& node = item[cursor_.leaf];
    const std::string text = out_.bold(out_.code(abbreviated(on_one_line(item.source(node)))));
    if (!grammar_.is_terminal(symbol)) {
      out_.paragraph(formatted("{}: terminal\n\n{}: {}", text, out_.bold("FIRST"),
                               out_.tokens(grammar_, sets_.first(symbol), false)));
    } else if (grammar_[symbol].form != NodeKind::name || !describe_token_rule(grammar_[symbol].value)) {
      const bool undefined = node.kind == NodeKind::name && !grammar_[symbol].declared;
      out_.paragraph(formatted("{}: {}", text,
                               symbol == end_of_input ? "the end of input"
                               : undefined            ? "terminal, as no rule defines it"
                                                      : "terminal"));
    }
  }

  bool describe_token_rule(std::string_view name) {
    const Item* found = nullptr;
    grammar_.sources().for_each_item([&](ItemRef, const Item& item) {
      if (found == nullptr && item.kind == ItemKind::token_rule && item.name() == name) found = &item;
    });
    if (found == nullptr) return false;
    out_.paragraph(formatted("{}: {}", out_.bold(out_.code(name)),
                             found->fragment  ? "a part of tokens"
                             : found->skipped ? "a token that is skipped"
                                              : "terminal"));
    if (!(*found)[found->body].range.empty()) out_.paragraph(out_.code(summary_of(*found, found->body, 200)));
    return true;
  }

  /// On a rule's name or at a decision's sign, its first conflict. One under the cursor has its example in its
  /// diagnostic, which the editor shows too, once the review is done.
  const Finding* find_conflict() const {
    if (cursor_.part == nullptr || is_for_lr(grammar_)) return nullptr;
    const Finding* found = nullptr;
    for (const Finding& finding : context_.analysis->findings_of(cursor_.rule)) {
      if (!finding.is_conflict() || (context_.review && context_.review->is_settled(finding))) continue;
      if (is_under_cursor(finding))
        return context_.review && !context_.analysis->is_allowed(finding) ? nullptr : &finding;
      const bool at_sign =
          cursor_.decision != no_node &&
          finding.decision ==
              (cursor_.decision == cursor_.item->body ? cursor_.rule : cursor_.part->symbols[cursor_.decision]);
      if (found == nullptr && (cursor_.on_head || at_sign)) found = &finding;
    }
    return found;
  }

  void describe_conflict() {
    const Finding* finding = find_conflict();
    // Such a client shows the finding, with its example, in the same box.
    if (finding != nullptr && is_under_cursor(*finding) && !context_.analysis->is_allowed(*finding) &&
        finding->severity != Severity::hint && contains(context_.client->experimental, "findingsInHover"))
      return;
    const Explanation* explanation =
        finding != nullptr && context_.review ? context_.review->explanation_of(*finding) : nullptr;
    // For a small grammar the example is quicker to make than to wait for.
    std::optional<Explanation> own;
    if (finding != nullptr && explanation == nullptr && context_.analysis->text().size() < 8'000)
      own = Explainer(*context_.analysis, 400'000, nullptr).illustrate(*finding);
    if (own) explanation = &*own;
    if (explanation == nullptr || !explanation->example) return;

    out_.paragraph(
        formatted("{} {}", out_.bold("Conflict."), out_.message(join(describe_example(grammar_, *explanation), " "))));
    if (explanation->lookahead) out_.line(out_.message(describe_search(grammar_, *explanation)));
  }

  const Context& context_;
  const Grammar& grammar_;
  const Sets& sets_;
  const Cursor& cursor_;
  Markup out_;
};

}  // namespace

std::optional<lsp::Hover> hover(const Context& context, const lsp::PositionParams& params) {
  if (context.analysis->is_rejected()) return std::nullopt;
  return HoverWriter(context, find_cursor(context.grammar(), context.offset(params.position))).run();
}

}  // namespace gls
