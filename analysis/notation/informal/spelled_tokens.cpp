#include "notation/informal/spelled_tokens.h"

#include "notation/informal/word_lists.h"
#include "support/containers.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

bool is_terminal_like(const Node& node) {
  return node.kind == NodeKind::literal || (node.kind == NodeKind::name && !node.angled);
}

/// `"[a-z]+"`, which is a pattern in all but its form.
bool is_quoted_pattern(std::string_view text) {
  return includes(text, "a-z") || includes(text, "0-9") || includes(text, "A-Z") || includes(text, "1-9") ||
         includes(text, "a..z") || includes(text, "0..9") || includes(text, "ASCII");
}

class LayerFinder {
 public:
  LayerFinder(const std::vector<const Item*>& items, const Options& options) : options_(options) {
    for (const Item* item : items) {
      const auto [entry, added] = ids_.try_emplace(item->name(), size32(rules_));
      if (added) rules_.emplace_back().name = item->name();
      rules_[entry->second].parts.push_back(item);
    }
    for (std::uint32_t id = 0; id < rules_.size(); ++id) examine(id);
  }

  SpelledTokens by_names(const std::vector<std::string>& names) {
    for (Rule& rule : rules_) rule.token = contains(names, rule.name);
    return finish();
  }

  SpelledTokens by_looks() {
    find_words();
    for (Rule& rule : rules_) {
      // Strings and comments may hold anything. What can be empty is a part of a token at most.
      const bool free_text =
          !rule.single && !rule.has_keyword && !rule.nests && rule.uses.size() <= 3 &&
          ((rule.has_quotes && names_token(rule.name)) || (names_comment(rule.name) && !rule.signs.empty()));
      rule.token = (rule.token || free_text) && !rule.nullable;
    }
    for (const std::string& start : options_.start.value_or(std::vector<std::string>())) {
      if (const auto found = ids_.find(start); found != ids_.end()) rules_[found->second].token = false;
    }
    if (!has_two_layers()) return {};
    // Nor would a parser go through the letters one by one.
    for (Rule& rule : rules_)
      rule.token = rule.token || (rule.alphabet && !rule.nullable && (names_alphabet(rule.name) || rule.has_class));
    return finish();
  }

 private:
  struct Rule {
    std::string_view name;
    std::vector<const Item*> parts;
    /// The other rules that it names, and that name it.
    std::vector<std::uint32_t> uses;
    std::vector<std::uint32_t> users;
    // Of its own text:
    bool has_class = false;
    /// It uses a `letter` or `digit` that has no rule.
    bool has_alphabet_word = false;
    bool described = false;
    bool has_keyword = false;
    /// A name that may be a keyword, a token, or a part of a token that the author left out.
    bool has_undefined = false;
    bool has_quotes = false;
    bool nests = false;
    bool repeats = false;
    bool nullable = false;
    bool single = true;         ///< Each alternative is one symbol.
    std::u32string characters;  ///< The letters and digits that are terminals.
    std::string signs;
    // With the rules that it uses:
    bool regular = false;
    bool alphabet = false;
    bool spelled = false;  ///< It goes down to an alphabet.
    bool token = false;
  };

  void examine(std::uint32_t id) {
    Rule& rule = rules_[id];
    for (const Item* item : rule.parts) {
      for (NodeId node = 0; node < item->nodes.size(); ++node) examine_node(id, *item, node);
      const auto is_optional = [&](NodeId each) {
        return (*item)[each].kind == NodeKind::repeat && (*item)[each].min == 0;
      };
      const auto is_all_optional = [&](NodeId way) {
        return (*item)[way].kind == NodeKind::sequence && all_of(elements_of(*item, way), is_optional);
      };
      rule.nullable = rule.nullable || any_of(item->children(item->body), is_all_optional);
      rule.described = rule.parts.size() == 1 && is_description(*item);
    }
    sort_unique(rule.uses);
    for (const std::uint32_t used : rule.uses) rules_[used].users.push_back(id);
  }

