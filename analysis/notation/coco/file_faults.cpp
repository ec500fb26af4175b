// What Coco/R refuses in a grammar as a whole: sections out of order, tokens that its scanner cannot tell apart, and
// symbols that are used as what they are not.
#include "notation/coco/coco.h"
#include "notation/tokens/token_automaton.h"
#include "notation/tokens/token_graph.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::coco {
namespace {

class GrammarChecker {
 public:
  GrammarChecker(const Outline& outline, Faults& faults)
      : outline_(outline), faults_(faults), automaton_(outline), graph_(outline) {}

  void run() {
    for (const Located& each : outline_.items) {
      if (!each->fragment && each->kind != ItemKind::other && !each->arrow.empty())
        symbols_.try_emplace(each->name(), each);
    }
    for (const Located& each : outline_.items) {
      check_order(each);
      check_declarations(each);
      if (each->kind == ItemKind::token_rule && !each->broken) check_token_rule(each);
      if (each->kind == ItemKind::rule) check_production(each);
      if (each->fragment) sets_.insert(each->name());
    }
    for (const std::string_view word : {"COMPILER", "PRODUCTIONS", "END"}) {
      if (outline_.is_incomplete() || contains(sections_, word) || trim(outline_.sources.main().text).empty()) continue;
      return faults_.refuse(
          outline_.top(),
          formatted("Coco/R needs `COMPILER Name`, then `PRODUCTIONS` and at last `END Name.`, and `{}` is missing.",
                    word));
    }
  }

 private:
  void check_order(const Located& item) {
    static const std::vector<std::string_view> order =
        split("COMPILER IGNORECASE CHARACTERS TOKENS PRAGMAS COMMENTS IGNORE PRODUCTIONS END");
    const auto rank = [](std::string_view word) { return std::find(order.begin(), order.end(), word); };
    const auto& details = details_of<Details>(*item.item);
    if (!details.host_code.empty() && sections_.size() > 1)
      faults_.refuse(item.at(details.host_code),
                     "Coco/R takes code of the host language only right after `COMPILER Name`.");
    const std::string_view word = details.keyword.in(item->text);
    if (rank(word) == order.end()) return;
    const bool repeats = word == "COMMENTS" || word == "IGNORE";
    if (!sections_.empty() && (rank(word) < rank(sections_.back()) || (word == sections_.back() && !repeats)))
      faults_.refuse(
          item.at(details.keyword),
          formatted("Coco/R takes no `{}` after `{}`. Move it up, or merge the two.", word, sections_.back()));
    sections_.push_back(word);
  }

  void check_declarations(const Located& item) {
    const auto& details = details_of<Details>(*item.item);
    for (const Declaration& declaration : item->declarations) {
      const Place place = item.at(declaration.range);
      if (declaration.kind == Declaration::Kind::ignore_case) ignores_case_ = true;
      if (declaration.kind == Declaration::Kind::start) start_ = declaration.name;
      if (details.keyword.in(item->text) == "END" && declaration.name != start_)
        faults_.refuse(place, formatted("Coco/R needs the grammar's name {} here.", in_backticks(start_)));
      if (declaration.kind != Declaration::Kind::token) continue;
      has_own_scanner_ = true;
      if (symbols_.contains(declaration.name) || !bare_tokens_.insert(declaration.name).second)
        faults_.refuse(place,
                       formatted("{} is defined twice, which Coco/R does not allow.", in_backticks(declaration.name)));
    }
    if (details.literal) add_literal(item, *details.literal);
    for (const auto* parts : {&details.comment_opener, &details.comment_closer}) {
      const std::size_t size = count_characters(delimiter_text(outline_, *item.item, *parts).value_or(""));
      if (!parts->empty() && (size == 0 || size > 2) && !outline_.is_incomplete())
        faults_.refuse(item.at({parts->front().range.begin, parts->back().range.end}),
                       "Coco/R needs a comment to open and to close with one or two fixed characters.");
    }
  }

  std::string key_of(std::string_view literal) const {
    return ignores_case_ ? lower_case(literal) : std::string(literal);
  }

  void add_literal(const Located& item, const Node& literal) {
    const auto [first, added] = literals_.try_emplace(key_of(item->value(literal)), item.at(literal.range));
    if (!added)
      faults_.refuse(item.at(literal.range),
                     formatted("Another token is {} already.", in_backticks(item->source(literal))), first->second);
  }

