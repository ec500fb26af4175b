// Which rules use a rule, and which it uses.
#include "features/features.h"
#include "grammar/cursor.h"
#include "grammar/occurrences.h"
#include "output/positions.h"
#include "support/containers.h"

namespace gls {
namespace {

constexpr auto call_shape = lsp::Symbol::Shape::call;

std::optional<lsp::Symbol> symbol_of(const Context& context, SymbolId rule) {
  const ItemRef ref = context.grammar().definition(rule).parts[0]->ref;
  return make_symbol(context, *context.grammar().sources().files[ref.file], ref.id, call_shape);
}

/// Gathers the calls with one other rule into one entry.
class Calls {
 public:
  explicit Calls(bool incoming) : incoming_(incoming) {}

  template <typename MakeSymbol>
  void add(const std::string& key, lsp::Range range, MakeSymbol make) {
    if (!index_.contains(key)) {
      auto symbol = make();
      if (!symbol) return;
      index_[key] = calls_.size();
      calls_.push_back({incoming_, std::move(*symbol), {}});
    }
    calls_[index_[key]].from_ranges.push_back(range);
  }
  std::vector<lsp::Call> take() { return std::move(calls_); }

 private:
  bool incoming_;
  StringMap<std::size_t> index_;
  std::vector<lsp::Call> calls_;
};

}  // namespace

std::vector<lsp::Symbol> prepare_call_hierarchy(const Context& context, const lsp::PositionParams& params) {
  const Cursor cursor = find_cursor(context.grammar(), context.offset(params.position));
  const auto name = cursor.name();
  const SymbolId rule = name ? context.grammar().find_rule(name->first).value_or(no_symbol) : cursor.rule;
  const auto symbol = rule == no_symbol ? std::nullopt : symbol_of(context, rule);
  return symbol ? std::vector{*symbol} : std::vector<lsp::Symbol>();
}

std::vector<lsp::Call> incoming_calls(const Context& context, const Neighbours& neighbours,
                                      const lsp::CallHierarchyParams& params) {
  const std::string_view name = find_cursor(context.grammar(), context.offset(params.position)).item->name();
  const std::vector<Context> contexts = neighbours.sharing_names(name);
  Calls calls(true);
  for (const auto& entry : distinct_files(contexts)) {
    const SourceFile& file = *entry.second;
    for (const Occurrence& use : find_occurrences(context.grammar(), file, name)) {
      const Item& user = file.tree[use.item];
      if (use.kind != Occurrence::Kind::use || user.kind == ItemKind::other) continue;
      calls.add(file.name + "\n" + std::string(user.name()), range_of(file, use.range, context.client->encoding),
                [&] { return make_symbol(*entry.first, file, use.item, call_shape); });
    }
  }
  return calls.take();
}

std::vector<lsp::Call> outgoing_calls(const Context& context, const Neighbours& neighbours,
                                      const lsp::CallHierarchyParams& params) {
  const std::string_view name = find_cursor(context.grammar(), context.offset(params.position)).item->name();
  Calls calls(false);
  // An imported grammar may use rules that only its importer knows, so the widest grammar that has the rule is asked.
  const std::vector<Context> contexts = neighbours.sharing_names(name);
  const Context* widest = &context;
  for (const Context& each : contexts) {
    const auto rule = each.grammar().find_rule(name);
    const bool same =
        rule && each.grammar().sources().files[each.grammar().definition(*rule).parts[0]->ref.file]->name ==
                    context.file().name;
    if (same && each.grammar().rules().size() > widest->grammar().rules().size()) widest = &each;
  }
  const Grammar& grammar = widest->grammar();
  const auto rule = grammar.find_rule(name);
  if (!rule) return {};
  for (const auto& part : grammar.definition(*rule).parts) {
    for (NodeId id = 0; id < part->symbols.size(); ++id) {
      const SymbolId used = part->symbols[id];
      const auto location = used != no_symbol && grammar.is_rule(used)
                                ? widest->location({part->ref, (*part->item)[id].mark})
                                : std::nullopt;
      if (location) calls.add(grammar.name(used), location->range, [&] { return symbol_of(*widest, used); });
    }
  }
  return calls.take();
}

}  // namespace gls
