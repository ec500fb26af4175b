// A production, which is a Java method whose body is an expansion:
//
//     int sum(int depth) : { Token t; } { LOOKAHEAD(2) t=<NUMBER> [ "+" sum(depth + 1) ] { return 0; } }
#include "notation/javacc/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls::javacc {
namespace {

using Kind = Declaration::Kind;

bool at_next(Reader& reader, std::string_view text) {
  return reader.ahead([&] { return take_next(reader, text); });
}

bool holds_nothing(std::string_view brackets) {
  return brackets.size() >= 2 && trim(brackets.substr(1, brackets.size() - 2)).empty();
}

/// JJTree's `#Name` or `#Name(condition)`. Returns the name.
std::optional<std::string_view> take_node_descriptor(Reader& reader) {
  if (!take_next(reader, "#")) return std::nullopt;
  const std::uint32_t begin = reader.position() - 1;
  reader.skip_trivia();
  const auto name = take_name(reader);
  if (!name) reader.error({begin, begin + 1}, "The name of a node must follow `#`.");
  if (has(reader.dialect, refuses_nodes))
    reader.refuse(reader.since(begin), "takes a node only from JJTree, in a `.jjt` file.");
  if (at_next(reader, "(")) {
    reader.skip_trivia();
    skip_java(reader, '(', ')');
  }
  return name ? reader.value(*name) : "";
}

/// They hold no braces, so a half-typed head is soon given up.
bool skip_parameters(Reader& reader) {
  for (int depth = 0; !reader.at_end() && !reader.at("{");) {
    depth += int{reader.at("(")} - int{reader.at(")")};
    skip_code_token(reader);
    if (depth == 0) return true;
  }
  return false;
}

struct Signature {
  Node name;
  bool is_code = false;
  /// It has more than `void name()`, or makes a node.
  bool decorated = false;
  ByteRange exceptions;
};

/// All before the `:` of a production, or before the `{` of one that is written in Java.
std::optional<Signature> take_signature(Reader& reader) {
  constexpr int most_pieces = 64;
  Signature signature;
  signature.is_code = reader.take_word("JAVACODE") || reader.take_word("CPPCODE");
  std::optional<Node> last;
  int words = 0;
  for (int pieces = 0; reader.skip_trivia(), !(last && reader.at("(")); ++pieces) {
    if (last && reader.value(*last) != "void") signature.decorated = true;
    if (last && is_listed(reader.value(*last), keywords)) return std::nullopt;
    const bool after_word =
        last && !is_listed(reader.value(*last), "public protected private const unsigned extends super");
    last = take_name(reader);
    words += last ? 1 : 0;
    // Only the name can follow a word of the type directly.
    if (last && after_word && !at_next(reader, "(")) return std::nullopt;
    const bool in_type = words > 0 && (is_in(reader.byte(), U".<>,?[]&*") || reader.at("::"));
    if (pieces == most_pieces || (!last && !in_type)) return std::nullopt;
    if (!last) reader.advance(reader.at("::") ? 2 : 1);
  }
  const std::uint32_t parameters = reader.position();
  if (words < 2 || !skip_parameters(reader)) return std::nullopt;
  note_invisible_in_java(reader, reader.since(parameters));
  signature.name = *last;
  signature.decorated = signature.decorated || !holds_nothing(reader.text_since(parameters));
  if (take_next(reader, "throws")) {
    signature.decorated = true;
    signature.exceptions = reader.since(reader.position() - size32(std::string_view("throws")));
    while (reader.skip_trivia(), take_name(reader) || reader.take(".") || reader.take(","))
      signature.exceptions.end = reader.position();
    if (reader.text(signature.exceptions) == "throws") return std::nullopt;
  }
  const auto node = take_node_descriptor(reader);
  if (node ? *node != "void" : has(reader.dialect, makes_nodes)) signature.decorated = true;
  return at_next(reader, signature.is_code ? "{" : ":") ? std::optional(signature) : std::nullopt;
}

class ExpansionReader {
 public:
  explicit ExpansionReader(Reader& reader) : reader_(reader), tokens_(reader.tokens) {}