  void check_token_rule(const Located& rule) {
    for (const Node& node : rule->nodes) {
      if (node.kind != NodeKind::name || sets_.contains(rule->value(node))) continue;
      if (outline_.is_incomplete()) return;
      return faults_.add(Fault::Kind::undefined_name, rule.at(node.mark),
                         formatted("{} is no set of characters. Define it above, under `CHARACTERS`.",
                                   in_backticks(rule->value(node))));
    }
    const std::string name = in_backticks(rule->name());
    if (rule->fragment) {
      if (sets_.contains(rule->name())) return;
      const auto set = automaton_.characters_of(*rule.item, rule->body);
      const bool has_empty_range = any_of(rule->character_sets, [](const CharacterSet& each) { return each.empty(); });
      if (set ? set->empty() && !has_empty_range
              : graph_.can_be_empty(*rule.item, rule->body) && rule->nodes.size() == 3)
        faults_.refuse(rule.head(), formatted("The set {} is empty, which Coco/R does not allow.", name));
    } else if (rule->arrow.empty()) {
      return;  // `IGNORE`
    } else if (graph_.can_be_empty(*rule.item, rule->body)) {
      faults_.refuse(rule.head(), formatted("The token {} can be empty, which Coco/R does not allow.", name));
    } else if (const NodeId only = sole_element(*rule.item); only != no_node && rule->nodes[only].quoted) {
      add_literal(rule, rule->nodes[only]);
    } else {
      add_class(rule);
    }
  }

  void add_class(const Located& rule) {
    constexpr std::size_t most_compared = 200;
    if (classes_.size() > most_compared) return;
    const auto start = automaton_.add_rule(*rule.item, ignores_case_);
    for (const auto& [other, other_start] : classes_) {
      if (other->name() == rule->name() || !automaton_.overlap(start, other_start)) continue;
      faults_.refuse(rule.head(),
                     formatted("Some text is both a {} and a {}, so Coco/R cannot tell them apart.",
                               in_backticks(other->name()), in_backticks(rule->name())),
                     other.head());
      break;
    }
    classes_.emplace_back(rule, start);
  }

  void check_production(const Located& rule) {
    if (rule->name() == start_ && details_of<Details>(*rule.item).has_attributes)
      faults_.refuse(rule.head(), "Coco/R takes no attributes on the start symbol.");
    for (const Node& node : rule->nodes) {
      if (node.kind == NodeKind::name) check_use(rule, node);
      if (node.kind == NodeKind::literal && has_own_scanner_ && !literals_.contains(key_of(rule->value(node)))) {
        faults_.refuse(rule.at(node.range),
                       formatted("A token has no definition, so Coco/R writes no scanner and needs {} under `TOKENS`.",
                                 in_backticks(rule->source(node))));
      }
      if (node.kind != NodeKind::attachment || rule->source(node) != "WEAK" || node.next_sibling == no_node) continue;
      const Node& next = rule->nodes[node.next_sibling];
      const auto weak = next.kind == NodeKind::name ? symbols_.find(rule->value(next)) : symbols_.end();
      if (weak != symbols_.end() && weak->second->kind == ItemKind::rule)
        faults_.refuse(rule.at(node.range), "Coco/R needs a token after `WEAK`.");
    }
  }

  void check_use(const Located& rule, const Node& use) {
    const std::string_view name = rule->value(use);
    const auto found = symbols_.find(name);
    const Place place = rule.at(use.mark);
    if (found == symbols_.end()) {
      if (sets_.contains(name) && !bare_tokens_.contains(name) && !outline_.is_incomplete())
        faults_.refuse(place,
                       formatted("{} is a set of characters, which Coco/R takes in no production. Define a token.",
                                 in_backticks(name)));
      return;
    }
    const Located& used = found->second;
    if (used->skipped) {
      faults_.refuse(place, formatted("{} is a pragma, which Coco/R takes in no production.", in_backticks(name)),
                     used.head());
    } else if (!used->broken && use.decorated != details_of<Details>(*used.item).has_attributes) {
      faults_.refuse(place,
                     in_backticks(name) + (use.decorated ? " has no attributes, so it takes none here."
                                                         : " has attributes, so it needs them here, in `< >`."),
                     used.head());
    }
  }

  const Outline& outline_;
  Faults& faults_;
  TokenAutomaton automaton_;
  TokenGraph graph_;
  std::unordered_map<std::string_view, Located> symbols_;
  /// Each holds what has been declared so far.
  std::vector<std::string_view> sections_;
  std::unordered_set<std::string_view> sets_;
  StringSet bare_tokens_;
  StringMap<Place> literals_;
  std::vector<std::pair<Located, TokenAutomaton::StateId>> classes_;
  std::string start_;
  bool ignores_case_ = false;
  bool has_own_scanner_ = false;
};

}  // namespace

void check_file(const Outline& outline, Faults& faults) { GrammarChecker(outline, faults).run(); }

}  // namespace gls::coco
