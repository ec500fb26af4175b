#include "rewrite/search/make_ll1.h"

#include "explain/explainer.h"
#include "grammar/precedence.h"
#include "lalr/automaton.h"
#include "rewrite/search/chains.h"
#include "rewrite/search/faults.h"
#include "rewrite/search/settled_conflicts.h"
#include "rewrite/search/tidying.h"
#include "rewrite/writing/lr_conflicts.h"
#include "rewrite/writing/small_edits.h"
#include "rewrite/writing/wrapping.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Chains are tried only while conflicts times bytes stay below this, so that they end before the steps do.
constexpr std::size_t most_work_for_chains = 3'000'000;
/// Nor where there are more conflicts than this and than rules: such a grammar needs its author, not a search.
constexpr std::size_t few_conflicts = 16;
/// After so many chains in vain, the other like groups of a rule are passed over: each search analyses the whole rule
/// again and again, so hundreds of them would take minutes.
constexpr int most_like_failures = 8;
/// For the searches that tell why conflicts remain.
constexpr std::size_t steps_of_explaining = Explainer::full_steps / 100;

/// The advice after it is what has just been tried.
std::string_view first_sentence(std::string_view message) {
  bool quoted = false;
  for (std::size_t i = 0; i + 1 < message.size(); ++i) {
    quoted = quoted != (message[i] == '`');
    if (!quoted && message[i] == '.' && message[i + 1] == ' ') return message.substr(0, i + 1);
  }
  return message;
}

/// What is known of the chains for a conflict.
enum class Prospect { untried, brings_conflict, failed, none };

struct Failure {
  CureSearch search;
  std::weak_ptr<const Analysis> tried_on;
};

class Fixer {
 public:
  Fixer(const Analysis& analysis, const FixOptions& options, Budget* lr_budget)
      : options_(options),
        first_(analysis),
        stepper_(analysis, options, lr_budget),
        current_(stepper_.analyzer().update(analysis.text())),
        only_(options.only == nullptr ? "" : exact_key_of(analysis, *options.only)),
        first_count_(std::max<std::size_t>(faults_of(analysis, is_fault).size(), 1)) {}

  FixResult run() {
    if (only_.empty()) {
      mend_until_settled();
    } else {
      cure_a_conflict();
      current_ = tidy_helpers(current_, stepper_.own_names(), stepper_.analyzer());
    }
    if (options_.factoring && only_.empty()) take_nearest_elses();
    report_remaining();
    result_.analysis = wrap_long_lines(first_, current_, stepper_.analyzer());
    return std::move(result_);
  }

 private:
  /// What was refused or has failed may succeed on the changed text. And as tidying renames and merges rules, what is
  /// told of the findings that remain must be found after it.
  void mend_until_settled() {
    constexpr int most_passes = 4;
    SharedAnalysis before;
    for (int pass = 0; pass < most_passes && current_ != before && !is_over(); ++pass) {
      before = current_;
      retries_ = pass > 0;
      refused_.clear();
      mend_everything();
      current_ = tidy_helpers(current_, stepper_.own_names(), stepper_.analyzer());
    }
  }

  /// Each kind of step can bring work for the others.
  void mend_everything() {
    const auto is_unwanted_recursion = [&](const Finding& each) { return is_recursion(each) && !stays_direct(each); };
    for (bool changed = true; changed && !is_over();) {
      changed = false;
      while (options_.left_recursion && mend(is_unwanted_recursion)) changed = true;
      while (options_.factoring && mend(is_plain_fault)) changed = true;
      changed = changed || (options_.factoring && cure_a_conflict());
    }
  }

  std::vector<const Finding*> open_faults(const std::function<bool(const Finding&)>& kind) {
    return faults_of(*current_, [&](const Finding& each) { return kind(each) && !settled_.contains(current_, each); });
  }

  bool is_over() const { return stepper_.exhausted() || (options_.first_step_only && !result_.done.empty()); }

  /// Of a step that `current_` has taken.
  void tell(const FixStep& step) {
    if (told_.insert(step.done).second) result_.done.push_back(step.done);
    if (!step.remark.empty()) result_.remark += (result_.remark.empty() ? "" : " ") + step.remark;
    // That is all that ANTLR asks for, and it keeps the operators as they were written.
    const auto direct = current_->grammar().find_rule(step.made_direct);
    if (!options_.factoring && direct && has_rival_operators(current_->grammar(), *direct))
      left_direct_.insert(step.made_direct);
  }

  void keep(FixStep step) {
    current_ = std::move(step.result);
    tell(step);
  }

  bool stays_direct(const Finding& finding) const {
    return left_direct_.contains(current_->grammar().name(finding.rule)) && finding.severity == Severity::hint;
  }

