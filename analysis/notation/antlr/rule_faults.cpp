// What ANTLR refuses within one rule, though it reads well: an element in the wrong kind of rule or the wrong place.
#include "notation/antlr/parts.h"
#include "notation/syntax/lexemes.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/unicode_properties.h"

namespace gls::antlr {
namespace {

/// ANTLR knows some properties that we do not. Any other name is a slip.
bool may_be_property(std::string_view name) {
  constexpr std::string_view others =
      "alnum blank graph print xdigit control emojirk extended_pictographic unknown zzzz "
      "comp_ex full_composition_exclusion cwkcf changes_when_nfkc_casefolded sensitive case_sensitive segstart "
      "segment_starter";
  return unicode_property(name) || includes(name, "=") || includes(lower_case(name), "inert") ||
         is_listed(lower_case(name), others);
}

class RuleChecker {
 public:
  explicit RuleChecker(Reader& reader)
      : reader_(reader), item_(reader.item), lexical_(item_.kind == ItemKind::token_rule) {}

  void run() {
    const std::string_view name = reader_.value(item_.head);
    check_word(reader_, item_.head);
    if (is_listed(name, constants))
      reader_.refuse(item_.head.range, formatted("keeps the word `{}` for itself. Choose another name.", name));
    if (item_.fragment && !lexical_)
      reader_.refuse(item_.head.range, "has `fragment` only for lexer rules, whose names begin with a capital.");
    std::vector<Word> labels;
    for (const NodeId alternative : item_.children(item_.body)) {
      alternative_label_ = {{}, item_[alternative].range.empty() ? item_[alternative].mark : item_[alternative].range};
      check_sequence(alternative, true);
      labels.push_back(alternative_label_);
      ++alternative_;
    }
    if (any_of(labels, [](const Word& label) { return !label.text.empty(); })) {
      const auto bare =
          std::find_if(labels.begin(), labels.end(), [](const Word& label) { return label.text.empty(); });
      if (bare != labels.end())
        reader_.refuse(bare->range, "needs a `# Label` on all alternatives of a rule, or on none.");
      edit_details<Details>(item_).alternative_labels = std::move(labels);
    }
    for (const Reference& reference : details_of<Details>(item_).references) {
      if (lexical_) reader_.refuse(reference.range, "has no `$` attributes in a lexer rule.");
    }
  }

 private:
  std::string_view text(const Node& node) const { return reader_.text(node.range); }

  void check_sequence(NodeId sequence, bool outermost) {
    bool opening = true;
    for (const NodeId id : item_.children(sequence)) {
      const Node& node = item_[id];
      const bool attachment = node.kind == NodeKind::attachment;
      if (!attachment) check_element(id);
      if (attachment && node.attachment == Attachment::label) note_label(node);
      if (attachment && node.attachment == Attachment::alternative) check_place(node, opening, outermost);
      opening = opening && attachment && text(node).ends_with(':');
    }
  }

  void check_place(const Node& node, bool opening, bool outermost) {
    const std::string_view written = text(node);
    const bool closing = outermost && node.next_sibling == no_node;
    if (written.starts_with('<') && (!opening || lexical_)) {
      reader_.refuse(node.range, "takes options only after a symbol, or at the start of a parser rule's alternative.");
    } else if (written.starts_with('#') && (!closing || lexical_)) {
      reader_.refuse(node.range, "takes a `# Label` only at the end of a parser rule's own alternative.");
    } else if (written.starts_with('#')) {
      const std::string_view name = written.substr(written.find_last_of("# \t\r\n/") + 1);
      alternative_label_ = {std::string(name), {node.range.end - size32(name), node.range.end}};
    } else if (written.starts_with("->") && !lexical_) {
      reader_.refuse(node.range, "has commands only in lexer rules, whose names begin with a capital.");
    } else if (written.starts_with("->") &&
               (!closing || item_[item_[item_.body].first_child].next_sibling != no_node)) {
      reader_.refuse(node.range,
                     "takes commands only at the end of a rule with one alternative. Put the alternatives in `( )`.");
    }
  }

  void note_label(const Node& node) {
    const std::string_view written = text(node);
    const std::string_view name = written.substr(0, written.find_first_of("+=/ \t\r\n"));
    const ByteRange range{node.range.begin, node.range.begin + size32(name)};
    NodeId element = node.next_sibling;
    if (element != no_node && item_[element].kind == NodeKind::repeat) element = item_[element].first_child;
    if (element == no_node || item_[element].kind == NodeKind::attachment)
      return reader_.refuse(range, "needs a symbol after a label.");
    const Node& target = item_[element];
    if (lexical_) return reader_.refuse(node.range, "takes no label in a lexer rule. Delete it.");
    if (target.kind == NodeKind::choice && !is_set(element, true))
      return reader_.refuse(range, "takes a label on `( )` only if each alternative is one token.");
    const bool rule = target.kind == NodeKind::name && !is_token_name(reader_.value(target));
    edit_details<Details>(item_).labels.push_back({{std::string(name), range},
                                                   written.ends_with("+="),
                                                   rule ? std::string(reader_.value(target)) : "",
                                                   alternative_});
  }

  bool is_set_member(const Node& node) const {
    if (node.kind == NodeKind::name) return is_token_name(reader_.value(node));
    return node.kind == NodeKind::literal || node.kind == NodeKind::characters;
  }

