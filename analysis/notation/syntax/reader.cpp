#include "notation/syntax/reader.h"

#include <stdexcept>
#include "support/containers.h"
#include "support/format.h"
#include "text/invisible_characters.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A comment whose nesting never closes, as in `(* the sign (* *)`, ends at its first closer.
bool skip_nested_comment(Reader& reader, std::string_view opener, std::string_view closer) {
  const std::uint32_t begin = reader.position();
  for (int depth = 1; !reader.at_end();) {
    if (reader.take(closer)) {
      if (--depth == 0) return true;
    } else if (reader.take(opener)) {
      ++depth;
    } else {
      reader.advance();
    }
  }
  reader.move_to(begin);
  return reader.skip_past(closer);
}

/// `#` after a symbol is a comment sign, a terminal or the mark of an action. Words after it make it a comment.
bool at_hash_comment(Reader& reader) {
  const std::uint32_t begin = reader.position();
  const bool set_off = begin >= 2 && trim(reader.text({begin - 2, begin})).empty();
  if (!is_blank(reader.previous()) || !is_blank(reader.character(1).value)) return false;
  int letters = 0;
  bool word = false;
  bool bar = false;
  for (std::uint32_t i = 2; i < 200 && reader.byte(i) != 0 && !is_line_end(reader.byte(i)); ++i) {
    letters = is_lower(reader.byte(i)) || reader.byte(i) >= 0x80 ? letters + 1 : 0;
    word = word || letters >= (set_off ? 2 : 3);
    bar = bar || reader.byte(i) == '|' || (reader.dialect.padded_names && reader.byte(i) == '<');
  }
  return word && (set_off || !bar);
}

/// The `//` of `op -> / | // | %` and of `Rest -> // Atom Rest`.
bool at_listed_sign(Reader& reader) {
  if (!reader.at("//") || reader.indentation() >= 0) return false;
  const std::string_view before = trim_right(reader.text_since(0));
  const std::uint32_t begin = reader.position();
  const std::string_view line = reader.text(reader.take_rest_of_line());
  const std::string_view rest = line.substr(0, line.find(" |"));
  reader.move_to(begin);
  const bool opens_tail = rest.starts_with("// ") &&
                          (before.ends_with('|') || before.size() == reader.item.arrow.end) &&
                          !reader.item.arrow.empty() && split(rest).size() <= 3 &&
                          split(rest).back() == reader.text(reader.item.head.range);
  return opens_tail || reader.at("// |") || (before.ends_with('|') && reader.at("//") && is_line_end(reader.byte(2)));
}

/// An item gets one fault at a place, and one of each message.
void add_fault(Reader& reader, Problem::Kind kind, ByteRange range, std::string_view clause) {
  constexpr std::size_t most_problems = 10;
  std::vector<Problem>& problems = reader.item.problems;
  if (reader.dialect.rigour == Rigour::none || problems.size() >= most_problems) return;
  std::string message = formatted("{} {}", reader.dialect.notation->tool, clause);
  const auto is_same = [&](const Problem& other) {
    return other.kind == kind && (other.message == message || other.range.begin == range.begin);
  };
  if (!any_of(problems, is_same)) problems.push_back({kind, range, std::move(message), {}});
}

}  // namespace

Reader::Reader(std::string_view text, bool starts_line, const Dialect& file_dialect, Section section_before,
               std::vector<Token>& token_buffer)
    : Scanner(text, starts_line), dialect(file_dialect), section(section_before), tokens(token_buffer) {
  item.section_before = section_before;
  tokens.clear();
}

const PageMark* Reader::start_here() const {
  const auto found = std::partition_point(starts.begin(), starts.end(),
                                          [&](const PageMark& each) { return each.range.begin < offset + position(); });
  return found != starts.end() && found->range.begin == offset + position() ? &*found : nullptr;
}

void Reader::rewind(Mark to) {
  move_to(to.position);
  item.comments.resize(to.comments);
  item.problems.resize(to.problems);
  item.broken = to.broken;
  forget_invisible(to.position);
}

void Reader::skip_blanks() {
  if (dialect.rigour == Rigour::none) return Scanner::skip_blanks();
  for (Character next = character(); is_blank(next.value) || find_invisible(next.value) != nullptr;
       next = character()) {
    if (next.value != ' ' && next.value != '\t') note_invisible(position(), next);
    advance(next.size);
  }
}

void Reader::note_invisible(std::uint32_t at, Character found) {
  if (dialect.rigour == Rigour::none || is_in(found.value, dialect.notation->refusals.other_white_space)) return;
  forget_invisible(at);
  item.invisible_characters.push_back({at, at + found.size});
}