  /// Returns whether there was a finding of the kind whose rewrite is not refused.
  bool mend(const std::function<bool(const Finding&)>& kind) {
    const std::vector<const Finding*> faults = open_faults(kind);
    return (faults.size() >= options_.smallest_batch && !options_.first_step_only && mend_together(faults)) ||
           mend_one(faults);
  }

  /// A batch that is refused is halved, and the size grows again with each that is taken.
  bool mend_together(std::vector<const Finding*> faults) {
    std::erase_if(faults, [&](const Finding* finding) {
      const std::string key = exact_key_of(*current_, *finding);
      return unfit_for_batches_.contains(key) || refused_.contains(key);
    });
    const auto refused = [&](const Finding& finding, const Refusal& refusal) {
      // A recursion is tried again alone, when other steps may have cleared its way.
      if (is_recursion(finding)) {
        unfit_for_batches_.insert(exact_key_of(*current_, finding));
      } else {
        refused_[exact_key_of(*current_, finding)] = refusal.what();
      }
    };
    batch_size_ = std::min(batch_size_, faults.size());
    for (; batch_size_ > 1 && !is_over(); batch_size_ /= 2) {
      tell_progress(*faults[0]);
      try {
        Batch batch = stepper_.take_together(*current_, std::span(faults).first(batch_size_), refused);
        if (!batch.result) break;
        stepper_.require_harmless(*current_, *batch.result);
        current_ = std::move(batch.result);
        for (const FixStep& step : batch.steps) tell(step);
        batch_size_ *= 2;
        return true;
      } catch (const Refusal&) {
        continue;
      }
    }
    batch_size_ = faults.size() <= 1 ? SIZE_MAX : 2 * std::max<std::size_t>(batch_size_, 1);
    return false;
  }

  bool mend_one(const std::vector<const Finding*>& faults) {
    for (const Finding* finding : faults) {
      if (is_over()) break;
      const std::string key = exact_key_of(*current_, *finding);
      if (refused_.contains(key)) continue;
      tell_progress(*finding);
      try {
        FixStep step = stepper_.take(*current_, *finding);
        stepper_.require_harmless(*current_, *step.result);
        keep(std::move(step));
        return true;
      } catch (const Refusal& refusal) {
        refused_[key] = refusal.what();
      }
    }
    return false;
  }

  /// Returns whether one could be cured. A cure that brings a new conflict is taken only when no untried finding has a
  /// clean one. A finding whose chains have failed comes last, and only if the text has changed since.
  bool cure_a_conflict() {
    const std::vector<const Finding*> faults = open_faults([&](const Finding& each) {
      return is_fault(each) && !is_recursion(each) && !is_plain_fault(each) && !is_dangling_else(*current_, each);
    });
    const bool riddled = faults.size() > std::max(few_conflicts, current_->grammar().rules().size());
    too_large_ = only_.empty() && (riddled || faults.size() * current_->text().size() > most_work_for_chains);
    if (too_large_) return false;
    std::optional<FixStep> best;
    for (const Prospect wanted : {Prospect::untried, Prospect::brings_conflict, Prospect::failed}) {
      if (best) break;
      StringMap<int> like_failures;
      for (const Finding* finding : faults) {
        const std::string key = exact_key_of(*current_, *finding);
        if (is_over() || (!only_.empty() && key != only_) || prospect_of(key) != wanted) continue;
        int& failures = like_failures[key_of(*current_, *finding)];
        if (failures == most_like_failures) {
          passed_over_.insert(key);
          continue;
        }
        CureSearch search = search_cure(*finding, key);
        failures += !search.cure && search.followed ? 1 : 0;
        if (!search.cure) continue;
        if (!best || !search.brings_conflict) best = std::move(search.cure);
        if (!search.brings_conflict || wanted == Prospect::brings_conflict) break;
      }
    }
    if (!best) return false;
    if (best->growth > options_.most_growth) best->remark = formatted("The cure adds {} symbols.", best->growth);
    keep(std::move(*best));
    return true;
  }

  Prospect prospect_of(const std::string& key) const {
    if (bringing_conflict_.contains(key)) return Prospect::brings_conflict;
    const auto found = failed_.find(key);
    if (found == failed_.end()) return Prospect::untried;
    return retries_ && found->second.tried_on.lock() != current_ ? Prospect::failed : Prospect::none;
  }

  CureSearch search_cure(const Finding& finding, const std::string& key) {
    tell_progress(finding);
    CureSearch search = cure_conflict(stepper_, current_, finding, only_.empty() ? options_.most_growth : largest_cure);
    bringing_conflict_.erase(key);
    if (search.brings_conflict) bringing_conflict_.insert(key);
    if (!search.cure) failed_[key] = {search, current_};
    return search;
  }

