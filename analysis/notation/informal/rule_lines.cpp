#include "notation/informal/rule_lines.h"

#include "notation/informal/informal.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

std::optional<Node> take_any_name(Reader& reader) {
  const auto angled = take_angled_name(reader);
  return angled ? angled : take_name(reader, true);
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
  if (reader.section != Section::preamble && !reader.dialect.prose && !reader.dialect.counted) return false;
  if (at_unfinished_head(reader, line.starts_with('<'))) return false;
  const bool listing = includes(line, "=") || includes(line, ":") || line.starts_with('%');
  return reader.dialect.prose || listing || !includes(line, " | ");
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
                 formatted("{} must be followed by `{}` to begin a rule.", in_backticks(written), arrow));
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

bool take_terminator(Reader& reader, BodySyntax syntax) {
  const Dialect& dialect = reader.dialect;
  const char32_t sign = reader.peek();
  const bool quoting = dialect.notation == &informal::ebnf;
  // Where terminals are quoted, a bare `;` or `.` can be nothing else, whatever the other rules end in.
  const bool wildcard = dialect.terminator != '.' && (reader.section == Section::tokens || dialect.arrow != "=");
  const bool ends = sign == char32_t(dialect.terminator) || (quoting && (sign == ';' || (sign == '.' && !wildcard)));
  if (sign == 0 || !ends || reader.at("..")) return false;
  const std::uint32_t begin = reader.position();
  const bool last = quoting || reader.ahead([&] {
    reader.skip_character();
    const bool line_break = reader.skip_trivia().line_break;
    return reader.at_end() || (line_break ? reader.peek() != '|' : syntax.at_head(reader));
  });
  if (!last) return false;
  reader.skip_character();
  reader.item.terminator = reader.since(begin);
  return true;
}

/// Text pasted from a page: a line with more alternatives, right under a long one.
bool at_wrapped_line(Reader& reader) {
  constexpr std::uint32_t long_line = 60;
  if (reader.tokens.empty()) return false;
  const std::uint32_t end = reader.tokens.back().node.range.end;
  const bool under_long_line = end >= long_line && !has_line_break(reader.text({end - long_line, end}));
  if (!under_long_line || at_unfinished_head(reader, true) ||
      !reader.ahead([&] { return reader.skip_past_on_line(" | "); }))
    return false;
  const std::uint32_t begin = reader.position();
  reader.assume(reader.take_rest_of_line(),
                "This line has no arrow, so it is read as going on from the line above. Indent it to say so.");
  reader.move_to(begin);
  return true;
}

/// Whether the line at the cursor, which begins no rule, still belongs to the body.
bool continues_body(Reader& reader, BodySyntax syntax, Gap gap, int head_indentation, int depth) {
  const char32_t first = reader.peek();
  if (first == '|' || (syntax.brackets_hold_lines && (depth > 0 || expects_more(reader)))) return true;
  const bool indented = reader.indentation() > head_indentation;
  const Dialect& dialect = reader.dialect;
  if (dialect.notation == &informal::arrow) {
    if (reader.ahead([&] { return take_arrow(reader, {}); })) return true;
    if (dialect.terminator != 0 && first == char32_t(dialect.terminator)) return true;
    const bool after_bar = !reader.tokens.empty() && reader.tokens.back().kind == TokenKind::bar;
    if (!gap.blank_line && !indented && !after_bar && at_wrapped_line(reader)) return true;
    return !gap.blank_line && !dialect.counted &&
           (indented || (after_bar && first != '}' && !at_unfinished_head(reader, true)));
  }
  if (dialect.prose && gap.blank_line && !indented) return false;
  if (indented || !(is_word_character(first) || first == '<')) return true;
  if (syntax.needs_indentation) return false;
  if ((expects_more(reader) || depth > 0) && !gap.blank_line) return !at_unfinished_head(reader, false);
  if (at_unfinished_head(reader, true)) return false;
  return !gap.blank_line || dialect.terminator != 0;
}

}  // namespace

void skip_rule_number(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const char32_t opener = reader.peek();
  if (opener == '(' || opener == '[') reader.skip_character();
  const bool numbered = !reader.take_while(is_digit).empty();
  if (opener == '[') reader.take_while(is_word_character);
  const char32_t closer = reader.peek();
  if (numbered && (opener == '[' ? closer == ']' : is_in(closer, opener == '(' ? U")" : U".):、"))) {
    reader.skip_character();
    reader.skip_blanks();
  } else {
    reader.move_to(begin);
  }
}

std::optional<Node> take_name(Reader& reader, bool hyphens) {
  const std::uint32_t begin = reader.position();
  if (reader.take_while(is_word_character).empty()) return std::nullopt;
  while (hyphens && reader.byte() == '-' && is_word_character(reader.character(1).value)) {
    reader.advance();
    reader.take_while(is_word_character);
  }
  const std::uint32_t end = reader.position();
  if (!reader.take_while(is_prime).empty() && reader.dialect.quotes_punctuation) {
    // In `a'+'b` the quote opens a string.
    const bool delimited = reader.at_end() || is_space(reader.peek()) || is_in(reader.peek(), U"|)]};,.:=*?");
    if (!delimited || (reader.position() == end + 1 && !is_space(reader.peek()) && reader.byte(1) == '\'')) {
      reader.move_to(end);
    }
  }
  return reader.leaf(NodeKind::name, begin);
}

