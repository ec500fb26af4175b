// The one syntax tree of all notations.
//
// A file is a series of items that tile its text. An item is a rule or a declaration, with the comments above it and
// the rest of its last line. All its positions count from its own first byte and it holds its own text, so an edit
// elsewhere leaves it valid, and snapshots share it.
//
// A rule's body is a choice, and every child of a choice is a sequence, even where there is only one of either.
#pragma once

#include <any>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <optional>
#include "text/byte_range.h"
#include "text/character_set.h"

namespace gls {

using NodeId = std::uint32_t;
inline constexpr NodeId no_node = UINT32_MAX;
inline constexpr std::uint32_t unbounded = UINT32_MAX;

enum class NodeKind : std::uint8_t {
  choice,
  sequence,
  repeat,      ///< Its child, `min` to `max` times.
  difference,  ///< What its first child matches and its second does not.
  complement,  ///< Any one token or character but those of its child, if it has one.
  name,
  literal,
  characters,  ///< One character of a set.
  prose,       ///< A terminal that is described in words.
  pattern,     ///< A regular expression.
  empty,
  attachment,  ///< Text that matches nothing and that we keep as it is.
};

enum class Attachment : std::uint8_t {
  action,
  predicate,    ///< Also a resolver: it settles the choice that it stands in.
  label,        ///< Of the element after it.
  alternative,  ///< Said of a whole alternative: `#Label`, `%prec`, `<assoc=right>`.
};

struct Node {
  NodeKind kind = NodeKind::empty;
  Attachment attachment = Attachment::action;
  bool quoted = false;
  bool angled = false;
  bool ignores_case = false;
  /// A literal that is another token than the same text in other quotes: Bison's "a" is not its 'a'.
  bool apart = false;
  /// A choice in brackets, or a repeat that is written as brackets.
  bool bracketed = false;
  bool lazy = false;
  /// A repeat with commas between its elements, as HTTP's `1#item`.
  bool comma_separated = false;
  /// A predicate that runs code, and does not only look at the tokens ahead.
  bool evaluated = false;
  /// A symbol whose range takes in arguments, attributes or a named reference.
  bool decorated = false;
  /// A symbol whose range takes in the markup of a document, and that is shown by its value.
  bool marked_up = false;
  /// `value` counts in Item::decoded and not in the text.
  bool decoded = false;
  ByteRange range;
  /// A name without its brackets and arguments; the operator of a repeat or difference; the opening bracket of a
  /// choice; the `|`, arrow or bracket before a sequence.
  ByteRange mark;
  ByteRange value;
  /// For `characters`, `min` is the index in Item::character_sets. For a literal, `max` may be its last character,
  /// which `value` cannot hold if it is half of a surrogate pair.
  std::uint32_t min = 0;
  std::uint32_t max = 0;
  NodeId first_child = no_node;
  NodeId next_sibling = no_node;

