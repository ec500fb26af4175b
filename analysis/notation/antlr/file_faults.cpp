// What ANTLR refuses in a grammar as a whole: parts in the wrong order or the wrong kind of grammar, and names that
// clash.
#include "notation/antlr/antlr.h"
#include "notation/antlr/parts.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

bool is_header(std::string_view keyword) { return is_one_of(keyword, {"grammar", "lexer", "parser"}); }

class GrammarChecker {
 public:
  GrammarChecker(const Outline& outline, Faults& faults) : outline_(outline), faults_(faults) {
    outline.sources.for_each_item([&](ItemRef ref, const Item& item) {
      const auto& details = details_of<Details>(item);
      if (is_header(details.keyword.text) && !details.names.empty())
        kinds_.try_emplace(details.names[0].text, details.keyword.text);
      if (is_header(details.keyword.text) && ref.file == 0 && kind_.empty()) kind_ = details.keyword.text;
      allows_java_words_ = allows_java_words_ || details.allows_java_words || item.ignores_case.has_value();
      has_parameters_ = has_parameters_ || details.has_parameters;
      has_vocabulary_ = has_vocabulary_ || outline.sources.files[ref.file]->role == SourceFile::Role::vocabulary;
    });
  }

  void run() {
    if (kind_.empty() && !outline_.is_incomplete() && !trim(outline_.sources.main().text).empty())
      faults_.refuse(outline_.top(), "ANTLR needs a line such as `grammar Name;` at the top.");
    for (const Located& each : outline_.items) {
      each->kind == ItemKind::other ? check_declaration(each) : check_rule_in_file(each);
      check_attributes(outline_, each, faults_);
    }
    const auto has = [&](ItemKind kind) {
      return any_of(outline_.items, [&](const Located& each) { return each->kind == kind; });
    };
    if (kind_ == "grammar" && has(ItemKind::token_rule) && !has(ItemKind::rule) && outline_.sources.files.size() == 1 &&
        !outline_.is_incomplete())
      faults_.refuse(outline_.top(), "ANTLR needs a parser rule here. For lexer rules alone, write `lexer grammar`.");
    if (kind_ == "parser" && has_vocabulary_ && !outline_.is_incomplete()) check_literals();
  }

 private:
  void check_declaration(const Located& item) {
    const auto& details = details_of<Details>(*item.item);
    const std::string& keyword = details.keyword.text;
    if (keyword.empty()) return;
    const Place place = item.at(details.keyword.range);
    std::string key = is_header(keyword) ? "grammar" : keyword;
    if (keyword == "@")
      key += includes(details.names[0].text, "::")
                 ? details.names[0].text
                 : (kind_ == "lexer" ? "lexer::" : "parser::") + details.names[0].text;
    const auto [first, added] = declared_.try_emplace(key, place);
    const std::string shown = in_backticks(place.range.in(item->text));
    if ((keyword == "mode" || keyword == "channels") && kind_ != "lexer") {
      faults_.refuse(place, formatted("ANTLR takes {} only in a `lexer grammar`. Split the grammar in two.", shown));
    } else if (!added && keyword != "mode" && keyword != "channels") {
      faults_.refuse(place, formatted("ANTLR takes {} only once. Merge the two.", shown), first->second);
    } else if (keyword != "mode" &&
               (past_prequel_ || (!is_header(keyword) && !kind_.empty() && !declared_.contains("grammar")))) {
      faults_.refuse(place, formatted("ANTLR takes {} only between the grammar's name and its first rule.", shown));
    }
    past_prequel_ = past_prequel_ || keyword == "mode";
    for (const Word& name : details.names) {
      if (keyword == "import") check_import(item, name);
      if (is_header(keyword) || keyword == "mode") check_java_word(item, name.text, name.range);
    }
  }

  void check_import(const Located& item, const Word& name) {
    const auto imported = kinds_.find(name.text);
    if (imported == kinds_.end() || kind_ == "grammar" || imported->second == kind_) return;
    faults_.refuse(item.at(name.range), formatted("ANTLR lets a {0} grammar import only {0} grammars.", kind_));
  }

