// The one reader of hand-written files. The dialect says what their signs mean, and the page where their items begin.
//
//     E -> T E' | ε        <list> ::= <item> [ { , <item> }... ]        list = "[", [ item, { ",", item } ], "]" ;
#include "notation/informal/body_tokens.h"
#include "notation/informal/heads.h"
#include "notation/informal/informal.h"
#include "notation/informal/spelled_tokens.h"
#include "notation/informal/symbols.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls::informal {
namespace {

/// A name and the file's own arrow.
bool at_rule(Reader& reader) {
  return reader.ahead([&] {
    const std::uint32_t begin = reader.position();
    const auto head = take_head(reader);
    return head && !head->arrow.empty() && !has_line_break(reader.text_since(begin)) &&
           reader.text(head->arrow) == reader.dialect.arrow;
  });
}

bool take_terminator(Reader& reader) {
  const Dialect& dialect = reader.dialect;
  const char32_t sign = reader.peek();
  if (!is_in(sign, U";.,") || reader.at("..") || reader.at(". . .")) return false;
  // Where terminals are quoted, a bare `;` or `.` can be nothing else, whatever the other rules end in.
  const bool wildcard = dialect.terminator != '.' && (reader.section == Section::tokens || dialect.arrow != "=");
  const bool sure = dialect.signs == SignRole::operators && (sign == ';' || (sign == '.' && !wildcard));
  const std::uint32_t begin = reader.position();
  const bool ends = sure || reader.ahead([&] {
    reader.skip_character();
    const bool line_break = reader.skip_trivia().line_break;
    const bool own = sign == char32_t(dialect.terminator);
    if (reader.at_end() || line_break) return own && (reader.at_end() || reader.start_here() != nullptr);
    return (own || (is_plain_arrow(dialect.arrow) && dialect.arrow != ":=")) && at_rule(reader);
  });
  if (!ends) return false;
  reader.skip_character();
  reader.item.terminator = reader.since(begin);
  return true;
}

/// `###name###`, where `#` would else begin a comment.
bool take_hashed_mark(Reader& reader) {
  const std::uint32_t begin = reader.position();
  reader.skip_blanks();
  const ByteRange opener = reader.take_while([](char32_t c) { return c == '#'; });
  const bool marked = !opener.empty() && !reader.take_while(is_letter).empty() && reader.take(reader.text(opener));
  marked ? reader.push_attachment(Attachment::action, opener.begin) : reader.move_to(begin);
  return marked;
}

void read_body(Reader& reader) {
  take_whole_body(reader);
  for (;;) {
    if (reader.comment_syntax.hash && take_hashed_mark(reader)) continue;
    const Reader::Mark end = reader.mark();
    const bool line_break = reader.skip_trivia().line_break;
    if (reader.at_end() || (line_break && reader.start_here() != nullptr)) {
      reader.rewind(end);
      break;
    }
    if (take_terminator(reader)) break;
    read_token(reader);
  }
  std::vector<Token>& tokens = reader.tokens;
  if (reader.dialect.wrapped && tokens.size() >= 2 && tokens.front().bracket == '[' && tokens.back().bracket == '[') {
    tokens.pop_back();
    tokens.erase(tokens.begin());
  }
  settle_body(reader);
}

void read_declaration(Reader& reader) {
  const std::uint32_t begin = reader.position();
  if (reader.take("<?TOKENS?>") || reader.take_word("@terminals")) {
    reader.section = Section::tokens;
  } else if (reader.take_word("@pass") || reader.take_word("%ignore")) {
    // What is skipped may be a name or any expression, so the line is a token rule of its own.
    reader.begin_rule(reader.leaf(NodeKind::name, begin), {reader.position(), reader.position()});
    reader.item.kind = ItemKind::token_rule;
    reader.item.skipped = true;
    read_body(reader);
    return reader.end_rule();
  } else if (take_token_statement_head(reader)) {
    read_body(reader);
  } else if (reader.move_to(begin); !reader.at("<?") || !reader.skip_past("?>")) {
    reader.take_rest_of_line();
  }
  reader.finish_line();
}

/// A body of nothing is the empty string in ISO and W3C; in Go's form, or with a comment in its place, it is a token
/// that is defined elsewhere.
void classify_special_bodies(Reader& reader) {
  Item& item = reader.item;
  const auto comment_says = [&](std::string_view words) {
    return any_of(item.comments, [&](ByteRange comment) {
      return comment.begin > item.arrow.begin && includes(lower_case(reader.text(comment)), words);
    });
  };
  if (comment_says("ws: definition")) item.skipped = true;
  if (item.kind == ItemKind::token_rule && reader.tokens.size() == 1 && reader.text(reader.tokens[0].node.range) == "$")
    reader.declare(Declaration::Kind::end_token, item.head.mark);
  if (!reader.tokens.empty() || item.kind != ItemKind::rule) return;
  const std::string name = lower_case(reader.value(item.head));
  for (const std::string_view word : {"empty", "epsilon", "nothing", "ε", "λ"}) {
    if (comment_says(word) || includes(name, word)) return;
  }
  const Dialect& dialect = reader.dialect;
  if (comment_says("") || dialect.terminator == '.' ||
      (dialect.arrow == "::=" && dialect.brackets == BracketRole::operators)) {
    item.kind = ItemKind::token_rule;
    reader.assume(
        item.head.range,
        "A rule with no body is read as a token that is defined elsewhere. For the empty string, write `ε` or `\"\"`.");
  }
}

void read_rule(Reader& reader, const Head& head, bool half_arrow) {
  const std::string& arrow = reader.dialect.arrow;
  reader.begin_rule(head.name, head.arrow);
  read_body(reader);
  const bool pattern = reader.tokens.size() == 1 && reader.tokens[0].node.kind == NodeKind::pattern;
  if (half_arrow && !pattern) {
    reader.error({head.name.range.begin, head.arrow.end}, formatted("{} must be followed by `{}` to begin a rule.",
                                                                    in_backticks(reader.text(head.name.range)), arrow));
  }
  reader.end_rule();
  if (reader.dialect.notation == &ebnf) classify_special_bodies(reader);
  if (reader.item.kind == ItemKind::rule) reader.item.spelling_hint = find_spelling_hint(reader);
}

}  // namespace

void read_item(Reader& reader) {
  using Kind = PageMark::Kind;
  reader.comment_syntax = comment_syntax_of(reader.dialect);
  reader.skip_trivia();
  if (reader.at_end()) return;
  const PageMark* start = reader.start_here();
  // Only after a terminator does an item begin where the page has no mark.
  const Kind kind = start != nullptr ? start->kind : at_rule(reader) ? Kind::rule : Kind::slip;
  if (kind == Kind::declaration) return read_declaration(reader);
  if (const auto head = kind <= Kind::half_rule ? take_head(reader) : std::nullopt)
    return read_rule(reader, *head, kind == Kind::half_rule);
  if (const auto name = kind == Kind::start_symbol || kind == Kind::possible_start ? take_name(reader) : std::nullopt) {
    reader.declare(kind == Kind::start_symbol ? Declaration::Kind::start : Declaration::Kind::possible_start,
                   name->mark);
    return reader.finish_line();
  }
  read_broken_rule(reader, [&] { return reader.start_here() == nullptr; });
}

}  // namespace gls::informal