  bool is_code() const {
    return kind == NodeKind::attachment && (attachment == Attachment::action || attachment == Attachment::predicate);
  }
};

/// One way to settle a doubt: a directive to write into the file.
struct Resolution {
  std::string title;
  std::string directive;
  bool operator==(const Resolution&) const = default;
};

struct Problem {
  enum class Kind : std::uint8_t {
    syntax,
    assumption,
    limit,
    refusal,  ///< We can read it, but the notation's tool does not take it.
    caution,  ///< The tool takes it, but does not do what it seems to say.
  };
  Kind kind = Kind::syntax;
  ByteRange range;
  std::string message;
  std::vector<Resolution> resolutions;
};

/// How two operators of one precedence group.
enum class Associativity : std::uint8_t {
  left,
  right,
  none,       ///< They may not be chained.
  unsettled,  ///< It is a conflict.
};

/// A name outside the rules' bodies.
struct Declaration {
  enum class Kind : std::uint8_t {
    start,
    possible_start,  ///< A lone word above the rules: the start symbol if it names a rule, else a title.
    token,
    end_token,  ///< A token that stands for the end of input.
    precedence,
    known,    ///< It makes a name known without defining it, as `%prec` does.
    synonym,  ///< `literal` is another spelling of the literal whose key is `name`.
    ignore_case,
    parser_only,  ///< ANTLR's `parser grammar`.
    mode,         ///< The token rules from here on belong to this mode of the lexer.
    import,
    vocabulary,
    mention,      ///< A use that the sets know nothing of, as in code.
    rank_of_way,  ///< The alternative around it has the precedence of the token whose key is in `literal`.
    /// The tool fails unless it finds just `number` conflicts with a shift, or between reductions: in the file, or in
    /// the alternative around it. `literal` has the digits, with which the range ends.
    expected_conflicts,
    expected_reductions,
    /// `literal` is glr, ielr, canonical-lr, keep-unreachable-states, default-prec, no-default-prec, prechigh or
    /// preclow.
    parser_option,
    described,  ///< It says something of a name and does not use it, as `%type` does.
  };
  Kind kind = Kind::mention;
  ByteRange range;
  std::string name;
  /// The key of the literal that is another spelling of a token, or that a precedence is given to.
  std::string literal;
  /// Of a precedence.
  Associativity associativity = Associativity::left;
  std::uint32_t number = 0;

  bool states_conflicts() const { return kind == Kind::expected_conflicts || kind == Kind::expected_reductions; }
  /// Whether `name` is that of a rule or token, and not of a file or an option.
  bool names_symbol() const {
    return !name.empty() && kind != Kind::import && kind != Kind::vocabulary && kind != Kind::ignore_case &&
           kind != Kind::parser_only && kind != Kind::synonym && kind != Kind::mode;
  }
};

/// The name of a mode that stands for all.
inline constexpr std::string_view every_mode = "*";

/// What a lexer does when a token rule's match has passed an attachment.
struct TokenAction {
  enum class Kind : std::uint8_t {
    skip,
    hide,    ///< The token goes to a channel that the parser does not see.
    more,    ///< The text becomes the beginning of the next token.
    retype,  ///< It is the token that `argument` names.
    enter_mode,
    push_mode,
    pop_mode,
    context,  ///< What is matched after this is no part of the token.
  };
  Kind kind = Kind::skip;
  std::string argument;
  /// Where the attachment begins, if it is not done at the end of the rule.
  std::optional<std::uint32_t> at;
};

/// How far reading has come: all that a reader knows of the text before an item.
enum class Section : std::uint8_t { preamble, declarations, character_sets, tokens, pragmas, rules, epilogue };

enum class ItemKind : std::uint8_t {
  other,
  rule,
  token_rule,  ///< It defines a terminal.
};

struct Item {
  class Children {
   public:
    struct Iterator {
      using difference_type = std::ptrdiff_t;
      using value_type = NodeId;
      using pointer = const NodeId*;
      using reference = NodeId;
      using iterator_category = std::input_iterator_tag;
      const Node* nodes;
      NodeId id;
      NodeId operator*() const { return id; }
      Iterator& operator++() {
        id = nodes[id].next_sibling;
        return *this;
      }
      bool operator==(const Iterator& other) const { return id == other.id; }
    };
    Children(const Node* nodes, NodeId first) : nodes_(nodes), first_(first) {}
    Iterator begin() const { return {nodes_, first_}; }
    Iterator end() const { return {nodes_, no_node}; }

   private:
    const Node* nodes_;
    NodeId first_;
  };

