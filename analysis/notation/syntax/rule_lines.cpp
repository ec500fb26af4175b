#include "notation/syntax/rule_lines.h"

#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::optional<Node> take_any_name(Reader& reader) {
  const auto angled = take_angled_name(reader);
  return angled ? angled : take_primed_word(reader, true);
}

/// The signs after a name that may be an arrow half typed.
std::string_view take_arrow_like(Reader& reader) {
  reader.skip_blanks();
  return reader.text(reader.take_while([](char32_t c) { return is_in(c, U"-:=>"); }));
}

/// A name and a part of the file's arrow, or with `lone`, a name and nothing.
bool at_unfinished_head(Reader& reader, bool lone) {
  return reader.ahead([&] {
    if (reader.peek() == '<' && lone && !reader.ahead([&] { return reader.skip_past_on_line(">"); })) return true;
    if (!take_any_name(reader)) return false;
    const bool spaced = is_blank(reader.peek());
    const std::string_view signs = take_arrow_like(reader);
    reader.skip_blanks();
    if (signs.empty()) return lone && reader.at_line_end();
    // `Grammar: expressions` and `Context-free grammar` are titles.
    return (spaced || signs != ":") && (includes(reader.dialect.arrow, signs) || (lone && spaced));
  });
}

bool is_title(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const std::string_view line = reader.text(reader.take_rest_of_line());
  reader.move_to(begin);
  if (!any_of(line, [](char c) { return is_word_character(widen(c)) || is_in(widen(c), U"|<"); })) {
    return reader.section == Section::preamble || line.size() >= 3 || line == "}";  // A ruler, or the end of a list.
  }
  if (reader.section != Section::preamble) return false;
  if (at_unfinished_head(reader, line.starts_with('<'))) return false;
  const bool listing = includes(line, "=") || includes(line, ":") || line.starts_with('%');
  return listing || !includes(line, " | ");
}

/// Keeps the names of a broken line, so that the rules they name do not look unused.
void take_mentions(Reader& reader) {
  while (!reader.at_line_end()) {
    if (reader.skip_comment()) continue;
    if (const auto name = take_any_name(reader)) {
      reader.item.nodes.push_back(*name);
    } else {
      reader.skip_character();
    }
  }
}

void report_stray_line(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const std::string& arrow = reader.dialect.arrow;
  if (const auto name = take_any_name(reader)) {
    reader.item.head = *name;
    const std::string_view written = reader.text(name->range);
    const bool signs = !take_arrow_like(reader).empty();
    reader.error(signs ? reader.since(begin) : name->range,
                 formatted("{} must be followed by {} to begin a rule.", in_backticks(written),
                           arrow.empty() ? "a body" : in_backticks(arrow)));
    return;
  }
  const char32_t first = reader.peek();
  const ByteRange line = reader.take_rest_of_line();
  reader.move_to(begin);
  reader.error(line, first == '|'   ? "These alternatives belong to no rule: a rule must stand above them."
                     : first == '<' ? "This name is not closed: add `>`."
                                    : formatted("A rule must begin with its name, and then `{}`.", arrow));
}

bool expects_more(const Reader& reader) {
  if (reader.tokens.empty()) return true;
  const TokenKind last = reader.tokens.back().kind;
  return last != TokenKind::atom && last != TokenKind::close && last != TokenKind::postfix;
}

/// Whether the line at the cursor, which begins no rule, still belongs to the body.
bool continues_body(Reader& reader, BodySyntax syntax, Gap gap, int head_indentation, int depth) {
  const char32_t first = reader.peek();
  if (first == '|' || (syntax.brackets_hold_lines && (depth > 0 || expects_more(reader)))) return true;
  const bool indented = reader.indentation() > head_indentation;
  if (indented || !(is_word_character(first) || first == '<')) return true;
  if (syntax.needs_indentation) return false;
  if ((expects_more(reader) || depth > 0) && !gap.blank_line) return !at_unfinished_head(reader, false);
  return !gap.blank_line && !at_unfinished_head(reader, true);
}

}  // namespace

void read_broken_rule(Reader& reader, const std::function<bool()>& goes_on) {
  reader.item.extent.begin = reader.position();
  report_stray_line(reader);
  for (;;) {
    take_mentions(reader);
    const Reader::Mark end = reader.mark();
    reader.skip_trivia();
    if (reader.at_end() || !goes_on()) {
      reader.rewind(end);
      break;
    }
  }
  reader.item.extent.end = reader.position();
  reader.finish_line();
}

std::optional<int> begin_rule_or_stray_line(Reader& reader, std::optional<Head> (*take_head)(Reader&),
                                            bool (*at_head)(Reader&)) {
  const Reader::Mark start = reader.mark();
  const int indentation = reader.indentation();
  if (const auto head = take_head(reader)) {
    reader.begin_rule(head->name, head->arrow);
    return indentation;
  }
  reader.rewind(start);
  if (is_title(reader)) {
    reader.ignore_line();
    return std::nullopt;
  }
  read_broken_rule(reader, [&] {
    const bool indented = indentation >= 0 && reader.indentation() > indentation;
    return (indented || is_in(reader.peek(), U"|;.)]}")) && !at_head(reader);
  });
  return std::nullopt;
}

void read_body_tokens(Reader& reader, int head_indentation, BodySyntax syntax) {
  for (int depth = 0;;) {
    const Reader::Mark end = reader.mark();
    const Gap gap = reader.skip_trivia();
    if (reader.at_end() ||
        (gap.line_break &&
         (syntax.at_head(reader) || !continues_body(reader, syntax, gap, std::max(head_indentation, 0), depth)))) {
      reader.rewind(end);
      return;
    }
    const std::size_t count = reader.tokens.size();
    syntax.read_token(reader);
    if (reader.tokens.size() == count) continue;
    const TokenKind kind = reader.tokens.back().kind;
    depth += kind == TokenKind::open ? 1 : kind == TokenKind::close ? -1 : 0;
  }
}

}  // namespace gls
