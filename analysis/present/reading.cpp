#include "present/reading.h"

#include "notation/directives.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string describe_document(const Dialect& dialect) {
  if (dialect.document == Document::fenced || dialect.document == Document::markdown)
    return dialect.latex ? "Markdown with LaTeX" : "Markdown";
  if (dialect.document == Document::rfc) return "RFC";
  return dialect.latex ? "LaTeX" : "";
}

std::vector<std::string> list_options(const SourceFile& file) {
  const Dialect& dialect = file.tree.dialect();
  if (!dialect.notation->is_informal()) return {};
  std::vector<std::string> options;
  const auto has = [&](std::string_view signs) {
    return any_of(file.tree.order(), [&](ItemId id) {
      const Item& item = file.tree[id];
      const auto shows = [&](const Node& node) {
        return !node.quoted && !node.mark.empty() && includes(signs, {&item.text[node.mark.begin], 1});
      };
      return any_of(item.nodes, shows);
    });
  };
  if (dialect.compact) options.emplace_back("compact=yes");
  if (has("(")) options.push_back(formatted("parentheses={}", name_of(dialect.parentheses)));
  if (has("[")) options.push_back(formatted("brackets={}", name_of(dialect.brackets)));
  if (has("{")) options.push_back(formatted("braces={}", name_of(dialect.braces)));
  if (has("*+?")) options.push_back(formatted("signs={}", name_of(dialect.signs)));
  if (dialect.bar != "|") options.push_back("bar=" + (dialect.bar.empty() ? "none" : dialect.bar));
  if (dialect.lines_are_alternatives) options.emplace_back("lines=alternatives");
  if (!dialect.leading_bar_is_empty) options.emplace_back("leading-bar=ignored");
  if (dialect.terminator != 0) options.push_back(formatted("terminator={}", name_of_terminator(dialect.terminator)));
  return options;
}

}  // namespace

std::vector<ByteRange> find_passed_over(const SourceFile& file) {
  std::vector<ByteRange> ranges;
  for (const PageMark& mark : file.tree.page().hidden) {
    if (mark.kind == PageMark::Kind::note && !includes(mark.range.in(file.text), directive_marker))
      ranges.push_back(mark.range);
  }
  for (const ItemId id : file.tree.notable()) {
    if (file.tree[id].ignored) ranges.push_back(file.tree[id].extent.shifted(file.tree.offset_of(id)));
  }
  std::sort(ranges.begin(), ranges.end());
  return ranges;
}

ReadingReport report_reading(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  ReadingReport report{.document = describe_document(grammar.dialect()),
                       .empty = grammar.empty_words(),
                       .options = list_options(analysis.file()),
                       .passed_over = find_passed_over(analysis.file())};
  StringSet token_rules;
  grammar.sources().for_each_item([&](ItemRef, const Item& item) {
    if (item.kind == ItemKind::token_rule) token_rules.emplace(item.name());
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::empty && item.kind == ItemKind::rule) report.empty.emplace_back(item.source(node));
    }
  });
  sort_unique(report.empty);
  for (const SymbolId terminal : grammar.terminals()) {
    const Symbol& symbol = grammar[terminal];
    (symbol.form == NodeKind::name && token_rules.contains(symbol.value) ? report.tokens : report.terminals)
        .push_back(symbol.name);
  }
  return report;
}

}  // namespace gls