  void check_java_word(const Located& item, std::string_view name, ByteRange range) {
    if (allows_java_words_ || name.empty() || is_upper(widen(name[0])) || is_listed(name, keywords)) return;
    if (!is_listed(name, java_words) && !is_listed(name, generated_words)) return;
    faults_.refuse(
        item.at(range),
        formatted("{} is a word of the Java that ANTLR writes, so it is refused before version 4.10. Rename it, "
                  "or set the `language` option.",
                  in_backticks(name)));
  }

  void check_rule_in_file(const Located& rule) {
    past_prequel_ = true;
    const bool lexical = rule->kind == ItemKind::token_rule;
    if (kind_ == (lexical ? "parser" : "lexer")) {
      faults_.refuse(
          rule.head(),
          formatted("ANTLR takes no {} rule in a {} grammar. A name that begins with a capital is a lexer rule's.",
                    lexical ? "lexer" : "parser", kind_));
    }
    if (lexical) return;
    const auto& details = details_of<Details>(*rule.item);
    check_java_word(rule, rule->name(), rule->head.mark);
    for (const Label& label : details.labels) check_java_word(rule, label.name.text, label.name.range);
    for (const Word& label : details.alternative_labels) {
      if (!label.text.empty()) check_alternative_label(rule, label);
    }
    for (const Node& node : rule->nodes) {
      if (node.kind == NodeKind::name && (has_parameters_ || node.decorated)) check_arguments(rule, node);
    }
  }

  void check_alternative_label(const Located& rule, const Word& label) {
    const std::string name = lower_case(label.text.substr(0, 1)) + label.text.substr(1);
    const Place place = rule.at(label.range);
    const Place first = alternative_labels_.try_emplace(name, place).first->second;
    if (const Located* other = outline_.find(name)) {
      faults_.refuse(place,
                     formatted("The label {} would give its class the name of the rule {}. Rename it.",
                               in_backticks(label.text), in_backticks(name)),
                     other->head());
    } else if (first.item != rule.ref) {
      faults_.refuse(place, formatted("Another rule has the label {} already. Rename one.", in_backticks(label.text)),
                     first);
    }
  }

  void check_arguments(const Located& rule, const Node& use) {
    const Located* used = outline_.find(rule->value(use));
    if (used == nullptr || (*used)->kind != ItemKind::rule || (*used)->broken) return;
    const bool given = use.decorated && includes(rule->source(use), "[");
    if (given == details_of<Details>(*used->item).has_parameters) return;
    faults_.refuse(rule.at(use.mark),
                   in_backticks(rule->value(use)) + (given ? " has no parameters, so it takes no arguments."
                                                           : " has parameters, so it needs arguments in `[ ]`."),
                   used->head());
  }

  /// A parser grammar makes no tokens of its own.
  void check_literals() {
    std::unordered_map<std::string_view, int> tokens;
    outline_.sources.for_each_item([&](ItemRef, const Item& item) {
      const NodeId only = alias_of(item);
      if (only != no_node && outline_.find(item.name())->item == &item) ++tokens[item.value(item[only])];
    });
    for (const Located& rule : outline_.items) {
      for (const Node& node : rule->nodes) {
        const int count =
            node.kind == NodeKind::literal && rule->kind == ItemKind::rule ? tokens[rule->value(node)] : 1;
        if (count == 1) continue;
        faults_.refuse(rule.at(node.mark),
                       formatted("{} lexer rule is just {}, and a parser grammar cannot make a token. {}",
                                 count == 0 ? "No" : "More than one", in_backticks(node.mark.in(rule->text)),
                                 count == 0 ? "Add one to the lexer." : "Write the token's name."));
      }
    }
  }

  const Outline& outline_;
  Faults& faults_;
  /// The first word of the main grammar's header, and of each grammar's by its name.
  std::string kind_;
  StringMap<std::string> kinds_;
  StringMap<Place> declared_;
  StringMap<Place> alternative_labels_;
  bool allows_java_words_ = false;
  bool has_parameters_ = false;
  bool has_vocabulary_ = false;
  bool past_prequel_ = false;
};

}  // namespace

void check_file(const Outline& outline, Faults& faults) {
  GrammarChecker(outline, faults).run();
  check_lexer(outline, faults);
}

}  // namespace gls::antlr