void read_stray_line(Reader& reader, bool (*at_head)(Reader&)) {
  if (is_title(reader)) {
    reader.ignore_line();
    return;
  }
  const int indentation = reader.indentation();
  reader.item.extent.begin = reader.position();
  report_stray_line(reader);
  for (;;) {
    take_mentions(reader);
    const Reader::Mark end = reader.mark();
    reader.skip_trivia();
    const bool goes_on = is_in(reader.peek(), U"|;.)]}") || (indentation >= 0 && reader.indentation() > indentation);
    if (reader.at_end() || !goes_on || at_head(reader)) {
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
  read_stray_line(reader, at_head);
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
    if (take_terminator(reader, syntax)) return;
    const std::size_t count = reader.tokens.size();
    syntax.read_token(reader);
    if (reader.tokens.size() == count) continue;
    const TokenKind kind = reader.tokens.back().kind;
    depth += kind == TokenKind::open ? 1 : kind == TokenKind::close ? -1 : 0;
  }
}

bool take_pattern_as_body(Reader& reader) {
  const Reader::Mark start = reader.mark();
  reader.skip_blanks();
  const auto pattern = take_pattern(reader);
  const std::string_view name = reader.value(reader.item.head);
  if (pattern && reader.ahead([&] { return reader.skip_trivia().line_break || reader.at_end(); })) {
    const std::string_view value = reader.value(*pattern);
    const bool token_name = name.size() > 1 && is_all_capitals(name) && is_ascii_letter(widen(name[1]));
    if (token_name ? !includes(value, " | ")
                   : !includes(value, " ") && !includes(value, "<") && !reader.dialect.compact) {
      reader.push(*pattern);
      return true;
    }
  }
  reader.rewind(start);
  return false;
}

void demote_plain_parentheses(Reader& reader) {
  std::vector<Token>& tokens = reader.tokens;
  struct Open {
    std::size_t index;
    bool has_bar;
  };
  std::vector<Open> open;
  const auto demote = [&](std::size_t index) {
    tokens[index].kind = TokenKind::atom;
    if (index + 1 < tokens.size() && tokens[index + 1].kind == TokenKind::postfix)
      tokens[index + 1].kind = TokenKind::atom;
  };
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.kind == TokenKind::bar && !open.empty() && open.back().index + 1 < i) open.back().has_bar = true;
    if (token.bracket != '(') continue;
    if (token.kind == TokenKind::open) {
      open.push_back({i, false});
    } else if (open.empty()) {
      demote(i);
    } else if (const Open pair = pop(open);
               !pair.has_bar && (i + 1 == tokens.size() || tokens[i + 1].kind != TokenKind::postfix)) {
      demote(pair.index);
      demote(i);
    }
  }
  for (const Open unclosed : open) demote(unclosed.index);
}

void push_bare_sign(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto joins = [](char32_t c) { return is_in(c, U"!%&*+-./:<=>?@\\^~"); };
  const bool alone = is_space(reader.previous());
  const bool run = !reader.take_while(joins).empty() && alone && (is_space(reader.peek()) || reader.at_end());
  if (!run || reader.dialect.compact) {
    reader.move_to(begin);
    const auto take = [&](std::string_view sign) {
      // In `<<a>` and `=<a>` the last sign opens a name.
      if (!reader.take(sign)) return false;
      reader.move_to(reader.position() - 1);
      const bool name = reader.dialect.angled_names && reader.ahead([&] { return take_angled_name(reader); });
      reader.move_to(name ? begin : reader.position() + 1);
      return !name;
    };
    const std::initializer_list<std::string_view> known{
        "...", "<=", ">=", "==", "!=", "<>", ":=", "&&", "||", "++", "--",
        "<<",  ">>", "+=", "-=", "*=", "/=", "..", "->", "=>", "::", "**"};
    if (!any_of(known, take)) reader.skip_character();
  }
  Node sign = reader.leaf(NodeKind::literal, begin);
  if (const Character first = first_character(reader.value(sign)); first.size == sign.range.size()) {
    reader.set_value(sign, to_utf8(narrowed(first.value)));
  }
  reader.push(sign);
}

bool take_clinging_postfix(Reader& reader) {
  if (!is_in(reader.peek(), U"*+?") || !reader.after_operand() || is_space(reader.previous())) return false;
  const Token& operand = reader.tokens.back();
  const bool sign = operand.kind == TokenKind::atom && !operand.node.quoted && !operand.node.angled &&
                    !is_word_character(first_character(reader.value(operand.node)).value);
  const char32_t next = reader.character(reader.character().size).value;
  const bool free = next == 0 || is_space(next) || is_in(next, U"|)]};") || reader.dialect.quotes_punctuation;
  return !sign && operand.kind != TokenKind::postfix && free && reader.take_postfix();
}

bool take_bracket_in_role(Reader& reader) {
  const char32_t sign = reader.peek();
  if (!is_in(sign, U"()[]{}")) return false;
  const Dialect& dialect = reader.dialect;
  const BracketRole role = is_in(sign, U"()")   ? dialect.parentheses
                           : is_in(sign, U"[]") ? dialect.brackets
                                                : dialect.braces;
  const std::uint32_t begin = reader.position();
  if (role == BracketRole::terminals) return false;
  if (role == BracketRole::actions && sign == '{' && skip_code_block(reader, '{', '}')) {
    reader.push_attachment(Attachment::action, begin);
  } else if (role == BracketRole::classes && sign == '[') {
    const bool informal = dialect.notation->is_informal();
    if (const auto set = take_character_class(reader, {.escapes = !informal, .codes = informal})) {
      reader.push(*set);
    } else {
      reader.error({begin, begin + 1}, "This `[` is not closed on its line: add `]`.");
      reader.take_rest_of_line();
      reader.push(reader.leaf(NodeKind::prose, begin));
    }
  } else {
    reader.take_bracket();
  }
  return true;
}

}  // namespace gls
