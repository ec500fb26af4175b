// What JavaCC refuses in a grammar as a whole: tokens that clash, and names that are used as what they are not.
#include "notation/javacc/parts.h"
#include "notation/tokens/token_automaton.h"
#include "notation/tokens/token_graph.h"
#include "notation/tokens/token_groups.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls::javacc {
namespace {

class GrammarChecker {
 public:
  GrammarChecker(const Outline& outline, Faults& faults) : outline_(outline), faults_(faults) {}

  void run() {
    check_order();
    for (const Located& each : outline_.items) note_names(each);
    for_each_item_in_group(outline_.sources, [&](ItemRef ref, const Item& item, const TokenGroup& group) {
      const Located each{ref, &item};
      for (const Declaration& declaration : item.declarations) {
        if (declaration.kind != Kind::mode) continue;
        block_ignores_case_ = item.declarations.back().kind == Kind::ignore_case;
        block_is_for_all_ = declaration.name == every_mode;
      }
      if (item.kind == ItemKind::token_rule) check_token(each, group);
      if (item.kind == ItemKind::rule) check_literals(each);
      check_end_token(each);
      if (!outline_.is_incomplete()) check_uses(each);
    });
    for (const Place use : TokenGraph(outline_).all_recursive_uses())
      faults_.refuse(use, formatted("{} holds itself, which JavaCC allows no token. Use a loop, or a lexical state.",
                                    in_backticks(outline_.sources[use.item].name())));
  }

 private:
  using Kind = Declaration::Kind;
  struct Literal {
    Place place;
    std::string_view text;
    bool ignores_case = false;
    /// The parser never gets it.
    bool hidden = false;
  };

  void check_order() {
    std::size_t first = 0;
    const auto keyword_at = [&](std::size_t index) {
      return index < outline_.items.size()
                 ? details_of<Details>(*outline_.items[index].item).keyword.in(outline_.items[index]->text)
                 : "";
    };
    if (keyword_at(first) == "options") ++first;
    if (keyword_at(first) != "PARSER_BEGIN" && !outline_.is_incomplete() && !trim(outline_.sources.main().text).empty())
      return faults_.refuse(outline_.top(),
                            "JavaCC needs `PARSER_BEGIN(Name)`, the parser's class and `PARSER_END(Name)` at the top, "
                            "after any options.");
    for (std::size_t index = first + 1; index < outline_.items.size(); ++index) {
      if (!is_one_of(keyword_at(index), {"options", "PARSER_BEGIN"})) continue;
      const Located& item = outline_.items[index];
      faults_.refuse(item.at(details_of<Details>(*item.item).keyword), "JavaCC takes this only once, at the top.");
    }
  }

  void note_names(const Located& item) {
    if (item->kind == ItemKind::rule) productions_.try_emplace(item->name(), item.head());
    for (const Declaration& declaration : item->declarations) {
      if (declaration.kind == Kind::mode && declaration.name != every_mode) states_.insert(declaration.name);
      if (declaration.kind != Kind::token) continue;
      // Outside a production it is the name of one that is written in Java.
      const bool token = item->kind == ItemKind::rule;
      const Place place = item.at(declaration.range);
      const auto [first, added] = (token ? inline_tokens_ : productions_).try_emplace(declaration.name, place);
      const Located* other = outline_.find(declaration.name);
      const bool clashes = other != nullptr && (*other)->kind == (token ? ItemKind::token_rule : ItemKind::rule);
      if (added && !clashes) continue;
      faults_.refuse(
          place,
          formatted("{} is defined twice, which JavaCC does not allow. Rename one.", in_backticks(declaration.name)),
          clashes ? other->head() : first->second);
    }
  }

  void check_token(const Located& rule, const TokenGroup& group) {
    const ByteRange next = details_of<Details>(*rule.item).next_state;
    if (!next.empty() && !states_.contains(next.in(rule->text)))
      faults_.refuse(rule.at(next),
                     formatted("No block of tokens is for the lexical state {}.", in_backticks(next.in(rule->text))));
    if (!rule->arrow.empty() && rule->name() != "DEFAULT" && states_.contains(rule->name()))
      faults_.refuse(rule.head(),
                     "This token has the name of a lexical state, which JavaCC does not allow. Rename one.");
    const NodeId only = sole_element(*rule.item);
    if (only == no_node || rule->nodes[only].kind != NodeKind::literal) {
      if (!rule->fragment && group.in_default_mode) patterns_.emplace_back(rule, group.ignores_case);
      return;
    }
    const Literal literal{rule.at(rule->nodes[only].range), rule->value(rule->nodes[only]), block_ignores_case_,
                          rule->fragment || rule->section_before != in_tokens};
    for (const std::string_view state : group.modes) {
      if (!add_literal(literal, state, true)) return;
    }
  }

  void check_literals(const Located& rule) {
    for (const Declaration& token : rule->declarations) {
      if (!token.literal.empty()) add_literal({rule.at(token.range), token.literal}, "DEFAULT", false);
    }
    for (const Node& node : rule->nodes) {
      if (node.kind == NodeKind::literal) add_literal({rule.at(node.range), rule->value(node)}, "DEFAULT", false);
    }
  }