void Reader::forget_invisible(std::uint32_t from) {
  std::vector<ByteRange>& noted = item.invisible_characters;
  while (!noted.empty() && noted.back().begin >= from) noted.pop_back();
}

bool Reader::take_words(std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    if (word.empty() ? take_while(is_word_character).empty() : !take(trim(word))) return false;
    if (take_while(is_space).empty() && word.ends_with(' ')) return false;
  }
  return true;
}

bool Reader::at_words(std::initializer_list<std::string_view> words) {
  return ahead([&] { return take_words(words); });
}

bool Reader::skip_comment() {
  const char32_t first = byte();
  if (first != '/' && first != '#' && first != '(' && first != ';' && first != '-') return false;
  const std::uint32_t begin = position();
  const bool careful = comment_syntax.only_where_set_off;
  if (careful && first != ';' && !is_space(previous()) && !(at("//") && is_blank(character(2).value))) return false;
  if (careful && at_listed_sign(*this)) return false;
  const bool hash = comment_syntax.hash || (careful && first == '#' && (indentation() >= 0 || at_hash_comment(*this)));
  const auto never_closed = [&](std::string_view closer) {
    error({begin, begin + 2}, formatted("This comment is never closed: add `{}`.", closer));
    skip_to_end();
  };
  if (comment_syntax.slashes && take("/*")) {
    if (!(comment_syntax.nested ? skip_nested_comment(*this, "/*", "*/") : skip_past("*/"))) never_closed("*/");
  } else if (comment_syntax.pascal && at("(*") && byte(2) != ')' && !(careful && byte(2) == '|')) {
    advance(2);
    if (const bool closed = skip_nested_comment(*this, "(*", "*)"); !closed && careful) {
      move_to(begin);
      return false;
    } else if (!closed) {
      never_closed("*)");
    }
  } else if (comment_syntax.markup && at("--") && indentation() == 0) {
    if (!(take_word("--p") && skip_past("--/p"))) take_rest_of_line();
  } else if ((comment_syntax.slashes && at("//")) || (comment_syntax.semicolon && first == ';') ||
             (hash && first == '#' && !(comment_syntax.hash_codes && byte(1) == 'x' && is_hex_digit(byte(2))))) {
    const bool conditional = (at_word("#if") || at_word("#ifdef") || at_word("#ifndef")) && indentation() == 0;
    take_rest_of_line();
    if (conditional) assume(since(begin), "Conditions are not evaluated: the lines of every `#if` branch are read.");
  } else {
    return false;
  }
  item.comments.push_back(since(begin));
  return true;
}

Gap Reader::skip_trivia() {
  Gap gap;
  for (bool line_is_empty = false;;) {
    skip_blanks();
    if (is_line_end(byte())) {
      take_line_end();
      gap.blank_line = gap.blank_line || line_is_empty;
      gap.line_break = line_is_empty = true;
    } else if (skip_comment()) {
      line_is_empty = false;
    } else {
      return gap;
    }
  }
}

void Reader::finish_line() {
  const Mark start = mark();
  do {
    skip_blanks();
  } while (skip_comment());
  if (!take_line_end() && !at_end()) rewind(start);
}

void Reader::ignore_line() {
  item.ignored = true;
  item.extent = take_rest_of_line();
  refuse(item.extent, "does not take this line here. If it is a remark, make it a comment.");
  take_line_end();
}

void Reader::error(ByteRange range, std::string message, Problem::Kind kind) {
  if (!item.broken) item.problems.push_back({kind, range, std::move(message), {}});
  item.broken = true;
}

void Reader::refuse(ByteRange range, std::string_view clause) {
  add_fault(*this, Problem::Kind::refusal, range, clause);
}

void Reader::caution(ByteRange range, std::string_view clause) {
  add_fault(*this, Problem::Kind::caution, range, clause);
}

void Reader::assume(ByteRange range, std::string message, std::vector<Resolution> resolutions) {
  if (any_of(item.problems, [&](const Problem& problem) { return problem.message == message; })) return;
  item.problems.push_back({Problem::Kind::assumption, range, std::move(message), std::move(resolutions)});
}

void Reader::declare(Declaration::Kind kind, ByteRange range, std::string literal) {
  item.declarations.push_back({kind, range, std::string(text(range)), std::move(literal)});
}

Node Reader::leaf(NodeKind kind, std::uint32_t begin) const {
  Node node;
  node.kind = kind;
  node.range = node.mark = node.value = since(begin);
  return node;
}

void Reader::set_value(Node& node, std::string_view value) {
  if (value == this->value(node)) return;
  node.decoded = true;
  node.value = {size32(item.decoded), size32(item.decoded) + size32(value)};
  item.decoded += value;
}

