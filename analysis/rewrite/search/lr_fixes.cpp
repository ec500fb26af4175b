//     %%                           %left '+'
//     e: e '+' e | e '*' e         %left '*'
//      | '-' e | N ;               %precedence '-'
//                                  %%
#include "rewrite/search/lr_fixes.h"

#include <set>

#include "lalr/spelling.h"
#include "review/lr_findings.h"
#include "rewrite/steps/operator_levels.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/rank_lines.h"
#include "rewrite/writing/verdict.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Gives the operators of one rule that lack a precedence the usual one, among the levels that are declared.
class OperatorRanker {
 public:
  OperatorRanker(const Analysis& analysis, const LrReport& report, SymbolId head)
      : grammar_(analysis.grammar()),
        automaton_(report.parser()->automaton()),
        precedence_(grammar_),
        lines_(analysis),
        head_(head) {
    for (const LrCause& cause : report.causes()) {
      if (cause.earlier || automaton_.rules[cause.rule].head != head) continue;
      for (const lalr::Conflict* conflict : cause.conflicts) {
        if (shape_of_conflict(analysis, automaton_, *conflict, cause.rule) != LrShape::operators) continue;
        open_rules_.insert(cause.rule);
        open_tokens_.insert(conflict->token);
      }
    }
  }

  std::vector<TextEdit> run() {
    for (const lalr::RuleIndex rule : automaton_.rules_of[head_]) {
      operators_ += fixity_of_rule(rule) == Fixity::none ? 0 : 1;
      if (fixity_of_rule(rule) == Fixity::infix) signs_.insert(sign_text(grammar_, sign_of(rule)));
    }
    // A sign that is both infix and prefix has the precedence of the infix.
    for (const Fixity fixity : {Fixity::infix, Fixity::postfix, Fixity::prefix}) {
      for (const lalr::RuleIndex rule : automaton_.rules_of[head_]) {
        if (fixity_of_rule(rule) == fixity) plan(rule, fixity);
      }
    }
    for (const auto& [level, wanted] : wanted_) write(level, wanted);
    return std::move(edits_);
  }

 private:
  struct Wanted {
    Associativity associativity = Associativity::unsettled;
    std::vector<std::string> names;
  };

  Symbols body_of(lalr::RuleIndex rule) const { return automaton_.body(automaton_.rules[rule]); }

  Fixity fixity_of_rule(lalr::RuleIndex rule) const {
    const Symbols body = body_of(rule);
    return body.size() < 2 ? Fixity::none : fixity_of(body.front() == head_, body.back() == head_);
  }

  Terms sign_of(lalr::RuleIndex rule) const {
    const Symbols body = body_of(rule);
    Terms sign;
    for (std::size_t i = body.front() == head_ ? 1 : 0; i + (body.back() == head_ ? 1 : 0) < body.size(); ++i) {
      if (body[i] < grammar_.size()) sign.push_back(symbol_term(body[i]));
    }
    return sign;
  }

  void plan(lalr::RuleIndex index, Fixity fixity) {
    const lalr::Rule& rule = automaton_.rules[index];
    const Symbols body = body_of(index);
    Rank usual = usual_rank(grammar_, fixity, sign_of(index), signs_);
    const auto rank = lalr::rank_of(grammar_, precedence_, rule);
    if (!rank && open_rules_.contains(index) && operators_ > 1 && !has_usual_rank(grammar_, fixity, sign_of(index)))
      throw Refusal(formatted("No precedence is usual for {}. Declare that one first.",
                              in_backticks(lalr::show_lr_rule(grammar_, automaton_, index))));
    if (fixity != Fixity::infix) usual.associativity = Associativity::unsettled;
    if (fixity != Fixity::prefix && automaton_.is_token(body[1])) want(body[1], usual, open_tokens_.contains(body[1]));
    if (fixity == Fixity::postfix) return;
    // A prefix minus may have the level of the infix one, which is not its own.
    if (rank && usual_of_line_.try_emplace(rank->level, usual.level).first->second == usual.level) return;
    if (!open_rules_.contains(index) || !Precedence::mark_of(*rule.production).empty()) return;
    const SymbolId last = last_terminal(grammar_, grammar_.definition(head_).body(*rule.production));
    if (last == no_symbol || want(last, usual, true)) return;
    const std::string mark = lines_.fresh_token(fixity == Fixity::prefix ? "UNARY" : "OPERATOR");
    wanted_[usual.level].names.push_back(mark);
    if (fixity == Fixity::infix) wanted_[usual.level].associativity = usual.associativity;
    edits_.push_back(lines_.mark(rule, mark));
  }

