#include "rewrite/search/make_ll1.h"

#include <set>

#include "rewrite/steps/rewrites.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/lr_conflicts.h"
#include "rewrite/writing/verdict.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A step is one byte of text that is written and read back.
constexpr std::size_t total_steps = 1'500'000'000;
/// Chains are tried only while conflicts times bytes stay below this, so that they end before the steps do.
constexpr std::size_t most_work_for_chains = 3'000'000;
/// Nor where there are more conflicts than this and than rules: such a grammar needs its author, not a search.
constexpr std::size_t few_conflicts = 16;
constexpr std::size_t longest_chain = 8;
/// In symbols, for each conflict that a chain removes.
constexpr std::ptrdiff_t most_growth = 24;

bool is_open(const Analysis& analysis, const Finding& finding) {
  return finding.place.item.file == 0 && !analysis.is_allowed(finding);
}

/// The findings that a fix is for, in the order of the text.
std::vector<const Finding*> faults_of(const Analysis& analysis, const std::function<bool(const Finding&)>& wanted) {
  std::vector<const Finding*> faults;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      if (wanted(finding) && is_open(analysis, finding)) faults.push_back(&finding);
    }
  }
  return faults;
}

bool is_fault(const Finding& finding) {
  return finding.code == Code::left_recursion || finding.code == Code::empty_loop || finding.is_conflict();
}
bool is_plain(const Finding& finding) {
  return finding.code == Code::missing_factoring || finding.code == Code::duplicate_alternative;
}

/// Tells a finding from the others across edits.
std::string key_of(const Analysis& analysis, const Finding& finding) {
  return analysis.grammar().name(finding.rule) + '\n' + finding.message;
}

class Fixer {
 public:
  /// With `lr_budget`, each step that is kept must leave the LALR(1) conflicts as they are.
  Fixer(const Analysis& analysis, const FixOptions& options, Budget* lr_budget)
      : options_(options),
        lr_budget_(lr_budget),
        analyzer_(setup_like(analysis)),
        current_(analyzer_.update(analysis.text())),
        budget_(total_steps, options.cancelled) {
    if (options.only != nullptr) only_ = key_of(analysis, *options.only);
    for (const SymbolId rule : analysis.grammar().rules()) first_names_.insert(analysis.grammar().name(rule));
    first_count_ = std::max<std::size_t>(faults_of(analysis, is_fault).size(), 1);
  }

  FixResult run() {
    if (options_.only != nullptr) {
      try_chains();
    } else {
      // Each kind of step can bring work for the others.
      for (bool changed = true; changed && !budget_.exhausted();) {
        changed = options_.left_recursion &&
                  mend_all([](const Finding& finding) { return finding.code == Code::left_recursion; }, true);
        changed = (options_.factoring && (mend_all(is_plain, true) || try_chains())) || changed;
      }
    }
    report_remaining();
    result_.analysis = current_;
    return std::move(result_);
  }

 private:
  /// Makes the one rewrite for a finding of current_, and returns what it did. Throws Refusal. Unless it is
  /// `last`, a later step may mend what the tool would refuse.
  std::string step(const Finding& finding, bool last) {
    const SharedAnalysis before = current_;
    if (!budget_.spend(before->text().size() + 2000)) throw Refusal("The search ran out of steps.");
    const Style style = find_style(before->grammar());
    Draft draft(*before, style);
    const std::string name = draft.shown(finding.rule);
    std::string done;
    if (finding.code == Code::left_recursion) {
      remove_left_recursion(draft, finding.rule);
      done = formatted("Removed the left recursion of {}; its parse trees now lean to the right.", name);
    } else if (finding.code == Code::missing_factoring) {
      left_factor(draft, finding);
      done = formatted("Left-factored {}.", name);
    } else if (finding.code == Code::duplicate_alternative) {
      delete_duplicate(draft, finding);
      done = formatted("Deleted a duplicate alternative of {}.", name);
    } else if (finding.code == Code::empty_loop) {
      mend_empty_loop(draft, finding);
      done = formatted("Made a loop of {} take a token in each round.", name);
    } else if (finding.code == Code::first_first_conflict) {
      factor_through_rules(draft, finding);
      done = formatted("Factored {} through the rules that it begins with.", name);
    } else {
      merge_with_follower(draft, finding);
      done = formatted("Merged what is optional in {} with what follows it.", name);
    }
    draft.remove_orphans();
    std::vector<std::string> removed;
    for (const auto& [id, rule] : draft.rules()) {
      if (rule.removed) removed.push_back(draft.shown(id));
    }
    if (!removed.empty()) done += formatted(" Deleted {}, which nothing uses now.", join_in_words(removed));
    const SharedAnalysis after = apply(draft, analyzer_, first_names_);
    if (last) require_no_new_refusals(*before, *after);
    if (last && lr_budget_ != nullptr) require_same_lr_conflicts(*before, *after, *lr_budget_);
    current_ = after;
    growth_ += draft.growth();
    if (current_->text() == before->text()) throw Refusal("No rewrite is known for it.");
    return done;
  }

