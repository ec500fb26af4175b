#include "generate/generator.h"

#include "generate/conflicts_by_decision.h"
#include "generate/losses.h"
#include "generate/printing.h"
#include "grammar/error_token.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "support/id_set.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t steps_of_deciding = 200'000'000;

class Generator {
 public:
  Generator(const Analysis& analysis, const std::atomic<bool>* cancelled)
      : analysis_(analysis), grammar_(analysis.grammar()), cancelled_(cancelled), skeleton_(make_skeleton(analysis)) {}

  Generated run(const TargetLanguage& language, bool with_main) {
    make_decisions();
    find_obstacles();
    if (!result_.obstacles.empty()) return std::move(result_);
    const Lexer lexer(grammar_);
    for (const Related& bad : lexer.bad_patterns)
      result_.obstacles.push_back(make_finding(Code::bad_pattern, Severity::error, bad.place, bad.message));
    if (!result_.obstacles.empty()) return std::move(result_);
    const TokenTable table = make_table(lexer);
    append(result_.notes, find_losses(analysis_, skeleton_, decisions_, cancelled_));
    note_left_out();
    if (const auto error = find_error_token(grammar_)) {
      result_.notes.push_back(
          {grammar_.sources().place_of({}), formatted("No text matches the token {}, so the parser never takes the "
                                                      "alternatives that hold it. It has an error recovery of its own.",
                                                      in_backticks(grammar_.name(*error)))});
    }
    for (const SymbolId rule : skeleton_.ranked_as_usual) {
      result_.notes.push_back(
          {head_of(rule),
           formatted("The operators of {} have no precedence, so they bind by the usual conventions.", shown(rule))});
    }
    const Plan plan = make_plan(grammar_, skeleton_, decisions_, lexer.is_contextual());
    result_.code = print_parser({analysis_, plan, lexer, table, language}, with_main);
    return std::move(result_);
  }

 private:
  Place head_of(SymbolId rule) const { return grammar_.definition(rule).parts[0]->head(); }
  std::string shown(SymbolId rule) const { return in_backticks(show_rule(grammar_, rule)); }

  void make_decisions() {
    const std::uint32_t k = grammar_.options().k.value_or(1);
    Budget budget(steps_of_deciding, cancelled_);
    decisions_ = decide(skeleton_, k, budget);
    std::vector<std::uint32_t> open;
    for (const Decisions::Clash& clash : decisions_.clashes) {
      if (!findings_against(clash).empty()) open.push_back(clash.choice);
    }
    if (k == 1 || open.empty() || !decisions_.endless.empty()) return;
    Budget for_splitting(steps_of_deciding / 10, cancelled_);
    if (auto split = split_by_context(skeleton_, open, k, for_splitting)) {
      skeleton_ = std::move(*split);
      decisions_ = decide(skeleton_, k, budget);
    }
  }

  /// None if a comment allows the conflict, or the file's tool settles it by code.
  Findings findings_against(const Decisions::Clash& clash) const {
    const Skeleton::Choice& choice = skeleton_.choices[clash.choice];
    const SymbolId rule = grammar_.definition(choice.source).owner;
    Findings findings;
    if (rule == no_symbol) return findings;
    for (const Finding* finding : conflicts_.at(choice.source)) findings.push_back(*finding);
    if (findings.empty() && analysis_.sets().cycle(rule)) findings.push_back(describe_hidden(clash, rule));
    std::erase_if(findings, [&](const Finding& finding) { return analysis_.is_allowed(finding); });
    return findings;
  }

  /// Left recursion hides the conflicts of its rules from `check`.
  Finding describe_hidden(const Decisions::Clash& clash, SymbolId rule) const {
    const std::vector<Skeleton::Way>& ways = skeleton_.choices[clash.choice].ways;
    const auto show_way = [&](std::uint32_t way) {
      return ways[way].symbol == no_symbol
                 ? "ending"
                 : in_backticks(show_production(grammar_, ways[way].symbol, ways[way].production, 60));
    };
    const bool by_follow = decisions_.tests[clash.choice].way == clash.ways[1];
    return make_finding(
        by_follow ? Code::first_follow_conflict : Code::first_first_conflict, Severity::warning, head_of(rule),
        formatted("Even with a loop for its left recursion, {} cannot choose between {} and {} at {}.", shown(rule),
                  show_way(clash.ways[0]), show_way(clash.ways[1]), in_backticks(show_token(grammar_, clash.token))),
        rule);
  }

  void find_obstacles() {
    Findings found;
    IdSet endless;
    for (const std::uint32_t choice : decisions_.endless)
      endless.insert(grammar_.definition(skeleton_.choices[choice].source).owner);
    for (const SymbolId rule : endless) {
      for (const Finding& finding : analysis_.findings_of(rule)) {
        if (finding.code == Code::left_recursion || finding.code == Code::empty_loop) found.push_back(finding);
      }
    }
    // Recursion brings conflicts that go with it.
    for (const Decisions::Clash& clash : found.empty() ? decisions_.clashes : std::vector<Decisions::Clash>())
      append(found, findings_against(clash));
    std::stable_sort(found.begin(), found.end(), [&](const Finding& a, const Finding& b) {
      return analysis_.locate(a.place) < analysis_.locate(b.place);
    });
    StringSet told;
    for (Finding& finding : found) {
      if (told.insert(finding.message).second) result_.obstacles.push_back(std::move(finding));
    }
  }

  TokenTable make_table(const Lexer& lexer) {
    append(result_.notes, lexer.doubts);
    for (const Place place : lexer.recursive_rules) {
      result_.notes.push_back(
          {place, formatted("The token {} holds itself, which the generated tokenizer cannot match.",
                            in_backticks(grammar_.sources()[place.item].name()))});
    }
    try {
      return TokenTable(lexer);
    } catch (const LimitExceeded& limit) {
      result_.notes.push_back(
          {grammar_.sources().place_of({}), formatted("{} The parser reads no text; give it tokens.", limit.what())});
      return {};
    }
  }

  void note_left_out() {
    std::vector<Place> code;
    for (const SymbolId rule : grammar_.rules()) {
      for (const auto& part : grammar_.definition(rule).parts) {
        for (const Node& node : part->item->nodes) {
          if (node.kind == NodeKind::attachment && node.attachment != Attachment::label &&
              node.attachment != Attachment::alternative)
            code.push_back({part->ref, node.range});
        }
      }
    }
    if (code.empty()) return;
    result_.notes.push_back(
        {code[0], formatted("{} left out, from here on. The parser's `evaluate` computes a value for each rule.",
                            code.size() == 1 ? "1 action or predicate is"
                                             : formatted("{} actions or predicates are", code.size()))});
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const std::atomic<bool>* cancelled_;
  ConflictsByDecision conflicts_{analysis_};
  Skeleton skeleton_;
  Decisions decisions_;
  Generated result_;
};

}  // namespace

std::vector<const TargetLanguage*> target_languages() { return {&cpp_language(), &js_language(), &python_language()}; }

const TargetLanguage* target_language_named(std::string_view name) {
  for (const TargetLanguage* language : target_languages()) {
    if (language->name == name) return language;
  }
  return nullptr;
}

Generated generate_parser(const Analysis& analysis, const TargetLanguage& language, bool with_main,
                          const std::atomic<bool>* cancelled) {
  return Generator(analysis, cancelled).run(language, with_main);
}

}  // namespace gls