Node Reader::character_set(CharacterSet set, std::uint32_t begin) {
  Node node = leaf(NodeKind::characters, begin);
  node.min = size32(item.character_sets);
  item.character_sets.push_back(std::move(set));
  return node;
}

void Reader::push(TokenKind kind, std::uint32_t begin, std::uint32_t min, std::uint32_t max, char bracket) {
  Token token{kind, leaf(NodeKind::literal, begin), bracket};
  token.node.min = min;
  token.node.max = max;
  tokens.push_back(token);
}

void Reader::push_attachment(Attachment kind, std::uint32_t begin) {
  Node node = leaf(NodeKind::attachment, begin);
  node.attachment = kind;
  push(node);
}

void Reader::take_bracket() {
  const std::uint32_t begin = position();
  const char32_t sign = peek();
  skip_character();
  const TokenKind kind = is_in(sign, U"([{") ? TokenKind::open : TokenKind::close;
  if (is_in(sign, U"()")) {
    push(kind, begin, 1, 1, '(');
  } else if (is_in(sign, U"[]")) {
    push(kind, begin, 0, 1, '[');
  } else {
    const bool group = dialect.braces == BracketRole::groups;
    push(kind, begin, group ? 1 : 0, group ? 1 : unbounded, '{');
  }
}

bool Reader::take_postfix() {
  const std::uint32_t begin = position();
  const char32_t sign = peek();
  if (!is_in(sign, U"*+?")) return false;
  skip_character();
  const bool lazy = take("?");
  push(TokenKind::postfix, begin, sign == '+' ? 1 : 0, sign == '?' ? 1 : unbounded);
  tokens.back().node.lazy = lazy;
  return true;
}

void Reader::reject_character(std::string_view advice) {
  const std::uint32_t begin = position();
  const char32_t sign = peek();
  skip_character();
  const std::string shown = sign < ' ' ? formatted("U+{:04X}", std::uint32_t{sign}) : in_backticks(text_since(begin));
  error(since(begin), formatted("{} is not expected here{}{}.", shown, advice.empty() ? "" : ": ", advice));
}

bool Reader::after_operand() const {
  if (tokens.empty()) return false;
  const Token& last = tokens.back();
  return last.kind == TokenKind::close || last.kind == TokenKind::postfix ||
         (last.kind == TokenKind::atom && last.node.kind != NodeKind::attachment);
}

void Reader::report_missing_arrow(const std::optional<Node>& name) {
  if (!name) {
    reject_character(formatted("a rule must begin with its name, and then `{}`", dialect.arrow));
    return;
  }
  item.head = *name;
  error(name->range,
        formatted("{} must be followed by `{}` to begin a rule.", in_backticks(value(*name)), dialect.arrow));
}

void Reader::keep_names_of_tokens() {
  for (const Token& token : tokens) {
    if (token.kind == TokenKind::atom && token.node.kind == NodeKind::name) item.nodes.push_back(token.node);
  }
}

void Reader::begin_rule(const Node& head, ByteRange arrow) {
  item.kind = section == Section::tokens ? ItemKind::token_rule : ItemKind::rule;
  item.head = head;
  item.arrow = arrow;
  item.extent.begin = head.range.begin;
  if (section == Section::preamble) section = Section::rules;
}

void Reader::end_rule() {
  item.extent.end = position();
  item.body = build_body(*this);
  item.has_pattern = any_of(tokens, [](const Token& token) { return token.node.kind == NodeKind::pattern; });
  const NodeId only = tokens.size() == 1 ? sole_element(item) : no_node;
  if (only != no_node && item[only].kind == NodeKind::pattern) item.kind = ItemKind::token_rule;
  finish_line();
}

Item Reader::finish() {
  // What the tool would say of a best guess is an echo of the syntax error.
  std::erase_if(item.problems, [&](const Problem& problem) {
    return item.broken && (problem.kind == Problem::Kind::refusal || problem.kind == Problem::Kind::caution);
  });
  forget_invisible(position());
  item.text = text({0, position()});
  item.section_after = section;
  item.examined = std::max(examined(), position());
  return std::move(item);
}

Item read_item_at(std::string_view view, std::uint32_t offset, const Dialect& dialect, const Page& page,
                  Section section, std::vector<Token>& tokens) {
  Reader reader(view.substr(offset), offset == 0 || is_line_end(widen(view[offset - 1])), dialect, section, tokens);
  reader.starts = page.starts;
  reader.offset = offset;
  dialect.notation->read_item(reader);
  if (reader.position() == 0 && !reader.at_end()) throw std::logic_error("a reader made no progress");
  return reader.finish();
}

}  // namespace gls
