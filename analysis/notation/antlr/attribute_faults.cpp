// What ANTLR refuses among a parser rule's labels, arguments and `$` attributes.
#include <map>
#include <set>

#include "notation/antlr/parts.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

constexpr std::string_view rule_properties = "parser text start stop ctx";
constexpr std::string_view token_properties = "text type line index pos channel int";

const Word* find_word(const std::vector<Word>& words, std::string_view text) {
  const auto found = std::find_if(words.begin(), words.end(), [&](const Word& word) { return word.text == text; });
  return found == words.end() ? nullptr : &*found;
}

const Word* find_own_attribute(const Details& rule, std::string_view name) {
  for (const auto* words : {&rule.parameters, &rule.results, &rule.locals}) {
    if (const Word* word = find_word(*words, name)) return word;
  }
  return nullptr;
}

class AttributeChecker {
  /// A name, and where it begins.
  using Spot = std::pair<std::string_view, std::uint32_t>;

 public:
  AttributeChecker(const Outline& outline, const Located& rule, Faults& faults)
      : outline_(outline), rule_(rule), item_(*rule.item), details_(details_of<Details>(item_)), faults_(faults) {}

  void run() {
    for (const auto* words : {&details_.parameters, &details_.results, &details_.locals}) {
      for (const Word& word : *words) check_attribute(word, *words);
    }
    StringMap<const Label*> first_labels;
    for (const Label& label : details_.labels) check_label(label, first_labels);
    if (details_.references.empty() || outline_.is_incomplete()) return;
    for (const Label& label : details_.labels) labels_.emplace(Spot{label.name.text, label.name.range.begin}, &label);
    if (item_.body != no_node) survey();
    for (const Reference& reference : details_.references) {
      if (const std::string fault = find_fault(reference); !fault.empty())
        faults_.refuse(rule_.at(reference.range),
                       formatted("ANTLR cannot resolve {}: {}.", in_backticks(reference.range.in(item_.text)), fault));
    }
  }

 private:
  bool check_name(const Word& word, std::string_view what) {
    const Located* other = outline_.find(word.text);
    if (other == nullptr || ((*other)->kind == ItemKind::token_rule && !is_used(word.text))) return true;
    faults_.refuse(rule_.at(word.range),
                   formatted("The {} {} has the name of a {}, which ANTLR does not allow. Rename it.", what,
                             in_backticks(word.text), (*other)->kind == ItemKind::rule ? "rule" : "token"),
                   other->head());
    return false;
  }

  bool is_used(std::string_view token) const {
    return any_of(outline_.items, [&](const Located& each) {
      return each->kind == ItemKind::rule && any_of(each->nodes, [&](const Node& node) {
               return node.kind == NodeKind::name && each->value(node) == token;
             });
    });
  }

  void check_attribute(const Word& word, const std::vector<Word>& list) {
    if (word.text.empty()) return faults_.refuse(rule_.at(word.range), "ANTLR finds no name in this declaration.");
    const Word* first = find_own_attribute(details_, word.text);
    if (check_name(word, "attribute") && first != find_word(list, word.text))
      faults_.refuse(rule_.at(word.range), formatted("This rule has an attribute {} already.", in_backticks(word.text)),
                     rule_.at(first->range));
  }

  void check_label(const Label& label, StringMap<const Label*>& first_labels) {
    if (!check_name(label.name, "label")) return;
    const Place place = rule_.at(label.name.range);
    const std::string name = in_backticks(label.name.text);
    if (const Word* attribute = find_own_attribute(details_, label.name.text))
      return faults_.refuse(place, formatted("This rule has an attribute {} already.", name),
                            rule_.at(attribute->range));
    // Each labelled alternative has a class of its own.
    const std::string scope = details_.alternative_labels.empty() ? "" : formatted("{} ", label.alternative);
    const Label& first = *first_labels.try_emplace(scope + label.name.text, &label).first->second;
    if (first.list != label.list || first.rule != label.rule)
      faults_.refuse(
          place,
          formatted("The label {} stands for another kind of thing before, which ANTLR does not allow. Rename one.",
                    name),
          rule_.at(first.name.range));
  }

