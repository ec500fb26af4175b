#include "notation/informal/judge.h"

#include "notation/informal/weights.h"
#include "notation/informal/word_lists.h"
#include "support/containers.h"
#include "text/line_index.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::informal {
namespace {

constexpr std::uint32_t no_rule = UINT32_MAX;
constexpr std::uint32_t empty_word = UINT32_MAX - 1;

/// Works on the syntax trees, for a sample is too small to be worth lowering.
class Judge {
 public:
  Judge(const Reading& reading, int bare_sign, char terminator) : bare_sign_(bare_sign), terminator_(terminator) {
    std::unordered_map<std::string_view, std::uint32_t> ids;
    for (const auto& [offset, item] : reading) {
      sum_ += item->oddness + cost_of_error(*item);
      if (item->kind == ItemKind::rule)
        parts_.push_back({item.get(), ids.try_emplace(item->name(), size32(ids)).first->second, {}});
    }
    rules_.resize(ids.size());
    for (Written& part : parts_) {
      for (const Node& node : part.item->nodes) {
        const bool bare = node.kind == NodeKind::name || (node.kind == NodeKind::literal && !node.quoted);
        const auto rule = node.kind == NodeKind::name ? ids.find(part.item->value(node)) : ids.end();
        const bool empty =
            node.kind == NodeKind::empty || (bare && rule == ids.end() && is_sure_empty_word(part.item->source(node)));
        part.symbols.push_back(rule != ids.end() ? rule->second : empty ? empty_word : no_rule);
        writes_empty_ = writes_empty_ || empty;
        if (rule != ids.end())
          (rule->second == part.rule ? rules_[rule->second].recursive : rules_[rule->second].used) = true;
      }
    }
  }

  int run() {
    solve();
    for (const Written& part : parts_) {
      part_ = &part;
      weigh_alternatives();
      weigh_ending();
      for (NodeId id = 0; id < part.symbols.size() && !is_over_limit(item()); ++id) weigh_node(id);
    }
    const auto count = [&](auto test) { return static_cast<int>(std::count_if(rules_.begin(), rules_.end(), test)); };
    sum_ +=
        odd::endless_rule * std::min(count([](const Rule& rule) { return !rule.productive; }), odd::most_endless_rules);
    sum_ += odd::unused_rule * count([](const Rule& rule) { return !rule.used; });
    if (rules_.size() >= 3 && count([](const Rule& rule) { return rule.ways.size() > 1 || rule.has_choice; }) == 0)
      sum_ += odd::no_choice;
    if (const int on_cycles = count_rules_on_cycles(); on_cycles > 0) sum_ += odd::cycle + std::min(on_cycles, 3) - 1;
    return sum_;
  }

 private:
  struct Written {
    const Item* item;
    std::uint32_t rule;
    /// By node.
    std::vector<std::uint32_t> symbols;
  };
  struct Rule {
    bool nullable = false;
    bool productive = false;
    bool used = false;
    bool recursive = false;
    bool has_choice = false;
    /// The text of its alternatives, and the rules that one of them can derive alone.
    std::unordered_set<std::string_view> ways;
    std::vector<std::uint32_t> alone;
  };

  static bool is_over_limit(const Item& item) {
    return item.broken && item.problems.back().kind == Problem::Kind::limit;
  }

  static int cost_of_error(const Item& item) {
    if (!any_of(item.problems, [](const Problem& problem) { return problem.kind == Problem::Kind::syntax; })) return 0;
    const auto is_unclosed = [&](const Problem& problem) {
      return problem.range.size() == 1 && is_in(widen(item.text[problem.range.begin]), U"([{");
    };
    return any_of(item.problems, is_unclosed) ? odd::unclosed_bracket : odd::syntax_error;
  }

  const Item& item() const { return *part_->item; }

  bool holds(NodeId id, bool Rule::*property) const {
    const Node& node = item()[id];
    const auto child_holds = [&](NodeId child) { return holds(child, property); };
    const std::uint32_t symbol = part_->symbols[id];
    switch (node.kind) {
      case NodeKind::choice:
        return any_of(item().children(id), child_holds);
      case NodeKind::sequence:
        return all_of(item().children(id), child_holds);
      case NodeKind::repeat:
        return node.min == 0 || child_holds(node.first_child);
      case NodeKind::difference:
        return child_holds(node.first_child);
      case NodeKind::attachment:
        return true;
      default:
        return symbol == empty_word || (symbol == no_rule ? property == &Rule::productive : rules_[symbol].*property);
    }
  }
  bool is_nullable(NodeId id) const { return holds(id, &Rule::nullable); }

  void solve() {
    constexpr int most_rounds = 24;
    bool changed = true;
    for (int round = 0; changed && round < most_rounds; ++round) {
      changed = false;
      for (std::size_t i = 0; i < parts_.size(); ++i) {
        part_ = &parts_[round % 2 == 0 ? parts_.size() - 1 - i : i];
        for (const auto property : {&Rule::nullable, &Rule::productive}) {
          bool& known = rules_[part_->rule].*property;
          if (!known && (holds(item().body, property) || (item().broken && property == &Rule::productive)))
            known = changed = true;
        }
      }
    }
  }

