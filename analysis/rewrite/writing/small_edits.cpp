#include "rewrite/writing/small_edits.h"

#include "notation/directives.h"
#include "notation/notations.h"
#include "rewrite/style.h"
#include "rewrite/writing/frames.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/invisible_characters.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// `in_text` says that it stands in the running text of a document, if there is one, and not in a block of code.
std::string directive_comment(const Dialect& dialect, std::string_view directive, bool in_text) {
  if (in_text && (dialect.document == Document::markdown || dialect.document == Document::fenced))
    return formatted("<!-- {} {} -->", directive_marker, directive);
  if (dialect.latex) return formatted("% {} {}", directive_marker, directive);
  return comment_line(dialect, formatted("{} {}", directive_marker, directive));
}

}  // namespace

TextEdit directive_on_top(std::string_view text, const Dialect& dialect, std::string_view directive) {
  const std::uint32_t top = text.starts_with("\uFEFF") ? 3 : 0;
  return {{top, top}, directive_comment(dialect, directive, true).append(newline_of(text))};
}

std::vector<TextEdit> set_option(const Analysis& analysis, std::string_view name, std::string_view value) {
  const std::string& text = analysis.text();
  const std::string setting = value.empty() ? "" : formatted("{}={}", name, value);
  std::vector<TextEdit> edits;
  for (const Directive& directive : read_directives(text, {0, size32(text)})) {
    if (directive.kind != Directive::Kind::option || directive.name != name) continue;
    const ByteRange line{line_start(text, directive.range.begin), line_end(text, directive.range.end)};
    const auto is_frame = [&](std::uint32_t begin, std::uint32_t end) {
      return split(ByteRange{begin, end}.in(text), " \t/*#;()<!->%").empty();
    };
    const auto marker = static_cast<std::uint32_t>(text.rfind(directive_marker, directive.range.begin));
    const bool alone = is_frame(line.begin, marker) &&
                       is_frame(marker + size32(directive_marker), directive.range.begin) &&
                       is_frame(directive.range.end, line.end);
    const std::uint32_t next_line =
        line.end + size32(line.end < text.size() ? newline_of(std::string_view(text).substr(line.end)) : "");
    // A comment that would say nothing any more goes whole.
    edits.push_back(value.empty() && alone ? TextEdit{{line.begin, next_line}, ""}
                                           : TextEdit{directive.range, setting});
  }
  if (!edits.empty() || value.empty()) return edits;
  Dialect dialect = analysis.grammar().dialect();
  if (const Notation* notation = name == "notation" ? notation_named(value) : nullptr) dialect.notation = notation;
  return {directive_on_top(text, dialect, setting)};
}

TextEdit allow_finding(const Analysis& analysis, const Finding& finding) {
  const std::string& text = analysis.text();
  const Item& item = analysis.grammar().sources()[finding.place.item];
  const std::uint32_t item_begin = analysis.locate({finding.place.item, {}}).range.begin;
  const std::uint32_t anchor =
      item_begin + (item.kind == ItemKind::other ? finding.place.range.begin : item.extent.begin);
  const bool comment_before = any_of(item.comments, [&](ByteRange comment) {
    return item_begin + comment.begin < line_start(text, anchor) && item_begin + comment.end > line_start(text, anchor);
  });
  // It must fall inside the rule's own item, and outside any other comment.
  const std::uint32_t line = comment_before ? anchor : std::max(line_start(text, anchor), item_begin);
  const std::string_view before = ByteRange{line, anchor}.in(text);
  const std::string newline(newline_of(text));
  const std::string lead = line_start(text, line) == line
                               ? std::string(before.substr(0, before.size() - trim_left(before).size()))
                               : newline;
  return {{line, line},
          lead +
              directive_comment(analysis.grammar().dialect(), formatted("allow {}", name_of(finding.code)),
                                is_framed(item) || analysis.grammar().dialect().document == Document::markdown) +
              newline};
}

std::vector<TextEdit> remove_invisible_characters(const Analysis& analysis) {
  std::vector<TextEdit> edits;
  for (const ByteRange range : analysis.file().tree.invisible_characters())
    edits.push_back({range, find_invisible(first_character(range.in(analysis.text())).value)->has_width ? " " : ""});
  return edits;
}

std::vector<TextEdit> correct_name(const Analysis& analysis, const Finding& finding) {
  const std::string_view wrong =
      analysis.grammar().sources()[finding.place.item].value(*undefined_use(analysis, finding));
  const SyntaxTree& tree = analysis.file().tree;
  std::vector<TextEdit> edits;
  for (const ItemId id : tree.order()) {
    for (const Node& node : tree[id].nodes) {
      if (node.kind == NodeKind::name && tree[id].value(node) == wrong) {
        edits.push_back({node.mark.shifted(tree.offset_of(id)), analysis.grammar().name(finding.suggestion)});
      }
    }
  }
  return edits;
}

const Node* undefined_use(const Analysis& analysis, const Finding& finding) {
  const Item& item = analysis.grammar().sources()[finding.place.item];
  const auto use = std::find_if(item.nodes.begin(), item.nodes.end(), [&](const Node& node) {
    return node.kind == NodeKind::name && node.range.contains(finding.place.range);
  });
  return use == item.nodes.end() ? nullptr : &*use;
}

TextEdit create_rule(const Analysis& analysis, const Finding& finding) {
  const Dialect& dialect = analysis.grammar().dialect();
  const Item& item = analysis.grammar().sources()[finding.place.item];
  const Node& use = *undefined_use(analysis, finding);
  const std::string newline(newline_of(analysis.text()));
  const std::string_view bare = dialect.compact ? "?" : "TODO";
  const std::string placeholder =
      dialect.quotes_punctuation ? formatted("{0}TODO{0}", dialect.notation->writing.quote) : std::string(bare);
  const Writing& writing = dialect.notation->writing;
  const std::string head =
      writing.has_functions()
          ? writing.write_head(item.value(use), item, dialect) + " {"
          : formatted("{} {}", use.decorated ? use.mark.in(item.text) : item.source(use), dialect.arrow);
  const std::string rule =
      formatted("{} {}{}{}", head, placeholder, item.terminator.empty() ? "" : " ", item.terminator.in(item.text));
  const std::uint32_t end = analysis.locate({finding.place.item, {0, size32(item.text)}}).range.end;
  return {{end, end},
          (is_line_end(widen(item.text.back())) ? "" : newline) +
              (is_framed(item) ? frame_before(item, item.extent.begin) + rule + frame_after(item) : rule) + newline};
}

}  // namespace gls