  void run() {
    for (;;) {
      const Reader::Mark end = reader_.mark();
      const Gap gap = reader_.skip_trivia();
      const std::uint32_t begin = reader_.position();
      if (reader_.at_end() || (gap.line_break && at_next_part(reader_))) {
        reader_.rewind(end);
        return reader_.error(reader_.item.arrow, "This `{` is never closed: add `}`.");
      }
      if (open_tries_ == 0 && reader_.at("}")) {
        refuse_empty_way(begin);
        reader_.advance();
        reader_.item.terminator = reader_.since(begin);
        return;
      }
      read_token(begin);
    }
  }

 private:
  bool opens_way() const {
    return tokens_.empty() || tokens_.back().kind == TokenKind::bar || tokens_.back().kind == TokenKind::open;
  }
  bool follows_lookahead() const {
    return tokens_.back().node.kind == NodeKind::attachment && tokens_.back().node.attachment == Attachment::predicate;
  }

  void refuse_empty_way(std::uint32_t begin) {
    if (is_in(reader_.byte(), U"|)]},") && (opens_way() || follows_lookahead()))
      reader_.refuse({begin, begin + 1}, "has no empty alternatives. Write `{}`, or an option in `[ ]`.");
  }

  void read_token(std::uint32_t begin) {
    refuse_empty_way(begin);
    const char32_t first = reader_.peek();
    const bool after_group =
        !tokens_.empty() && tokens_.back().kind == TokenKind::close && tokens_.back().bracket == '(';
    if (first == '{') {
      push_action(begin);
    } else if (first == '}') {
      close_try(begin);
    } else if (take_assignment_through_cast()) {
      reader_.push_attachment(Attachment::label, begin);
    } else if (is_in(first, U"()[]")) {
      reader_.take_bracket();
    } else if (reader_.take("|")) {
      reader_.push(TokenKind::bar, begin);
    } else if (reader_.take_postfix()) {
      if (!after_group || tokens_.back().node.lazy)
        reader_.refuse(reader_.since(begin), "repeats only what stands in `( )`.");
    } else if (first == '<' || is_quote(first)) {
      push_token(begin);
    } else if (take_node_descriptor(reader_)) {
      reader_.push_attachment(Attachment::alternative, begin);
    } else if (const auto name = take_name(reader_)) {
      push_word(*name);
    } else {
      reader_.reject_character("as a terminal it needs quotes");
    }
  }

  void push_action(std::uint32_t begin) {
    skip_java(reader_, '{', '}');
    holds_nothing(reader_.text_since(begin)) ? reader_.push(reader_.leaf(NodeKind::empty, begin))
                                             : reader_.push_attachment(Attachment::action, begin);
  }

  /// `try { … }` is a group, between two attachments that keep rewrites away from it.
  void open_try(const Node& word) {
    reader_.push_attachment(Attachment::alternative, word.range.begin);
    take_next(reader_, "{");
    reader_.push(TokenKind::open, reader_.position() - 1, 1, 1, '{');
    ++open_tries_;
  }

  void close_try(std::uint32_t begin) {
    reader_.advance();
    reader_.push(TokenKind::close, begin, 1, 1, '{');
    --open_tries_;
    if (!at_next(reader_, "catch") && !at_next(reader_, "finally"))
      return reader_.refuse(reader_.since(begin), "needs a `catch` or a `finally` after `try`.");
    reader_.skip_trivia();
    const std::uint32_t handlers = reader_.position();
    for (bool catches = false; (catches = take_next(reader_, "catch")) || take_next(reader_, "finally");) {
      reader_.skip_trivia();
      if (catches) skip_java(reader_, '(', ')');
      reader_.skip_trivia();
      skip_java(reader_, '{', '}');
    }
    reader_.push_attachment(Attachment::alternative, handlers);
  }

