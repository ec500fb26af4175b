#include "notation/informal/body_tokens.h"

#include "notation/informal/informal.h"
#include "notation/informal/symbols.h"
#include "notation/informal/weights.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// `{ E.val = T.val }`, `{ $$ = $1 }` or `{ print(x); }`, on one line.
bool at_plain_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool closed = reader.at("{") && reader.skip_past_on_line("}");
  const std::string_view code = reader.text_since(begin);
  reader.move_to(begin);
  if (!closed) return false;
  for (std::size_t i = 1; i + 1 < code.size(); ++i) {
    const bool attribute = code[i] == '.' && (is_word_character(widen(code[i - 1])) || code[i - 1] == '\'') &&
                           is_letter(widen(code[i + 1]));
    if (attribute && code.find_first_of("=(") != std::string_view::npos) return true;
  }
  return includes(code, "$$") || includes(code, "$1");
}

bool take_action(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  const bool found = dialect.finds_actions && dialect.braces != BracketRole::actions && at_plain_action(reader);
  if (reader.at("{") && (found || dialect.braces == BracketRole::actions) && skip_code_block(reader, '{', '}')) {
    reader.push_attachment(Attachment::action, begin);
    return true;
  }
  // `#name` and `#12` mark the place of an action.
  if (dialect.compact || dialect.signs == SignRole::operators || reader.byte() != '#' ||
      !is_word_character(reader.byte(1)))
    return false;
  if (dialect.quotes_punctuation && reader.at("#x")) return false;
  reader.advance();
  reader.take_while(is_word_character);
  const std::string_view word = reader.text_since(begin);
  const bool keyword = is_one_of(word, {"#include", "#define"}) ||
                       (word.size() > 3 && is_all_capitals(word) && !is_digit(widen(word.back())));
  keyword ? reader.push(reader.leaf(NodeKind::literal, begin)) : reader.push_attachment(Attachment::action, begin);
  return true;
}

/// `<?tool … ?>`, `\LL:2\` and `[ wfc: … ]`.
bool take_annotation(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool constraint = reader.at("[") && reader.ahead([&] {
    reader.advance();
    reader.skip_blanks();
    return is_one_of(lower_case(reader.text(reader.take_while(is_letter))), {"wfc", "vc", "nsc"}) && reader.take(":");
  });
  if ((reader.at("<?") && reader.skip_past("?>")) || (constraint && reader.skip_past_on_line("]"))) {
    reader.push_attachment(Attachment::action, begin);
    return true;
  }
  if (reader.take("\\L") && reader.skip_past_on_line("\\")) {
    reader.push_attachment(Attachment::predicate, begin);
    return true;
  }
  reader.move_to(begin);
  return false;
}

/// ISO's spellings for keyboards with no brackets: `(/ /)` for `[ ]`, and `(: :)` for `{ }`.
bool take_spelled_bracket(Reader& reader) {
  const std::uint32_t begin = reader.position();
  for (const auto& [opener, closer, bracket] : {std::tuple("(/", "/)", '['), std::tuple("(:", ":)", '{')}) {
    const auto count = [&, sign = bracket](TokenKind kind) {
      return std::count_if(reader.tokens.begin(), reader.tokens.end(), [&](const Token& token) {
        return token.kind == kind && token.bracket == sign && token.node.range.size() == 2;
      });
    };
    // `(/[a-z]/)` is a pattern in a group.
    const bool opens =
        reader.at(opener) && reader.dialect.arrow == "=" &&
        (reader.dialect.joiner == ',' || is_space(reader.character(2).value) || is_quote(reader.byte(2)));
    if (!opens && !(reader.at(closer) && count(TokenKind::open) > count(TokenKind::close))) continue;
    reader.advance(2);
    reader.push(opens ? TokenKind::open : TokenKind::close, begin, 0, bracket == '[' ? 1 : unbounded, bracket);
    return true;
  }
  return false;
}

/// ISO's `3 * x`.
bool take_factor(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const auto count = reader.dialect.arrow == "=" ? take_number(reader) : std::nullopt;
  if (count && (reader.skip_blanks(), reader.take("*"))) {
    reader.push(TokenKind::prefix, begin, *count, *count);
    return true;
  }
  reader.move_to(begin);
  return false;
}

/// `? words ?`. After a symbol, `?` is more often an operator.
bool take_special_sequence(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool may_open = !reader.after_operand() || (is_space(reader.previous()) && reader.dialect.arrow == "=");
  if (!may_open || !reader.take("?")) return false;
  const bool closed = reader.dialect.joiner == ',' ? reader.skip_past("?") : reader.skip_past_on_line("?");
  closed ? reader.push(reader.leaf(NodeKind::prose, begin)) : reader.move_to(begin);
  return closed;
}

/// Between alternatives a slash is a bar; where it clings to what follows it opens a regular expression.
void push_slash(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool opens = !is_space(reader.character(1).value) && (!reader.after_operand() || is_space(reader.previous()));
  if (const auto pattern = opens ? take_pattern(reader) : std::nullopt) return reader.push(*pattern);
  reader.advance();
  reader.push(TokenKind::bar, begin);
}