  /// Whether each alternative of a choice is one token or character.
  bool is_set(NodeId choice, bool several) const {
    return (!several || item_[item_[choice].first_child].next_sibling != no_node) &&
           all_of(item_.children(choice), [&](NodeId way) {
             const NodeId only = item_[way].first_child;
             return only != no_node && item_[only].next_sibling == no_node && is_set_member(item_[only]);
           });
  }

  void check_element(NodeId id) {
    const Node& node = item_[id];
    if (node.quoted) check_literal(node);
    if (node.kind == NodeKind::characters) check_characters(node);
    if (node.kind == NodeKind::complement && node.first_child != no_node) check_negation(node);
    if (node.kind == NodeKind::repeat && item_[node.first_child].kind == NodeKind::repeat)
      reader_.refuse(node.mark, "takes one of `?`, `*` and `+` after an element. Put the inner one in `( )`.");
    if (node.kind == NodeKind::name && lexical_ && !is_token_name(reader_.value(node)))
      reader_.refuse(node.mark, "takes no parser rule in a lexer rule. Make it a `fragment`, with a capital.");
    for (const NodeId child : item_.children(id)) {
      node.kind == NodeKind::choice ? check_sequence(child, false) : check_element(child);
    }
  }

  void check_negation(const Node& node) {
    const Node& operand = item_[node.first_child];
    const bool group = operand.kind == NodeKind::choice;
    if (group ? !is_set(node.first_child, false) : !is_set_member(operand))
      return reader_.refuse(node.range, lexical_ ? "negates only characters and sets of them."
                                                 : "negates only tokens and choices of them.");
    const auto check_member = [&](const Node& member) {
      const bool too_long = member.kind == NodeKind::literal && !is_single_character(reader_.value(member));
      if (member.kind == NodeKind::name || too_long)
        reader_.refuse(member.range, "negates only characters and sets of them.");
      if (member.kind == NodeKind::literal && !too_long) check_wide_characters(member.mark);
    };
    if (lexical_ && !group) check_member(operand);
    for (const NodeId way : item_.children(node.first_child)) {
      if (lexical_) check_member(item_[item_[way].first_child]);
    }
  }

  void check_literal(const Node& node) {
    if (!text(node).starts_with('\'')) reader_.refuse(node.range, "writes a literal in straight single quotes.");
    if (node.kind == NodeKind::empty)
      reader_.refuse(node.range, "takes no empty literal. For the empty string, write nothing.");
    check_escapes(node.mark, "btnfr'\\");
  }

  void check_characters(const Node& node) {
    if (!lexical_) return reader_.refuse(node.range, "takes sets and ranges of characters only in lexer rules.");
    const std::string_view written = text(node);
    if (!written.starts_with('[')) {
      check_wide_characters(node.range);
      return check_escapes(node.range, "btnfr'\\");
    }
    check_escapes(node.range, "btnfr\\]-pP");
    if (includes(written, "\u00A0") && includes(written, "\\t") && !includes(written, " "))
      reader_.caution(node.range,
                      "finds a no-break space (U+00A0) in this set, and no ordinary space. Type the space again.");
    for (std::uint32_t at = 1; at + 1 < written.size(); at += written[at] == '\\' ? 2 : 1) {
      if (written[at] != '\\' || (written[at + 1] != 'p' && written[at + 1] != 'P')) continue;
      const auto end = static_cast<std::uint32_t>(std::min(written.find('}', at), written.size() - 2) + 1);
      const ByteRange range = ByteRange{at, end}.shifted(node.range.begin);
      const bool closed = written[at + 2] == '{' && written[end - 1] == '}';
      if (!closed || !may_be_property(written.substr(at + 3, end - at - 4))) {
        reader_.refuse(range, formatted("knows no Unicode property {}.", in_backticks(reader_.text(range))));
      } else if ((written[end] == '-' && written[end + 1] != ']') ||
                 (at > 2 && written[at - 1] == '-' && written[at - 2] != '\\')) {
        reader_.refuse(range, "takes no Unicode property at the end of a range.");
      }
    }
  }

  /// To Java, `'😀'` is two characters. It cannot be negated, or be the end of a range.
  void check_wide_characters(ByteRange range) {
    for (const char32_t character : characters_of(reader_.text(range))) {
      if (character <= 0xFFFF) continue;
      return reader_.refuse(range,
                            formatted("takes a character above U+FFFF here only as an escape. Write `'\\u{{{:X}}}'`.",
                                      std::uint32_t{character}));
    }
  }

  void check_escapes(ByteRange range, std::string_view plain) {
    const std::string_view written = reader_.text(range);
    for (std::uint32_t from = 0;;) {
      const auto escape = find_bad_escape(written.substr(from), {plain, "u4"});
      if (!escape) return;
      const std::string_view rest = written.substr(from + escape->begin);
      const ByteRange place = escape->shifted(range.begin + from);
      from += escape->end;
      const auto code = rest.starts_with("\\u{") ? parse_number(rest.substr(3, rest.find('}') - 3), 16) : std::nullopt;
      if (code && *code <= last_character) continue;
      const std::string_view advice = rest.starts_with("\\u")
                                          ? "Write four hexadecimal digits, or a code up to `\\u{10FFFF}` in braces."
                                          : "Remove the backslash, or write `\\\\` for a backslash itself.";
      return reader_.refuse(place, formatted("has no escape {}. {}", in_backticks(reader_.text(place)), advice));
    }
  }

  Reader& reader_;
  Item& item_;
  bool lexical_;
  std::uint32_t alternative_ = 0;
  Word alternative_label_;
};

}  // namespace

void check_rule(Reader& reader) { RuleChecker(reader).run(); }

}  // namespace gls::antlr
