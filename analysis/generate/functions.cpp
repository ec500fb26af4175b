#include "generate/functions.h"

#include <numeric>

#include "support/components.h"

namespace gls {
namespace {

using ChoiceKind = Skeleton::Choice::Kind;

/// Calls `visit(choice, last)` for each that the ways of `from` name, but a loop's use of itself.
template <typename Visit>
void for_each_inner(const Skeleton& skeleton, std::uint32_t from, const Visit& visit) {
  const bool loops = skeleton.choices[from].kind == ChoiceKind::loop;
  for (const Skeleton::Way& way : skeleton.choices[from].ways) {
    for (const Skeleton::Step& step : way.steps) {
      const bool last = &step == &way.steps.back();
      if (step.kind == Skeleton::Step::Kind::choice && !(loops && last)) visit(step.id, last);
    }
  }
}

/// A few tokens or rules, or a choice of single ones, may be written twice.
bool is_slight(const Skeleton& skeleton, const Skeleton::Choice& choice) {
  std::size_t size = 0;
  for (const Skeleton::Way& way : choice.ways) {
    for (const Skeleton::Step step : way.steps) {
      const bool nests = step.is_choice() && (skeleton.choices[step.id].kind == ChoiceKind::group ||
                                              skeleton.choices[step.id].kind == ChoiceKind::loop);
      size += nests ? 10 : 1;
    }
  }
  return choice.kind == ChoiceKind::tokens || size <= 4;
}

std::vector<bool> find_on_cycles(const std::vector<std::vector<std::uint32_t>>& callees) {
  std::vector<std::uint32_t> all(callees.size());
  std::iota(all.begin(), all.end(), 0);
  std::vector<bool> on_cycle(callees.size());
  ComponentFinder().run(
      all.size(), all, [&](std::uint32_t caller) { return ComponentFinder::Nodes(callees[caller]); },
      [&](ComponentFinder::Nodes members) {
        for (const std::uint32_t member : members)
          on_cycle[member] = members.size() > 1 || contains(callees[member], member);
      });
  return on_cycle;
}

}  // namespace

Functions::Functions(const Skeleton& skeleton) : is_function(skeleton.choices.size()) {
  /// Python takes no more than 20 loops within each other.
  constexpr int deepest = 8;
  const std::uint32_t count = size32(skeleton.choices);
  std::vector<std::uint32_t> uses(count);
  for (std::uint32_t choice = 0; choice < count; ++choice)
    for_each_inner(skeleton, choice, [&](std::uint32_t inner, bool) { ++uses[inner]; });
  std::vector<std::pair<std::uint32_t, int>> pending;
  for (std::uint32_t id = 0; id < count; ++id) {
    const Skeleton::Choice& choice = skeleton.choices[id];
    is_function[id] =
        choice.kind <= ChoiceKind::climb || (uses[id] > 1 && !choice.of_operators && !is_slight(skeleton, choice));
    if (is_function[id]) pending.emplace_back(id, 0);
  }
  while (!pending.empty()) {
    const auto [choice, depth] = pop(pending);
    for_each_inner(skeleton, choice, [&, below = depth + 1](std::uint32_t inner, bool) {
      if (is_function[inner] || skeleton.choices[inner].kind == ChoiceKind::tokens) return;
      is_function[inner] = below > deepest;
      pending.emplace_back(inner, is_function[inner] ? 0 : below);
    });
  }
  std::vector<std::vector<std::uint32_t>> last_calls(count);
  for (std::uint32_t choice = 0; choice < count; ++choice) {
    for_each_inner(skeleton, choice, [&](std::uint32_t inner, bool last) {
      if (last && !skeleton.choices[choice].of_operators) last_calls[choice].push_back(inner);
    });
  }
  is_chained = find_on_cycles(last_calls);
  for (std::uint32_t id = 0; id < count; ++id) {
    if (skeleton.choices[id].kind == ChoiceKind::corner || skeleton.choices[id].kind == ChoiceKind::climb)
      is_chained[id] = true;
  }
}

}  // namespace gls
