#include <map>

#include "generate/decisions.h"
#include "generate/skeleton_sets.h"
#include "sets/k_join.h"
#include "support/containers.h"
#include "support/id_set.h"

namespace gls {
namespace {

constexpr std::size_t steps_of_string = 10;

class ContextSplitter {
 public:
  ContextSplitter(const Skeleton& skeleton, const std::vector<std::uint32_t>& sensitive, std::uint32_t k,
                  Budget& budget)
      : skeleton_(skeleton), own_(skeleton), k_(k), budget_(budget) {
    copied_.insert_all(sensitive);
    std::vector<std::vector<std::uint32_t>> users(skeleton.choices.size());
    for (std::uint32_t choice = 0; choice < users.size(); ++choice) {
      for (const Skeleton::Way& way : skeleton.choices[choice].ways) {
        for (const Skeleton::Step step : way.steps) {
          if (step.is_choice()) users[step.id].push_back(choice);
        }
      }
    }
    copied_.expand([&](std::uint32_t choice) { copied_.insert_all(users[choice]); });
  }

  std::optional<Skeleton> run() {
    constexpr std::size_t most_copies = 2000;
    Skeleton result{{}, {}, skeleton_.ranked_as_usual};
    for (const std::uint32_t start : skeleton_.starts) result.starts.push_back(copy_of(start, {{end_of_input}}));
    while (result.choices.size() < copies_.size()) {
      if (copies_.size() > skeleton_.choices.size() + most_copies || budget_.exhausted()) return std::nullopt;
      const auto& [choice, follow] = *copies_[result.choices.size()];
      for (Skeleton::Way& way : result.choices.emplace_back(skeleton_.choices[choice]).ways) {
        Lookaheads after = follow;
        for (auto step = way.steps.rbegin(); step != way.steps.rend(); ++step) {
          const Lookaheads& first = first_of(*step);
          if (step->is_choice()) step->id = copy_of(step->id, after);
          if (copied_.contains(choice)) after = join_to_k(first, after, k_, budget_, steps_of_string);
        }
      }
    }
    return budget_.exhausted() ? std::nullopt : std::optional(std::move(result));
  }

 private:
  using Copy = std::pair<std::uint32_t, Lookaheads>;

  std::uint32_t copy_of(std::uint32_t choice, const Lookaheads& follow) {
    const auto [entry, added] =
        ids_.try_emplace({choice, copied_.contains(choice) ? follow : Lookaheads()}, size32(copies_));
    if (added) copies_.push_back(&entry->first);
    return entry->second;
  }

  const Lookaheads& first_of(Skeleton::Step step) {
    const auto [entry, added] = firsts_.try_emplace({step.kind, step.id});
    if (!added) return entry->second;
    if (!step.is_choice())
      return entry->second = {step.kind == Skeleton::Step::Kind::token ? Lookahead{step.id} : Lookahead()};
    const Analysis& analysis = own_.analysis();
    for (Lookahead& string :
         first_k(analysis.grammar(), analysis.sets(), analysis.uses(), own_.rule_of(step.id), k_, SIZE_MAX, budget_)
             .strings) {
      for (SymbolId& token : string) token = own_.original(token);
      entry->second.insert(std::move(string));
    }
    return entry->second;
  }

  const Skeleton& skeleton_;
  SkeletonSets own_;
  std::uint32_t k_;
  Budget& budget_;
  IdSet copied_;
  std::map<Copy, std::uint32_t> ids_;
  std::vector<const Copy*> copies_;
  std::map<std::pair<Skeleton::Step::Kind, std::uint32_t>, Lookaheads> firsts_;
};

}  // namespace

std::optional<Skeleton> split_by_context(const Skeleton& skeleton, const std::vector<std::uint32_t>& sensitive,
                                         std::uint32_t k, Budget& budget) {
  return ContextSplitter(skeleton, sensitive, k, budget).run();
}

}  // namespace gls
