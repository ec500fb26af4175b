#include "grammar/empty_words.h"

#include <array>

#include "notation/notation.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// The likeliest first.
constexpr std::array<std::string_view, 15> doubtful{"lambda", "empty", "vacio", "vacío", "vazio", "EMPTY", "$", "&",
                                                    "#",      "@",     "!",     "^",     "null",  "e",     "0"};

bool is_sure(std::string_view text) {
  return text.size() >= 3 && is_in(widen(text[0]), U"eE<é") &&
         is_one_of(text, {"epsilon", "eps", "Epsilon", "EPSILON", "EPS", "<empty>", "<epsilon>", "<eps>", "<Empty>",
                          "<EMPTY>", "<vazio>", "<vacio>", "<lambda>", "<空>", "＜空＞"});
}

bool is_bare(const Node& node) {
  return node.kind == NodeKind::name || (node.kind == NodeKind::literal && !node.quoted);
}

/// Calls `visit(leaf, alone, last)` for each unquoted leaf that is a child of a sequence.
template <typename Visit>
void for_each_bare_leaf(const Item& item, Visit visit) {
  for (NodeId id = 0; item.kind == ItemKind::rule && id < item.nodes.size(); ++id) {
    if (item[id].kind == NodeKind::repeat && is_bare(item[item[id].first_child]))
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
      if (is_bare(item[child])) visit(item[child], count == 1, child == last);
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
    std::erase_if(result_.spellings, [&](const std::string& word) { return defined_.contains(word); });
    const Use& dollar = uses_["$"];
    result_.dollar_ends = dollar.closes_first_rule > 0 && dollar.closes_first_rule == dollar.elsewhere;
    if (const auto& option = sources_.main().tree.options().epsilon) {
      if (*option != "none") result_.spellings.push_back(*option);
      result_.dollar_ends = result_.dollar_ends && *option != "$";
    } else if (result_.spellings.empty() && !has_plain_epsilon_) {
      choose_doubtful();
    }
    sort_unique(result_.spellings);
    return std::move(result_);
  }

 private:
  struct Use {
    std::optional<Place> first_alone;
    std::string_view rule;
    std::size_t elsewhere = 0;
    std::size_t closes_first_rule = 0;
  };

  void survey(ItemRef ref, const Item& item) {
    if (item.kind == ItemKind::other) return;
    defined_.insert(item.source(item.head));
    if (item.kind != ItemKind::rule) return;
    for ([[maybe_unused]] const NodeId alternative : item.children(item.body)) ++alternatives_[item.name()];
    if (first_rule_.empty()) first_rule_ = item.name();
    has_plain_epsilon_ =
        has_plain_epsilon_ || any_of(item.nodes, [](const Node& node) { return node.kind == NodeKind::empty; });
    for_each_bare_leaf(item, [&](const Node& node, bool alone, bool last) {
      const std::string_view text = item.source(node);
      if (is_sure(text) && !contains(result_.spellings, text)) result_.spellings.emplace_back(text);
      if (alone) lone_[item.name()].push_back(text);
      if (text.size() == 1) characters_.insert(text);
      if (!contains(doubtful, text)) return;
      Use& use = uses_[text];
      if (alone && !use.first_alone) use = {Place{ref, node.range}, item.name(), use.elsewhere, use.closes_first_rule};
      use.elsewhere += alone ? 0 : 1;
      use.closes_first_rule += !alone && last && item.name() == first_rule_ ? 1 : 0;
    });
  }

  /// How many other terminals of its kind stand alone in the same rule, as `+` and `-` beside `!`.
  std::size_t count_siblings(std::string_view word, const Use& use) {
    const auto& lone = lone_[use.rule];
    return static_cast<std::size_t>(std::count_if(lone.begin(), lone.end(), [&](std::string_view other) {
      return other != word && !defined_.contains(other) && family_of(other) == family_of(word) && other[0] != '<';
    }));
  }

  void choose_doubtful() {
    const bool guesses_signs = sources_.main().tree.dialect().notation->writing.bare_terminals;
    std::optional<std::string_view> rejected;
    for (const std::string_view word : doubtful) {
      const Use& use = uses_[word];
      if (!use.first_alone || defined_.contains(word) || (use.elsewhere > 0 && !(word == "$" && result_.dollar_ends)))
        continue;
      const bool telling = word.size() > 4;
      if (!telling && alternatives_[use.rule] == 1) continue;  // As in `<ampersand> ::= &`.
      const std::size_t siblings = telling ? 0 : count_siblings(word, use);
      const bool in_series = word == "0" ? characters_.contains("1")
                                         : word == "e" && characters_.contains("d") && characters_.contains("c");
      if (siblings == 0 && !in_series && (telling || guesses_signs)) {
        result_.spellings.emplace_back(word);
        doubt(word, true);
        return;
      }
      if (siblings < 2 && !(word == "0" && in_series) && !rejected) rejected = word;
    }
    if (rejected && guesses_signs) doubt(*rejected, false);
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
  std::unordered_set<std::string_view> defined_;
  std::unordered_set<std::string_view> characters_;
  std::unordered_map<std::string_view, std::size_t> alternatives_;
  std::unordered_map<std::string_view, Use> uses_;
  std::unordered_map<std::string_view, std::vector<std::string_view>> lone_;
};

}  // namespace

bool has_empty_word(const Item& item, const SyntaxTree& tree) {
  if (!tree.dialect().notation->is_informal()) return false;
  bool found = false;
  for_each_bare_leaf(item, [&](const Node& node, bool alone, bool) {
    const std::string_view text = item.source(node);
    found = found || is_sure(text) || text == "$" || (alone && text.size() <= 6 && contains(doubtful, text));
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