void push_minus(Reader& reader, std::uint32_t begin) {
  const bool one_or_more = !reader.tokens.empty() && reader.tokens.back().bracket == '{' &&
                           reader.ahead([&] { return reader.skip_trivia(), is_in(reader.byte(), U",;.|)]}"); });
  one_or_more ? reader.push(TokenKind::postfix, begin, 1, unbounded)
              : reader.push(TokenKind::minus, begin);  // ISO's `{ a }-`.
}

/// REx's lookahead. With nothing before it, the token is empty and only looks ahead.
void push_lookahead(Reader& reader, std::uint32_t begin) {
  if (reader.tokens.empty() || reader.tokens.back().kind == TokenKind::bar)
    reader.push(reader.leaf(NodeKind::empty, begin));
  reader.push(TokenKind::minus, begin);
  reader.item.modal = true;
}

/// The signs of EBNF, where terminals need quotes.
bool take_operator(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Character gap = reader.character(1);
  const char32_t next = reader.byte(1 + gap.size);
  const bool infix = is_space(reader.previous()) && is_blank(gap.value) && (is_word_character(next) || next == '<');
  if (infix && is_in(reader.byte(), U"*+-/")) reader.item.oddness += odd::spaced_operator;
  if (take_special_sequence(reader) || reader.take_postfix()) return true;
  if (reader.at("/")) {
    push_slash(reader);
  } else if (reader.take(".")) {
    if (is_letter(reader.byte())) reader.item.oddness += odd::spaced_operator;
    reader.push(reader.leaf(NodeKind::complement, begin));
  } else if (reader.take("~")) {
    reader.push(TokenKind::negation, begin);
  } else if (reader.take("-") || reader.take("−")) {
    push_minus(reader, begin);
  } else if (reader.section == Section::tokens && reader.take("&")) {
    push_lookahead(reader, begin);
  }
  return reader.position() > begin;
}

/// A `*`, `+` or `?` that clings to the symbol before it and to nothing after it.
bool take_clinging_postfix(Reader& reader) {
  if (!is_in(reader.peek(), U"*+?") || !reader.after_operand()) return false;
  const Token& operand = reader.tokens.back();
  const bool after_sign = operand.kind == TokenKind::atom && operand.node.kind == NodeKind::literal &&
                          !operand.node.quoted && !operand.node.marked_up &&
                          !is_word_character(first_character(reader.value(operand.node)).value);
  const auto ends = [&] {
    return reader.skip_character(), reader.skip_blanks(), reader.at_line_end() || is_in(reader.peek(), U"|)]}");
  };
  const bool after_group = operand.kind == TokenKind::close || operand.node.kind == NodeKind::characters;
  const char32_t next = reader.character(reader.character().size).value;
  const bool free = next == 0 || is_space(next) || is_in(next, U"|)]};") || reader.dialect.quotes_punctuation ||
                    operand.node.kind == NodeKind::characters;
  const bool clings = is_space(reader.previous()) ? after_group && reader.ahead(ends) : free;
  if (after_sign || operand.kind == TokenKind::postfix || !clings) return false;
  if (after_group || reader.dialect.signs == SignRole::mixed) return reader.take_postfix();
  if (!reader.dialect.compact) reader.item.oddness += odd::clinging_sign;
  return false;
}

/// The `^*` and `^{+}` of LaTeX.
bool take_raised_postfix(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool braced = reader.at("^{");
  const char32_t sign = reader.at("^") ? reader.byte(braced ? 2 : 1) : 0;
  if (!reader.dialect.latex || !is_in(sign, U"*+?") || !reader.after_operand() || (braced && reader.byte(3) != '}'))
    return false;
  reader.advance(braced ? 4 : 2);
  reader.push(TokenKind::postfix, begin, sign == '+' ? 1 : 0, sign == '?' ? 1 : unbounded);
  return true;
}

bool take_bar(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  if (dialect.bar != "|") {
    if (dialect.bar.empty() ||
        !(is_letter(widen(dialect.bar[0])) ? reader.take_word(dialect.bar) : reader.take(dialect.bar)))
      return false;
  } else if (reader.at("||") && !(reader.at("|||") && reader.after_operand())) {
    const bool slip = dialect.signs == SignRole::operators && reader.after_operand() &&
                      reader.tokens.back().node.quoted && reader.take("||");
    if (!slip) return false;
    reader.assume(reader.since(begin), "`||` is read as `|`. As a terminal it needs quotes.");
  } else if (reader.at("| |") && !dialect.quotes_punctuation && !reader.tokens.empty() &&
             reader.tokens.back().kind == TokenKind::bar) {
    return false;  // The second of `& | | | ^`.
  } else if (!reader.take_character('|') && !reader.take_character(U'∣') && !reader.take_character(U'│') &&
             !reader.take_character(U'¦')) {
    const bool escaped =
        (dialect.latex || dialect.document == Document::markdown) && (reader.take("\\|") || reader.take("&#124;"));
    if (!escaped && !reader.take_word("\\mid") && !reader.take_word("\\vert") && !reader.take_word("\\alt"))
      return false;
  }
  reader.push(TokenKind::bar, begin);
  return true;
}

