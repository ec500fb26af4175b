#include "grammar/empty_words.h"

#include <map>
#include <numeric>

#include "notation/informal/word_lists.h"
#include "notation/notation.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// What speaks for a word that only ever stands alone being the empty string.
namespace weight {
constexpr int listed_word = 8;   ///< `lambda`, `vazio`
constexpr int strange_sign = 5;  ///< `€`, `∅`: hardly a terminal of any language.
constexpr int customary = 3;     ///< `$`, `&`, `e`, `null`
constexpr int other_word = -2;
constexpr int other_letter = -6;  ///< `b` ends the recursion of `S -> a S | b` too.
constexpr int in_series = -6;     ///< `0` beside `1`, `e` beside `c` and `d`.
constexpr int only_way = -3;      ///< `<ampersand> ::= &`
constexpr int sibling = -3;       ///< For each of two other terminals of its kind that stand alone in the rule.
constexpr int crowded = -2;       ///< Less than customary, and one of five ways or more: Prolog's cut among the goals.
// Each of three rules adds one for having it as a way, one if it never opens an alternative, and one if it is a tail.
constexpr int most_rules = 3;
constexpr int doubtful = 3;
constexpr int enough = 4;
constexpr int beyond_doubt = 10;
}  // namespace weight

/// Unlisted words are weighed only in files of a size that people write by hand, so that edits to the others stay
/// cheap.
bool guesses_words(const SyntaxTree& tree) {
  constexpr std::size_t most_items = 400;
  return tree.order().size() <= most_items;
}

bool is_customary(std::string_view word) {
  return word == "<>" || (word.size() <= 6 && is_listed(lower_case(without_angle_brackets(word)),
                                                        "$ & # @ ^ ~ _ ! e е 0 null nil none nulo nul"));
}

/// A few spellings are candidates even in quotes.
bool is_bare(const Item& item, NodeId id) {
  const Node& node = item[id];
  if (node.kind != NodeKind::literal || !node.quoted)
    return node.kind == NodeKind::name || node.kind == NodeKind::literal;
  return is_in(node.max, U"εϵλLnNs") &&
         is_one_of(item.value(node), {"ε", "ϵ", "λ", "\\L", "epsilon", "EPSILON", "eps"});
}

/// Calls `visit(leaf, alone, last)` for each unquoted leaf that is a child of a sequence.
template <typename Visit>
void for_each_bare_leaf(const Item& item, Visit visit) {
  for (NodeId id = 0; item.kind == ItemKind::rule && id < item.nodes.size(); ++id) {
    if (item[id].kind == NodeKind::repeat && is_bare(item, item[id].first_child))
      visit(item[item[id].first_child], false, false);
    if (item[id].kind != NodeKind::sequence) continue;
    std::size_t count = 0;
    NodeId last = no_node;
    for (const NodeId child : item.children(id)) {
      if (item[child].kind == NodeKind::attachment) continue;
      ++count;
      last = child;
    }
    for (const NodeId child : item.children(id)) {
      if (is_bare(item, child)) visit(item[child], count == 1, child == last);
    }
  }
}

/// 0 for a word, and else the kind of single character.
int family_of(std::string_view text) {
  const char32_t first = first_character(text).value;
  return is_digit(first) ? 1 : !is_word_character(first) ? 2 : text.size() == 1 ? 3 : 0;
}

class Decider {
 public:
  Decider(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts)
      : sources_(sources), doubts_(doubts) {}

  EmptyWords run() {
    sources_.for_each_item([&](ItemRef ref, const Item& item) { survey(ref, item); });
    std::erase_if(result_.spellings,
                  [&](const std::string& word) { return rules_.contains(without_angle_brackets(word)); });
    const Use& dollar = uses_["$"];
    result_.dollar_ends = dollar.closes_first_rule > 0 && dollar.closes_first_rule == dollar.elsewhere;
    if (const auto& option = sources_.main().tree.options().epsilon) {
      if (*option != "none") result_.spellings.push_back(*option);
      result_.dollar_ends = result_.dollar_ends && *option != "$";
    } else {
      choose_doubtful();
    }
    sort_unique(result_.spellings);
    return std::move(result_);
  }

