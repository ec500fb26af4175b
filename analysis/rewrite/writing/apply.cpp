#include "rewrite/writing/apply.h"

#include "grammar/occurrences.h"
#include "rewrite/context.h"
#include "rewrite/writing/fresh_names.h"
#include "rewrite/writing/layout.h"
#include "rewrite/writing/small_edits.h"
#include "rewrite/writing/verdict.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

using Names = std::map<SymbolId, std::string>;

/// The `x...` of `[ x... ]`, which is how the SQL standard writes `x*`.
const Term* loop_in_option(const Term& term) {
  if (term.kind != Term::Kind::repeat || term.min != 0 || term.max != 1 || term.alternatives.size() != 1)
    return nullptr;
  const Terms& inside = term.alternatives[0].terms;
  const bool is_loop =
      inside.size() == 1 && inside[0].kind == Term::Kind::repeat && inside[0].min == 1 && inside[0].max == unbounded;
  return is_loop ? inside.data() : nullptr;
}

/// A text that is equal for equal bodies of different analyses, whose ids differ.
void describe(const Alternatives& alternatives, const Grammar& grammar, const Names& new_names, std::string& text) {
  for (const Alternative& alternative : alternatives) {
    text += '\1';
    for (const Term& term : alternative.terms) {
      text += static_cast<char>(2 + static_cast<int>(term.kind));
      if (const Term* loop = loop_in_option(term)) {
        text += formatted("0,{}", loop->max);
        describe(loop->alternatives, grammar, new_names, text);
      } else if (term.is_nested()) {
        text += formatted("{},{}", term.min, term.max);
        describe(term.alternatives, grammar, new_names, text);
      } else if (term.kind == Term::Kind::symbol && (term.symbol >= grammar.size() || grammar.is_rule(term.symbol))) {
        text.append("rule ").append(term.symbol >= grammar.size() ? new_names.at(term.symbol)
                                                                  : grammar.name(term.symbol));
      } else {
        text.append(term.symbol == end_of_input ? "end " : "text ").append(on_one_line(term.text()));
      }
    }
  }
  text += '\7';
}

std::string description(const Alternatives& alternatives, const Grammar& grammar, const Names& new_names = {}) {
  std::string text;
  describe(alternatives, grammar, new_names, text);
  return text;
}

/// Rules whose alternatives are spread over the file come back in the order of the text.
std::vector<std::string> descriptions(const Alternatives& alternatives, const Grammar& grammar,
                                      const Names& new_names = {}) {
  std::vector<std::string> texts;
  for (const Alternative& alternative : alternatives) texts.push_back(description({alternative}, grammar, new_names));
  std::sort(texts.begin(), texts.end());
  return texts;
}

std::vector<std::string> start_names(const Grammar& grammar) {
  std::vector<std::string> names;
  for (const SymbolId start : grammar.starts()) names.push_back(grammar.name(start));
  return names;
}

std::size_t count_errors(const Analysis& analysis) {
  const Findings& findings = analysis.file_findings();
  return static_cast<std::size_t>(std::count_if(findings.begin(), findings.end(), [](const Finding& finding) {
    return finding.code == Code::syntax || finding.code == Code::limit || finding.code == Code::not_a_grammar;
  }));
}

bool keeps_comments(const SyntaxTree& before, const SyntaxTree& after) {
  std::unordered_map<std::string_view, std::ptrdiff_t> missing;
  for (const SyntaxTree* tree : {&before, &after}) {
    for (const ItemId id : tree->order()) {
      for (const ByteRange comment : (*tree)[id].comments) {
        const std::string_view text = trim(comment.in((*tree)[id].text));
        if (!is_empty_mark(text)) missing[text] += tree == &before ? 1 : -1;
      }
    }
  }
  return all_of(missing, [](const auto& entry) { return entry.second <= 0; });
}

bool has_meant_rules(const Analysis& before, const std::map<SymbolId, Draft::Rule>& changed, const Names& new_names,
                     const Analysis& after) {
  const Grammar& old_grammar = before.grammar();
  const Grammar& grammar = after.grammar();
  std::unordered_map<std::string_view, SymbolId> meant;
  for (const SymbolId rule : old_grammar.rules()) meant[old_grammar.name(rule)] = rule;
  for (const auto& [id, rule] : changed) {
    if (rule.removed) meant.erase(old_grammar.name(id));
    if (id >= old_grammar.size()) meant[new_names.at(id)] = id;
  }
  return meant.size() == grammar.rules().size() && all_of(grammar.rules(), [&](SymbolId rule) {
           const auto found = meant.find(grammar.name(rule));
           if (found == meant.end()) return false;
           const auto draft = changed.find(found->second);
           if (draft == changed.end() && old_grammar[found->second].definition == grammar[rule].definition) return true;
           return descriptions(read_rule(grammar, rule), grammar) ==
                  descriptions(
                      draft == changed.end() ? read_rule(old_grammar, found->second) : draft->second.alternatives,
                      old_grammar, new_names);
         });
}

std::vector<std::string> meant_starts(const Draft& draft) {
  std::vector<std::string> names;
  for (const SymbolId start : draft.grammar().starts()) {
    if (!draft.rules().contains(start) || !draft.rules().at(start).removed)
      names.push_back(draft.grammar().name(start));
  }
  return names;
}

