#include "rewrite/writing/printer.h"

#include "sets/spelling.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// Whether the terms are exactly the children of the slot, so that all between and around them can be copied.
bool fills_slot(const Alternative& alternative) {
  if (!alternative.slot) return false;
  const Origin slot = alternative.slot;
  auto next = alternative.terms.begin();
  for (const NodeId child : slot.item().children(slot.node)) {
    if (!slot.part->matches_something(child) && slot.item()[child].kind != NodeKind::attachment) continue;
    if (next == alternative.terms.end() || next++->origin != Origin{slot.part, child}) return false;
  }
  return next == alternative.terms.end();
}

}  // namespace

std::string Printer::copy(const Item& item, ByteRange range) {
  for (auto comment = std::lower_bound(item.comments.begin(), item.comments.end(), ByteRange{range.begin, 0});
       comment != item.comments.end() && comment->end <= range.end; ++comment) {
    copied_.emplace(&item, comment->begin);
  }
  return std::string(range.in(item.text));
}

std::optional<ByteRange> Printer::gap_between(Origin first, Origin second) {
  if (!first || first.part != second.part || first.syntax().next_sibling != second.node) return std::nullopt;
  return ByteRange{first.syntax().range.end, second.syntax().range.begin};
}

std::string Printer::name(SymbolId rule) const {
  const Item& model = *draft_.grammar().definition(draft_.ancestor(rule)).parts[0]->item;
  const Node& head = model.head;
  if (head.marked_up) {
    return formatted("{}{}{}", ByteRange{head.range.begin, head.mark.begin}.in(model.text),
                     draft_.is_new(rule) ? std::string_view(new_names_.at(rule)) : head.mark.in(model.text),
                     ByteRange{head.mark.end, head.range.end}.in(model.text));
  }
  if (!draft_.is_new(rule)) return show_rule(draft_.grammar(), rule);
  return head.angled || draft_.grammar().dialect().angled_names ? formatted("<{}>", new_names_.at(rule))
                                                                : new_names_.at(rule);
}

std::string Printer::alternative(const Alternative& alternative) {
  std::string text;
  if (fills_slot(alternative)) {
    const Item& item = alternative.slot.item();
    std::uint32_t position = alternative.slot.syntax().range.begin;
    for (const Term& each : alternative.terms) {
      text += copy(item, {position, each.origin.syntax().range.begin});
      text += term(each);
      position = each.origin.syntax().range.end;
    }
    return text += copy(item, {position, alternative.slot.syntax().range.end});
  }
  for (std::size_t i = 0; i < alternative.terms.size(); ++i) {
    if (i > 0) text += space_between(alternative.terms[i - 1], alternative.terms[i]);
    text += term(alternative.terms[i]);
  }
  if (text.starts_with("%prec") && alternative.terms.size() == 1) return std::string(trim(style_.epsilon + " " + text));
  return text.empty() ? style_.epsilon : text;
}

std::string Printer::space_between(const Term& left, const Term& right) {
  if (const auto gap = gap_between(left.origin, right.origin)) {
    const std::string_view text = gap->in(left.origin.item().text);
    const bool comment = any_of(left.origin.item().comments, [&](ByteRange each) { return gap->contains(each); });
    if (!comment && !has_line_break(text) && !(spaced_ && text.empty())) return std::string(text);
  }
  if (left.kind == Term::Kind::attachment && left.origin.syntax().attachment == Attachment::label) return " ";
  return spaced_ && style_.space.empty() ? " " : style_.space;
}

std::string Printer::term(const Term& term) {
  if (!term.origin)
    return term.kind == Term::Kind::symbol  ? name(term.symbol).append(draft_.grammar().notation().writing.call)
           : term.kind == Term::Kind::group ? bracketed(style_.group_open, term.alternatives, style_.group_close)
                                            : repeat(term);
  if (term.is_new_rank()) return term.text();
  const Item& item = term.origin.item();
  const Node& node = term.origin.syntax();
  if (!term.modified) return copy(item, node.range);
  // Only the inside is new: the brackets and the operator stay as they are.
  const Node& inner = term.kind == Term::Kind::repeat ? item[node.first_child] : node;
  ByteRange inside = inner.range;
  std::string text = inner.kind == NodeKind::choice ? choice(term.alternatives) : operand(term.alternatives);
  if (inner.kind == NodeKind::choice) {
    inside.begin = item[inner.first_child].range.begin;
    for (const NodeId child : item.children(term.kind == Term::Kind::repeat ? node.first_child : term.origin.node))
      inside.end = item[child].range.end;
  }
  return copy(item, {node.range.begin, inside.begin}).append(text).append(copy(item, {inside.end, node.range.end}));
}

std::string Printer::choice(const Alternatives& alternatives) {
  std::string text;
  for (std::size_t i = 0; i < alternatives.size(); ++i) {
    const Origin slot = alternatives[i].slot;
    const auto gap = i > 0 ? gap_between(alternatives[i - 1].slot, slot) : std::nullopt;
    // The line breaks of a group are kept; those between the alternatives of a rule would not fit in brackets.
    const bool nested = gap && !contains(slot.item().children(slot.item().body), slot.node) &&
                        !slot.syntax().range.empty() && fills_slot(alternatives[i]) &&
                        !alternatives[i - 1].slot.syntax().range.empty();
    if (i > 0) text += nested ? copy(slot.item(), *gap) : style_.bar;
    text += alternative(alternatives[i]);
  }
  return text;
}

std::string Printer::bracketed(std::string_view open, const Alternatives& alternatives, std::string_view close) {
  const std::string inside = choice(alternatives);
  // `(*a)` would open a comment, and `[a-z]` be a class of characters.
  const bool risky = inside.starts_with('*') || inside.ends_with('*') ||
                     (open == "[" && !style_.tight_options && !includes(inside, " "));
  const std::string_view padding = spaced_ || (risky && open != "(") ? " " : std::string_view(style_.padding);
  return formatted("{}{}{}{}{}", open, padding, inside, padding, close);
}

std::string Printer::operand(const Alternatives& body) {
  const bool single = body.size() == 1 && body[0].terms.size() == 1 && body[0].terms[0].kind == Term::Kind::symbol;
  if (single && !draft_.grammar().notation().writing.repeats_only_groups) {
    const Term& only = body[0].terms[0];
    const bool word = !only.origin || only.origin.syntax().quoted || only.origin.syntax().kind == NodeKind::name ||
                      only.origin.syntax().kind == NodeKind::characters;
    if (word) return term(only);
  }
  return bracketed(style_.group_open, body, style_.group_close);
}

std::string Printer::repeat(const Term& term) {
  const Alternatives& body = term.alternatives;
  const bool option = term.min == 0 && term.max == 1;
  const bool loop = term.min == 0 && term.max == unbounded;
  const Form form = option ? style_.option : style_.loop;
  const std::string most = term.max == unbounded ? "" : std::to_string(term.max);
  if (form == Form::brackets && (option || loop)) return bracketed(option ? "[" : "{", body, option ? "]" : "}");
  if (form == Form::dots && loop) return formatted("[ {}... ]", operand(body));
  if (form == Form::prefix)
    return formatted("{}*{}{}", term.min == 0 ? "" : std::to_string(term.min), most, operand(body));
  if (option || (term.min <= 1 && term.max == unbounded)) return operand(body) + (option ? "?" : loop ? "*" : "+");
  if (term.min == term.max && draft_.grammar().dialect().arrow == "=") return formatted("{} * {}", most, operand(body));
  return formatted("{}{{{},{}}}", operand(body), term.min, most);
}

}  // namespace gls
