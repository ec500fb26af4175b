#include "document/analyzer.h"

#include "checks/file_checks.h"
#include "notation/directives.h"
#include "support/limits.h"
#include "text/diff.h"

namespace gls {

SharedAnalysis Analyzer::update(std::string text) {
  const auto file = std::make_shared<SourceFile>();
  file->name = setup_.name;
  file->text = std::move(text);
  file->storage = setup_.storage;
  try {
    return analyse(file);
  } catch (const LimitExceeded& limit) {
    return refuse(file->text, limit.what());
  } catch (...) {
    state_ = {};
    throw;
  }
}

SharedAnalysis Analyzer::refuse(std::string text, std::string reason) {
  state_ = {};
  LineIndex lines(text);
  const auto file =
      std::make_shared<const SourceFile>(SourceFile{SourceFile::Role::main, setup_.name, std::move(text),
                                                    std::move(lines), read_tree({}, setup_.name, setup_.flags)});
  GrammarChange change;
  auto analysis = std::make_shared<Analysis>();
  analysis->grammar_ = GrammarBuilder({{file}}, change).grammar();
  analysis->file_findings_ = {
      make_finding(Code::limit, Severity::error, analysis->grammar_.sources().place_of({}), std::move(reason))};
  analysis->rejected_ = true;
  return analysis;
}

SharedAnalysis Analyzer::analyse(const std::shared_ptr<SourceFile>& file) {
  TextChange edit{0, 0, size32(file->text)};
  std::vector<TextChange> parts;
  if (state_.file) {
    edit = find_change(state_.file->text, file->text);
    parts = split_change(state_.file->text, file->text, edit);
    file->lines = state_.file->lines;
    file->tree = state_.file->tree;
  }
  const TreeChange tree_change = file->tree.update(file->text, parts, file->name, setup_.flags, setup_.settings);
  file->lines.update(file->text, edit);
  state_.file = file;

  const bool imports_changed = state_.imports.update(*file, tree_change, setup_.loader);
  Sources sources{{file}, state_.imports.have_failed()};
  append(sources.files, state_.imports.files());
  GrammarChange change;
  if (!state_.derived || imports_changed || !state_.derived->builder.update(sources, tree_change, change)) {
    state_.derived.reset();  // Before the new one is built, to halve the peak of memory.
    state_.derived = std::make_unique<Derived>(std::move(sources), change);
  }
  Derived& derived = *state_.derived;
  Budget budget(limits::check_steps);
  const SetsChange sets_change =
      derived.solver.update(derived.builder.grammar(), derived.builder.users(), change, budget);
  const std::size_t checked = check_rules(change, sets_change, budget);

  auto analysis = std::make_shared<Analysis>();
  analysis->grammar_ = derived.builder.grammar();
  analysis->sets_ = derived.solver.sets();
  analysis->by_rule_ = derived.by_rule;
  analysis->rules_breaking_ll1_ = derived.rules_breaking_ll1;
  analysis->work_ = {tree_change.added.size(), change.touched.size(), sets_change.components_solved, checked};
  check_file(change, *analysis);
  find_allowances(*analysis);
  return analysis;
}

std::size_t Analyzer::check_rules(const GrammarChange& change, const SetsChange& sets_change, Budget& budget) {
  Derived& derived = *state_.derived;
  const Grammar& grammar = derived.builder.grammar();
  const Sets& sets = derived.solver.sets();
  IdSet rules = change.touched;
  const auto add = [&](SymbolId symbol) {
    if (grammar.is_defined(symbol) && grammar.definition(symbol).owner != no_symbol)
      rules.insert(grammar.definition(symbol).owner);
  };
  if (change.respelled || !change.starts_changed.empty()) rules.insert_all(grammar.rules());
  for (const IdSet* symbols : {&change.redefined, &change.reach_changed, &sets_change.cycles, &sets_change.beginning}) {
    for (const SymbolId symbol : *symbols) add(symbol);
  }
  for (const SymbolId symbol : sets_change.beginning) {
    for (const SymbolId user : derived.builder.users()[symbol]) add(user);
  }
  // There a severity depends on how the rules in use are written, and not only on their sets.
  if (grammar.notation().refusals.left_recursion == Refusals::Recursion::behind_plainly_empty) {
    for (const SymbolId symbol : change.redefined) {
      for (const SymbolId user : derived.builder.users()[symbol]) add(user);
    }
  }
  // FOLLOW takes part in a decision only through a way that can be empty.
  for (const SymbolId symbol : sets_change.follow) {
    if (sets.nullable(symbol)) add(symbol);
  }
  // There a conflict's severity depends on the predicates of every rule that its ways begin with.
  for (const SymbolId rule : grammar.target() == Target::javacc ? Symbols(grammar.rules()) : Symbols()) {
    if (rule < derived.by_rule.size() && derived.by_rule[rule]) rules.insert(rule);
  }
  // The finding of a left-recursive rule points into the other rules of its cycle.
  std::unordered_set<const void*> cycles;
  rules.expand([&](SymbolId rule) {
    if (!sets.cycle(rule) || !cycles.insert(sets.cycle(rule).get()).second) return;
    for (const SymbolId member : *sets.cycle(rule)) add(member);
  });

  derived.by_rule.grow(grammar.size());
  for (const SymbolId rule : rules) {
    RuleFindings result = grammar.is_rule(rule) ? check_rule(grammar, sets, rule, budget) : RuleFindings();
    const bool noteworthy = result.breaks_ll1 || !result.findings.empty();
    if (!noteworthy && !derived.by_rule[rule]) continue;
    auto& kept = derived.by_rule.edit(rule);
    derived.rules_breaking_ll1 += std::size_t{result.breaks_ll1} - std::size_t{kept && kept->breaks_ll1};
    kept = noteworthy ? std::make_shared<const RuleFindings>(std::move(result)) : nullptr;
  }
  return rules.size();
}

void Analyzer::check_file(const GrammarChange& change, Analysis& analysis) {
  Derived& derived = *state_.derived;
  const Grammar& grammar = analysis.grammar_;
  Findings& findings = analysis.file_findings_;
  derived.undefined.check(derived.builder, change.rules_changed || change.respelled, findings);
  state_.imports.report(analysis.file(), findings);
  if (auto verdict = check_is_grammar(grammar)) {
    findings = {std::move(*verdict)};
    analysis.rejected_ = true;
    return;
  }
  check_reading(grammar, derived.builder.doubts(), findings);
  check_directives(grammar, derived.builder.vocabulary(), findings);
  check_characters(grammar, findings);
  check_as_tool(grammar, findings);
  check_unused(derived.builder, findings);
  for (Finding& finding : findings) {
    const Item& item = grammar.sources()[finding.place.item];
    if (finding.rule != no_symbol || item.kind != ItemKind::rule || finding.place.range.end <= item.extent.begin)
      continue;
    finding.rule = derived.builder.find_name(item.name()).value_or(no_symbol);
  }
}

void Analyzer::find_allowances(Analysis& analysis) const {
  const SyntaxTree& tree = analysis.file().tree;
  for (const ItemId id : tree.notable()) {
    const Item& item = tree[id];
    const auto rule = item.kind == ItemKind::rule ? state_.derived->builder.find_name(item.name()) : std::nullopt;
    for (const ByteRange comment : item.comments) {
      for (const Directive& directive : read_directives(item.text, comment)) {
        const auto code = directive.kind == Directive::Kind::allow ? code_named(directive.value) : std::nullopt;
        if (code) analysis.allowed_items_.emplace_back(*code, id);
        if (code && rule) analysis.allowed_rules_.emplace_back(*code, *rule);
      }
    }
  }
  sort_unique(analysis.allowed_items_);
  sort_unique(analysis.allowed_rules_);
}

SharedAnalysis analyse(std::string text, Setup setup) { return Analyzer(std::move(setup)).update(std::move(text)); }

Setup setup_like(const Analysis& analysis) {
  const auto loader = [files = analysis.grammar().sources().files](
                          std::string_view, std::string_view wanted) -> std::optional<LoadedFile> {
    const std::string name(wanted.substr(wanted.find_last_of("/\\") + 1));
    const SourceFile* nameless = nullptr;
    for (const auto& file : files) {
      if (file->name.substr(file->name.find_last_of("/\\") + 1) == name) return LoadedFile{file->name, file->text};
      if (file->name.empty() && file->role == SourceFile::Role::vocabulary) nameless = file.get();
    }
    return nameless != nullptr ? std::optional(LoadedFile{{}, nameless->text}) : std::nullopt;
  };
  return {analysis.file().name, analysis.grammar().options(), {}, loader, analysis.file().storage};
}

}  // namespace gls