bool is_meant(const Draft& draft, const Names& new_names, const Analysis& after) {
  const Analysis& before = draft.analysis();
  std::vector<std::string> starts = start_names(after.grammar());
  const std::vector<std::string> meant = meant_starts(draft);
  if (starts.size() > meant.size()) {
    // A rule that only code still calls is a way in.
    const StringSet mentioned = mentioned_names(after.grammar());
    std::erase_if(starts, [&](const std::string& name) { return mentioned.contains(name) && !contains(meant, name); });
  }
  return count_errors(after) <= count_errors(before) && after.grammar().target() == before.grammar().target() &&
         std::is_permutation(starts.begin(), starts.end(), meant.begin(), meant.end()) &&
         has_meant_rules(before, draft.rules(), new_names, after) &&
         keeps_comments(before.file().tree, after.file().tree);
}

std::vector<TextEdit> forget_removed_rules(const Draft& draft) {
  const auto forget_rules = draft.grammar().notation().naming.forget_rules;
  std::vector<std::string_view> names;
  for (const auto& [id, rule] : draft.rules()) {
    if (rule.removed) names.emplace_back(draft.grammar().name(id));
  }
  std::vector<TextEdit> edits;
  if (names.empty() || forget_rules == nullptr) return edits;
  const SyntaxTree& tree = draft.analysis().file().tree;
  for (const ItemId id : tree.order()) {
    for (const TextEdit& edit : forget_rules(tree[id], names))
      edits.push_back({edit.range.shifted(tree.offset_of(id)), edit.text});
  }
  return edits;
}

/// The directives that make `after` be read as `before` was.
std::vector<std::string> hold_reading(const Draft& draft, const Grammar& after) {
  const Dialect& old = draft.grammar().dialect();
  const Dialect& now = after.dialect();
  std::vector<std::string> held;
  if (old.notation != now.notation) return {formatted("notation={}", old.notation->name)};
  if (old.compact != now.compact) held.emplace_back(old.compact ? "compact=yes" : "compact=no");
  if (old.compact && now.compact && old.words != now.words) held.push_back("words=" + join(old.words, ","));
  if (old.terminator != now.terminator) held.push_back(formatted("terminator={}", name_of_terminator(old.terminator)));
  if (old.signs != now.signs) held.push_back(formatted("signs={}", name_of(old.signs)));
  if (old.bar != now.bar) held.push_back("bar=" + (old.bar.empty() ? "none" : old.bar));
  if (old.lines_are_alternatives != now.lines_are_alternatives)
    held.emplace_back(old.lines_are_alternatives ? "lines=alternatives" : "lines=continued");
  if (old.leading_bar_is_empty != now.leading_bar_is_empty)
    held.emplace_back(old.leading_bar_is_empty ? "leading-bar=empty" : "leading-bar=ignored");
  if (const auto& tokens = draft.grammar().sources().main().tree.spelled_tokens().tokens;
      tokens != after.sources().main().tree.spelled_tokens().tokens)
    held.push_back("tokens=" + (tokens.empty() ? "none" : as_name_list(tokens)));
  if (old.parentheses != now.parentheses) held.push_back(formatted("parentheses={}", name_of(old.parentheses)));
  if (old.brackets != now.brackets) held.push_back(formatted("brackets={}", name_of(old.brackets)));
  if (old.braces != now.braces) held.push_back(formatted("braces={}", name_of(old.braces)));
  if (!held.empty()) return held;
  if (start_names(after) != meant_starts(draft) && !after.options().start) {
    return {"start=" + as_name_list(meant_starts(draft))};
  }
  if (!after.options().epsilon)
    held.push_back("epsilon=" + (draft.style().spells_epsilon ? draft.style().epsilon : "none"));
  return held;
}

}  // namespace

SharedAnalysis apply(const Draft& draft, Analyzer& analyzer, const StringSet& avoided_names) {
  require_same_context(draft);
  const Names names = choose_names(draft, avoided_names);
  const std::string& text = draft.analysis().text();
  const auto write = [&](bool spaced) {
    Printer printer(draft, names, spaced);
    std::vector<TextEdit> edits = lay_out(draft, printer);
    append(edits, forget_removed_rules(draft));
    return apply_edits(text, std::move(edits));
  };
  const auto is_good = [&](const Analysis& after) {
    if (!is_meant(draft, names, after)) return false;
    require_no_new_errors(draft.analysis(), after);
    return true;
  };
  SharedAnalysis result;
  for (const bool spaced : {false, true}) {
    result = analyzer.update(write(spaced));
    if (is_good(*result)) return result;
  }
  for (const bool spaced : {false, true}) {
    const std::string plain = write(spaced);
    result = analyzer.update(plain);
    std::vector<std::string> held;
    for (int round = 0; round < 4; ++round) {
      append(held, hold_reading(draft, result->grammar()));
      if (held.empty()) break;
      result =
          analyzer.update(apply_edits(plain, {directive_on_top(plain, draft.grammar().dialect(), join(held, " "))}));
      if (is_good(*result)) return result;
    }
  }
  throw Refusal("The new text would not be read as the grammar that is meant, so nothing was changed.");
}

bool reads_alike(const Analysis& before, const Analysis& after) {
  const Style style;
  return is_meant(Draft(before, style), {}, after) && !has_more_errors(before, after);
}

}  // namespace gls
