// What ANTLR refuses among lexer rules, modes and channels.
#include "notation/antlr/parts.h"
#include "notation/tokens/token_graph.h"
#include "notation/tokens/token_groups.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::antlr {
namespace {

class LexerChecker {
 public:
  LexerChecker(const Outline& outline, Faults& faults) : outline_(outline), faults_(faults) {
    std::string mode;
    outline.sources.for_each_item([&](ItemRef ref, const Item& item) {
      const auto& details = details_of<Details>(item);
      for (const Word& name : details.names) names_[details.keyword.text].insert(name.text);
      combined_ = combined_ || (ref.file == 0 && details.keyword.text == "grammar");
      if (!details.keyword.text.empty())
        mode = details.keyword.text == "mode" && !details.names.empty() ? details.names[0].text : "";
      if (item.kind == ItemKind::token_rule && !item.fragment && !mode.empty()) modes_with_rules_.insert(mode);
    });
  }

  void run() {
    for (const Located& each : outline_.items) {
      const auto& details = details_of<Details>(*each.item);
      if (details.keyword.text == "mode" || details.keyword.text == "channels") {
        for (const Word& name : details.names)
          check_name(each.at(name.range), name.text, details.keyword.text == "mode");
      }
      if (each->kind != ItemKind::token_rule || outline_.is_incomplete()) continue;
      for (const auto& [command, argument] : details.commands)
        check_argument(each.at(argument.range), command, argument.text);
      for (const Node& node : each->nodes) {
        const std::string_view name = each->value(node);
        if (node.kind == NodeKind::name && name != "EOF" && is_token_name(name) && outline_.find(name) == nullptr)
          faults_.add(Fault::Kind::undefined_name, each.at(node.mark),
                      formatted("{} has no lexer rule. Define it.", in_backticks(name)));
      }
    }
  }

 private:
  bool is_token(std::string_view name) {
    const Located* rule = outline_.find(name);
    return (rule != nullptr && has_token_type(*rule->item)) || (!combined_ && names_["tokens"].contains(name));
  }

  void check_name(Place place, const std::string& name, bool mode) {
    const std::string subject = formatted("The {} {}", mode ? "mode" : "channel", in_backticks(name));
    if (mode && name == "DEFAULT_MODE") return;
    if (is_listed(name, constants)) {
      faults_.refuse(place, subject + " has a name that ANTLR keeps for itself. Rename it.");
    } else if (is_token(name) || (!mode && names_["mode"].contains(name))) {
      faults_.refuse(place, formatted("{} has the name of a {}, which ANTLR does not allow. Rename it.", subject,
                                      is_token(name) ? "token" : "mode"));
    } else if (mode && !modes_with_rules_.contains(name) && !outline_.is_incomplete()) {
      faults_.refuse(place, subject + " needs a rule that is no fragment.");
    }
  }

  void check_argument(Place place, std::string_view command, const std::string& name) {
    std::string_view noun = "mode";
    bool known = name == "DEFAULT_MODE" || names_["mode"].contains(name);
    if (command == "type") {
      noun = "token";
      known = name == "EOF" || is_token(name);
    } else if (command == "channel") {
      noun = "channel";
      known = is_listed(name, "HIDDEN DEFAULT_TOKEN_CHANNEL") || names_["channels"].contains(name);
    }
    if (known) return;
    std::string_view advice = "Declare it.";
    if (command == "type" && combined_ && names_["tokens"].contains(name)) {
      advice =
          "In a combined grammar only the parser sees `tokens { … }`. Write a lexer rule for the token, or split "
          "the grammar in two.";
    } else if (command == "type" && outline_.find(name) != nullptr) {
      advice = "A fragment, or a rule with `more` or `type`, makes no token of its own.";
    }
    faults_.refuse(place, formatted("ANTLR knows no {} {}. {}", noun, in_backticks(name), advice));
  }

  const Outline& outline_;
  Faults& faults_;
  /// By the keyword that declares them.
  StringMap<StringSet> names_;
  StringSet modes_with_rules_;
  bool combined_ = false;
};

}  // namespace

void check_lexer(const Outline& outline, Faults& faults) {
  if (!any_of(outline.items, [](const Located& each) { return each->kind == ItemKind::token_rule; })) return;
  LexerChecker(outline, faults).run();
  const TokenGraph graph(outline);
  for (const Place use : graph.left_recursive_uses()) {
    faults.add(Fault::Kind::left_recursion, use,
               formatted("{} is left-recursive: it can begin with itself. ANTLR allows that in no lexer rule: rewrite "
                         "it with a loop.",
                         in_backticks(outline.sources[use.item].name())));
  }
  for (const Place loop : graph.empty_loops()) {
    faults.add(Fault::Kind::empty_loop, loop,
               formatted("This loop in {} can go round without taking a character, which ANTLR does not allow. Make "
                         "its body take at least one.",
                         in_backticks(outline.sources[loop.item].name())));
  }
  for (const Place loop : graph.loops_at_end_of_input()) {
    faults.refuse(loop, formatted("The body of this loop in {} can begin with `EOF`, which ANTLR does not allow. Move "
                                  "`EOF` behind the loop.",
                                  in_backticks(outline.sources[loop.item].name())));
  }
}

}  // namespace gls::antlr
