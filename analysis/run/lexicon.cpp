#include "run/lexicon.h"

#include <array>
#include "grammar/alphabet.h"
#include "grammar/error_token.h"
#include "grammar/occurrences.h"
#include "notation/faults.h"
#include "notation/syntax/characters.h"
#include "notation/tokens/token_groups.h"
#include "run/unused_patterns.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Kind = Lexicon::Entry::Kind;

class Unusable : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Turns token rules into regular expressions.
class Translator {
 public:
  explicit Translator(const Grammar& grammar) : grammar_(grammar) {
    grammar.sources().for_each_item([&](ItemRef, const Item& item) {
      if (item.kind != ItemKind::other && grammar.notation().is_informal())
        parts_[std::string(item.name())].push_back(&item);
      if (item.kind != ItemKind::other)
        (item.kind == ItemKind::token_rule ? tokens_ : rules_).try_emplace(std::string(item.name()), &item);
    });
  }

  std::string translate(const Item& item) {
    open_.clear();
    steps_ = 0;
    return rule(item);
  }

  static std::string text(std::string_view literal) {
    std::string pattern;
    for (const char32_t c : characters_of(literal)) pattern += character(c);
    return pattern;
  }

  static std::string characters(const CharacterSet& set) {
    if (set.is_single()) return character(set.ranges()[0].first);
    if (set.empty()) return "[^\\s\\S]";
    const bool negated = set.contains(0) && set.contains(last_character) && set.ranges().size() > 1;
    const CharacterSet shown = negated ? set.complement() : set;
    std::string text = negated ? "[^" : "[";
    for (const CharacterRange range : shown.ranges())
      text += character(range.first) + (range.last > range.first ? "-" + character(range.last) : "");
    return text + "]";
  }

 private:
  static std::string character(char32_t c) {
    if (is_in(c, U"\\^$.*+?()[]{}|/")) return "\\" + to_utf8(c);
    if (c >= ' ' && c < 0x7F && c != '-') return to_utf8(c);
    const std::uint32_t code = c;
    return code < 0x80 ? formatted("\\x{:02X}", code) : formatted("\\x{{{:X}}}", code);
  }

  const Item& find(std::string_view name) const {
    for (const auto* definitions : {&tokens_, &rules_}) {
      if (const auto found = definitions->find(name); found != definitions->end()) return *found->second;
    }
    throw Unusable(formatted("{} is not defined", in_backticks(name)));
  }

  std::string rule(const Item& item) {
    if (contains(open_, &item)) throw Unusable("it is recursive, which a regular expression cannot be");
    if (item.broken) throw Unusable("it has a syntax error");
    open_.push_back(&item);
    std::string text = parts_.empty() ? node(item, item.body) : hand_written_rule(parts_.find(item.name())->second);
    open_.pop_back();
    return text;
  }

  /// It may be written in several places, and loop by recursion: `X -> a X | X b | c` is `a* c b*`.
  std::string hand_written_rule(const std::vector<const Item*>& parts) {
    std::array<std::vector<std::string>, 3> ways;  // Before itself, without itself, and after itself.
    for (const Item* part : parts) {
      const Item& item = *part;
      const auto is_itself = [&](NodeId id) {
        return item[id].kind == NodeKind::name && item.value(item[id]) == item.name();
      };
      for (const NodeId way : item.children(item.body)) {
        std::vector<NodeId> elements = elements_of(item, way);
        const NodeId last = elements.size() > 1 ? elements.back() : no_node;
        const bool maybe_itself = last != no_node && item[last].kind == NodeKind::repeat && item[last].min == 0 &&
                                  split(item.source(item[last]), "[]{}<>()?* ") == std::vector{item.name()};
        const std::size_t kind = last == no_node                   ? 1
                                 : is_itself(last) || maybe_itself ? 0
                                 : is_itself(elements[0])          ? 2
                                                                   : 1;
        if (kind != 1) elements.erase(kind == 0 ? elements.end() - 1 : elements.begin());
        std::string& text = ways[kind].emplace_back();
        for (const NodeId element : elements) text += node(item, element);
        if (maybe_itself) ways[1].push_back(text);
      }
    }
    if (ways[1].empty()) throw Unusable("it can never end");
    const auto loop = [](const std::vector<std::string>& some) {
      return some.empty() ? "" : formatted("(?:{})*", join(some, "|"));
    };
    return loop(ways[0]) + (ways[1].size() == 1 ? ways[1][0] : formatted("(?:{})", join(ways[1], "|"))) + loop(ways[2]);
  }

  std::optional<CharacterSet> as_set(const Item& item, NodeId id) {
    return single_character_of(item, id, [&](std::string_view name) {
      const Item& other = find(name);
      enter();
      std::optional<CharacterSet> set = as_set(other, other.body);
      --depth_;
      return set;
    });
  }

  void enter() {
    if (++depth_ > 40 || ++steps_ > 100'000) {
      depth_ = 0;
      throw Unusable("it is too large or too deeply nested");
    }
  }

