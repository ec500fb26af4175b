#include "rewrite/rename.h"

#include "grammar/occurrences.h"
#include "notation/directives.h"
#include "notation/names.h"
#include "rewrite/apply.h"
#include "rewrite/small_edits.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Whether a label or a named reference of the rule has this name.
bool has_label(const Item& item, std::string_view name) {
  const std::string bracketed = formatted("[{}]", name);
  return includes(ByteRange{item.head.range.begin, item.arrow.begin}.in(item.text), bracketed) ||
         any_of(item.nodes, [&](const Node& node) {
           const std::string_view text = item.source(node);
           if (node.kind != NodeKind::attachment || node.attachment != Attachment::label)
             return node.first_child == no_node && !node.quoted && text.ends_with(bracketed);
           return trim(text.substr(0, text.find_first_of("+="))) == name;
         });
}

/// `$name`, `@name`, `$[name]` and `$<type>name` in the actions and arguments of one rule.
void rename_references(const Item& item, std::uint32_t item_offset, bool yacc, std::string_view old_name,
                       std::string_view new_name, std::vector<TextEdit>& edits) {
  std::vector<ByteRange> places = item.code;
  for (const Node& node : item.nodes) {
    if (node.kind == NodeKind::attachment || node.decorated) places.push_back(node.range);
  }
  for (const ByteRange place : places) {
    const std::string_view code = place.in(item.text);
    for (std::size_t sign = code.find_first_of(yacc ? "$@" : "$"); sign != std::string_view::npos;
         sign = code.find_first_of(yacc ? "$@" : "$", sign + 1)) {
      std::size_t begin = sign + 1;
      if (yacc && code.substr(begin).starts_with('<')) begin = std::min(code.find('>', begin), code.size() - 1) + 1;
      const bool bracketed = yacc && code.substr(begin).starts_with('[');
      begin += bracketed ? 1 : 0;
      if (!code.substr(begin).starts_with(old_name)) continue;
      const char32_t next = first_character(code.substr(begin + old_name.size())).value;
      if (bracketed ? next != ']' : is_word_character(next)) continue;
      if (!yacc && code.substr(begin + old_name.size()).starts_with("::")) continue;  // The reader has declared it.
      const bool needs_brackets = yacc && !bracketed && new_name.find_first_of(".-") != std::string_view::npos;
      const auto offset = static_cast<std::uint32_t>(item_offset + place.begin + begin);
      edits.push_back(
          {{offset, offset + size32(old_name)}, needs_brackets ? formatted("[{}]", new_name) : std::string(new_name)});
    }
  }
}

void rename_in_directives(const std::string& text, std::string_view old_name, std::string_view new_name,
                          std::vector<TextEdit>& edits) {
  for (const Directive& directive : read_directives(text, {0, size32(text)})) {
    if (directive.name != "start" && directive.name != "skip") continue;
    for (const std::string_view name : split(directive.value, ",")) {
      if (name != old_name && name != formatted("<{}>", old_name)) continue;
      const auto offset = static_cast<std::uint32_t>(name.data() - text.data());
      edits.push_back(
          {{offset, offset + size32(name)},
           name != old_name || includes(new_name, " ") ? formatted("<{}>", new_name) : std::string(new_name)});
    }
  }
}

/// The items and their leaves, with one name put for another.
std::string outline(const Analysis& analysis, std::string_view old_name, std::string_view new_name) {
  const Grammar& grammar = analysis.grammar();
  std::string text;
  const auto add = [&](NodeKind kind, std::string_view value) {
    text.append(1, static_cast<char>(kind))
        .append(kind == NodeKind::name && grammar.same_name(value, old_name) ? new_name : value);
  };
  for (const ItemId id : analysis.file().tree.order()) {
    const Item& item = analysis.file().tree[id];
    if (item.kind == ItemKind::other && !item.broken) continue;
    text += formatted("\n{}{}", static_cast<int>(item.kind), item.broken);
    add(NodeKind::name, item.name());
    for (const Node& node : item.nodes) add(node.kind, node.kind == NodeKind::attachment ? "" : item.value(node));
  }
  // A word such as `epsilon` reads as a name, and then drops out of the productions.
  for (const SymbolId rule : grammar.rules()) text += std::to_string(grammar.definition(rule).symbols.size());
  return text;
}

}  // namespace

std::vector<TextEdit> rename_symbol(const Analysis& analysis, std::string_view old_name, std::string_view new_name) {
  const Grammar& grammar = analysis.grammar();
  const Dialect& dialect = grammar.dialect();
  const bool taken = !grammar.same_name(old_name, new_name) && any_of(grammar.sources().files, [&](const auto& file) {
    return !find_occurrences(grammar, *file, new_name).empty();
  });
  if (taken) throw Refusal(formatted("The grammar has a symbol {} already.", in_backticks(new_name)));

  const std::string fault = find_name_fault(dialect.notation, new_name, grammar.find_rule(old_name).has_value());
  if (!fault.empty()) throw Refusal(formatted("{} cannot be a name here: {}.", in_backticks(new_name), fault));

  std::vector<TextEdit> edits;
  std::unordered_set<ItemId> items;
  const SyntaxTree& tree = analysis.file().tree;
  for (const Occurrence& occurrence : find_occurrences(grammar, analysis.file(), old_name)) {
    edits.push_back({occurrence.range, std::string(new_name)});
    const Item& item = tree[occurrence.item];
    if ((dialect.notation != Notation::yacc && dialect.notation != Notation::antlr) ||
        !items.insert(occurrence.item).second)
      continue;
    if (has_label(item, new_name))
      throw Refusal(
          formatted("The rule {} has a label {} already.", in_backticks(item.name()), in_backticks(new_name)));
    if (!has_label(item, old_name))
      rename_references(item, tree.offset_of(occurrence.item), dialect.notation == Notation::yacc, old_name, new_name,
                        edits);
  }
  rename_in_directives(analysis.text(), old_name, new_name, edits);

  Setup setup = setup_like(analysis);
  setup.flags.start.reset();
  const std::string meant = outline(analysis, old_name, new_name);
  const auto reads_as_meant = [&](const std::vector<TextEdit>& all) {
    return outline(*analyse(apply_edits(analysis.text(), all), setup), {}, {}) == meant;
  };
  if (!trim(new_name).empty() && reads_as_meant(edits)) return edits;
  if (!trim(new_name).empty() && dialect.notation == Notation::arrow && !grammar.options().compact) {
    // Whether a file counts as compact depends on its names.
    edits.insert(edits.begin(),
                 directive_on_top(analysis.text(), dialect, dialect.compact ? "compact=yes" : "compact=no"));
    if (reads_as_meant(edits)) return edits;
  }
  throw Refusal(formatted("{} would not be read as a name of the same kind in this {} file.", in_backticks(new_name),
                          name_of(dialect.notation)));
}

}  // namespace gls