  void examine_node(std::uint32_t id, const Item& item, NodeId at) {
    Rule& rule = rules_[id];
    const Node& node = item[at];
    const std::string_view value = item.value(node);
    if (node.kind == NodeKind::sequence) {
      const std::vector<NodeId> elements = elements_of(item, at);
      rule.single = rule.single && elements.size() == 1;
      for (std::size_t i = 1; i + 1 < elements.size(); ++i)
        rule.nests =
            rule.nests || (item[elements[i]].kind == NodeKind::name && item.value(item[elements[i]]) == rule.name);
    } else if (node.kind == NodeKind::repeat) {
      rule.repeats = rule.repeats || node.max > 1;
      rule.single = false;
    } else if (const auto used = node.kind == NodeKind::name ? ids_.find(value) : ids_.end(); used != ids_.end()) {
      used->second == id ? void(rule.repeats = true) : rule.uses.push_back(used->second);
    } else if (node.kind == NodeKind::characters || node.kind == NodeKind::complement || node.kind == NodeKind::prose ||
               node.kind == NodeKind::pattern || (is_terminal_like(node) && is_quoted_pattern(value))) {
      rule.has_class = true;
    } else if (node.first_child == no_node && !node.quoted && names_alphabet(value)) {
      rule.has_alphabet_word = true;
    } else if (node.kind == NodeKind::name && !is_single_character(value) && !is_likely_empty_word(value)) {
      rule.has_undefined = true;
    } else if (node.kind == NodeKind::name || node.kind == NodeKind::literal) {
      examine_terminal(value, rule);
    }
  }

  static void examine_terminal(std::string_view value, Rule& rule) {
    const char32_t first = first_character(value).value;
    const bool one = is_single_character(value);
    rule.has_quotes = rule.has_quotes || (value.size() > 3 && (value.starts_with('<') || value.starts_with("＜")) &&
                                          is_letter(widen(value[value[0] == '<' ? 1 : 3])));
    if (is_likely_empty_word(value)) {
      rule.nullable = true;
    } else if (one && is_word_character(first) && first < 0x3000) {
      if (!is_in(first, rule.characters)) rule.characters += first;
    } else if (is_letter(first)) {
      rule.has_keyword = true;
    } else {
      rule.has_quotes = rule.has_quotes || is_in(first, U"\"'“");
      rule.signs += value;
    }
  }

  /// `a letter and then any letters or digits`
  bool is_description(const Item& item) const {
    int words = 0;
    bool small_word = false;
    for (const Node& node : item.nodes) {
      if (!is_terminal_like(node) || node.quoted || !is_letter(first_character(item.value(node)).value) ||
          ids_.contains(item.value(node)))
        continue;
      ++words;
      small_word =
          small_word ||
          (is_small_word(item.value(node)) && !is_all_capitals(item.value(node)) && item.value(node) != "of") ||
          (words == 1 && item.nodes.size() > 6 && names_alphabet(item.value(node)));
    }
    const bool one_way = item[item[item.body].first_child].next_sibling == no_node;
    // `Tant que <test> Faire <body>` has its keywords in such words.
    const bool names_phrase = any_of(item.nodes, [&](const Node& node) {
      return node.angled && ids_.contains(item.value(node)) && !names_alphabet(item.value(node));
    });
    return one_way && (!names_phrase || names_token(item.name())) && words >= 3 &&
           (small_word || names_token(item.name()) || names_alphabet(item.name())) &&
           2 * words + 4 > std::ssize(item.nodes);
  }

  /// From the bottom up, so that rules which use each other are left out.
  void find_words() {
    std::vector<std::size_t> waiting;
    std::vector<std::uint32_t> ready;
    for (const Rule& rule : rules_) {
      if (rule.uses.empty() || rule.described) ready.push_back(size32(waiting));
      waiting.push_back(rule.described ? SIZE_MAX : rule.uses.size());
    }
    while (!ready.empty()) {
      Rule& rule = rules_[pop(ready)];
      if (!classify(rule)) continue;
      for (const std::uint32_t user : rule.users) {
        if (--waiting[user] == 0) ready.push_back(user);
      }
    }
  }