  std::string text;
  ItemKind kind = ItemKind::other;
  /// A token rule that only other token rules use, and one whose tokens are dropped.
  bool fragment = false;
  bool skipped = false;
  /// A token rule with an action that no regular expression can stand for.
  bool modal = false;
  /// A rule that has parameters, results or actions outside its body.
  bool decorated = false;
  /// It has a syntax error; the tree is the best guess.
  bool broken = false;
  /// Text that was passed over as a title or prose.
  bool ignored = false;
  bool has_pattern = false;
  /// A token rule that is just a literal, but that the literal in a rule does not stand for.
  bool keeps_literal = false;
  /// Of a token rule, where it overrules what the file says.
  std::optional<bool> ignores_case;
  /// It says that it adds alternatives to a rule that is defined elsewhere, as ABNF's `=/` does.
  bool extends = false;
  /// Why it may be a part of a token: it has telling words, or a class, a range or a list of characters.
  enum class Spelling : std::uint8_t { none, by_its_words, of_characters } spelling_hint = Spelling::none;
  /// A token rule that is written like any other rule.
  bool spelled_token = false;
  /// How much of it looks wrong in the reading at hand, in the units of informal/weights.h.
  int oddness = 0;

  /// The rule's name, as a node of kind `name`. A line that failed to be a rule has one too, and its names as nodes.
  Node head;
  ByteRange arrow;
  ByteRange terminator;
  /// From the first to the last token, without the comments around.
  ByteRange extent;
  NodeId body = no_node;
  /// Children come before their parents, and leaves in the order of the text.
  std::vector<Node> nodes;
  std::string decoded;
  std::vector<CharacterSet> character_sets;
  /// With the text that was passed over.
  std::vector<ByteRange> comments;
  /// Each character between its tokens that looks like white space, but that the tool does not take for that.
  std::vector<ByteRange> invisible_characters;
  /// That of the document, apart from what belongs to a symbol.
  std::vector<ByteRange> markup;
  /// Actions that stand outside the body, such as ANTLR's `@after { … }`.
  std::vector<ByteRange> code;
  std::vector<Declaration> declarations;
  std::vector<TokenAction> actions;
  std::vector<Problem> problems;
  /// What else the notation's own checks need, in a type of its own. See details_of().
  std::any details;

  Section section_before = Section::preamble;
  Section section_after = Section::preamble;
  /// The reader looked at the bytes before this one: an edit past them cannot change the item.
  std::uint32_t examined = 0;

  const Node& operator[](NodeId id) const { return nodes[id]; }
  Children children(NodeId id) const { return {nodes.data(), nodes[id].first_child}; }
  std::string_view source(const Node& node) const { return node.range.in(text); }
  /// A name without brackets, a literal without quotes and escapes, a pattern without slashes.
  std::string_view value(const Node& node) const { return node.value.in(node.decoded ? decoded : text); }
  /// As it is written, without the markup of a document.
  std::string_view spelling(const Node& node) const { return node.marked_up ? value(node) : source(node); }
  std::string_view name() const { return value(head); }
};

template <typename Details>
const Details& details_of(const Item& item) {
  static const Details none;
  const auto* details = std::any_cast<Details>(&item.details);
  return details != nullptr ? *details : none;
}

template <typename Details>
Details& edit_details(Item& item) {
  return item.details.has_value() ? std::any_cast<Details&>(item.details) : item.details.emplace<Details>();
}

/// What two literals have in common exactly when they are one terminal.
inline std::string literal_key(std::string_view value, bool apart) { return std::string(apart ? "\xFF" : "") += value; }
/// The children of a sequence that match something: all but attachments and written ε.
std::vector<NodeId> elements_of(const Item& item, NodeId sequence);
/// Where a rule may have host code: its actions, its symbols with arguments, and what stands outside its body.
std::vector<ByteRange> code_of(const Item& item);
/// The only element of a rule that has one alternative of one element, or no_node.
NodeId sole_element(const Item& item);
/// The literal that is another spelling of a token rule's name, or no_node.
NodeId alias_of(const Item& item);
/// A node on one line, without comments and actions: "ε" if nothing is left.
std::string summary_of(const Item& item, NodeId node, std::size_t limit = SIZE_MAX);
/// The same for a part of the node's text.
std::string summary_of(const Item& item, NodeId node, ByteRange range, std::size_t limit);
/// Where to point at a node: its text; the operator of a repeat that takes several lines; the bar or arrow before an
/// alternative that has no text.
ByteRange visible_range(const Item& item, NodeId node);

}  // namespace gls
