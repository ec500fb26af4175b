#include "rewrite/writing/rename.h"

#include "grammar/occurrences.h"
#include "notation/directives.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/small_edits.h"
#include "rewrite/writing/verdict.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

void rename_in_directives(const std::string& text, std::string_view old_name, std::string_view new_name,
                          std::vector<TextEdit>& edits) {
  for (const Directive& directive : read_directives(text, {0, size32(text)})) {
    if (!is_one_of(directive.name, {"start", "skip", "tokens"})) continue;
    for (const std::string_view name : split(directive.value, ",")) {
      if (name != old_name && name != formatted("<{}>", old_name)) continue;
      const auto offset = static_cast<std::uint32_t>(name.data() - text.data());
      edits.push_back(
          {{offset, offset + size32(name)},
           name != old_name || includes(new_name, " ") ? formatted("<{}>", new_name) : std::string(new_name)});
    }
  }
}

/// Moves the lines that stand below a rule's arrow, or past it, as the arrow moves with a new name.
std::vector<TextEdit> realign(const Item& item, std::string_view new_name) {
  std::vector<TextEdit> edits;
  const std::size_t before = count_characters(item.name());
  const std::size_t after = count_characters(new_name);
  const std::size_t column =
      count_characters(ByteRange{line_start(item.text, item.arrow.begin), item.arrow.begin}.in(item.text));
  for (std::uint32_t at = item.arrow.end; before != after && column > before && at < item.extent.end; ++at) {
    if (item.text[at] != '\n') continue;
    const std::size_t blanks = item.text.find_first_not_of(' ', at + 1) - at - 1;
    const bool in_comment = any_of(item.comments, [&](ByteRange each) { return each.contains(ByteRange{at, at + 2}); });
    if (blanks >= column && !in_comment)
      edits.push_back({{at + 1, at + 1 + static_cast<std::uint32_t>(before)}, std::string(after, ' ')});
  }
  return edits;
}

using Renaming = std::function<std::string_view(std::string_view)>;

/// The items and their leaves, with each name as `renamed` gives it.
std::string outline(const Analysis& analysis, const Renaming& renamed = std::identity()) {
  const Grammar& grammar = analysis.grammar();
  std::string text;
  const auto add = [&](NodeKind kind, std::string_view value) {
    text.append(1, static_cast<char>(kind)).append(kind == NodeKind::name ? renamed(value) : value);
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
  const Naming& naming = grammar.notation().naming;
  const bool taken = !grammar.same_name(old_name, new_name) && any_of(grammar.sources().files, [&](const auto& file) {
    return !find_occurrences(grammar, *file, new_name).empty();
  });
  if (taken) throw Refusal(formatted("The grammar has the name {} already.", in_backticks(new_name)));

  const std::string fault = naming.find_fault != nullptr && !new_name.empty()
                                ? naming.find_fault(new_name, grammar.find_rule(old_name).has_value())
                                : "";
  if (!fault.empty()) throw Refusal(formatted("{} cannot be a name here: {}.", in_backticks(new_name), fault));

  std::vector<TextEdit> edits;
  std::unordered_set<ItemId> items;
  const SyntaxTree& tree = analysis.file().tree;
  for (const Occurrence& occurrence : find_occurrences(grammar, analysis.file(), old_name)) {
    edits.push_back({occurrence.range, std::string(new_name)});
    const Item& item = tree[occurrence.item];
    if (naming.has_label == nullptr || !items.insert(occurrence.item).second) continue;
    if (naming.has_label(item, new_name))
      throw Refusal(formatted("{} is a label or a variable already, where {} is used.", in_backticks(new_name),
                              in_backticks(old_name)));
    if (naming.rename_in_code == nullptr || naming.has_label(item, old_name)) continue;
    for (TextEdit& edit : naming.rename_in_code(item, old_name, new_name))
      edits.push_back({edit.range.shifted(tree.offset_of(occurrence.item)), std::move(edit.text)});
  }
  rename_in_directives(analysis.text(), old_name, new_name, edits);

  Setup setup = setup_like(analysis);
  setup.flags.start.reset();
  // The files that it imports are renamed in too.
  setup.loader = [&, load = setup.loader](std::string_view importer, std::string_view wanted) {
    std::optional<LoadedFile> loaded = load(importer, wanted);
    for (const auto& file : grammar.sources().files) {
      if (!loaded || file->name != loaded->name || file->text != loaded->text) continue;
      std::vector<TextEdit> own;
      for (const Occurrence& each : find_occurrences(grammar, *file, old_name))
        own.push_back({each.range, std::string(new_name)});
      loaded->text = apply_edits(file->text, std::move(own));
      break;
    }
    return loaded;
  };
  const std::string meant =
      outline(analysis, [&](std::string_view name) { return grammar.same_name(name, old_name) ? new_name : name; });
  const auto reads_as_meant = [&](const std::vector<TextEdit>& all) {
    const SharedAnalysis after = analyse(apply_edits(analysis.text(), all), setup);
    if (outline(*after) != meant) return false;
    require_no_new_errors(analysis, *after);
    return true;
  };
  if (!trim(new_name).empty() && reads_as_meant(edits)) return edits;
  if (!trim(new_name).empty() && dialect.notation->writing.may_be_compact && !grammar.options().compact) {
    // Whether a file counts as compact depends on its names.
    edits.insert(edits.begin(),
                 directive_on_top(analysis.text(), dialect, dialect.compact ? "compact=yes" : "compact=no"));
    if (reads_as_meant(edits)) return edits;
  }
  throw Refusal(formatted("{} would not be read as a name of the same kind in this {} file.", in_backticks(new_name),
                          dialect.notation->name));
}

SharedAnalysis rename_helpers(const Analysis& analysis, const StringMap<std::string>& new_names, Analyzer& analyzer) {
  const auto renamed = [&](std::string_view name) {
    const auto found = new_names.find(name);
    return found == new_names.end() ? name : found->second;
  };
  std::vector<TextEdit> edits;
  const SyntaxTree& tree = analysis.file().tree;
  for (const ItemId id : tree.order()) {
    const Item& item = tree[id];
    const auto add = [&](std::string_view name, ByteRange range) {
      if (renamed(name) != name) edits.push_back({range.shifted(tree.offset_of(id)), std::string(renamed(name))});
    };
    if (item.kind == ItemKind::rule) {
      add(item.name(), item.head.mark);
      for (const TextEdit& edit : realign(item, renamed(item.name())))
        edits.push_back({edit.range.shifted(tree.offset_of(id)), edit.text});
    }
    for (const Node& node : item.nodes) {
      if (node.kind == NodeKind::name) add(item.value(node), node.mark);
    }
  }
  SharedAnalysis after = analyzer.update(apply_edits(analysis.text(), std::move(edits)));
  return outline(*after) == outline(analysis, renamed) && !has_more_errors(analysis, *after) ? after : nullptr;
}

}  // namespace gls