  /// A token that is defined where it is used is only named: `parse` takes it by that name.
  void push_token(std::uint32_t begin) {
    std::vector<Token> pattern;
    std::swap(pattern, tokens_);
    const Expression expression = read_expression(reader_);
    std::swap(pattern, tokens_);
    const bool simple = pattern.size() == 1 && (pattern[0].node.quoted || pattern[0].node.angled);
    Node node = simple ? pattern[0].node : reader_.leaf(NodeKind::prose, begin);
    if (expression.name) {
      const bool literal = simple && node.kind == NodeKind::literal;
      reader_.declare(Kind::token, expression.name->range, literal ? std::string(reader_.value(node)) : "");
      node = *expression.name;
      node.angled = node.decorated = true;
    }
    if (expression.is_private) reader_.refuse(node.mark, "takes a private token only in a block of tokens.");
    for (const Token& part : pattern) {
      if (!part.node.angled || part.node.mark == node.mark) continue;
      reader_.declare(Kind::mention, part.node.mark);
      edit_details<Details>(reader_.item).looked_at.push_back(part.node);
    }
    // `<NAME>.image` gives a label the token's text.
    if (take_next(reader_, ".")) node.decorated = (reader_.skip_trivia(), take_name(reader_)).has_value();
    node.range = reader_.since(begin);
    reader_.push(node);
  }

  void push_lookahead(const Node& word) {
    const bool counts = opens_way();
    if (!take_next(reader_, "("))
      return reader_.error(word.range, "`LOOKAHEAD` needs a count, an expansion or a condition in `( )`.");
    if (at_next(reader_, ")")) reader_.refuse(word.range, "needs a count, an expansion or a condition in the `( )`.");
    if (++open_lookaheads_ > limits::nesting)
      return reader_.error(word.range, formatted("This is nested deeper than the limit of {}.", limits::nesting),
                           Problem::Kind::limit);
    std::vector<Token> outer;
    std::swap(outer, tokens_);
    const bool evaluated = read_lookahead(word);
    std::swap(outer, tokens_);
    --open_lookaheads_;
    if (!counts && !evaluated)
      reader_.caution(word.range, "heeds such a `LOOKAHEAD` only at the start of an alternative.");
    reader_.push_attachment(counts ? Attachment::predicate : Attachment::action, word.range.begin);
    tokens_.back().node.evaluated = evaluated;
  }

  /// Reads `2, expansion, { condition } )`, where each part may be missing. Returns whether there is a condition.
  bool read_lookahead(const Node& word) {
    const auto at_condition = [&] { return at_next(reader_, "{"); };
    bool more = !at_next(reader_, ")");
    if (more && (reader_.skip_trivia(), take_number(reader_))) more = take_next(reader_, ",");
    if (more && !at_condition()) {
      read_lookahead_expansion();
      more = take_next(reader_, ",");
    }
    const bool evaluated = more && at_condition();
    if (evaluated) {
      reader_.skip_trivia();
      skip_java(reader_, '{', '}');
    }
    if (more != evaluated || !at_next(reader_, ")"))
      reader_.refuse(word.range, "needs a count, an expansion and a `{ condition }` in this order, with `,` between.");
    while (!take_next(reader_, ")")) {
      if (take_next(reader_, ",")) continue;
      read_lookahead_expansion();
      if (at_next(reader_, ",") || at_next(reader_, ")")) continue;
      reader_.error(word.range, "This `(` is never closed: add `)`.");
      break;
    }
    for (const Token& token : tokens_) {
      if (token.kind != TokenKind::atom || token.node.kind != NodeKind::name || token.node.mark.empty()) continue;
      Node name = token.node;
      name.range = name.mark;
      reader_.declare(Kind::mention, name.range);
      // JavaCC does not look into a `LOOKAHEAD` within another.
      if (open_lookaheads_ == 1) edit_details<Details>(reader_.item).looked_at.push_back(name);
    }
    const std::size_t nodes = reader_.item.nodes.size();
    build_body(reader_);  // For its errors only.
    reader_.item.nodes.resize(nodes);
    return evaluated;
  }

  /// Up to a `,` or `)` of the `LOOKAHEAD`, or to where it surely is not closed.
  void read_lookahead_expansion() {
    const int outer_tries = open_tries_;
    for (int depth = 0;;) {
      const Reader::Mark end = reader_.mark();
      const bool line_break = reader_.skip_trivia().line_break;
      if (depth <= 0 && is_in(reader_.byte(), U",)")) return refuse_empty_way(reader_.position());
      if (reader_.at_end() || (reader_.at("}") && open_tries_ == outer_tries) ||
          (line_break && at_next_part(reader_))) {
        open_tries_ = outer_tries;
        return reader_.rewind(end);
      }
      depth += int{is_in(reader_.byte(), U"([")} - int{is_in(reader_.byte(), U")]")};
      read_token(reader_.position());
    }
  }

