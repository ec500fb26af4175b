#include "grammar/lowering.h"

namespace gls {
namespace {

class Lowering {
 public:
  Lowering(SymbolId rule, const Grammar& grammar, const Vocabulary& vocabulary, SymbolTable& table)
      : rule_(rule), grammar_(grammar), vocabulary_(vocabulary), table_(table) {
    if (grammar.is_defined(rule)) old_helpers_ = grammar.definition(rule).helpers;
  }

  void run(const std::vector<ItemRef>& items) {
    auto definition = std::make_shared<Definition>();
    definition->owner = rule_;
    for (const ItemRef ref : items) {
      const SharedItem& shared = grammar_.sources().files[ref.file]->tree.shared(ref.id);
      part_ = std::make_shared<Part>(Part{ref, shared, std::vector(shared->nodes.size(), no_symbol), {}});
      definition->parts.push_back(part_);
      definition->broken = definition->broken || shared->broken;
      if (items.size() == 1) {
        definition->symbols.reserve(shared->nodes.size());
        definition->nodes.reserve(shared->nodes.size());
      }
      add_alternatives(shared->body, *definition);
    }
    definition->helpers = helpers_;
    table_.define(rule_, items.empty() ? nullptr : std::move(definition));
    for (std::size_t i = helpers_.size(); i < old_helpers_.size(); ++i) table_.define(old_helpers_[i], nullptr);
  }

 private:
  const Item& item() const { return *part_->item; }

  void close_production(Definition& into, NodeId node) {
    into.productions.push_back(
        {into.productions.empty() ? 0 : into.productions.back().end, size32(into.symbols), part_.get(), node});
  }

  static void push(Definition& into, SymbolId symbol, NodeId node) {
    into.symbols.push_back(symbol);
    into.nodes.push_back(node);
  }

  static void push_all(Definition& into, const Definition& from) {
    append(into.symbols, from.symbols);
    append(into.nodes, from.nodes);
  }

  void add_alternatives(NodeId choice, Definition& into) {
    for (const NodeId alternative : item().children(choice)) {
      const Node& node = item()[alternative];
      // Where typing broke off there is no ε, only nothing yet.
      if (item().broken && node.first_child == no_node && node.next_sibling == no_node) continue;
      add_sequence(alternative, into);
      close_production(into, alternative);
    }
  }

  void add_sequence(NodeId sequence, Definition& into) {
    for (const NodeId child : item().children(sequence)) {
      add_element(child, into, child != item()[sequence].first_child);
    }
  }

  void add_element(NodeId id, Definition& into, bool after_another = false) {
    const Node& node = item()[id];
    SymbolId symbol = no_symbol;
    switch (node.kind) {
      case NodeKind::attachment:
      case NodeKind::empty:
      case NodeKind::sequence:
        return;
      case NodeKind::repeat:
        add_repeat(id, into);
        return;
      case NodeKind::choice:
        if (item()[node.first_child].next_sibling == no_node && !item().broken) {
          add_sequence(node.first_child, into);
          return;
        }
        symbol = add_helper(Role::group, id, [&](Definition& group, SymbolId) { add_alternatives(id, group); });
        break;
      case NodeKind::difference:
      case NodeKind::complement:
        symbol = exclusion(id);
        if (symbol == no_symbol) add_element(node.first_child, into);
        break;
      default:
        symbol = table_.leaf(item(), id, after_another);
    }
    part_->symbols[id] = symbol;
    if (symbol != no_symbol) push(into, symbol, id);
  }

  /// The symbol of `a - b` or `~a`, or no_symbol if `a - b` must be read as `a`.
  SymbolId exclusion(NodeId id) {
    const Node& node = item()[id];
    if (grammar_.notation().meaning.wildcard == Meaning::Wildcard::other_token)
      return table_.untaken_tokens(item(), id);
    const auto set =
        vocabulary_.alphabet.classes.empty() ? std::nullopt : vocabulary_.alphabet.characters_of(item(), id);
    if (!set && node.kind == NodeKind::difference) {
      mention(item()[node.first_child].next_sibling, nullptr);
      return no_symbol;
    }
    std::vector<SymbolId> excluded;
    const bool tokens = !set && !vocabulary_.all_tokens.empty();
    mention(id, tokens ? &excluded : nullptr);
    return set ? table_.characters(*set) : tokens ? table_.other_tokens(excluded) : table_.leaf(item(), id, false);
  }