  /// Returns whether JavaCC takes it. A literal in a production may stand for an earlier one.
  bool add_literal(const Literal& literal, std::string_view state, bool defines) {
    std::vector<Literal>& alike = literals_[std::string(state).append(" ").append(upper_case(literal.text))];
    const auto same =
        std::find_if(alike.begin(), alike.end(), [&](const Literal& each) { return each.text == literal.text; });
    const auto wider = std::find_if(alike.begin(), alike.end(), [](const Literal& each) { return each.ignores_case; });
    const auto refuse = [&](std::string_view reason, const Literal& other) {
      faults_.refuse(
          literal.place,
          formatted("{} {}", in_backticks(literal.place.range.in(outline_.sources[literal.place.item].text)), reason),
          other.place);
      return false;
    };
    if (wider != alike.end() && (same == alike.end() || same->ignores_case))
      return refuse("is taken by a token that ignores case, so JavaCC refuses it. Use that token's name.", *wider);
    if (same == alike.end() || literal.ignores_case) {
      alike.insert(alike.begin(), literal);
      if (state == "DEFAULT" && !literal.hidden) check_reachable(literal);
      return true;
    }
    if (defines)
      return refuse("is a token already, which JavaCC does not allow twice. Define it once, above its first use.",
                    *same);
    return !same->hidden || refuse("is skipped or private, so it never reaches a production.", *same);
  }

  /// Of two tokens that match the same text the earlier wins, so a keyword must stand above the names.
  void check_reachable(const Literal& literal) {
    if (patterns_.empty() || comparisons_ > most_comparisons) return;
    try {
      const auto start = automaton_.add_literal(literal.text, false);
      for (const auto& [rule, ignores_case] : patterns_) {
        ++comparisons_;
        if (!automaton_.overlap(start, automaton_.add_rule(*rule.item, ignores_case))) continue;
        return faults_.add(
            Fault::Kind::caution, literal.place,
            formatted("This text is always taken as the earlier token {}. Define it as a token above that one.",
                      in_backticks(rule->name())),
            rule.head());
      }
    } catch (const LimitExceeded&) {
      comparisons_ = most_comparisons + 1;
    }
  }

  void check_end_token(const Located& item) {
    const ByteRange keyword = details_of<Details>(*item.item).keyword;
    if (keyword.in(item->text) != "EOF" || (item->section_before == in_tokens && block_is_for_all_)) return;
    faults_.refuse(item.at(keyword), "JavaCC takes `<EOF>` among the tokens only after `<*> TOKEN`.");
  }

  void check_uses(const Located& item) {
    for (const Node& node : item->nodes) {
      if (node.kind == NodeKind::name && item->kind != ItemKind::other)
        check_use(item, node, item->kind == ItemKind::rule);
    }
    for (const Node& node : details_of<Details>(*item.item).looked_at) check_use(item, node, false);
  }

  /// A production that is derived is reported elsewhere, if nothing at all has its name.
  void check_use(const Located& item, const Node& use, bool derived) {
    const std::string_view name = item->value(use);
    const Located* rule = outline_.find(name);
    const bool is_rule_token = rule != nullptr && (*rule)->kind == ItemKind::token_rule;
    const bool is_token =
        is_rule_token || inline_tokens_.contains(name) || (name == "EOF" && item->kind == ItemKind::rule);
    const bool is_production = productions_.contains(name);
    const Place place = item.at(use.mark);
    if (use.angled ? !is_token : !is_production) {
      if (use.angled ? has(outline_.dialect, user_tokens) : derived && !is_token) return;
      faults_.add(Fault::Kind::undefined_name, place,
                  formatted("There is no {} {}. Define it.", use.angled ? "token" : "production", in_backticks(name)));
    } else if (derived && use.angled && is_rule_token && ((*rule)->fragment || (*rule)->section_before != in_tokens)) {
      faults_.refuse(place,
                     formatted("{} is skipped or private, so it never reaches a production.", in_backticks(name)),
                     rule->head());
    }
  }

  const Outline& outline_;
  Faults& faults_;
  std::unordered_map<std::string_view, Place> productions_;
  std::unordered_map<std::string_view, Place> inline_tokens_;
  std::unordered_set<std::string_view> states_{"DEFAULT"};
  /// By the lexical state and the text in capitals.
  StringMap<std::vector<Literal>> literals_;
  /// The tokens of the default state that are more than a literal, and whether each ignores case.
  std::vector<std::pair<Located, bool>> patterns_;
  TokenAutomaton automaton_{outline_};
  static constexpr std::size_t most_comparisons = 20'000;
  std::size_t comparisons_ = 0;
  bool block_ignores_case_ = false;
  bool block_is_for_all_ = false;
};

}  // namespace

void check_file(const Outline& outline, Faults& faults) { GrammarChecker(outline, faults).run(); }

}  // namespace gls::javacc
