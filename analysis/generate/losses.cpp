#include "generate/losses.h"

#include "document/analyzer.h"
#include "explain/dangling_else.h"
#include "explain/explainer.h"
#include "generate/conflicts_by_decision.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/writing/apply.h"
#include "run/tree.h"
#include "sample/sentences.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Runs the parser's decisions on tokens.
class DryRun {
 public:
  DryRun(const Skeleton& skeleton, const Decisions& decisions)
      : skeleton_(skeleton), decisions_(decisions), clashes_(skeleton.choices.size()) {
    for (const Decisions::Clash& clash : decisions.clashes) clashes_[clash.choice] = true;
  }

  /// Nothing if it is accepted; else the last choice with a conflict at which a token was taken by force, if any.
  std::optional<std::uint32_t> find_blame(const Sentence& sentence) const {
    std::optional<std::uint32_t> blamed;
    for (const std::uint32_t start : skeleton_.starts) {
      if (accepts(start, sentence, blamed)) return std::nullopt;
    }
    return blamed;
  }

 private:
  bool accepts(std::uint32_t start, const Sentence& sentence, std::optional<std::uint32_t>& blamed) const {
    using Step = Skeleton::Step;
    std::size_t position = 0;
    const auto token_at = [&](std::size_t at) { return at < sentence.size() ? sentence[at] : end_of_input; };
    for (std::vector<Step> stack{{Step::Kind::choice, start}}; !stack.empty();) {
      const Step step = pop(stack);
      if (step.kind == Step::Kind::token && (token_at(position) != step.id || ++position > sentence.size() + most_ends))
        return false;
      if (!step.is_choice()) continue;
      const Test* test = &decisions_.tests[step.id];
      for (std::size_t ahead = position;; ++ahead) {
        const auto found = std::find_if(test->cases.begin(), test->cases.end(),
                                        [&](const Test& each) { return each.tokens.contains(token_at(ahead)); });
        if (found == test->cases.end()) break;
        test = &*found;
      }
      if (clashes_[step.id] && (!blamed || test != &decisions_.tests[step.id])) blamed = step.id;
      if (!test->way) return false;
      const std::vector<Step>& steps = skeleton_.choices[step.id].ways[*test->way].steps;
      stack.insert(stack.end(), steps.rbegin(), steps.rend());
    }
    return position >= sentence.size();
  }

  const Skeleton& skeleton_;
  const Decisions& decisions_;
  std::vector<bool> clashes_;
};

class LossFinder {
 public:
  LossFinder(const Analysis& analysis, const Skeleton& skeleton, const Decisions& decisions,
             const std::atomic<bool>* cancelled)
      : analysis_(analysis),
        grammar_(analysis.grammar()),
        skeleton_(skeleton),
        decisions_(decisions),
        cancelled_(cancelled),
        explainer_(analysis, Explainer::full_steps / 100, cancelled) {}

  std::vector<Related> run() {
    std::map<SymbolId, Sentence> lost;
    const DryRun parser(skeleton_, decisions_);
    std::size_t taken = 0;
    for (const Sentence& sentence : sentences_to_try()) {
      const auto blamed = parser.find_blame(sentence);
      taken += blamed ? 0 : 1;
      if (!blamed) continue;
      Sentence& shortest = lost.try_emplace(skeleton_.choices[*blamed].source, sentence).first->second;
      if (sentence.size() < shortest.size()) shortest = sentence;
    }
    std::vector<Related> notes;
    std::set<SymbolId> told;
    for (const Decisions::Clash& clash : decisions_.clashes) {
      const SymbolId source = skeleton_.choices[clash.choice].source;
      const SymbolId rule = grammar_.definition(source).owner;
      const Finding* finding = finding_of(source);
      if (rule == no_symbol || !told.insert(source).second ||
          (finding != nullptr && is_dangling_else(analysis_, *finding)))
        continue;
      const std::string name = in_backticks(show_rule(grammar_, rule));
      notes.push_back(
          {finding != nullptr ? finding->place : grammar_.definition(rule).parts[0]->head(),
           lost.contains(source)
               ? formatted("The parser rejects {}, which is a sentence, as it cannot choose in {}.{}",
                           shown(lost[source]), name, remedy(finding))
               : formatted("The parser cannot choose in {}, and may reject sentences. It took {} that were tried.",
                           name, taken)});
    }
    return notes;
  }

 private:
  std::string shown(const Sentence& sentence) const {
    return sentence.empty() ? "the empty input"
                            : formatted("`{}`", abbreviated(show_sentence(grammar_, sentence), 200));
  }

  const Finding* finding_of(SymbolId decision) const {
    const auto conflicts = conflicts_.at(decision);
    return conflicts.empty() ? nullptr : conflicts[0];
  }

  std::vector<Sentence> sentences_to_try() {
    SentenceMaker maker(analysis_, 1, cancelled_);
    std::vector<Sentence> sentences = maker.cover(0).sentences;
    for (std::size_t i = 0; i < 500; ++i) {
      if (auto sentence = maker.random(4 + i / 8)) sentences.push_back(std::move(*sentence));
    }
    for (const Decisions::Clash& clash : decisions_.clashes) {
      const Finding* finding = finding_of(skeleton_.choices[clash.choice].source);
      const auto explanation = finding != nullptr ? explainer_.illustrate(*finding) : std::nullopt;
      if (explanation && explanation->example) append(sentences, explanation->example->sentences);
    }
    sort_unique(sentences);
    return sentences;
  }

  /// Only one that is seen to work.
  std::string remedy(const Finding* finding) {
    if (finding == nullptr) return "";
    if (!fix_helps_) {
      const SharedAnalysis strict =
          analyse(replace_all(analysis_.text(), "grammar-ls: allow", ""), setup_like(analysis_));
      fix_helps_ = make_ll1(*strict, {.cancelled = cancelled_}).analysis->is_ll1();
    }
    std::string text =
        *fix_helps_ ? " Take out the `allow` comment and run `grammar-ls fix`, which removes the conflict." : "";
    auto explanation = explainer_.illustrate(*finding);
    if (explanation) explainer_.search(*explanation, 4, false);
    if (explanation && explanation->is_settled_by(4))
      text += formatted(" With `-k {}` the parser can choose.", explanation->lookahead->full.k);
    return text;
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const Skeleton& skeleton_;
  const Decisions& decisions_;
  const std::atomic<bool>* cancelled_;
  ConflictsByDecision conflicts_{analysis_};
  Explainer explainer_;
  std::optional<bool> fix_helps_;
};

}  // namespace

std::vector<Related> find_losses(const Analysis& analysis, const Skeleton& skeleton, const Decisions& decisions,
                                 const std::atomic<bool>* cancelled) {
  return decisions.clashes.empty() ? std::vector<Related>()
                                   : LossFinder(analysis, skeleton, decisions, cancelled).run();
}

}  // namespace gls