  void add_derived_alone(NodeId id, std::vector<std::uint32_t>& alone) const {
    if (part_->symbols[id] < empty_word) return alone.push_back(part_->symbols[id]);
    const auto children = item().children(id);
    const bool sequence = item()[id].kind == NodeKind::sequence;
    const auto needed =
        sequence ? std::count_if(children.begin(), children.end(), [&](NodeId child) { return !is_nullable(child); })
                 : 0;
    for (const NodeId child : children) {
      if (needed == 0 || (needed == 1 && !is_nullable(child))) add_derived_alone(child, alone);
    }
  }

  /// With those that a cycle leads to.
  int count_rules_on_cycles() const {
    std::vector<int> entries(rules_.size());
    for (const Rule& rule : rules_) {
      for (const std::uint32_t other : rule.alone) ++entries[other];
    }
    std::vector<std::uint32_t> free;
    for (std::uint32_t rule = 0; rule < rules_.size(); ++rule) {
      if (entries[rule] == 0) free.push_back(rule);
    }
    int left = static_cast<int>(rules_.size());
    for (; !free.empty(); --left) {
      for (const std::uint32_t other : rules_[pop(free)].alone) {
        if (--entries[other] == 0) free.push_back(other);
      }
    }
    return left;
  }

  void weigh_alternatives() {
    Rule& rule = rules_[part_->rule];
    add_derived_alone(item().body, rule.alone);
    std::unordered_set<std::string_view> own_ways;
    for (const NodeId way : item().children(item().body)) {
      const Node& node = item()[way];
      const auto is_optional = [&](NodeId child) {
        return item()[child].kind == NodeKind::repeat ? item()[child].min == 0 : part_->symbols[child] == empty_word;
      };
      const bool half_typed =
          node.first_child == no_node && node.next_sibling == no_node && way != item()[item().body].first_child;
      const std::string_view text = all_of(item().children(way), is_optional) ? "" : item().source(node);
      // The same text twice in one line is a slip in any reading.
      const bool slip = !text.empty() && !own_ways.insert(text).second;
      if (!half_typed && !slip && !rule.ways.insert(text).second) sum_ += odd::duplicate;
      if (node.first_child == no_node && node.next_sibling != no_node && writes_empty_) sum_ += odd::unwritten_empty;
    }
  }

  void weigh_ending() {
    if (terminator_ != 0) {
      // The last rule may be half typed.
      sum_ += item().terminator.empty() && part_ != &parts_.back() ? odd::missing_terminator : 0;
      return;
    }
    const std::string_view text = item().extent.in(item().text);
    if (!item().terminator.empty() || !is_in(widen(text.back()), U";.,")) return;
    const bool alone = trim(text.substr(line_start(text, size32(text)))).size() == 1;
    const bool once = item()[item()[item().body].first_child].next_sibling != no_node &&
                      std::count(text.begin(), text.end(), text.back()) == 1;
    sum_ += alone ? odd::final_sign_alone : once || text.back() != ';' ? odd::final_sign_once : odd::final_sign;
  }

  void weigh_node(NodeId id) {
    const Node& node = item()[id];
    if (node.kind == NodeKind::literal && !node.quoted && !node.marked_up &&
        !is_word_character(first_character(item().value(node)).value))
      sum_ += std::max(bare_sign_, item().value(node) == "|" ? odd::bare_bar : 0);
    if (node.kind == NodeKind::sequence && elements_of(item(), id).size() > 1)
      sum_ += any_of(item().children(id), [&](NodeId child) { return part_->symbols[child] == empty_word; })
                  ? odd::empty_in_sequence
                  : 0;
    if (node.kind == NodeKind::choice && item()[node.first_child].next_sibling != no_node)
      rules_[part_->rule].has_choice = true;
    if (node.kind != NodeKind::repeat) return;
    rules_[part_->rule].has_choice = true;
    NodeId inner = node.first_child;
    while (item()[inner].first_child != no_node && item()[item()[inner].first_child].next_sibling == no_node &&
           item()[inner].kind != NodeKind::repeat)
      inner = item()[inner].first_child;
    const std::uint32_t symbol = part_->symbols[inner];
    const bool of_list = node.max == unbounded && symbol < empty_word && rules_[symbol].recursive &&
                         is_list_name(item().value(item()[inner]));
    if (is_nullable(node.first_child) || of_list) sum_ += odd::needless_repeat;
  }

  static bool is_list_name(std::string_view name) {
    const std::string word = lower_case(name);
    return word.ends_with('s') || includes(word, "list") || includes(word, "seq");
  }

  int bare_sign_;
  char terminator_;
  std::vector<Written> parts_;
  std::vector<Rule> rules_;
  const Written* part_ = nullptr;
  bool writes_empty_ = false;
  int sum_ = 0;
};

}  // namespace

int judge_reading(const Reading& reading, int bare_sign, char terminator) {
  return Judge(reading, bare_sign, terminator).run();
}

}  // namespace gls::informal