  /// Returns whether the token then has that level.
  bool want(SymbolId token, Rank usual, bool needed) {
    if (const auto rank = precedence_.of_token(token))
      return usual_of_line_.try_emplace(rank->level, usual.level).first->second == usual.level;
    if (!needed) return false;
    const auto [entry, added] = planned_.try_emplace(token, usual.level);
    if (added) wanted_[usual.level].names.push_back(grammar_.name(token));
    if (added && usual.associativity != Associativity::unsettled)
      wanted_[usual.level].associativity = usual.associativity;
    return entry->second == usual.level;
  }

  void write(std::uint32_t level, const Wanted& wanted) {
    const auto tighter = std::find_if(usual_of_line_.begin(), usual_of_line_.end(),
                                      [&](const auto& each) { return each.second >= level; });
    const std::string names = join(wanted.names, " ");
    if (tighter != usual_of_line_.end() && tighter->second == level)
      return edits_.push_back(lines_.extend(tighter->first, names));
    edits_.push_back(lines_.insert(tighter == usual_of_line_.end() ? RankLines::tightest : tighter->first,
                                   lines_.directive(wanted.associativity) + " " + names));
  }

  const Grammar& grammar_;
  const lalr::Automaton& automaton_;
  Precedence precedence_;
  RankLines lines_;
  SymbolId head_;
  IdSet open_rules_;
  IdSet open_tokens_;
  std::size_t operators_ = 0;
  StringSet signs_;
  /// By a declared level, the usual level of its operators.
  std::map<std::uint32_t, std::uint32_t> usual_of_line_;
  // By usual level, and the other way round.
  std::map<std::uint32_t, Wanted> wanted_;
  std::map<SymbolId, std::uint32_t> planned_;
  std::vector<TextEdit> edits_;
};

std::vector<TextEdit> settle_dangling_else(const Analysis& analysis, const lalr::Rule& rule, SymbolId token) {
  if (!Precedence::mark_of(*rule.production).empty()) throw Refusal("The alternative has a `%prec` already.");
  RankLines lines(analysis);
  const std::string directive = lines.directive(Associativity::unsettled);
  const std::string mark = lines.fresh_token("NO_ELSE");
  std::vector<TextEdit> edits{lines.insert(1, directive + " " + mark)};
  if (!Precedence(analysis.grammar()).of_token(token))
    edits.push_back(lines.insert(1, directive + " " + analysis.grammar().name(token)));
  edits.push_back(lines.mark(rule, mark));
  return edits;
}

/// The rules and tokens on which precedence decides, but for those of one shape. In words, as ids differ.
std::set<std::string> settled_besides(LrShape shape, const Analysis& analysis, const lalr::Parser& parser) {
  std::set<std::string> settled;
  for (const lalr::Conflict& conflict : parser.conflicts()) {
    if (!conflict.has_lost_moves()) continue;
    for (const lalr::RuleIndex rule : conflict.possible.reductions) {
      if (shape_of_conflict(analysis, parser.automaton(), conflict, rule) == shape) continue;
      settled.insert(formatted("{} before {}",
                               in_backticks(lalr::show_lr_rule(analysis.grammar(), parser.automaton(), rule)),
                               in_backticks(show_token(analysis.grammar(), conflict.token))));
    }
  }
  return settled;
}

bool has_numbers_in_rules(const Analysis& analysis) {
  const SyntaxTree& tree = analysis.file().tree;
  return any_of(tree.order(),
                [&](ItemId id) { return tree[id].kind == ItemKind::rule && lalr::states_conflicts(tree[id]); });
}

