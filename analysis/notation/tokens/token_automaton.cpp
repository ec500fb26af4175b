#include "notation/tokens/token_automaton.h"

#include <set>

#include "notation/syntax/characters.h"
#include "support/containers.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/unicode.h"
#include "text/unicode_properties.h"

namespace gls {

void TokenAutomaton::count_step() {
  if (++steps_ <= limits::symbols) return;
  throw LimitExceeded(
      formatted("With their repetitions written out, the tokens are over the limit of {} symbols.", limits::symbols));
}

TokenAutomaton::StateId TokenAutomaton::add(State state) {
  count_step();
  states_.push_back(std::move(state));
  return size32(states_) - 1;
}

TokenAutomaton::StateId TokenAutomaton::entry_of(Rule rule) {
  const auto [entry, added] = entries_.try_emplace(rule, size32(states_));
  if (added) {
    add({State::Kind::branch});
    unbuilt_.push_back(rule);
  }
  return entry->second;
}

TokenAutomaton::StateId TokenAutomaton::add_rule(const Item& rule, bool ignores_case) {
  const StateId entry = entry_of({&rule, ignores_case});
  while (!unbuilt_.empty()) {
    const Rule next = pop(unbuilt_);
    const StateId body = build(next, next.first->body, build_actions(*next.first, {}, stop));
    states_[entries_.at(next)].next = {body};
  }
  return entry;
}

TokenAutomaton::StateId TokenAutomaton::add_literal(std::string_view text, bool ignores_case) {
  return build_text(text, ignores_case, stop);
}

std::optional<CharacterSet> TokenAutomaton::characters_of(const Item& item, NodeId id, bool ignores_case) {
  const auto set_of_rule = [&](std::string_view name) -> std::optional<CharacterSet> {
    constexpr std::uint32_t deepest = 40;
    const Located* rule = outline_.find(name);
    if (rule == nullptr || depth_ > deepest) return std::nullopt;
    const auto [known, added] = sets_.try_emplace({rule->item, ignores_case});
    ++depth_;
    if (added) known->second = characters_of(*rule->item, rule->item->body, ignores_case);
    --depth_;
    return known->second;
  };
  return single_character_of(item, id, set_of_rule, item.ignores_case.value_or(ignores_case));
}

template <typename Repeat, typename Build>
TokenAutomaton::StateId TokenAutomaton::build_repeat(const Repeat& repeat, StateId next, const Build& build_body) {
  const StateId after = next;
  const auto ways = [&](StateId body) { return repeat.lazy ? std::vector{after, body} : std::vector{body, after}; };
  std::uint32_t copies = repeat.min;
  if (repeat.max == unbounded) {
    const StateId choice = add({State::Kind::branch, repeat.lazy});
    const StateId body = build_body(choice);
    states_[choice].next = ways(body);
    next = copies > 0 ? body : choice;
    copies -= std::min(copies, 1U);
  } else {
    for (std::uint32_t count = repeat.min; count < repeat.max; ++count)
      next = add({State::Kind::branch, repeat.lazy, ways(build_body(next))});
  }
  for (; copies > 0; --copies) next = build_body(next);
  return next;
}

TokenAutomaton::StateId TokenAutomaton::build(Rule rule, NodeId id, StateId next) {
  const Item& item = *rule.first;
  const Node& node = item[id];
  std::vector<StateId> parts;
  count_step();
  switch (node.kind) {
    case NodeKind::choice:
      for (const NodeId way : item.children(id)) parts.push_back(build(rule, way, next));
      return parts.size() == 1 ? parts[0] : add({State::Kind::branch, false, std::move(parts)});
    case NodeKind::sequence:
      for (std::vector<NodeId> rest(item.children(id).begin(), item.children(id).end()); !rest.empty();)
        next = build(rule, pop(rest), next);
      return next;
    case NodeKind::repeat:
      return build_repeat(node, next, [&](StateId after) { return build(rule, node.first_child, after); });
    case NodeKind::name:
      return build_name(rule, id, next);
    case NodeKind::literal:
      return build_text(item.value(node), item.ignores_case.value_or(rule.second), next);
    case NodeKind::empty:
    case NodeKind::attachment:
      return build_actions(item, node.range.begin, next);
    default:
      return add(
          {State::Kind::character, false, {next}, characters_of(item, id, rule.second).value_or(CharacterSet())});
  }
}

TokenAutomaton::StateId TokenAutomaton::build_actions(const Item& rule, std::optional<std::uint32_t> at, StateId next) {
  for (auto action = rule.actions.rbegin(); action != rule.actions.rend(); ++action) {
    if (action->at == at) next = add({State::Kind::action, false, {next}, {}, &*action});
  }
  return next;
}

TokenAutomaton::StateId TokenAutomaton::build_text(std::string_view text, bool ignores_case, StateId next) {
  const std::u32string characters = gls::characters_of(text);
  for (auto character = characters.rbegin(); character != characters.rend(); ++character) {
    const CharacterSet set = CharacterSet::of(*character);
    next = add({State::Kind::character, false, {next}, ignores_case ? with_other_cases(set) : set});
  }
  return next;
}

TokenAutomaton::StateId TokenAutomaton::build_name(Rule rule, NodeId id, StateId next) {
  const Item& item = *rule.first;
  const Located* used = outline_.find(item.value(item[id]));
  if (used == nullptr || (*used)->kind != ItemKind::token_rule)
    return add({item.value(item[id]) == "EOF" ? State::Kind::text_end : State::Kind::character, false, {next}});
  // Most fragments are sets of characters, and need no call.
  if (const auto set = characters_of(item, id, rule.second)) return add({State::Kind::character, false, {next}, *set});
  return add({State::Kind::call, false, {next, entry_of({used->item, rule.second})}});
}

TokenAutomaton::StateId TokenAutomaton::build_pattern(const Pattern& pattern, StateId next) {
  using Kind = Pattern::Kind;
  std::vector<StateId> ways;
  count_step();
  switch (pattern.kind) {
    case Kind::characters:
      return add({State::Kind::character, false, {next}, pattern.characters});
    case Kind::sequence:
      for (auto part = pattern.parts.rbegin(); part != pattern.parts.rend(); ++part) next = build_pattern(*part, next);
      return next;
    case Kind::choice:
      for (const Pattern& way : pattern.parts) ways.push_back(build_pattern(way, next));
      return ways.size() == 1 ? ways[0] : add({State::Kind::branch, false, std::move(ways)});
    case Kind::repeat:
      return build_repeat(pattern, next, [&](StateId after) { return build_pattern(pattern.parts[0], after); });
    case Kind::start:  // As a token is matched from its own start, `^` says nothing.
      return next;
    case Kind::text_end:
      return add({State::Kind::text_end, false, {next}});
    case Kind::line_end:
      return add({State::Kind::line_end, false, {next}, CharacterSet::of('\n')});
    default:
      return add({pattern.kind == Kind::word_boundary ? State::Kind::word_boundary : State::Kind::no_word_boundary,
                  false,
                  {next},
                  word_characters()});
  }
}

bool TokenAutomaton::overlap(StateId first, StateId second) const {
  constexpr std::size_t most_pairs = 20'000;
  const auto is_free = [](const State& state) {
    return state.kind == State::Kind::branch || state.kind == State::Kind::action || state.looks_ahead();
  };
  std::set<std::pair<StateId, StateId>> seen;
  for (std::vector<std::pair<StateId, StateId>> pending{{first, second}};
       !pending.empty() && seen.size() < most_pairs;) {
    const auto [a, b] = pop(pending);
    if (a == stop && b == stop) return true;
    if (!seen.emplace(a, b).second) continue;
    const State& left = states_[a];
    const State& right = states_[b];
    if (is_free(left)) {
      for (const StateId next : left.next) pending.emplace_back(next, b);
    } else if (is_free(right)) {
      for (const StateId next : right.next) pending.emplace_back(a, next);
    } else if (left.characters.intersects(right.characters)) {
      pending.emplace_back(left.next[0], right.next[0]);
    }
  }
  return false;
}

}  // namespace gls
