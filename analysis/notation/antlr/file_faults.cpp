// What ANTLR refuses in a grammar as a whole: parts in the wrong order or the wrong kind of grammar, and names that
// clash.
#include <map>

#include "notation/antlr/antlr.h"
#include "notation/antlr/parts.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

bool is_header(std::string_view keyword) { return is_one_of(keyword, {"grammar", "lexer", "parser"}); }
bool is_only_for_lexers(std::string_view keyword) { return keyword == "mode" || keyword == "channels"; }

/// A combined grammar has a token for each of them, and so has a grammar that names it as its `tokenVocab`.
std::vector<std::string_view> literals_in_parser_rules(const SyntaxTree& tree) {
  std::vector<std::string_view> literals;
  for (const ItemId id : tree.order()) {
    if (tree[id].kind != ItemKind::rule) continue;
    for (const Node& node : tree[id].nodes) {
      if (node.kind == NodeKind::literal) literals.push_back(node.mark.in(tree[id].text));
    }
  }
  return literals;
}

class GrammarChecker {
 public:
  GrammarChecker(const Outline& outline, Faults& faults) : outline_(outline), faults_(faults) {
    outline.sources.for_each_item([&](ItemRef ref, const Item& item) {
      const auto& details = details_of<Details>(item);
      if (is_header(details.keyword.text) && !details.names.empty()) {
        kinds_.try_emplace(details.names[0].text, details.keyword.text);
        names_.try_emplace(ref.file, details.names[0].text);
      }
      if (role_of(ref) == SourceFile::Role::import && is_only_for_lexers(details.keyword.text))
        imported_lexer_parts_.try_emplace(ref.file, details.keyword.text);
      if (is_header(details.keyword.text) && ref.file == 0 && kind_.empty()) kind_ = details.keyword.text;
      allows_java_words_ = allows_java_words_ || details.allows_java_words || item.ignores_case.has_value();
      has_parameters_ = has_parameters_ || details.has_parameters;
      has_vocabulary_ = has_vocabulary_ || role_of(ref) == SourceFile::Role::vocabulary;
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
    if ((kind_ == "grammar" || (kind_ == "parser" && has_vocabulary_)) && !outline_.is_incomplete()) check_literals();
  }

 private:
  SourceFile::Role role_of(ItemRef ref) const { return outline_.sources.files[ref.file]->role; }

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
    if (is_only_for_lexers(keyword) && kind_ != "lexer") {
      faults_.refuse(place, formatted("ANTLR takes {} only in a `lexer grammar`. Split the grammar in two.", shown));
    } else if (!added && !is_only_for_lexers(keyword)) {
      faults_.refuse(place, formatted("ANTLR takes {} only once. Merge the two.", shown), first->second);
    } else if (keyword != "mode" &&
               (past_prequel_ || (!is_header(keyword) && !kind_.empty() && !declared_.contains("grammar")))) {
      faults_.refuse(place, formatted("ANTLR takes {} only between the grammar's name and its first rule.", shown));
    } else if (keyword == "mode" && !past_prequel_ && !outline_.is_incomplete()) {
      faults_.refuse(place, "ANTLR needs a rule of the default mode before the first `mode`.");
    }
    past_prequel_ = past_prequel_ || keyword == "mode";
    if (keyword == "import" && kind_ == "grammar") check_imported_lexer_parts(place);
    for (const Word& name : details.names) {
      if (keyword == "import") check_import(item, name);
      if (is_header(keyword) || keyword == "mode") check_java_word(item, name.text, name.range);
    }
  }

  void check_import(const Located& item, const Word& name) {
    const auto imported = kinds_.find(name.text);
    if (imported == kinds_.end()) return;
    if (kind_ != "grammar" && imported->second != kind_) {
      faults_.refuse(item.at(name.range), formatted("ANTLR lets a {0} grammar import only {0} grammars.", kind_));
    } else if (kind_ == "grammar" && is_one_of(name.text, {names_[0] + "Lexer", names_[0] + "Parser"})) {
      faults_.refuse(item.at(name.range),
                     formatted("ANTLR generates a class {} from this grammar, so it cannot import a grammar of that "
                               "name. Rename one of the two.",
                               in_backticks(name.text)));
    }
  }

  /// What a combined grammar imports becomes a part of it.
  void check_imported_lexer_parts(Place import) {
    for (const auto& [file, keyword] : imported_lexer_parts_) {
      faults_.refuse(import,
                     formatted("The imported grammar {} uses `{}`, which ANTLR takes only in a `lexer grammar`. "
                               "Make this a `parser grammar`, and name its lexer with the option `tokenVocab`.",
                               in_backticks(names_[file]), keyword));
    }
  }

  void check_java_word(const Located& item, std::string_view name, ByteRange range) {
    if (allows_java_words_ || name.empty() || is_upper(widen(name[0])) || is_listed(name, keywords)) return;
    if (!is_listed(name, java_words) && !is_listed(name, generated_words)) return;
    faults_.add(Fault::Kind::refused_by_older_version, item.at(range),
                formatted("{} has a meaning in the Java that ANTLR generates, so versions before 4.10 refuse it as a "
                          "name. Rename it if you need those versions.",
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

  /// A literal stands for the one lexer rule that is spelled just like it: `'a'` is not `'\u0061'`. If there is none, a
  /// combined grammar makes a token for it, but a parser grammar cannot.
  void check_literals() {
    const bool combined = kind_ == "grammar";
    std::unordered_map<std::string_view, int> tokens;
    outline_.sources.for_each_item([&](ItemRef ref, const Item& item) {
      const NodeId only = combined && role_of(ref) == SourceFile::Role::vocabulary ? no_node : alias_of(item);
      if (only != no_node && outline_.find(item.name())->item == &item) ++tokens[item[only].mark.in(item.text)];
    });
    for (const auto& file : outline_.sources.files) {
      if (file->role != SourceFile::Role::vocabulary) continue;
      for (const std::string_view literal : literals_in_parser_rules(file->tree)) tokens.try_emplace(literal, 1);
    }
    for (const Located& rule : outline_.items) {
      for (const Node& node : rule->nodes) {
        if (node.kind != NodeKind::literal || rule->kind != ItemKind::rule) continue;
        const std::string_view literal = node.mark.in(rule->text);
        const auto found = tokens.find(literal);
        if (found == tokens.end() && !combined) {
          faults_.refuse(rule.at(node.mark),
                         formatted("No lexer rule is just {}, and a parser grammar cannot make a token. Add one to the "
                                   "lexer.",
                                   in_backticks(literal)));
        } else if (found != tokens.end() && found->second > 1) {
          faults_.refuse(rule.at(node.mark),
                         formatted("More than one lexer rule is just {}, so ANTLR cannot tell which token is meant. "
                                   "Write the token's name.",
                                   in_backticks(literal)));
        }
      }
    }
  }

  const Outline& outline_;
  Faults& faults_;
  /// The first word of the main grammar's header, and of each grammar's by its name.
  std::string kind_;
  StringMap<std::string> kinds_;
  /// By the index of a file: the name of its grammar, and the first `mode` or `channels` of an imported one.
  std::map<std::uint32_t, std::string> names_;
  std::map<std::uint32_t, std::string> imported_lexer_parts_;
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
