// What Bison refuses within one rule: misplaced directives, and references in actions that lead nowhere.
#include <span>
#include "notation/yacc/parts.h"
#include "support/containers.h"
#include "support/format.h"

namespace gls::yacc {
namespace {

/// The left side, a symbol of the right side, or an action in the middle.
struct Position {
  std::string_view name;
  /// What `[label]` calls it.
  std::string_view label;
  std::string symbol;
  /// An action that has a `<type>`.
  bool typed = false;
};

std::string_view label_in(std::string_view text) {
  return text.ends_with(']') ? trim(text.substr(text.rfind('[') + 1, text.size() - text.rfind('[') - 2)) : "";
}

class AlternativeChecker {
 public:
  AlternativeChecker(Reader& reader, NodeId alternative) : reader_(reader), item_(reader.item) {
    const std::string_view head = reader.value(item_.head);
    ByteRange label{item_.head.range.end, item_.arrow.begin};
    for (const ByteRange comment : item_.comments) {
      if (label.contains(comment) && !includes(reader.text({label.begin, comment.begin}), "["))
        label.begin = comment.end;
    }
    const std::string_view after_name = reader.text(label);
    positions_.push_back({head, label_in(after_name.substr(0, after_name.find(']') + 1)), std::string(head)});
    for (const NodeId child : item_.children(alternative)) add(item_[child]);
  }

  void run() {
    const std::size_t length = positions_.size() - (ends_in_action_ ? 2 : 1);
    if (empty_sign_ != nullptr && length > 0)
      reader_.refuse(empty_sign_->range, "takes `%empty` only in an alternative that has no symbols.");
    for (const auto& [range, position] : actions_) {
      const bool last = ends_in_action_ && position + 1 == positions_.size();
      if (last && positions_[position].typed)
        reader_.caution({range.begin, range.begin + 1}, "ignores the type of an action that ends its alternative.");
      for (const Reference& reference : find_references(reader_.text_since(0), range)) check(reference, position, last);
    }
  }

 private:
  void add(const Node& node) {
    const std::string_view text = reader_.text(node.range);
    const bool symbol = node.kind == NodeKind::name || node.kind == NodeKind::literal || text == "\"\"";
    if (symbol) {
      note_character_code(reader_, node);
      positions_.push_back(
          {node.quoted ? "" : reader_.value(node), node.decorated ? label_in(text) : "", key_of(reader_, node)});
      ends_in_action_ = false;
    } else if (node.kind == NodeKind::attachment && node.attachment != Attachment::alternative) {
      actions_.emplace_back(node.range, positions_.size());
      positions_.push_back({{}, label_in(text), {}, text.starts_with('<')});
      ends_in_action_ = true;
    } else if (const std::string_view word = text.substr(0, text.find_first_not_of("%abcdefghijklmnopqrstuvwxyz-"));
               is_one_of(word, {"%empty", "%prec", "%dprec", "%merge"})) {
      if (contains(directives_, word))
        reader_.refuse(node.range, formatted("takes only one `{}` in an alternative.", word));
      directives_.push_back(word);
      if (word == "%empty") empty_sign_ = &node;
    }
  }

  /// `own` is the position of the action, and `last` says that it ends the alternative.
  void check(const Reference& reference, std::size_t own, bool last) {
    const std::string_view target = reader_.text(reference.target);
    if (reference.has_type) edit_details<Details>(item_).names_type = true;
    std::optional<std::size_t> position;
    if (target.starts_with('>')) {
      reader_.refuse(reference.range, "takes no `< >` inside the type of a value. Give the type a name of its own.");
    } else if (target == "$") {
      position = last ? 0 : own;
    } else if (target.starts_with('-') || parse_number(target) == 0) {
      note_use(reference, {});  // A value on the stack below the rule's own.
    } else if (is_digit(widen(target[0]))) {
      position = parse_number(target).value_or(unbounded);
      if (*position >= own) {
        reader_.refuse(reference.range,
                       formatted("has nothing for {} to stand for: the action comes after {}.",
                                 in_backticks(reader_.text(reference.range)), counted(own - 1, "symbol")));
        return;
      }
    } else {
      position = find_named(reference, own, last);
    }
    if (position && !positions_[*position].typed) note_use(reference, positions_[*position].symbol);
  }

  std::optional<std::size_t> find_named(const Reference& reference, std::size_t own, bool last) {
    const std::string_view name = reader_.text(reference.target);
    std::vector<std::size_t> found;
    for (std::size_t i = last ? 0 : 1; i < own + (last ? 0 : 1); ++i) {
      if ((positions_[i].label.empty() ? positions_[i].name : positions_[i].label) == name) found.push_back(i);
    }
    if (found.size() == 1) return found[0];
    const std::string shown = in_backticks(reader_.text(reference.range));
    reader_.refuse(reference.range,
                   found.empty()
                       ? formatted("finds no symbol for {} before this action.", shown)
                       : formatted("finds several symbols for {}. Tell them apart, as in `{}[left]`.", shown, name));
    return std::nullopt;
  }

  void note_use(const Reference& reference, const std::string& symbol) {
    if (!reference.is_value || reference.has_type) return;
    std::vector<ValueUse>& uses = edit_details<Details>(item_).uses;
    constexpr std::size_t recent = 32;  // Enough to spare most repetitions, and the cost stays linear.
    const auto is_same = [&](const ValueUse& use) { return use.symbol == symbol; };
    if (!any_of(std::span(uses).last(std::min(uses.size(), recent)), is_same))
      uses.push_back({symbol, reference.range});
  }

  Reader& reader_;
  Item& item_;
  std::vector<Position> positions_;
  std::vector<std::pair<ByteRange, std::size_t>> actions_;
  std::vector<std::string_view> directives_;
  const Node* empty_sign_ = nullptr;
  bool ends_in_action_ = false;
};

}  // namespace

void check_rule(Reader& reader) {
  for (const NodeId alternative : reader.item.children(reader.item.body)) AlternativeChecker(reader, alternative).run();
}

}  // namespace gls::yacc
