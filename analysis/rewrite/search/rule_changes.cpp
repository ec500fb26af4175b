#include "rewrite/search/rule_changes.h"

#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

StringMap<std::string> texts_by_name(const Grammar& grammar) {
  StringMap<std::string> texts;
  for (const SymbolId rule : grammar.rules()) {
    for (const auto& part : grammar.definition(rule).parts)
      texts[grammar.name(rule)] += part->item->extent.in(part->item->text);
  }
  return texts;
}

}  // namespace

std::string RuleChanges::in_words() const {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> sentences;
  for (const auto& [verb, names] :
       {std::pair("Rewrote", &rewritten), std::pair("Added", &added), std::pair("Deleted", &deleted)}) {
    std::vector<std::string> shown;
    for (const std::string& name : std::span(*names).first(std::min(names->size(), most_named)))
      shown.push_back(in_backticks(name));
    if (names->size() > most_named) shown.push_back(formatted("{} more", names->size() - most_named));
    if (!shown.empty()) sentences.push_back(formatted("{} {}.", verb, join_in_words(shown)));
  }
  return join(sentences, " ");
}

RuleChanges compare_rules(const Analysis& before, const Analysis& after) {
  const StringMap<std::string> old_texts = texts_by_name(before.grammar());
  const StringMap<std::string> new_texts = texts_by_name(after.grammar());
  RuleChanges changes;
  for (const SymbolId rule : after.grammar().rules()) {
    const std::string& name = after.grammar().name(rule);
    if (!old_texts.contains(name)) {
      changes.added.push_back(show_rule(after.grammar(), rule));
    } else if (old_texts.at(name) != new_texts.at(name)) {
      changes.rewritten.push_back(show_rule(after.grammar(), rule));
    }
  }
  for (const SymbolId rule : before.grammar().rules()) {
    if (!new_texts.contains(before.grammar().name(rule))) changes.deleted.push_back(show_rule(before.grammar(), rule));
  }
  return changes;
}

}  // namespace gls