  /// Rewrites until no finding of a kind is left that can be, and returns whether it changed anything. Without `keep`
  /// it is a part of a chain, and may be taken back.
  bool mend_all(const std::function<bool(const Finding&)>& kind, bool keep) {
    bool changed = false;
    for (bool again = true; again && !budget_.exhausted();) {
      again = false;
      const SharedAnalysis analysis = current_;
      const std::vector<const Finding*> faults = faults_of(*analysis, kind);
      for (const Finding* finding : faults) {
        const std::string key = key_of(*analysis, *finding);
        if (keep ? refused_.contains(key) : known_.contains(key)) continue;
        if (keep) tell_progress(*finding);
        try {
          std::string done = step(*finding, keep);
          if (keep && !contains(result_.done, done)) result_.done.push_back(std::move(done));
          changed = again = true;
          break;
        } catch (const Refusal& refusal) {
          keep ? void(refused_[key] = refusal.what()) : void(known_.insert(key));
        }
      }
    }
    return changed;
  }

  void tell_progress(const Finding& finding) const {
    if (!options_.progress) return;
    const std::size_t left = std::min(
        faults_of(*current_, is_fault).size() - std::min(faults_of(*current_, is_fault).size(), refused_.size()),
        first_count_);
    options_.progress(current_->grammar().name(finding.rule), static_cast<int>(100 - 100 * left / first_count_));
  }

  /// Returns whether one helped. A finding whose chain has failed is tried again only when no other is left to try.
  bool try_chains() {
    const auto worth_trying = [](const Finding& finding) {
      return is_fault(finding) && finding.code != Code::left_recursion && !is_plain(finding);
    };
    const SharedAnalysis start = current_;
    std::vector<const Finding*> faults = faults_of(*start, worth_trying);
    const bool riddled = faults.size() > std::max(few_conflicts, start->grammar().rules().size());
    too_large_ = only_.empty() && (riddled || faults.size() * start->text().size() > most_work_for_chains);
    std::stable_partition(faults.begin(), faults.end(),
                          [&](const Finding* each) { return !reasons_.contains(key_of(*start, *each)); });
    for (const Finding* finding : faults) {
      if (too_large_ || budget_.exhausted()) break;
      if (!only_.empty() && key_of(*start, *finding) != only_) continue;
      tell_progress(*finding);
      if (try_chain(*finding)) return true;
      current_ = start;
    }
    return false;
  }