 private:
  struct Use {
    std::optional<Place> first_alone;
    /// In which it stands alone.
    std::vector<std::string_view> rules;
    std::size_t elsewhere = 0;
    std::size_t closes_first_rule = 0;
  };
  struct Rule {
    std::size_t ways = 0;
    /// An alternative ends in the rule itself.
    bool tail = false;
    /// The terminals and names that are an alternative by themselves.
    std::vector<std::string_view> lone;
  };

  void survey(ItemRef ref, const Item& item) {
    if (item.kind == ItemKind::other) return;
    Rule& rule = rules_[item.name()];
    if (item.kind != ItemKind::rule) return;
    for (const NodeId way : item.children(item.body)) {
      ++rule.ways;
      const NodeId first = item[way].first_child;
      if (first == no_node) continue;
      if (item[first].kind == NodeKind::name) openers_.insert(item.value(item[first]));
      if (item[first].next_sibling == no_node && item[first].quoted) rule.lone.push_back(item.value(item[first]));
    }
    if (first_rule_.empty()) first_rule_ = item.name();
    has_plain_epsilon_ =
        has_plain_epsilon_ || any_of(item.nodes, [](const Node& node) { return node.kind == NodeKind::empty; });
    for_each_bare_leaf(item, [&](const Node& node, bool alone, bool last) {
      const std::string_view text = item.spelling(node);
      if (informal::is_sure_empty_word(text) && !contains(result_.spellings, text))
        result_.spellings.emplace_back(text);
      if (alone && !node.quoted) rule.lone.push_back(text);
      rule.tail = rule.tail || (last && !alone && item.value(node) == item.name());
      Use& use = uses_[text];
      if (alone && !use.first_alone) use.first_alone = Place{ref, node.range};
      if (alone && use.rules.size() < std::size_t{4} * weight::most_rules && !contains(use.rules, item.name()))
        use.rules.push_back(item.name());
      use.elsewhere += alone ? 0 : 1;
      use.closes_first_rule += !alone && last && item.name() == first_rule_ ? 1 : 0;
    });
  }

  int weigh_spelling(std::string_view word) const {
    const char32_t first = first_character(word).value;
    if (informal::is_likely_empty_word(word)) return weight::listed_word;
    if ((word == "0" && uses_.contains("1")) || (word == "e" && uses_.contains("d") && uses_.contains("c")))
      return weight::in_series;
    if (is_single_character(word) && (is_in(first, U"Øø") || (first >= 0x80 && !is_letter(first))))
      return weight::strange_sign;
    const bool names_are_tokens =
        !sources_.main().tree.dialect().notation->writing.bare_terminals && is_word_character(first);
    if (is_customary(word)) return names_are_tokens || word == "!" ? weight::customary - 1 : weight::customary;
    if (!is_word_character(first) && !word.starts_with('<'))
      return is_single_character(word) && is_in(first, U"?%*-.\\") ? -1 : weight::other_letter;
    return word.size() == 1 || informal::names_token(word) || informal::names_alphabet(word) ? weight::other_letter
                                                                                             : weight::other_word;
  }

  int weigh_rule(std::string_view name, std::string_view word, bool listed) const {
    const Rule& rule = rules_.at(name);
    if (rule.ways == 1 && rule.lone.size() == 1) return listed ? 0 : weight::only_way;
    const auto siblings = std::count_if(rule.lone.begin(), rule.lone.end(), [&](std::string_view other) {
      return other != word && !rules_.contains(without_angle_brackets(other)) && family_of(other) == family_of(word);
    });
    const bool tail = rule.tail || is_prime(widen(name.back()));
    return 1 + int{!openers_.contains(name)} + int{tail} +
           (rule.ways >= 5 && weigh_spelling(word) < weight::customary ? weight::crowded : 0) +
           (listed ? 0 : weight::sibling * static_cast<int>(std::min<std::ptrdiff_t>(siblings, 2)));
  }