  bool uses_any(const Rule& rule, bool Rule::*property) const {
    return any_of(rule.uses, [&](std::uint32_t used) { return rules_[used].*property; });
  }

  /// Returns whether it may be a part of a token.
  bool classify(Rule& rule) const {
    constexpr std::size_t long_list = 8;
    const bool named = names_token(rule.name) || names_alphabet(rule.name);
    const bool has_characters = rule.has_class || rule.described || rule.characters.size() >= (named ? 3 : long_list);
    const bool has_letters = has_characters || rule.has_alphabet_word || uses_any(rule, &Rule::alphabet);
    // In `string = '"' anything '"'` a word is no keyword.
    const bool looks_spelled = rule.described || (named && (has_letters || rule.has_quotes) &&
                                                  !(rule.single && rule.has_keyword && !rule.has_class));
    if ((rule.has_keyword || rule.has_undefined || rule.nests) && !looks_spelled) return false;
    rule.regular = true;
    rule.spelled = has_letters || uses_any(rule, &Rule::spelled);
    const auto is_one_character = [&](std::uint32_t used) {
      return rules_[used].single && (rules_[used].alphabet || !rules_[used].spelled);
    };
    rule.alphabet = rule.single && !rule.repeats && has_letters && all_of(rule.uses, is_one_character);
    rule.token = rule.single ? rule.described || (rule.has_class && rule.uses.empty()) ||
                                   (named && (rule.has_class || rule.characters.size() >= long_list || rule.has_quotes))
                             : is_word(rule, named, has_characters);
    return true;
  }

  /// Whether a rule makes a token of characters, and not a phrase of tokens as `name "." name` does.
  bool is_word(const Rule& rule, bool named, bool has_characters) const {
    const auto has_sign = [&](std::string_view signs) { return rule.signs.find_first_of(signs) != std::string::npos; };
    if (rule.described || rule.has_class || (rule.has_quotes && (named || rule.spelled))) return true;
    // A rule such as `name = [a-z]` is an alphabet too, but is used as a token.
    const auto is_part = [&](std::uint32_t used) {
      const Rule& part = rules_[used];
      const bool strung = rule.repeats && rule.signs.empty() && !part.has_class;
      return (part.alphabet && (names_alphabet(part.name) || !names_token(part.name) || strung)) ||
             (part.token && part.nullable);
    };
    const bool of_parts =
        has_characters || any_of(rule.uses, is_part) || (rule.has_alphabet_word && (named || rule.repeats));
    if (of_parts) return named || !has_sign("()[]{},;=:<>*/");
    // The sign of `-1` is the parser's, or `a-1` would be two tokens.
    if (!rule.spelled || (has_sign("+-") && !has_sign("."))) return false;
    const auto has_digits = [&](std::uint32_t used) {
      const std::string name = lower_case(rules_[used].name);
      return !rules_[used].spelled || includes(name, "digit") || includes(name, "int") || includes(name, "num");
    };
    return named ? !has_sign(",([")
                 : rule.signs.size() <= 3 && has_sign(".") && !has_sign(",([") && !includes(rule.signs, "..") &&
                       all_of(rule.uses, has_digits);
  }

  /// Marks the rules that a parser would run: all that the rules on top lead to without passing a token.
  std::vector<bool> find_upper_layer() const {
    std::vector<bool> below(rules_.size());
    std::vector<bool> upper(rules_.size());
    const auto spread = [&](std::vector<bool>& marks, bool through_tokens, auto is_root) {
      std::vector<std::uint32_t> open;
      for (std::uint32_t id = 0; id < rules_.size(); ++id) {
        if (is_root(id)) open.push_back(id);
      }
      while (!open.empty()) {
        const std::uint32_t id = pop(open);
        if (marks[id] || (rules_[id].token && !through_tokens)) continue;
        marks[id] = true;
        append(open, rules_[id].uses);
      }
    };
    spread(below, true, [&](std::uint32_t id) { return rules_[id].token; });
    spread(upper, false, [&](std::uint32_t id) { return !below[id]; });
    return upper;
  }

