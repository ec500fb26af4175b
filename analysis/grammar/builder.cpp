#include "grammar/builder.h"

#include "grammar/lowering.h"
#include "grammar/start_symbols.h"

namespace gls {
namespace {

/// A token rule with no body is an empty alternative after all, if its name has a rule elsewhere.
bool may_define_rule(const Item& item) {
  return item.kind == ItemKind::rule ||
         (item.kind == ItemKind::token_rule && item[item[item.body].first_child].first_child == no_node &&
          item.nodes.size() == 2);
}

}  // namespace

Grammar GrammarBuilder::with_sources(Sources sources) {
  Grammar grammar;
  grammar.sources_ = std::move(sources);
  return grammar;
}

GrammarBuilder::GrammarBuilder(Sources sources, GrammarChange& change)
    : grammar_(with_sources(std::move(sources))),
      vocabulary_(find_vocabulary(grammar_.sources(), doubts_)),
      table_(grammar_, vocabulary_) {
  grammar_.character_level_ = vocabulary_.alphabet.splits_strings;
  grammar_.empty_words_ = vocabulary_.empty_words.spellings;
  grammar_.sources().for_each_item([&](ItemRef ref, const Item& item) {
    const SymbolId rule = add_item(ref, item);
    if (rule == no_symbol) return;
    change.touched.insert(rule);
    if (ref.file > 0) imported_rules_.push_back(rule);
  });
  table_.add_vocabulary();
  change.rules_changed = table_.changes.terminals = true;
  finish(change);
  first_size_ = grammar_.size();
}

bool GrammarBuilder::update(Sources sources, const TreeChange& edit, GrammarChange& change) {
  const SyntaxTree& tree = sources.main().tree;
  // Names that were typed and deleted keep their ids, until there are enough of them to be worth a fresh start.
  const bool cluttered = grammar_.size() > 2 * first_size_ + 1000;
  if (edit.everything || cluttered || edit.removed.size() > 64 + tree.order().size() / 4) return false;
  if (vocabulary_.fragile || any_of(edit.added, [&](ItemId id) { return affects_vocabulary(tree[id], tree); }) ||
      any_of(edit.removed_items, [&](const SharedItem& item) { return affects_vocabulary(*item, tree); })) {
    doubts_.clear();
    if (find_vocabulary(sources, doubts_) != vocabulary_) return false;
  }
  grammar_.sources_ = std::move(sources);

  std::vector<SymbolId> heads_before;
  std::vector<SymbolId> heads_after;
  for (std::size_t i = 0; i < edit.removed.size(); ++i)
    heads_before.push_back(remove_item({0, edit.removed[i]}, *edit.removed_items[i]));
  for (const ItemId id : edit.added) heads_after.push_back(add_item({0, id}, tree[id]));
  std::erase(heads_before, no_symbol);
  std::erase(heads_after, no_symbol);
  change.touched.insert_all(heads_before);
  change.touched.insert_all(heads_after);
  change.rules_changed = edit.scattered || heads_before != heads_after;
  finish(change);
  return true;
}

SymbolId GrammarBuilder::add_item(ItemRef ref, const Item& item) {
  const SymbolId rule = may_define_rule(item) ? table_.name(item.name()) : no_symbol;
  if (ref.file == 0) {
    if (ref.id >= heads_.size()) heads_.resize(ref.id + 1, no_symbol);
    heads_[ref.id] = rule;
  }
  if (rule != no_symbol) {
    if (rule >= items_.size()) items_.resize(rule + 1);
    items_[rule].push_back(ref);
  }
  for (NodeId id = 0; item.kind != ItemKind::rule && id < item.nodes.size(); ++id) {
    if (item[id].kind == NodeKind::name) count_mention(table_.name(item.value(item[id]), item[id].angled), 1);
  }
  return rule;
}

SymbolId GrammarBuilder::remove_item(ItemRef ref, const Item& item) {
  const SymbolId rule = heads_[ref.id];
  if (rule != no_symbol) std::erase(items_[rule], ref);
  for (NodeId id = 0; item.kind != ItemKind::rule && id < item.nodes.size(); ++id) {
    if (item[id].kind == NodeKind::name) count_mention(table_.name(item.value(item[id]), item[id].angled), -1);
  }
  return rule;
}

void GrammarBuilder::count_mention(SymbolId symbol, int step) {
  if ((mentions_[symbol] += step) == 0) mentions_.erase(symbol);
  mentions_changed_ = true;
}

void GrammarBuilder::count_mentions_of_rule(SymbolId rule, int step) {
  if (!grammar_.is_defined(rule)) return;
  for (const auto& part : grammar_.definition(rule).parts) {
    for (const SymbolId symbol : part->mentions) count_mention(symbol, step);
  }
}

/// Those of the strongest file that defines the rule and of any that extend it, in the order of the text.
std::vector<ItemRef> GrammarBuilder::defining_items(SymbolId rule) {
  const Sources& sources = grammar_.sources();
  std::vector<ItemRef> items = items_[rule];
  std::sort(items.begin(), items.end(), [&](ItemRef a, ItemRef b) {
    return sources.locate({a, {}}) < sources.locate({b, {}});
  });
  if (!any_of(items, [&](ItemRef ref) { return sources[ref].kind == ItemKind::rule; })) return {};
  const auto base = std::find_if(items.begin(), items.end(), [&](ItemRef ref) { return !sources[ref].extends; });
  const std::uint32_t file = base == items.end() ? 0 : base->file;
  std::erase_if(items, [&](ItemRef ref) { return ref.file > file; });
  const bool replaces = grammar_.notation().meaning.second_definition == Meaning::SecondDefinition::replaces;
  if (replaces && grammar_.dialect().is_strict()) return {items.back()};
  return items;
}

void GrammarBuilder::finish(GrammarChange& change) {
  bool spellings_in_doubt = false;
  const auto note_spellings = [&](SymbolId rule) {
    if (!grammar_.is_defined(rule)) {
      spellings_in_doubt = spellings_in_doubt || table_.spellings_vary(rule);
      return;
    }
    for (const auto& part : grammar_.definition(rule).parts) {
      spellings_in_doubt =
          spellings_in_doubt || any_of(part->symbols, [&](SymbolId symbol) {
            return symbol != no_symbol && table_.spellings_vary(symbol) && grammar_.is_terminal(symbol);
          });
    }
  };
  for (const SymbolId rule : change.touched) {
    const bool was_rule = grammar_.is_rule(rule);
    const std::vector<ItemRef> items = defining_items(rule);
    note_spellings(rule);
    count_mentions_of_rule(rule, -1);
    lower_rule(rule, items, grammar_, vocabulary_, table_);
    count_mentions_of_rule(rule, 1);
    note_spellings(rule);
    change.rules_changed = change.rules_changed || was_rule == items.empty();
    if (const std::string_view name = items.empty() ? grammar_.name(rule) : grammar_.sources()[items[0]].name();
        name != grammar_.name(rule)) {
      table_.respell(rule, name);
      change.respelled = true;
    }
  }
  if (spellings_in_doubt && choose_spellings()) change.respelled = true;
  if (change.rules_changed) order_rules();
  if (table_.changes.terminals || change.respelled) order_terminals();
  if (table_.changes.edges || change.rules_changed || mentions_changed_) update_reach(change);
  change.redefined = std::move(table_.changes.redefined);
  table_.changes = {};
  mentions_changed_ = false;
}

void GrammarBuilder::order_rules() {
  IdSet rules;
  for (const ItemId id : grammar_.sources().main().tree.order()) {
    if (heads_[id] != no_symbol && grammar_.is_rule(heads_[id])) rules.insert(heads_[id]);
  }
  for (const SymbolId rule : imported_rules_) {
    if (grammar_.is_rule(rule)) rules.insert(rule);
  }
  grammar_.set_rules(rules.ids());
}

/// Classes by their first character, and the others by their spelling: an order that does not depend on the edits.
void GrammarBuilder::order_terminals() {
  std::vector<SymbolId> terminals;
  for (SymbolId id = end_of_input + 1; id < grammar_.size(); ++id) {
    if (table_.in_use(id) && grammar_.is_terminal(id)) terminals.push_back(id);
  }
  const auto others = std::stable_partition(terminals.begin(), terminals.end(),
                                            [&](SymbolId id) { return grammar_[id].characters != nullptr; });
  std::sort(others, terminals.end(), [&](SymbolId a, SymbolId b) {
    const int order = grammar_.name(a).compare(grammar_.name(b));
    return order != 0 ? order < 0 : grammar_[a].form < grammar_[b].form;
  });
  std::vector<std::uint32_t> ranks(grammar_.size(), size32(terminals));
  for (std::uint32_t rank = 0; rank < terminals.size(); ++rank) ranks[terminals[rank]] = rank;
  grammar_.terminals_ = std::make_shared<std::vector<SymbolId>>(std::move(terminals));
  grammar_.ranks_ = std::make_shared<std::vector<std::uint32_t>>(std::move(ranks));
}

/// Gives each terminal that is spelled in several ways the first of them. Returns whether any changed.
bool GrammarBuilder::choose_spellings() {
  struct Spelled {
    Location location;
    const Part* part;
    NodeId node;
  };
  std::map<SymbolId, Spelled> first_uses;
  for (SymbolId rule = 0; rule < grammar_.size(); ++rule) {
    if (!grammar_.is_rule(rule)) continue;
    for (const auto& part : grammar_.definition(rule).parts) {
      for (NodeId node = 0; node < part->symbols.size(); ++node) {
        const SymbolId symbol = part->symbols[node];
        if (symbol == no_symbol || !table_.spellings_vary(symbol) || !grammar_.is_terminal(symbol)) continue;
        if ((*part->item)[node].first_child != no_node) continue;
        const Spelled use{grammar_.sources().locate(part->place(node)), part.get(), node};
        Spelled& first = first_uses.try_emplace(symbol, use).first->second;
        if (use.location < first.location) first = use;
      }
    }
  }
  bool changed = false;
  // A token that only a wildcard uses now goes back to its name.
  for (SymbolId id = 0; id < grammar_.size() && !vocabulary_.all_tokens.empty(); ++id) {
    const Symbol& symbol = grammar_[id];
    if (!table_.spellings_vary(id) || first_uses.contains(id) || symbol.form != NodeKind::name ||
        symbol.name == symbol.value)
      continue;
    table_.respell(id, std::string(symbol.value));
    changed = true;
  }
  for (const auto& [symbol, use] : first_uses) {
    const auto spelling = table_.spelling_of(symbol, *use.part->item, (*use.part->item)[use.node]);
    if (!spelling || *spelling == grammar_.name(symbol)) continue;
    table_.respell(symbol, *spelling);
    changed = true;
  }
  return changed;
}

void GrammarBuilder::update_reach(GrammarChange& change) {
  std::vector<SymbolId> mentioned;
  for (const auto& [symbol, count] : mentions_) mentioned.push_back(symbol);
  std::vector<SymbolId> starts = find_starts(grammar_, vocabulary_, table_, mentioned);
  if (starts != grammar_.starts_) {
    change.starts_changed = grammar_.starts_;
    append(change.starts_changed, starts);
    grammar_.starts_ = std::move(starts);
  }
  const std::vector<Reach> reach = find_reach(grammar_, grammar_.starts_, mentioned);
  for (SymbolId id = 0; id < reach.size(); ++id) {
    const Reach wanted = grammar_.is_defined(id) ? reach[id] : Reach::none;
    if (grammar_[id].reach == wanted) continue;
    table_.edit(id).reach = wanted;
    change.reach_changed.insert(id);
  }
}

}  // namespace gls