  int weigh_rules(const Use& use, std::string_view word, bool listed) const {
    std::vector<int> weights;
    for (const std::string_view rule : use.rules) weights.push_back(weigh_rule(rule, word, listed));
    std::sort(weights.rbegin(), weights.rend());
    // Once it is a way among others, a rule that has nothing else is a marker.
    if (weights[0] > 0) std::erase(weights, weight::only_way);
    weights.resize(weight::most_rules);
    return std::accumulate(weights.begin(), weights.end(), 0);
  }

  void choose_doubtful() {
    const bool spelled = has_plain_epsilon_ || !result_.spellings.empty();
    std::string_view best;
    int best_weight = weight::doubtful - 1;
    bool found = false;
    for (const auto& [word, use] : uses_) {
      const bool only_alone = use.first_alone && (use.elsewhere == 0 || (word == "$" && result_.dollar_ends));
      if (!only_alone || rules_.contains(without_angle_brackets(word)) || contains(result_.spellings, word)) continue;
      int sum = weigh_spelling(word);
      const bool listed = sum == weight::listed_word;
      if (!listed && (spelled || (!is_customary(word) && !guesses_words(sources_.main().tree)))) continue;
      sum += weigh_rules(use, word, listed);
      sum += use.rules.size() > 1 ? 1 : 0;
      if (listed) accept(word, spelled ? weight::enough : sum);
      found = found || listed;
      if (!listed && sum > best_weight) std::tie(best, best_weight) = std::pair(word, sum);
    }
    if (found || best.empty()) return;
    if (best_weight < weight::enough) return doubt(best, false);
    accept(best, best_weight);
    for (const auto& [word, use] : uses_) {
      if (word != best && best.size() > 2 && use.elsewhere == 0 && lower_case(word) == lower_case(best))
        accept(word, weight::beyond_doubt);
    }
  }

  void accept(std::string_view word, int sum) {
    result_.spellings.emplace_back(word);
    if (sum < weight::beyond_doubt) doubt(word, true);
  }

  void doubt(std::string_view word, bool empty) {
    const Place place = uses_[word].first_alone.value_or(Place{});
    const std::string shown = in_backticks(word);
    doubts_.push_back(
        {place.item,
         {Problem::Kind::assumption,
          place.range,
          formatted("{} is read as {}.", shown, empty ? "the empty string" : "a terminal, not as the empty string"),
          {{shown + " is the empty string", formatted("epsilon={}", word)},
           {shown + " is a terminal", "epsilon=none"}}}});
  }

  const Sources& sources_;
  std::vector<std::pair<ItemRef, Problem>>& doubts_;
  EmptyWords result_{.spellings = {}, .in_question = true};
  bool has_plain_epsilon_ = false;
  std::string_view first_rule_;
  std::unordered_map<std::string_view, Rule> rules_;
  /// The names that open an alternative.
  std::unordered_set<std::string_view> openers_;
  std::map<std::string_view, Use> uses_;
};

}  // namespace

bool has_empty_word(const Item& item, const SyntaxTree& tree) {
  if (!tree.dialect().notation->is_informal()) return false;
  if (guesses_words(tree)) return true;
  const bool open = !tree.dialect().known_to_spell_empty;
  bool found = false;
  for_each_bare_leaf(item, [&](const Node& node, bool alone, bool) {
    const std::string_view text = item.spelling(node);
    found = found || informal::is_sure_empty_word(text) || text == "$" ||
            (open && alone && (is_customary(text) || informal::is_likely_empty_word(text)));
  });
  return found;
}

EmptyWords find_empty_words(const Sources& sources, std::vector<std::pair<ItemRef, Problem>>& doubts) {
  const SyntaxTree& tree = sources.main().tree;
  if (any_of(tree.order(), [&](ItemId id) { return has_empty_word(tree[id], tree); }))
    return Decider(sources, doubts).run();
  const auto& option = tree.options().epsilon;
  return option && *option != "none" ? EmptyWords{.spellings = {*option}} : EmptyWords{};
}

}  // namespace gls
