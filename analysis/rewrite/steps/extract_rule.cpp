// Moving a selection into a rule of its own.
//
//     S -> if c then S        S  -> if S' S
//             ^^^^^^          S' -> c then
#include "rewrite/safety.h"
#include "rewrite/steps/rewrites.h"
#include "support/containers.h"

namespace gls {
namespace {

class Extractor {
 public:
  Extractor(Draft& draft, SymbolId rule, const Part& part, ByteRange selection)
      : draft_(draft), rule_(rule), part_(part), selection_(selection) {}

  bool extract(Alternatives& alternatives, const Alternatives& whole) {
    const auto [first, last] = overlapped(alternatives, [](const Alternative& each) { return each.slot; });
    if (first == last) return false;
    Safety::require_no_references(whole, *first);
    if (last - first > 1) {
      if (!std::all_of(first, last,
                       [&](const Alternative& each) { return selection_.contains(each.slot.syntax().range); }))
        return false;
      Alternative replacement{{move_to_rule({first, last})}, first->slot};
      alternatives.insert(alternatives.erase(first, last), std::move(replacement));
      return true;
    }
    Terms& terms = first->terms;
    const auto [from, to] = overlapped(terms, [](const Term& each) { return each.origin; });
    if (from == to) return false;
    if (!std::all_of(from, to, [&](const Term& each) { return selection_.contains(each.origin.syntax().range); })) {
      return to - from == 1 && (from->modified = extract(from->alternatives, whole));
    }
    if (from != terms.begin() && from[-1].kind == Term::Kind::attachment &&
        from[-1].origin.syntax().attachment == Attachment::label) {
      throw Refusal("The label before the selection would name something else.");
    }
    // What stays behind has a precedence only together with its operands.
    if (draft_.grammar().notation().meaning.precedence == Meaning::Precedence::declared)
      Safety(draft_).require(*first, Move::regroup);
    const bool one_group = to - from == 1 && from->kind == Term::Kind::group;
    Term use = move_to_rule(one_group ? from->alternatives : Alternatives{{{from, to}, {}}});
    terms.insert(terms.erase(from, to), std::move(use));
    return true;
  }

 private:
  /// The run of elements that the selection overlaps.
  template <typename Elements, typename OriginOf>
  std::pair<typename Elements::iterator, typename Elements::iterator> overlapped(Elements& elements,
                                                                                 OriginOf origin_of) const {
    const auto overlaps = [&](const auto& element) {
      const Origin origin = origin_of(element);
      return origin.part == &part_ && origin.syntax().range.begin < selection_.end &&
             selection_.begin < origin.syntax().range.end;
    };
    const auto first = std::find_if(elements.begin(), elements.end(), overlaps);
    return {first, std::find_if_not(first, elements.end(), overlaps)};
  }

  Term move_to_rule(Alternatives alternatives) {
    const Safety safety(draft_);
    for (const Alternative& alternative : alternatives) safety.require(alternative, Move::relocate);
    const SymbolId rule = draft_.add_rule(rule_, "part", false);
    draft_.set(rule, std::move(alternatives));
    return symbol_term(rule);
  }

  Draft& draft_;
  SymbolId rule_;
  const Part& part_;
  ByteRange selection_;
};

}  // namespace

void extract_rule(Draft& draft, SymbolId rule, const Part& part, ByteRange selection) {
  Alternatives whole = draft.get(rule);
  if (!Extractor(draft, rule, part, selection).extract(whole, whole))
    throw Refusal("Select whole symbols of one alternative, or whole alternatives.");
  draft.set(rule, std::move(whole));
}

}  // namespace gls