  void mention(NodeId id, std::vector<SymbolId>* tokens) {
    const Node& node = item()[id];
    if (node.kind == NodeKind::name) part_->mentions.push_back(part_->symbols[id] = table_.name(item().value(node)));
    if (tokens != nullptr && (node.kind == NodeKind::name || node.kind == NodeKind::literal)) {
      tokens->push_back(part_->symbols[id] = table_.leaf(item(), id, false));
    }
    for (const NodeId child : item().children(id)) mention(child, tokens);
  }

  /// `x{2,4}` is `x x (x (x)?)?`, and `x+` is `x x*`.
  void add_repeat(NodeId id, Definition& into) {
    const Node& node = item()[id];
    Definition body;
    add_element(node.first_child, body);
    if (node.max == 0) mention(id, nullptr);
    if (node.comma_separated) {
      add_list(id, body, into);
    } else {
      add_copies(id, std::move(body), node.min, node.max, into);
    }
  }

  /// `1#x` is `x (blanks ',' blanks x)*`, and `#x` is the same as an option.
  void add_list(NodeId id, const Definition& element, Definition& into) {
    const Node& node = item()[id];
    Definition blank;
    push(blank, table_.characters(list_blanks()), id);
    Definition further;
    add_copies(id, blank, 0, unbounded, further);
    push(further, table_.characters(list_comma()), id);
    add_copies(id, blank, 0, unbounded, further);
    push_all(further, element);
    Definition list;
    push_all(list, element);
    add_copies(id, as_one_symbol(id, further), std::max(node.min, 1U) - 1,
               node.max == unbounded ? unbounded : node.max - 1, list);
    add_copies(id, as_one_symbol(id, list), std::min(node.min, 1U), 1, into);
  }

  Definition as_one_symbol(NodeId repeat, const Definition& body) {
    const SymbolId whole = add_helper(Role::plain, repeat, [&](Definition& plain, SymbolId) {
      push_all(plain, body);
      close_production(plain, repeat);
    });
    Definition result;
    push(result, whole, item()[repeat].first_child);
    return result;
  }

  /// Adds `body` from `min` to `max` times, for the repeat `id`.
  void add_copies(NodeId id, Definition body, std::uint32_t min, std::uint32_t max, Definition& into) {
    const bool loops = max == unbounded;
    if ((loops ? min + 1 : max) > 1 && body.symbols.size() > 1) body = as_one_symbol(id, body);
    for (std::uint32_t i = 0; i < min; ++i) push_all(into, body);
    table_.check_size(into.symbols.size());

    SymbolId rest = no_symbol;
    for (std::uint32_t left = loops ? 1 : max - min; left > 0; --left) {
      rest = add_helper(loops       ? Role::loop
                        : left == 1 ? Role::option
                                    : Role::plain,
                        id, [&](Definition& helper, SymbolId self) {
                          push_all(helper, body);
                          if (loops || rest != no_symbol) push(helper, loops ? self : rest, id);
                          close_production(helper, id);
                          close_production(helper, id);
                        });
    }
    part_->symbols[id] = rest;
    if (rest != no_symbol) push(into, rest, id);
  }

  template <typename Fill>
  SymbolId add_helper(Role role, NodeId node, Fill fill) {
    const SymbolId helper = helpers_.size() < old_helpers_.size() ? old_helpers_[helpers_.size()] : table_.new_helper();
    helpers_.push_back(helper);
    auto definition = std::make_shared<Definition>();
    definition->role = role;
    definition->owner = rule_;
    definition->node = node;
    definition->broken = item().broken;
    definition->parts = {part_};
    fill(*definition, helper);
    table_.define(helper, std::move(definition));
    return helper;
  }

  SymbolId rule_;
  const Grammar& grammar_;
  const Vocabulary& vocabulary_;
  SymbolTable& table_;
  std::shared_ptr<Part> part_;
  std::vector<SymbolId> old_helpers_;
  std::vector<SymbolId> helpers_;
};

}  // namespace

void lower_rule(SymbolId rule, const std::vector<ItemRef>& items, const Grammar& grammar, const Vocabulary& vocabulary,
                SymbolTable& table) {
  Lowering(rule, grammar, vocabulary, table).run(items);
}

}  // namespace gls