  std::string node(const Item& item, NodeId id) {
    enter();
    std::string text = node_text(item, id);
    --depth_;
    return text;
  }

  std::string node_text(const Item& item, NodeId id) {
    const Node& each = item[id];
    std::vector<std::string> parts;
    if (each.first_child == no_node && contains(grammar_.empty_words(), item.spelling(each))) return "";
    switch (each.kind) {
      case NodeKind::choice:
      case NodeKind::sequence:
        --depth_;  // Brackets are bounded by the reader; only names and operators count here.
        for (const NodeId child : item.children(id)) parts.push_back(node(item, child));
        ++depth_;
        return each.kind == NodeKind::sequence || parts.size() == 1 ? join(parts, "")
                                                                    : formatted("(?:{})", join(parts, "|"));
      case NodeKind::repeat:
        return repeat(item, each);
      case NodeKind::name:
        if (!parts_.empty() && is_single_character(item.value(each)) && !parts_.contains(item.value(each)))
          return text(item.value(each));
        return item.value(each) == "EOF" && !tokens_.contains("EOF") ? "$" : rule(find(item.value(each)));
      case NodeKind::literal:
        if (item.source(each) == "$" && !item.spelled_token) return "$";
        return text(item.value(each));
      case NodeKind::pattern:
        return formatted("(?:{})", item.value(each));
      case NodeKind::empty:
      case NodeKind::attachment:
        return "";
      default:
        if (const auto set = as_set(item, id)) return characters(*set);
        throw Unusable(formatted("{} is no regular expression", in_backticks(on_one_line(item.source(each)))));
    }
  }

  std::string repeat(const Item& item, const Node& each) {
    const std::string body = node(item, each.first_child);
    const bool atom = body.size() == 1 || item[each.first_child].kind == NodeKind::characters;
    const std::string most = each.max == unbounded ? "" : std::to_string(each.max);
    const std::string count = each.min == 0 && each.max == 1  ? "?"
                              : each.min <= 1 && most.empty() ? (each.min == 0 ? "*" : "+")
                                                              : formatted("{{{},{}}}", each.min, most);
    return (atom ? body : formatted("(?:{})", body)) + count + (each.lazy ? "?" : "");
  }

  const Grammar& grammar_;
  /// In a hand-written file, all definitions of each name.
  StringMap<std::vector<const Item*>> parts_;
  StringMap<const Item*> tokens_;
  StringMap<const Item*> rules_;
  std::vector<const Item*> open_;
  int depth_ = 0;
  std::size_t steps_ = 0;
};

class LexiconMaker {
 public:
  explicit LexiconMaker(const Grammar& grammar) : grammar_(grammar), translator_(grammar) {
    grammar.sources().for_each_item([&](ItemRef, const Item& item) {
      for (const Declaration& declaration : item.declarations) {
        if (declaration.kind == Declaration::Kind::token && !declaration.literal.empty())
          aliases_.emplace_back(declaration.name, declaration.literal);
      }
    });
  }

  Lexicon run() {
    lexicon_.skips_blanks = !grammar_.is_character_level() ||
                            any_of(grammar_.terminals(), [&](SymbolId token) { return grammar_[token].declared; });
    for (const SymbolId token : grammar_.terminals()) add_terminal(token);
    for (const auto& [name, key] : aliases_) {
      if (named_.contains(name)) add(Kind::literal, named_[name], key.substr(key.starts_with('\xFF') ? 1 : 0));
    }
    for_each_item_in_group(grammar_.sources(), [&](ItemRef ref, const Item& item, const TokenGroup& group) {
      if (item.kind == ItemKind::token_rule && !item.fragment) add_token_rule(ref, item, group);
    });
    add_comments();
    const auto error_token = find_error_token(grammar_);
    for (const SymbolId token : grammar_.terminals()) {
      const Symbol& symbol = grammar_[token];
      if (token == error_token || symbol.form == NodeKind::characters || symbol.form == NodeKind::pattern ||
          (lexicon_.defines_tokens && (defined_.contains(token) || symbol.form == NodeKind::literal)))
        continue;
      add(Kind::name, token, symbol.name);
      if (symbol.value != symbol.name && symbol.form == NodeKind::name) add(Kind::name, token, symbol.value);
    }
    // In ANTLR the order of the token rules decides; elsewhere one that is a literal wins like any literal.
    const bool ordered = grammar_.notation().meaning.orders_tokens();
    const auto rest =
        std::stable_partition(lexicon_.entries.begin(), lexicon_.entries.end(), [&](const Lexicon::Entry& entry) {
          return entry.kind == Kind::literal && (!ordered || entry.place.range.empty());
        });
    // A bare `BEGIN` is a keyword, though the pattern for names matches it.
    std::stable_partition(rest, lexicon_.entries.end(),
                          [](const Lexicon::Entry& entry) { return entry.kind == Kind::name; });
    return std::move(lexicon_);
  }

 private:
  Lexicon::Entry& add(Kind kind, SymbolId symbol, std::string text) {
    lexicon_.defines_tokens = lexicon_.defines_tokens || kind == Kind::pattern || kind == Kind::characters;
    return lexicon_.entries.emplace_back(
        Lexicon::Entry{kind, symbol, false, ignores_case_ && kind != Kind::name, std::move(text)});
  }

