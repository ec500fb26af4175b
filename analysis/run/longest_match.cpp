#include "run/longest_match.h"

#include <utility>

#include "support/containers.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {

using StateKind = TokenAutomaton::State::Kind;

LongestMatch::LongestMatch(const TokenAutomaton& automaton, const std::vector<TokenAutomaton::StateId>& starts,
                           Budget& budget)
    : automaton_(automaton), budget_(budget) {
  Front front;
  for (std::uint32_t rule = 0; rule < starts.size(); ++rule) spread({rule, starts[rule]}, false, front);
  step_of(std::move(front.threads));
}

std::uint32_t LongestMatch::prepend(std::uint32_t value, std::uint32_t list) {
  const auto [entry, added] = cell_ids_.try_emplace({value, list}, size32(cells_));
  if (added) cells_.push_back(entry->first);
  return entry->second;
}

std::uint32_t LongestMatch::step_of(Threads threads) {
  const auto [entry, added] = step_ids_.try_emplace(std::move(threads), size32(steps_));
  if (!added) return entry->second;
  Step& step = steps_.emplace_back(Step{&entry->first, {}, {}});
  for (const Thread& thread : entry->first) {
    if (automaton_[thread.state].kind != StateKind::stop) continue;
    Ending& ending = step.endings.emplace_back(Ending{thread.rule, std::max(thread.context, 1U) - 1, {}});
    for (std::uint32_t list = thread.actions; list != 0; list = cells_[list].second)
      ending.actions.insert(ending.actions.begin(), automaton_[cells_[list].first].action);
  }
  return entry->second;
}

bool LongestMatch::spread(Thread from, bool ended, Front& into) {
  constexpr std::size_t steps_of_a_thread = 16;  // It costs memory too.
  for (Threads pending{from}; !pending.empty() && budget_.spend(steps_of_a_thread);) {
    Thread thread = pop(pending);
    const TokenAutomaton::State& state = automaton_[thread.state];
    thread.past_lazy_choice = thread.past_lazy_choice || state.lazy;
    if (!into.seen.insert(thread).second) {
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
    } else if (state.kind == StateKind::text_end && into.last == end_of_text) {
      go_to(state.next[0]);
    } else if (state.kind == StateKind::stop || !(ended && thread.past_lazy_choice)) {
      if (state.looks_ahead() && into.last)
        thread.last = state.characters.contains(*into.last) ? LastCharacter::of_word : LastCharacter::other;
      into.threads.push_back(thread);
      ended = ended || state.kind == StateKind::stop;
    }
  }
  return ended;
}

/// Puts what follows in the place of each thread that waits to see the character. One that then ends has seen it as
/// context. Those that had ended before are left out.
LongestMatch::Threads LongestMatch::look_ahead(const Threads& threads, char32_t character) {
  Threads result;
  std::set<Thread> passed;
  Threads pending(threads.rbegin(), threads.rend());
  std::erase_if(pending, [&](const Thread& each) { return automaton_[each.state].kind == StateKind::stop; });
  while (!pending.empty() && !budget_.exhausted()) {
    Thread thread = pop(pending);
    const TokenAutomaton::State& state = automaton_[thread.state];
    if (!state.looks_ahead()) {
      result.push_back(thread);
      continue;
    }
    const bool belongs = state.characters.contains(character);
    const bool holds = state.kind == StateKind::line_end ? belongs || character == end_of_text
                                                         : thread.last == LastCharacter::none ||
                                                               ((thread.last == LastCharacter::of_word) != belongs) ==
                                                                   (state.kind == StateKind::word_boundary);
    if (!holds || !passed.insert(thread).second) continue;
    Front front;
    const LastCharacter last = std::exchange(thread.last, LastCharacter::none);
    thread.state = state.next[0];
    spread(thread, false, front);
    for (auto each = front.threads.rbegin(); each != front.threads.rend(); ++each) {
      if (automaton_[each->state].looks_ahead()) each->last = last;
      pending.push_back(*each);
    }
  }
  return result;
}

std::uint32_t LongestMatch::advance(std::uint32_t step, char32_t character) {
  if (const auto known = steps_[step].next.find(character); known != steps_[step].next.end()) return known->second;
  const bool at_end = character == end_of_text;
  Front front{character, {}, {}};
  std::optional<std::uint32_t> ended_rule;
  budget_.spend(steps_[step].threads->size() / 16);
  for (Thread thread : look_ahead(*steps_[step].threads, character)) {
    const TokenAutomaton::State& state = automaton_[thread.state];
    const bool ended = ended_rule == thread.rule;
    const bool fits = state.kind == StateKind::stop ||
                      (at_end ? state.kind == StateKind::text_end : state.characters.contains(character));
    if (!fits || (ended && thread.past_lazy_choice)) continue;
    if (state.kind == StateKind::stop) {
      thread.context = 1;
    } else {
      thread.state = state.next[0];
    }
    if (thread.context > 0 && !at_end) ++thread.context;
    if (spread(thread, ended, front)) ended_rule = thread.rule;
  }
  const std::uint32_t next = step_of(std::move(front.threads));
  return steps_[step].next[character] = next;
}

std::optional<LongestMatch::Match> LongestMatch::find(std::string_view text,
                                                      const std::function<bool(const Match&)>& fits) {
  std::optional<Match> best;
  std::size_t offset = 0;
  const auto consider = [&](std::uint32_t step) {
    for (const Ending& ending : endings(step)) {
      Match match{&ending, offset};
      for (std::uint32_t i = 0; i < ending.context; ++i) match.size = character_start(text, match.size - 1);
      if (fits && !fits(match)) continue;
      best = match;
      return;
    }
  };
  consider(0);
  for (std::uint32_t step = 0, count = 1; !is_dead(step); ++count) {
    const Character next = offset < text.size() ? first_character(text.substr(offset)) : Character{end_of_text, 0};
    step = advance(step, next.value);
    offset += next.size;
    consider(step);
    if (next.size == 0 || (count % 64 == 0 && !budget_.spend())) break;
  }
  return best;
}

}  // namespace gls
