// From the tokens of a rule's body to its tree, for every notation. After a fault it goes on with the likeliest
// reading, so that the rule stays defined and the rest of the grammar keeps its sets.
#include <span>

#include "notation/syntax/reader.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

class BodyBuilder {
 public:
  explicit BodyBuilder(Reader& reader) : reader_(reader), nodes_(reader.item.nodes) {}

  NodeId build() {
    merge_ranges();
    drop_leading_bar();
    nodes_.reserve(tokens_.size() + 2);
    return choice(reader_.item.arrow, 0);
  }

 private:
  /// A node under construction and its children so far.
  struct Parent {
    Node node;
    NodeId last = no_node;
  };

  bool at(TokenKind kind) const { return next_ < tokens_.size() && tokens_[next_].kind == kind; }
  bool at_operand() const {
    return at(TokenKind::atom) || at(TokenKind::open) || at(TokenKind::prefix) || at(TokenKind::negation);
  }
  std::string shown(const Token& token) const { return in_backticks(reader_.text(token.node.range)); }

  NodeId add(const Node& node) {
    nodes_.push_back(node);
    return size32(nodes_) - 1;
  }

  static Parent parent(NodeKind kind, ByteRange mark) {
    Parent result;
    result.node.kind = kind;
    result.node.mark = mark;
    result.node.range = {mark.end, mark.end};
    return result;
  }

  void adopt(Parent& parent, NodeId child) {
    if (parent.last == no_node) {
      parent.node.first_child = child;
      parent.node.range.begin = nodes_[child].range.begin;
    } else {
      nodes_[parent.last].next_sibling = child;
    }
    parent.last = child;
    parent.node.range.end = nodes_[child].range.end;
  }

  /// The node of an operator that stands before or after its operand.
  NodeId apply(NodeKind kind, const Token& sign, NodeId operand) {
    Parent result = parent(kind, sign.node.range);
    adopt(result, operand);
    Node& node = result.node;
    node.range = {std::min(node.range.begin, node.mark.begin), std::max(node.range.end, node.mark.end)};
    node.min = sign.node.min;
    node.max = sign.node.max;
    node.lazy = sign.node.lazy;
    node.comma_separated = sign.node.comma_separated;
    if (node.min > limits::repetition_count || (node.max != unbounded && node.max > limits::repetition_count)) {
      reader_.error(node.mark, formatted("This count is over the limit of {} repetitions.", limits::repetition_count),
                    Problem::Kind::limit);
      node.min = std::min(node.min, 1U);
      node.max = unbounded;
    } else if (node.min > node.max) {
      reader_.error(node.mark, "The least number of repetitions is greater than the greatest: swap them.");
      node.max = node.min;
    }
    return add(node);
  }

  std::optional<char32_t> single_character(std::size_t index) const {
    if (index >= tokens_.size() || tokens_[index].kind != TokenKind::atom) return std::nullopt;
    const Node& node = tokens_[index].node;
    if (node.kind != NodeKind::literal || !is_single_character(reader_.value(node))) return std::nullopt;
    const char32_t character = first_character(reader_.value(node)).value;
    return character == replacement_character && node.max != 0 ? node.max : character;
  }