  /// Where the directive hides no other conflict of the rule.
  void take_nearest_elses() {
    const Grammar& grammar = current_->grammar();
    std::vector<TextEdit> edits;
    for (const SymbolId rule : grammar.rules()) {
      const Finding* last = nullptr;
      TokenSet tokens;
      bool all_dangle = true;
      for (const Finding& finding : current_->findings_of(rule)) {
        if (finding.code != Code::first_follow_conflict) continue;
        all_dangle = all_dangle && finding.severity != Severity::hint && finding.place.item.file == 0 &&
                     !current_->is_allowed(finding) && is_dangling_else(*current_, finding);
        tokens |= finding.tokens;
        last = &finding;
      }
      if (last == nullptr || !all_dangle) continue;
      edits.push_back(allow_finding(*current_, *last));
      result_.done.push_back(formatted("Recorded that {} takes the nearest {}, which dangles.",
                                       in_backticks(show_rule(grammar, rule)), tokens_in_words(grammar, tokens, "or")));
      result_.remark += formatted(
          "{}{} has a dangling {}, a conflict that no rewrite can remove. A parser gives it to the nearest statement "
          "that can take it, and an `allow` comment now says that this is meant.",
          result_.remark.empty() ? "" : " ", in_backticks(show_rule(grammar, rule)),
          tokens_in_words(grammar, tokens, "or"));
    }
    if (!edits.empty()) current_ = stepper_.analyzer().update(apply_edits(current_->text(), std::move(edits)));
  }

  void tell_progress(const Finding& finding) const {
    if (!options_.progress) return;
    const std::size_t faults = faults_of(*current_, is_fault).size();
    const std::size_t given_up = refused_.size() + failed_.size() + passed_over_.size();
    // The finding at hand is left, also where it is tried for a second time.
    const std::size_t left = std::clamp<std::size_t>(faults - std::min(faults, given_up), 1, first_count_);
    options_.progress(current_->grammar().name(finding.rule),
                      static_cast<int>(100 * (first_count_ - left) / first_count_));
  }

  void report_remaining() {
    for (const Finding* finding : open_faults(is_fault)) {
      const bool asked = is_recursion(*finding) ? options_.left_recursion : options_.factoring;
      if (options_.first_step_only && (!result_.done.empty() || !result_.remaining.empty())) return;
      if (!asked || stays_direct(*finding) || (!only_.empty() && exact_key_of(*current_, *finding) != only_)) continue;
      result_.reasons.push_back(why_left(*finding));
      result_.remaining.push_back(
          formatted("{} [{}] {}", first_sentence(finding->message), name_of(finding->code), result_.reasons.back()));
    }
  }

  std::string why_left(const Finding& finding) {
    const std::string key = exact_key_of(*current_, finding);
    if (is_dangling_else(*current_, finding)) return "No LL(1) grammar can tell which is meant; take the nearest.";
    if (refused_.contains(key)) return refused_[key];
    if (too_large_) return "The grammar has too many conflicts for a search; use the fix at a single finding.";
    if (stepper_.exhausted()) return "The search ran out of steps.";
    if (!failed_.contains(key) && passed_over_.contains(key))
      return "It was not searched, as several like it in this rule have no cure; use the fix at this finding.";
    const CureSearch& search = failed_[key].search;
    if (search.size_of_large_cure > 0) {
      return formatted("A cure adds {0} symbols: take the quick fix on the finding, or pass `--max-growth {0}`.",
                       search.size_of_large_cure);
    }
    const std::string reason = search.refusal.empty() ? "No rewrite that was tried removes it." : search.refusal;
    return std::string(trim(formatted("{} {}", reason, what_is_proved(finding))));
  }

  /// That the grammar is ambiguous, or how many tokens decide; if a short search tells.
  std::string what_is_proved(const Finding& finding) {
    constexpr std::uint32_t most_tokens = 4;
    if (!explainer_) explainer_.emplace(*current_, steps_of_explaining, options_.cancelled);
    std::optional<Explanation> explanation = explainer_->illustrate(finding);
    if (!explanation) return "";
    explainer_->search(*explanation, most_tokens, true);
    return explanation->is_settled_by(most_tokens) || explanation->no_k
               ? describe_search(current_->grammar(), *explanation)
               : "";
  }

  const FixOptions& options_;
  const Analysis& first_;
  Stepper stepper_;
  SharedAnalysis current_;
  SettledConflicts settled_{options_.k, options_.cancelled};
  FixResult result_;
  std::string only_;
  std::size_t first_count_;
  bool too_large_ = false;
  bool retries_ = false;
  std::size_t batch_size_ = SIZE_MAX;
  StringSet told_;
  StringSet left_direct_;
  // By the key of a finding.
  StringSet unfit_for_batches_;
  StringMap<std::string> refused_;
  StringSet bringing_conflict_;
  StringSet passed_over_;
  StringMap<Failure> failed_;
  /// Of the last text.
  std::optional<Explainer> explainer_;
};

}  // namespace

FixResult make_ll1(const Analysis& analysis, const FixOptions& options) {
  Budget lr_budget(4 * lalr::automaton_steps, options.cancelled);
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