std::size_t count_wrong_numbers(const LrReport& report) { return report.findings().size() - report.causes().size(); }

/// Throws Refusal unless they settle conflicts of that shape, and no other. A number that was right stays right.
std::vector<TextEdit> checked(const Analysis& analysis, const LrReport& report, LrShape shape,
                              std::vector<TextEdit> edits, const std::atomic<bool>* cancelled) {
  const SharedAnalysis after = analyse(apply_edits(analysis.text(), edits), setup_like(analysis));
  require_no_new_errors(analysis, *after);
  Budget budget(lalr::automaton_steps, cancelled);
  const lalr::Parser parser(after->grammar(), after->sets(), {}, budget);
  if (parser.counts().shift_reduce >= report.parser()->counts().shift_reduce)
    throw Refusal("No new declaration of precedence settles it.");
  const std::set<std::string> old = settled_besides(shape, analysis, *report.parser());
  for (const std::string& each : settled_besides(shape, *after, parser)) {
    if (!old.contains(each)) throw Refusal(formatted("It would also settle {}, where no cure is plain.", each));
  }
  if (has_numbers_in_rules(analysis) && count_wrong_numbers(LrReport(*after, cancelled)) > count_wrong_numbers(report))
    throw Refusal("It would change a number of conflicts that an alternative expects.");
  if (report.is_as_expected()) append(edits, RankLines(analysis).expect(report.wishes().expected, parser.counts()));
  return edits;
}

void add_precedence_fix(const Analysis& analysis, const LrReport& report, const LrCause& cause,
                        std::vector<LrFix>& fixes) {
  const lalr::Rule& rule = report.parser()->automaton().rules[cause.rule];
  if (cause.earlier || rule.action != no_node || !analysis.grammar().is_rule(rule.head)) return;
  const LrShape shape = shape_of_conflict(analysis, report.parser()->automaton(), *cause.shown, cause.rule);
  if (shape != LrShape::operators && shape != LrShape::dangling_else) return;
  const SymbolId token = cause.shown->token;
  fixes.push_back({shape == LrShape::operators ? formatted("Declare the usual precedence for the operators of {}",
                                                           in_backticks(show_rule(analysis.grammar(), rule.head)))
                                               : formatted("Give {} to the nearest statement, by precedence",
                                                           in_backticks(show_token(analysis.grammar(), token))),
                   true, [&analysis, &report, &rule, shape, token](const std::atomic<bool>* cancelled) {
                     return checked(analysis, report, shape,
                                    shape == LrShape::operators ? OperatorRanker(analysis, report, rule.head).run()
                                                                : settle_dangling_else(analysis, rule, token),
                                    cancelled);
                   }});
}

}  // namespace

std::vector<LrFix> find_lr_fixes(const Analysis& analysis, const LrReport& report, const Finding& finding) {
  std::vector<LrFix> fixes;
  if (report.parser() == nullptr || !RankLines(analysis).has_room()) return fixes;
  const auto index = static_cast<std::size_t>(&finding - report.findings().data());
  if (index < report.causes().size()) add_precedence_fix(analysis, report, report.causes()[index], fixes);
  const lalr::Counts& counts = report.parser()->counts();
  const lalr::Wishes& wishes = report.wishes();
  // With `%expect`, a conflict between reductions is an error but for GLR.
  const bool can_expect = report.has_exact_counts() && (wishes.glr || counts.reduce_reduce == 0) &&
                          analysis.grammar().dialect().is_strict();
  const std::size_t total = counts.conflicts();
  if (can_expect && !has_numbers_in_rules(analysis) && !report.is_as_expected() &&
      (total > 0 || wishes.expected.any())) {
    fixes.push_back({formatted("Expect the {} that the grammar has (%expect)", counted(total, "conflict")), total == 0,
                     [&analysis, &wishes, &counts](const std::atomic<bool>*) {
                       return RankLines(analysis).expect(wishes.expected, counts);
                     }});
  }
  return fixes;
}

}  // namespace gls