  void survey() {
    for (const Node& node : item_.nodes) {
      if (node.kind == NodeKind::name) symbols_.emplace(item_.value(node), node.range.begin);
    }
    bool recurs = false;
    for (const NodeId way : item_.children(item_.body)) {
      ways_.push_back(item_[way].range);
      const std::vector<NodeId> elements = elements_of(item_, way);
      if (!elements.empty() && item_[elements[0]].kind == NodeKind::name &&
          symbols_.erase({item_.name(), item_[elements[0]].range.begin}) > 0)
        recurs = true;
    }
    // ANTLR makes one alternative of a left-recursive rule.
    if (recurs) ways_ = {item_[item_.body].range};
  }

  /// The alternative that an action stands in, and whose symbols it can name. Empty for an action outside the body.
  ByteRange scope_of(const Reference& reference) const {
    const auto way = std::partition_point(ways_.begin(), ways_.end(),
                                          [&](ByteRange each) { return each.end < reference.range.end; });
    return way != ways_.end() && way->contains(reference.range) ? *way : ByteRange();
  }

  const Label* find_label(std::string_view name, ByteRange scope) const {
    const auto found = labels_.lower_bound({name, scope.begin});
    const bool fits =
        found != labels_.end() && found->first.first == name && (scope.empty() || found->first.second < scope.end);
    return fits ? found->second : nullptr;
  }

  bool has_symbol(std::string_view name, ByteRange scope) const {
    const auto found = symbols_.lower_bound({name, scope.begin});
    return found != symbols_.end() && found->first == name && found->second < scope.end;
  }

  std::string find_fault(const Reference& reference) const {
    using Form = Reference::Form;
    const std::string_view name = reference.name.in(item_.text);
    const std::string_view member = reference.member.in(item_.text);
    if (reference.form == Form::scoped) return find_fault_in_rule(name, member, true);
    if (item_.kind != ItemKind::rule) return "this action is in no rule";
    if (find_own_attribute(details_, name) != nullptr || is_listed(name, rule_properties)) return {};
    const ByteRange scope = scope_of(reference);
    const Label* label = find_label(name, scope);
    if (label == nullptr && !has_symbol(name, scope))
      return formatted("{} has no symbol, label or attribute of that name",
                       scope.empty() ? "the rule" : "this alternative");
    if (reference.form == Form::assigned) return "only an attribute can be assigned to";
    if (label != nullptr && label->list) return reference.form == Form::plain ? "" : "a list has no attributes";
    const std::string_view rule = label != nullptr ? label->rule : is_token_name(name) ? std::string_view() : name;
    if (rule.empty())
      return reference.form == Form::plain || is_listed(member, token_properties) ? ""
                                                                                  : "a token has no such attribute";
    return reference.form == Form::plain ? "name one of the rule's attributes, such as `.ctx`"
                                         : find_fault_in_rule(rule, member, false);
  }

  std::string find_fault_in_rule(std::string_view name, std::string_view member, bool from_within) const {
    const Located* rule = outline_.find(name);
    if (rule == nullptr) return from_within ? "there is no such rule" : "";
    const auto& details = details_of<Details>(*rule->item);
    const Word* attribute = from_within ? find_own_attribute(details, member) : find_word(details.results, member);
    if (attribute != nullptr || is_listed(member, rule_properties)) return {};
    return formatted("{} {} {}", in_backticks(name), from_within ? "has no attribute" : "does not return",
                     in_backticks(member));
  }

  const Outline& outline_;
  const Located& rule_;
  const Item& item_;
  const Details& details_;
  Faults& faults_;
  std::vector<ByteRange> ways_;
  std::map<Spot, const Label*> labels_;
  /// Without the left operands of a recursive rule.
  std::set<Spot> symbols_;
};

}  // namespace

void check_attributes(const Outline& outline, const Located& item, Faults& faults) {
  if (item->kind != ItemKind::token_rule && item->details.has_value()) AttributeChecker(outline, item, faults).run();
}

}  // namespace gls::antlr