  /// Rewrites for a finding, then for the first conflict that this brings or leaves, and so on.
  bool try_chain(const Finding& first) {
    const SharedAnalysis start = current_;
    const std::string key = key_of(*start, first);
    const std::vector<const Finding*> faults = faults_of(*start, is_fault);
    known_.clear();
    for (const Finding* fault : faults) {
      if (fault != &first) known_.insert(key_of(*start, *fault));
    }
    const auto recursions = [](const Analysis& analysis) {
      return faults_of(analysis, [](const Finding& each) { return each.code == Code::left_recursion; }).size();
    };
    growth_ = 0;
    reasons_[key] =
        "Each rewrite that was tried only moved the conflict or made the grammar larger. The grammar may be ambiguous "
        "here, or need more lookahead.";
    const Finding* next = &first;
    std::string done;
    for (std::size_t length = 0; length < longest_chain; ++length) {
      const SharedAnalysis before = current_;
      try {
        const std::string what = step(*next, false);
        if (length == 0) done = what;
      } catch (const Refusal& refusal) {
        if (length == 0) reasons_[key] = refusal.what();
        return false;
      }
      if (growth_ > 5 * most_growth) return false;
      mend_all(is_plain, false);
      if (recursions(*current_) > recursions(*start)) return false;
      const std::vector<const Finding*> left = faults_of(*current_, is_fault);
      const auto gain = static_cast<std::ptrdiff_t>(faults.size()) - static_cast<std::ptrdiff_t>(left.size());
      const bool taken = refusals_of(*current_).size() <= refusals_of(*start).size();
      if (gain > 0 && growth_ <= gain * most_growth && taken) {
        try {
          if (lr_budget_ != nullptr) require_same_lr_conflicts(*start, *current_, *lr_budget_);
        } catch (const Refusal& refusal) {
          reasons_[key] = refusal.what();
          return false;
        }
        result_.done.push_back(done);
        return true;
      }
      const auto fresh = std::find_if(
          left.begin(), left.end(), [&](const Finding* fault) { return !known_.contains(key_of(*current_, *fault)); });
      if (fresh == left.end() || (*fresh)->code == Code::left_recursion) return false;
      next = *fresh;
    }
    return false;
  }

  void report_remaining() {
    for (const Finding* finding : faults_of(*current_, is_fault)) {
      const std::string key = key_of(*current_, *finding);
      const bool asked = finding->code == Code::left_recursion ? options_.left_recursion : options_.factoring;
      if (!asked || (!only_.empty() && key != only_)) continue;
      const std::string why = refused_.contains(key)   ? refused_[key]
                              : reasons_.contains(key) ? reasons_[key]
                              : too_large_
                                  ? "The grammar has too many conflicts for a search; use the fix at a single finding."
                                  : "The search ran out of steps.";
      result_.remaining.push_back(formatted("{} [{}] {}",
                                            finding->message.substr(0, end_of_first_sentence(finding->message)),
                                            name_of(finding->code), why));
    }
  }

  /// The advice after it is what has just been tried.
  static std::size_t end_of_first_sentence(std::string_view message) {
    bool quoted = false;
    for (std::size_t i = 0; i + 1 < message.size(); ++i) {
      quoted = quoted != (message[i] == '`');
      if (!quoted && message[i] == '.' && message[i + 1] == ' ') return i + 1;
    }
    return message.size();
  }

  const FixOptions& options_;
  Budget* lr_budget_;
  Analyzer analyzer_;
  SharedAnalysis current_;
  Budget budget_;
  FixResult result_;
  /// The name of a rule that is deleted must not come back with another meaning.
  StringSet first_names_;
  std::string only_;
  std::size_t first_count_ = 1;
  std::ptrdiff_t growth_ = 0;
  bool too_large_ = false;
  /// By key: why a single rewrite was refused, and why a chain failed.
  StringMap<std::string> refused_;
  StringMap<std::string> reasons_;
  /// The findings that were there before the chain began, and are not its business.
  StringSet known_;
};

}  // namespace

FixResult make_ll1(const Analysis& analysis, const FixOptions& options) {
  Budget lr_budget(4 * lr_conflict_steps, options.cancelled);
  FixResult result = Fixer(analysis, options, nullptr).run();
  try {
    // An automaton for each step is dear, and one step may mend what another brings.
    require_same_lr_conflicts(analysis, *result.analysis, lr_budget);
    return result;
  } catch (const Refusal&) {
    return Fixer(analysis, options, &lr_budget).run();
  }
}

}  // namespace gls