/// An arrow inside a body: another way if it opens a line, and else a terminal or a slip.
bool take_inner_arrow(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  const bool opens_line = reader.indentation() >= 0;
  const bool strict = dialect.signs == SignRole::operators;
  const bool set_off = dialect.arrow.size() != 1 || strict || (opens_line && is_space(reader.character(1).value));
  if (!take_arrow(reader, set_off ? std::string_view(dialect.arrow) : "")) return false;
  const std::string_view sign = reader.text_since(begin);
  if (opens_line && sign == dialect.arrow) {
    reader.push(TokenKind::bar, begin);
  } else if (strict && sign == "->" && dialect.arrow == ":") {  // Lark names an alternative so.
    reader.skip_blanks();
    reader.take_while(is_word_character);
    reader.push_attachment(Attachment::alternative, begin);
  } else if (sign == "::=" || (strict && sign == dialect.arrow)) {
    reader.error(
        reader.since(begin),
        formatted("This `{}` stands inside a rule: begin the new rule on a line of its own, or quote it.", sign));
  } else {
    reader.push(reader.leaf(NodeKind::literal, begin));
    if (sign != dialect.arrow || sign == ":=") return true;
    reader.assume(reader.since(begin), formatted("This `{}` is read as a terminal. If it begins another rule, give "
                                                 "that rule a line of its own; if not, quote it.",
                                                 sign));
  }
  return true;
}

bool take_joiner(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.dialect.joiner == 0 || reader.at("..") || !reader.take_character(char32_t(reader.dialect.joiner)))
    return false;
  reader.push(TokenKind::comma, begin);
  return true;
}

bool take_dots(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.take(". . .")) {
    reader.assume(reader.since(begin), "`. . .` is read as `...`, and not as three terminals.");
  } else if (reader.at("..")) {
    reader.take_while([](char32_t c) { return c == '.'; });
  } else if (!reader.take("…") && !reader.take("．．．") && !reader.take_word("\\dots") &&
             !reader.take_word("\\ldots") && !reader.take_word("\\cdots")) {
    return false;
  }
  reader.push(TokenKind::dots, begin);
  return true;
}

bool take_bracket(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (!is_in(reader.peek(), U"()[]{}")) return false;
  if (reader.take("(opt)")) {
    reader.push(TokenKind::postfix, begin, 0, 1);
  } else if (reader.dialect.brackets != BracketRole::classes || reader.peek() != '[') {
    reader.take_bracket();
  } else if (const bool informal = reader.dialect.notation->is_informal();
             const auto set = take_character_class(reader, {.escapes = !informal, .codes = informal})) {
    reader.push(*set);
  } else {
    reader.error({begin, begin + 1}, "This `[` is not closed on its line: add `]`.");
    reader.take_rest_of_line();
    reader.push(reader.leaf(NodeKind::prose, begin));
  }
  return true;
}

void push_other_sign(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const Dialect& dialect = reader.dialect;
  if (!dialect.notation->is_informal() || (reader.peek() < ' ' && dialect.signs == SignRole::operators))
    return reader.reject_character("as a terminal it needs quotes");
  push_bare_sign(reader);
  const std::string_view sign = reader.text_since(begin);
  constexpr std::size_t longest_operator = 4;
  if (dialect.signs == SignRole::operators && sign != "$" && widen(sign[0]) < 0x80) {
    reader.assume(reader.since(begin), "A sign without quotes is read as a terminal here. Quote it to say so.");
  } else if (sign.size() > longest_operator) {
    reader.assume(reader.since(begin), formatted("{} is read as one terminal.", in_backticks(sign)));
  }
}

}  // namespace

void read_token(Reader& reader) {
  const bool strict = reader.dialect.signs == SignRole::operators;
  const bool counts = reader.dialect.quotes_punctuation ||
                      (!reader.tokens.empty() && reader.tokens.back().node.kind == NodeKind::characters);
  if (take_bar(reader) || take_joiner(reader) || take_raised_postfix(reader) ||
      (strict && (take_spelled_bracket(reader) || take_annotation(reader) || take_factor(reader))) ||
      take_dots(reader) || take_inner_arrow(reader) || take_symbol(reader) || take_action(reader) ||
      (counts && take_count(reader)) || take_bracket(reader) ||
      (strict ? take_operator(reader) : take_clinging_postfix(reader)))
    return;
  push_other_sign(reader);
}

void read_foreign_token(Reader& reader, std::string_view advice) {
  const std::uint32_t begin = reader.position();
  read_token(reader);
  reader.refuse(reader.since(begin),
                formatted("has no {}.{}{}", in_backticks(reader.text_since(begin)), advice.empty() ? "" : " ", advice));
}

}  // namespace gls::informal
