#include "rewrite/style.h"

#include <utility>

#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

class StyleFinder {
 public:
  explicit StyleFinder(const Grammar& grammar)
      : grammar_(grammar), dialect_(grammar.dialect()), style_{dialect_.notation->writing.custom(dialect_)} {
    style_.space = dialect_.compact ? "" : " ";
    if (dialect_.joiner != 0) style_.space = dialect_.joiner == ',' ? ", " : " . ";
  }

  Style run(std::size_t most_rules) {
    const auto& option = grammar_.options().epsilon;
    if (option && *option != "none") style_.epsilon = *option;
    style_.newline = newline_of(grammar_.sources().main().text);
    const bool operators = dialect_.parentheses != BracketRole::terminals ||
                           dialect_.braces != BracketRole::terminals || dialect_.brackets != BracketRole::terminals;
    for (const SymbolId rule : grammar_.rules()) {
      for (const auto& part : grammar_.definition(rule).parts) {
        for (NodeId id = 0; part->ref.file == 0 && id < part->symbols.size(); ++id) learn(*part, id);
      }
      if (--most_rules == 0) break;
      if (style_.spells_epsilon && bar_seen_ && (!operators || (option_seen_ && loop_seen_))) break;
    }
    if (!dialect_.notation->writing.may_be_compact && dialect_.has_groups() && (option_seen_ || loop_seen_))
      style_.groups = true;
    if (dialect_.braces == BracketRole::groups) {
      style_.groups = true;
      style_.group_open = "{";
      style_.group_close = "}";
      style_.option = Form::brackets;
      style_.loop = Form::dots;
    }
    if (style_.forms_vary) match_forms();
    return style_;
  }

 private:
  /// A file that writes `{ a }` would write `[ a ]`, and one that writes `[ a ]` with `::=` would write `{ a }`.
  void match_forms() {
    if (!option_seen_ && loop_seen_ && (style_.loop == Form::postfix || dialect_.brackets == BracketRole::operators))
      style_.option = style_.loop;
    if (!loop_seen_ && option_seen_ && dialect_.arrow != ":" && dialect_.braces == BracketRole::operators)
      style_.loop = style_.option;
  }

  void learn(const Part& part, NodeId id) {
    const Item& item = *part.item;
    const Node& node = item[id];
    const bool empty_word =
        (node.kind == NodeKind::name || node.kind == NodeKind::literal) && part.symbols[id] == no_symbol &&
        !any_of(item.nodes, [](const Node& other) {
          return other.kind == NodeKind::difference || (other.kind == NodeKind::repeat && other.max == 0);
        });
    if ((node.kind == NodeKind::empty || empty_word) && !std::exchange(style_.spells_epsilon, true))
      style_.epsilon = item.source(node);
    if (node.kind == NodeKind::sequence) learn_bar(item, node);
    if (node.kind == NodeKind::choice && node.bracketed) {
      if (!std::exchange(padding_seen_, true)) style_.padding = is_space(widen(item.text[node.mark.end])) ? " " : "";
      if (item.text[node.mark.begin] == '(' && dialect_.has_groups()) style_.groups = true;
    }
    if (node.kind != NodeKind::repeat || style_.loop == Form::prefix || (node.min > 0 && node.max != unbounded)) return;
    const Form form = node.bracketed ? Form::brackets : Form::postfix;
    // Without groups, a postfix operator could take single symbols only.
    if ((form == Form::postfix && !dialect_.has_groups()) || item.text[node.mark.begin] == '.') return;
    if (node.max == 1 && !std::exchange(option_seen_, true)) style_.option = form;
    if (node.max == unbounded && item.text[node.mark.begin] != '[' && !std::exchange(loop_seen_, true))
      style_.loop = form;
  }

  void learn_bar(const Item& item, const Node& sequence) {
    const std::string_view mark = sequence.mark.in(item.text);
    if (bar_seen_ || !is_one_of(mark, {"|", "/", "｜", "\\|", "\\mid", "&#124;"}) ||
        sequence.mark.end >= item.text.size() || sequence.range.empty())
      return;
    if (!trim(ByteRange{line_start(item.text, sequence.mark.begin), sequence.mark.begin}.in(item.text)).empty()) {
      bar_seen_ = true;
      style_.bar = is_space(widen(item.text[sequence.mark.end])) || mark == "\\mid" ? formatted(" {} ", mark)
                                                                                    : std::string(mark);
    }
  }

  const Grammar& grammar_;
  const Dialect& dialect_;
  Style style_;
  bool option_seen_ = false;
  bool loop_seen_ = false;
  bool padding_seen_ = false;
  bool bar_seen_ = false;
};

}  // namespace

Style find_style(const Grammar& grammar, std::size_t most_rules) { return StyleFinder(grammar).run(most_rules); }

std::string comment_line(const Dialect& dialect, std::string_view text) {
  const Custom custom = dialect.notation->writing.custom(dialect);
  return formatted("{} {}{}{}", custom.comment_open, text, custom.comment_close.empty() ? "" : " ",
                   custom.comment_close);
}

}  // namespace gls