  bool has_two_layers() const {
    const std::vector<bool> upper = find_upper_layer();
    bool has_syntax = false;
    bool uses_token = false;

    for (std::uint32_t id = 0; id < rules_.size(); ++id) {
      const Rule& rule = rules_[id];
      if (!upper[id]) continue;
      has_syntax = has_syntax || rule.has_keyword || rule.has_undefined || rule.nests ||
                   rule.signs.find_first_of(",;=([{") != std::string::npos ||
                   (!rule.regular && !rule.has_class && rule.signs.find_first_of("+*") != std::string::npos);
      uses_token = uses_token || any_of(rule.uses, [&](std::uint32_t used) { return rules_[used].token; });
    }
    return has_syntax && uses_token;
  }

  SpelledTokens finish() const {
    const std::vector<bool> upper = find_upper_layer();
    SpelledTokens result;
    for (std::uint32_t id = 0; id < rules_.size(); ++id) {
      const Rule& rule = rules_[id];
      if (upper[id]) continue;
      const bool used = any_of(rule.users, [&](std::uint32_t user) { return upper[user]; });
      (used || rule.users.empty() ? result.tokens : result.fragments).emplace_back(rule.name);
    }
    sort_unique(result.tokens);
    sort_unique(result.fragments);
    return result;
  }

  const Options& options_;
  std::unordered_map<std::string_view, std::uint32_t> ids_;
  std::vector<Rule> rules_;
};

}  // namespace

Item::Spelling find_spelling_hint(const Reader& reader) {
  using enum Item::Spelling;
  const std::string_view name = reader.value(reader.item.head);
  int characters = 0;
  int words = 0;
  for (const Node& node : reader.item.nodes) {
    const std::string_view value = reader.value(node);
    if (node.kind == NodeKind::characters || node.kind == NodeKind::prose || node.kind == NodeKind::complement ||
        node.kind == NodeKind::pattern)
      return of_characters;
    if (!is_terminal_like(node) && node.kind != NodeKind::name) continue;
    if (value.size() >= 3 && node.kind == NodeKind::literal && is_quoted_pattern(value)) return of_characters;
    characters += value.size() <= 2 && is_single_character(value) && is_word_character(widen(value[0])) ? 1 : 0;
    words += node.quoted || node.angled ? 0 : 1;
  }
  // Where each alternative has a line of its own, one near the end of its alphabet stands for all.
  const bool late_character = characters == 1 && reader.tokens.size() == 1 &&
                              is_one_of(reader.value(reader.tokens[0].node), {"7", "9", "z", "Z"});
  if (characters >= 3 || late_character || (characters > 0 && names_alphabet(name))) return of_characters;
  if (reader.tokens.size() > 1 && name.size() < 20 && (names_token(name) || names_comment(name))) return by_its_words;
  if (reader.item.nodes.size() < 4 || reader.item.nodes.size() > 40) return none;
  const auto is_telling = [&](const Node& node) {
    const std::string_view value = reader.value(node);
    return node.first_child == no_node && !node.quoted && value.size() <= 20 &&
           (names_alphabet(value) || (words >= 4 && is_small_word(value)));
  };
  return any_of(reader.item.nodes, is_telling) ? by_its_words : none;
}

SpelledTokens find_spelled_tokens(const std::vector<const Item*>& rules, const Options& options, bool by_capitals) {
  LayerFinder finder(rules, options);
  if (options.tokens) return finder.by_names(*options.tokens);
  if (!by_capitals) return finder.by_looks();
  std::vector<std::string> names;
  for (const Item* rule : rules) {
    if (is_all_capitals(rule->name())) names.emplace_back(rule->name());
  }
  return finder.by_names(names);
}

}  // namespace gls::informal