  static void describe_pattern(Lexicon::Entry& entry, bool ignores_case) {
    entry.verbatim = true;
    entry.ignores_case = ignores_case;
  }

  void add_terminal(SymbolId token) {
    const Symbol& symbol = grammar_[token];
    if (symbol.form == NodeKind::name) named_[symbol.value] = token;
    if (symbol.form == NodeKind::literal) add(Kind::literal, token, symbol.value);
    if (symbol.characters) add(Kind::characters, token, Translator::characters(*symbol.characters));
    if (symbol.form != NodeKind::pattern) return;
    Lexicon::Entry& entry = add(Kind::pattern, token, symbol.value);
    describe_pattern(entry, symbol.ignores_case);
    grammar_.sources().for_each_item([&](ItemRef ref, const Item& item) {
      for (const Node& node : item.nodes) {
        if (node.kind == NodeKind::pattern && item.value(node) == symbol.value && entry.place.range.empty())
          entry.place = {ref, node.range};
      }
    });
  }

  void settle_unused_pattern(Lexicon::Entry& entry, const std::string& name) {
    if (find_fault_of_pattern(entry.text)) return;
    if (!mentioned_) mentioned_ = mentioned_names(grammar_);
    const UnusedPattern kind = classify_unused(parse_pattern(entry.text, entry.ignores_case));
    const bool has_comments = kind == UnusedPattern::white_space_and_comments;
    entry.skipped = lexicon_.skips_blanks && (kind == UnusedPattern::white_space || has_comments);
    entry.idle = !entry.skipped && (kind != UnusedPattern::word || mentioned_->contains(name));
    if (entry.skipped && has_comments) {
      lexicon_.guesses.push_back({entry.place, formatted("No rule uses {}, so its text is ignored as white space and "
                                                         "comments. Name it in the `skip` option to confirm that.",
                                                         in_backticks(name))});
    }
  }

  void add_comments() {
    const auto input_comments = grammar_.notation().meaning.input_comments;
    if (input_comments == nullptr) return;
    const Outline outline(grammar_.sources());
    for (const InputComment& comment : input_comments(outline)) {
      // Comments alone do not make the tokens defined, so names are still typed as they are.
      lexicon_.entries.push_back(
          {.kind = Kind::pattern,
           .skipped = true,
           .text = Translator::text(comment.opener) + R"([\s\S]*?)" + Translator::text(comment.closer)});
      if (comment.nested)
        lexicon_.unusable.push_back(
            {outline.top(), formatted("A comment ends at its first {}: a regular expression cannot nest.",
                                      in_backticks(comment.closer))});
    }
  }

  void add_token_rule(ItemRef ref, const Item& item, const TokenGroup& group) {
    const std::string name(item.name());
    const auto& option = grammar_.options().skip;
    const bool skipped = item.skipped || (option && contains(*option, name));
    const SymbolId token = named_.contains(name) ? named_[name] : no_symbol;
    const NodeId only = item.spelled_token ? no_node : sole_element(item);
    const bool pattern = only != no_node && item[only].kind == NodeKind::pattern;
    // ANTLR's lexer knows every token; elsewhere a rule that the parser does not use is a part of others.
    if (token == no_symbol && !skipped && !pattern && !grammar_.notation().meaning.orders_tokens()) return;
    if (item[item.body].range.empty() || (item.spelled_token && !translated_.insert(name).second)) return;
    try {
      if (item.modal || !group.in_default_mode) throw Unusable("it depends on lexer modes, types or lookahead");
      const bool literal = only != no_node && item[only].kind == NodeKind::literal && item[only].quoted;
      Lexicon::Entry& entry =
          add(literal ? Kind::literal : Kind::pattern, token,
              literal || pattern ? std::string(item.value(item[only])) : translator_.translate(item));
      entry.skipped = skipped;
      entry.ignores_case = item.ignores_case.value_or(group.ignores_case);
      entry.place = {ref, pattern ? item[only].range : item.head.range};
      if (pattern) describe_pattern(entry, item[only].ignores_case);
      if (pattern && token == no_symbol && !skipped) settle_unused_pattern(entry, name);
      defined_.insert(token);
    } catch (const Unusable& reason) {
      lexicon_.unusable.push_back(
          {{ref, item.head.range},
           formatted("The token {} cannot be matched: {}.", in_backticks(name), reason.what())});
    }
  }

  const Grammar& grammar_;
  Translator translator_;
  Lexicon lexicon_;
  bool ignores_case_ = ignores_case_throughout(grammar_.sources());
  std::vector<std::pair<std::string, std::string>> aliases_;
  StringMap<SymbolId> named_;
  std::unordered_set<SymbolId> defined_;
  StringSet translated_;
  std::optional<StringSet> mentioned_;
};

}  // namespace

Lexicon make_lexicon(const Grammar& grammar) { return LexiconMaker(grammar).run(); }

}  // namespace gls