  /// `"a" … "z"`, `"a" | … | "z"` and `"a" | "b" | … | "z"` hold a set of characters.
  void merge_ranges() {
    if (!any_of(tokens_, [](const Token& token) { return token.kind == TokenKind::dots; })) return;
    std::vector<Token> merged;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const auto is = [&](std::size_t ahead, TokenKind kind) {
        return i + ahead < tokens_.size() && tokens_[i + ahead].kind == kind;
      };
      const bool listed = is(1, TokenKind::bar) && is(2, TokenKind::dots) && is(3, TokenKind::bar);
      const std::size_t last = i + (listed ? 4 : 2);
      const auto from = single_character(i);
      const auto to = single_character(last);
      if (!(listed || is(1, TokenKind::dots)) || !from || !to) {
        merged.push_back(tokens_[i]);
        continue;
      }
      Node set = reader_.character_set({*from, *to}, 0);
      set.range = set.mark = set.value = {tokens_[i].node.range.begin, tokens_[last].node.range.end};
      if (*from > *to && reader_.dialect.notation->refusals.takes_empty_ranges) {
        reader_.caution(set.range, "finds no character in this range, as its first comes after its last.");
      } else if (*from > *to) {
        reader_.error(set.range, "This range is empty: its first character comes after its last.");
      }
      merged.push_back({TokenKind::atom, set, 0});
      i = last;
    }
    tokens_ = std::move(merged);
  }

  /// A bar that opens a body may be a matter of layout only.
  void drop_leading_bar() {
    if (!at(TokenKind::bar) || reader_.dialect.leading_bar_is_empty) return;
    if (trim(reader_.text({reader_.item.arrow.end, tokens_[0].node.range.begin})).empty()) ++next_;
  }

  NodeId choice(ByteRange opener, std::uint32_t depth) {
    Parent result = parent(NodeKind::choice, opener);
    adopt(result, sequence(next_ > 0 ? tokens_[next_ - 1].node.range : opener, depth));
    while (at(TokenKind::bar)) {
      const ByteRange bar = tokens_[next_++].node.range;
      adopt(result, sequence(bar, depth));
    }
    return add(result.node);
  }

  NodeId sequence(ByteRange mark, std::uint32_t depth) {
    Parent result = parent(NodeKind::sequence, mark);
    while (next_ < tokens_.size() && !at(TokenKind::bar) && !(at(TokenKind::close) && depth > 0)) {
      if (at_operand()) {
        adopt(result, term(depth));
        continue;
      }
      const Token& token = tokens_[next_++];
      if (token.kind == TokenKind::close) {
        reader_.error(token.node.range, formatted("{} closes nothing: remove it, or quote it.", shown(token)));
      } else if (token.kind == TokenKind::dots) {
        reader_.error(token.node.range, formatted("{} needs a single character on each side.", shown(token)));
      } else if (token.kind != TokenKind::comma || result.last == no_node) {
        reader_.error(token.node.range,
                      formatted("{} needs a symbol before it; as a terminal it needs quotes.", shown(token)));
      } else if (!at_operand()) {
        reader_.error(token.node.range, formatted("A symbol must follow {}.", shown(token)));
      }
    }
    return add(result.node);
  }

  NodeId term(std::uint32_t depth) {
    NodeId result = factor(depth);
    while (at(TokenKind::minus) && descend(depth)) {
      const Token& sign = tokens_[next_++];
      if (!expect_operand(sign)) break;
      Parent difference = parent(NodeKind::difference, sign.node.range);
      adopt(difference, result);
      adopt(difference, factor(depth));
      result = add(difference.node);
    }
    return result;
  }

  NodeId factor(std::uint32_t depth) {
    NodeId result = primary(depth);
    while (at(TokenKind::postfix) && nodes_[result].kind != NodeKind::attachment && descend(depth)) {
      result = apply(NodeKind::repeat, tokens_[next_++], result);
    }
    return result;
  }

  NodeId primary(std::uint32_t depth) {
    const Token& token = tokens_[next_++];
    if (token.kind == TokenKind::atom) return add(token.node);
    if (!descend(depth) || (token.kind != TokenKind::open && !expect_operand(token))) {
      Node nothing = token.node;
      nothing.kind = NodeKind::empty;
      return add(nothing);
    }
    if (token.kind == TokenKind::open) return group(token, depth);
    return apply(token.kind == TokenKind::prefix ? NodeKind::repeat : NodeKind::complement, token, primary(depth));
  }

  NodeId group(const Token& open, std::uint32_t depth) {
    const NodeId inner = choice(open.node.range, depth);
    const char closer = open.bracket == '(' ? ')' : open.bracket == '[' ? ']' : '}';
    nodes_[inner].bracketed = true;
    nodes_[inner].range.begin = open.node.range.begin;
    if (at(TokenKind::close)) {
      const Token& close = tokens_[next_++];
      nodes_[inner].range.end = close.node.range.end;
      if (close.bracket != open.bracket) {
        reader_.error(close.node.range,
                      formatted("{} does not match {}: write `{}`.", shown(close), shown(open), closer));
      }
    } else {
      reader_.error(open.node.range, formatted("This {} is never closed: add `{}`.", shown(open), closer));
    }
    if (open.node.min == 1 && open.node.max == 1) return inner;

    const NodeId repeat = apply(NodeKind::repeat, open, inner);
    nodes_[repeat].bracketed = true;
    // `[ a ]...` and `{ a }*` are one loop, `{ a }+` is a loop that runs at least once.
    if (at(TokenKind::postfix) && tokens_[next_].node.max == unbounded) {
      const Node& sign = tokens_[next_++].node;
      nodes_[repeat].min = open.bracket == '{' ? std::min(sign.min, 1U) : 0;
      nodes_[repeat].max = unbounded;
      nodes_[repeat].range.end = sign.range.end;
    }
    return repeat;
  }

  bool expect_operand(const Token& sign) {
    if (!at_operand()) reader_.error(sign.node.range, formatted("A symbol must follow {}.", shown(sign)));
    return at_operand();
  }

  /// Counts a level of nesting. Past the limit, the rest of the body is dropped.
  bool descend(std::uint32_t& depth) {
    // Operators after an operand deepen the tree from above, so they are counted apart from the way down.
    const bool above = at(TokenKind::postfix) || at(TokenKind::minus);
    stacked_ += above && next_ > 0 && tokens_[next_ - 1].kind == TokenKind::postfix ? 1 : 0;
    stacked_ += at(TokenKind::minus) && depth > 0 ? 1 : 0;
    if (++depth <= limits::nesting && stacked_ <= 4 * limits::nesting) return true;
    reader_.error(tokens_[next_ - 1].node.range,
                  formatted("This is nested deeper than the limit of {}.", limits::nesting), Problem::Kind::limit);
    next_ = tokens_.size();
    return false;
  }

  Reader& reader_;
  std::vector<Node>& nodes_;
  std::vector<Token>& tokens_ = reader_.tokens;
  std::size_t next_ = 0;
  std::uint32_t stacked_ = 0;
};

}  // namespace

NodeId build_body(Reader& reader) { return BodyBuilder(reader).build(); }

}  // namespace gls
