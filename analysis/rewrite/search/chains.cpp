#include "rewrite/search/chains.h"

#include "rewrite/search/faults.h"
#include "rewrite/writing/verdict.h"

namespace gls {
namespace {

constexpr std::size_t longest_chain = 8;
// Growth is in symbols.
/// Factoring copies whole rules, so past this for each conflict the choice is better put off.
constexpr std::ptrdiff_t most_growth_by_factoring = 24;
/// A cure this small is taken without a look at the other kind.
constexpr std::ptrdiff_t slight_growth = 8;
/// Putting a choice off settles it for good. A chain that has brought this many more conflicts is feeding on an
/// ambiguity, which it would only copy.
constexpr std::ptrdiff_t most_new_conflicts = 2;

struct Chain {
  FixStep step;
  /// In faults.
  std::ptrdiff_t gain = 0;
  bool brings_conflict = false;

  bool beats(const Chain& other) const {
    return gain > other.gain || (gain == other.gain && 3 * step.growth < 2 * other.step.growth - slight_growth);
  }
};

std::ptrdiff_t count_recursions(const std::vector<const Finding*>& faults) {
  return std::count_if(faults.begin(), faults.end(), [](const Finding* each) { return is_recursion(*each); });
}

class ChainFollower {
 public:
  ChainFollower(Stepper& stepper, const SharedAnalysis& start, const Finding& first, Cure cure)
      : stepper_(stepper), start_(*start), first_(first), cure_(cure), faults_(faults_of(*start, is_fault)) {
    chain_.step.result = start;
    for (const Finding* fault : faults_) {
      if (fault != &first) known_.insert(key_of(start_, *fault));
    }
  }

  /// Throws Refusal if the first rewrite is refused.
  std::optional<Chain> run() {
    chain_.step.done = advance(first_);
    for (std::size_t length = 1; chain_.step.growth <= most_growth(); ++length) {
      mend_plain_faults();
      const std::vector<const Finding*> left = faults_of(now(), is_fault);
      if (count_recursions(left) > count_recursions(faults_)) break;
      chain_.gain = std::ssize(faults_) - std::ssize(left);
      const auto next = std::find_if(left.begin(), left.end(), [&](const Finding* each) { return is_new(*each); });
      chain_.brings_conflict = next != left.end();
      if (is_done()) return chain_;
      const bool worsens = cure_ == Cure::postponing && -chain_.gain > most_new_conflicts;
      if (length == longest_chain || worsens || next == left.end() || is_recursion(**next) || !try_to_advance(**next))
        break;
    }
    return std::nullopt;
  }

 private:
  const Analysis& now() const { return *chain_.step.result; }
  bool is_new(const Finding& fault) const {
    return !is_dangling_else(now(), fault) && !known_.contains(key_of(now(), fault));
  }
  std::ptrdiff_t most_growth() const { return cure_ == Cure::postponing ? largest_cure : 5 * most_growth_by_factoring; }

  bool is_done() const {
    return chain_.gain > 0 && refusals_of(now()).size() <= refusals_of(start_).size() &&
           (cure_ == Cure::postponing || chain_.step.growth <= chain_.gain * most_growth_by_factoring);
  }

  std::string advance(const Finding& finding) {
    FixStep step = stepper_.take(now(), finding, cure_);
    chain_.step.result = std::move(step.result);
    chain_.step.growth += step.growth;
    return std::move(step.done);
  }

  bool try_to_advance(const Finding& finding) {
    try {
      advance(finding);
      return true;
    } catch (const Refusal&) {
      known_.insert(key_of(now(), finding));
      return false;
    }
  }

  void mend_plain_faults() {
    while (any_of(faults_of(now(), is_plain_fault),
                  [&](const Finding* each) { return is_new(*each) && try_to_advance(*each); })) {
    }
  }

  Stepper& stepper_;
  const Analysis& start_;
  const Finding& first_;
  Cure cure_;
  std::vector<const Finding*> faults_;
  /// The findings that were there before the chain began, and are not its business.
  StringSet known_;
  Chain chain_;
};

}  // namespace

CureSearch cure_conflict(Stepper& stepper, const SharedAnalysis& start, const Finding& finding,
                         std::ptrdiff_t most_growth) {
  CureSearch search;
  std::optional<Chain> best;
  for (const Cure cure : {Cure::factoring, Cure::postponing}) {
    if (best && best->step.growth <= slight_growth) break;
    try {
      std::optional<Chain> chain = ChainFollower(stepper, start, finding, cure).run();
      search.followed = true;
      if (!chain || (best && !chain->beats(*best))) continue;
      stepper.require_harmless(*start, *chain->step.result);
      if ((chain->step.growth + chain->gain - 1) / chain->gain <= most_growth) {
        best = std::move(chain);
      } else {
        search.size_of_large_cure = chain->step.growth;
      }
    } catch (const Refusal& refusal) {
      if (cure == Cure::factoring) search.refusal = refusal.what();
    }
  }
  search.brings_conflict = best && best->brings_conflict;
  if (best) search.cure = std::move(best->step);
  return search;
}

}  // namespace gls
