#include "run/longest_match.h"

#include "support/containers.h"
#include "text/unicode.h"

namespace gls {

using StateKind = TokenAutomaton::State::Kind;

LongestMatch::LongestMatch(const TokenAutomaton& automaton, const std::vector<TokenAutomaton::StateId>& starts,
                           Budget& budget)
    : automaton_(automaton), budget_(budget) {
  Threads threads;
  std::set<Thread> seen;
  for (std::uint32_t rule = 0; rule < starts.size(); ++rule) spread({rule, starts[rule]}, false, false, threads, seen);
  step_of(std::move(threads));
}

std::uint32_t LongestMatch::prepend(std::uint32_t value, std::uint32_t list) {
  const auto [entry, added] = cell_ids_.try_emplace({value, list}, size32(cells_));
  if (added) cells_.push_back(entry->first);
  return entry->second;
}

std::uint32_t LongestMatch::step_of(Threads threads) {
  const auto [entry, added] = step_ids_.try_emplace(std::move(threads), size32(steps_));
  if (!added) return entry->second;
  const Threads& kept = entry->first;
  const auto winner = std::find_if(kept.begin(), kept.end(),
                                   [&](const Thread& each) { return automaton_[each.state].kind == StateKind::stop; });
  steps_.push_back({&kept, winner == kept.end() ? nullptr : &*winner, {}});
  return entry->second;
}

bool LongestMatch::spread(Thread from, bool ended, bool at_end, Threads& into, std::set<Thread>& seen) {
  constexpr std::size_t steps_of_a_thread = 16;  // It costs memory too.
  for (Threads pending{from}; !pending.empty() && budget_.spend(steps_of_a_thread);) {
    Thread thread = pop(pending);
    const TokenAutomaton::State& state = automaton_[thread.state];
    thread.past_lazy_choice = thread.past_lazy_choice || state.lazy;
    if (!seen.insert(thread).second) {
      ended = ended || (state.kind == StateKind::stop && thread.returns == 0);
      continue;
    }
    const auto go_to = [&](TokenAutomaton::StateId next) { pending.emplace_back(thread).state = next; };
    if (state.kind == StateKind::branch) {
      std::for_each(state.next.rbegin(), state.next.rend(), go_to);
    } else if (state.kind == StateKind::call) {
      thread.returns = prepend(state.next[0], thread.returns);
      go_to(state.next[1]);
    } else if (state.kind == StateKind::action) {
      // The actions of a rule that another calls do not count.
      if (thread.returns == 0) thread.actions = prepend(thread.state, thread.actions);
      if (state.action->kind == TokenAction::Kind::context) thread.context = 1;
      go_to(state.next[0]);
    } else if (state.kind == StateKind::stop && thread.returns != 0) {
      const Cell top = cells_[thread.returns];
      thread.returns = top.second;
      go_to(top.first);
    } else if (state.kind == StateKind::text_end && at_end) {
      go_to(state.next[0]);
    } else if (state.kind == StateKind::stop || !(ended && thread.past_lazy_choice)) {
      into.push_back(thread);
      ended = ended || state.kind == StateKind::stop;
    }
  }
  return ended;
}

std::uint32_t LongestMatch::advance(std::uint32_t step, char32_t character, std::uint32_t size) {
  if (const auto known = steps_[step].next.find(character); known != steps_[step].next.end()) return known->second;
  const bool at_end = character == end_of_text;
  Threads reached;
  std::set<Thread> seen;
  std::optional<std::uint32_t> ended_rule;
  budget_.spend(steps_[step].threads->size() / 16);
  for (Thread thread : *steps_[step].threads) {
    const TokenAutomaton::State& state = automaton_[thread.state];
    const bool ended = ended_rule == thread.rule;
    const bool fits = at_end ? state.kind == StateKind::text_end : state.characters.contains(character);
    if (!fits || (ended && thread.past_lazy_choice)) continue;
    thread.state = state.next[0];
    if (thread.context > 0) thread.context += size;
    if (spread(thread, ended, at_end, reached, seen)) ended_rule = thread.rule;
  }
  const std::uint32_t next = step_of(std::move(reached));
  return steps_[step].next[character] = next;
}

std::optional<LongestMatch::Match> LongestMatch::find(std::string_view text) {
  const Thread* winner = steps_[0].winner;
  std::size_t size = 0;
  std::uint32_t step = 0;
  for (std::size_t offset = 0, count = 1; !steps_[step].threads->empty(); ++count) {
    const Character next = offset < text.size() ? first_character(text.substr(offset)) : Character{end_of_text, 0};
    step = advance(step, next.value, next.size);
    offset += next.size;
    if (steps_[step].winner != nullptr) {
      winner = steps_[step].winner;
      size = offset;
    }
    if (next.size == 0 || (count % 64 == 0 && !budget_.spend())) break;
  }
  if (winner == nullptr) return std::nullopt;
  Match match{winner->rule, size - (winner->context > 0 ? winner->context - 1 : 0), {}};
  for (std::uint32_t list = winner->actions; list != 0; list = cells_[list].second)
    match.actions.insert(match.actions.begin(), automaton_[cells_[list].first].action);
  return match;
}

}  // namespace gls