  /// The rest of `t =`, `this.last =` or `list[0] =`.
  bool take_assignment() {
    const Reader::Mark start = reader_.mark();
    for (int pieces = 0; pieces < 16; ++pieces) {
      reader_.skip_trivia();
      if (reader_.take("=")) return true;
      const bool member = reader_.take(".") && (reader_.skip_trivia(), take_name(reader_));
      const bool call = !member && reader_.at("(") && skip_code_block(reader_, '(', ')') && at_next(reader_, ".");
      if (!member && !call && !(reader_.at("[") && skip_code_block(reader_, '[', ']'))) break;
    }
    reader_.rewind(start);
    return false;
  }

  /// `((Call) node).name =`, which begins like a group.
  bool take_assignment_through_cast() {
    if (!reader_.at_words({"(", "(", "", ")"})) return false;
    const Reader::Mark start = reader_.mark();
    if (skip_code_block(reader_, '(', ')') && at_next(reader_, ".") && take_assignment()) return true;
    reader_.rewind(start);
    return false;
  }

  void push_word(Node name) {
    const std::string_view word = reader_.value(name);
    if (word == "LOOKAHEAD") return push_lookahead(name);
    if (word == "try" && at_next(reader_, "{")) return open_try(name);
    if (take_assignment()) {
      reader_.push_attachment(Attachment::label, name.range.begin);
      const bool fits =
          reader_.ahead([&] { return reader_.skip_trivia(), is_in(reader_.byte(), U"<\"") || take_name(reader_); });
      if (!fits) reader_.refuse(tokens_.back().node.range, "assigns only a token or the result of a production.");
      return;
    }
    // `list<Name>()`
    const bool has_type_arguments =
        reader_.at("<") && reader_.ahead([&] { return reader_.skip_past_on_line(">") && reader_.at("("); });
    if (has_type_arguments) reader_.skip_past_on_line(">");
    if (has_type_arguments && has(reader_.dialect, for_jjtree))
      reader_.refuse(reader_.since(name.range.end), "takes type arguments only in a `.jj` file, not in JJTree.");
    if (at_next(reader_, "(")) {
      reader_.skip_trivia();
      const std::uint32_t arguments = reader_.position();
      skip_java(reader_, '(', ')');
      name.decorated = has_type_arguments || !holds_nothing(reader_.text_since(arguments));
      name.range.end = reader_.position();
    } else {
      reader_.error(name.range,
                    formatted("Write `{0}()` for a production, or `<{0}>` for a token.", abbreviated(word)));
    }
    reader_.push(name);
  }

  Reader& reader_;
  std::vector<Token>& tokens_;
  int open_tries_ = 0;
  std::uint32_t open_lookaheads_ = 0;
};

}  // namespace

bool at_production(Reader& reader) {
  const std::size_t declarations = reader.item.declarations.size();
  const bool found = reader.ahead([&] { return take_signature(reader); });
  reader.item.declarations.resize(declarations);
  return found;
}

bool read_production(Reader& reader) {
  if (!at_production(reader)) return false;
  const std::uint32_t begin = reader.position();
  const Signature signature = *take_signature(reader);
  const std::string fault = find_fault(reader.value(signature.name), true);
  if (!fault.empty()) reader.refuse(signature.name.range, formatted("does not take this name: {}.", fault));
  if (signature.is_code) {
    // What it takes is up to its code, so it counts as a terminal.
    reader.declare(Kind::token, signature.name.range);
    reader.skip_trivia();
    skip_java(reader, '{', '}');
    return true;
  }
  take_next(reader, ":");
  reader.skip_trivia();
  const std::uint32_t variables = reader.position();
  skip_java(reader, '{', '}');
  const bool has_variables = !holds_nothing(reader.text_since(variables));
  const bool opened = take_next(reader, "{");
  if (!opened)
    reader.error(signature.name.range, "A production needs `{}` for its variables, and then its expansion in `{ }`.");
  reader.begin_rule(signature.name, reader.since(reader.position() - 1));
  reader.item.extent.begin = begin;
  reader.item.decorated = signature.decorated || has_variables;
  if (!signature.exceptions.empty()) edit_details<Details>(reader.item).exceptions = signature.exceptions;
  ExpansionReader(reader).run();
  reader.end_rule();
  return true;
}

}  // namespace gls::javacc
