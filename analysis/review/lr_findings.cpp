#include "review/lr_findings.h"

#include <set>

#include "explain/dangling_else.h"
#include "lalr/spelling.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t longest_rule = 300;

Code code_of(bool shifts) { return shifts ? Code::shift_reduce_conflict : Code::reduce_reduce_conflict; }
std::string_view kind_in_words(bool shifts) { return shifts ? "shift/reduce conflict" : "reduce/reduce conflict"; }

class LrFindingMaker {
 public:
  LrFindingMaker(const Analysis& analysis, const LrReport& report)
      : analysis_(analysis),
        grammar_(analysis.grammar()),
        report_(report),
        parser_(*report.parser()),
        automaton_(parser_.automaton()),
        wishes_(report.wishes()) {}

  Findings run() {
    find_expectations_of_rules();
    for (const LrCause& cause : report_.causes()) findings_.push_back(finding_of(cause));
    if (!report_.has_exact_counts()) {
      if (wishes_.expected.any()) check_inexactly(wishes_.expected);
      for (const auto& [rule, expected] : of_rules_) {
        if (expected.any()) add_unchecked(expected);
      }
      return std::move(findings_);
    }
    for (const bool shifts : {true, false}) {
      const auto& expected = wishes_.expected.of(shifts);
      if (expected && expected->count > 0 && total(shifts) == 0)
        add_missed(shifts, expected->place, "the grammar has", 0, expected->count);
    }
    for (const auto& [rule, expected] : of_rules_) check_expectations(rule, expected);
    return std::move(findings_);
  }

 private:
  std::size_t total(bool shifts) const { return parser_.counts().of(shifts); }
  std::string shown(lalr::RuleIndex rule) const {
    return in_backticks(lalr::show_lr_rule(grammar_, automaton_, rule), longest_rule);
  }
  std::string shown_item(lalr::ItemIndex item) const {
    return in_backticks(lalr::show_item(grammar_, automaton_, item), longest_rule);
  }
  /// Only Bison is known to fail for a number that is missed, and it does not see the option `start`.
  void mark_as_miss(Finding& finding) const {
    finding.severity = Severity::information;
    raise_if(!grammar_.options().start, grammar_, finding);
  }

  std::string reducing(lalr::RuleIndex rule) const {
    if (automaton_.rules[rule].action == no_node) return "reduce " + shown(rule);
    const auto use = std::find(automaton_.symbols.begin() + automaton_.rules[rule].first_item, automaton_.symbols.end(),
                               automaton_.rules[rule].head);
    return "run the action in " + shown_item(static_cast<lalr::ItemIndex>(use - automaton_.symbols.begin()));
  }

  SymbolId owner_of(lalr::RuleIndex rule) const {
    while (automaton_.rules[rule].action != no_node) ++rule;
    return automaton_.rules[rule].head == no_symbol ? no_symbol
                                                    : grammar_.definition(automaton_.rules[rule].head).owner;
  }

  Finding finding_of(const LrCause& cause) const {
    const bool shifts = !cause.earlier;
    Finding finding = make_finding(code_of(shifts), Severity::information, {}, {}, owner_of(cause.rule));
    std::set<lalr::StateId> states;
    for (const lalr::Conflict* conflict : cause.conflicts) {
      finding.tokens.insert(conflict->token);
      states.insert(conflict->state);
    }
    const lalr::ItemIndex rival =
        cause.earlier   ? automaton_.rules[*cause.earlier].last_item()
        : cause.example ? cause.example->ways[0].item
                        : items_leading_to(analysis_, automaton_, cause.shown->state, cause.shown->token)[0];
    const Place of_start = grammar_.definition(grammar_.starts()[0]).parts[0]->head();
    finding.place = lalr::place_of(automaton_.rules[cause.rule])
                        .value_or(lalr::place_of(automaton_.rule_at(rival)).value_or(of_start));
    finding.message =
        formatted("Before {}, the parser cannot choose whether to {} or to {}. {}",
                  tokens_in_words(grammar_, finding.tokens, "or"), reducing(cause.rule),
                  shifts ? "shift, as for " + shown_item(rival) : reducing(*cause.earlier), advice_for(cause));
    if (cause.example) finding.notes = describe_lr_example(grammar_, automaton_, *cause.example, wishes_.glr);
    if (!cause.example) finding.notes.emplace_back("No input was found that comes to it.");
    if (cause.conflicts.size() > 1)
      finding.notes.push_back(
          formatted("It counts as {} conflicts, in {}.", cause.conflicts.size(), counted(states.size(), "state")));
    add_rivals(cause, rival, finding);
    weigh(cause, finding);
    return finding;
  }

  std::string_view advice_for(const LrCause& cause) const {
    const auto is_action = [&](lalr::RuleIndex rule) { return automaton_.rules[rule].action != no_node; };
    if (is_action(cause.rule) || (cause.earlier && is_action(*cause.earlier)))
      return "Move the action behind the tokens that decide.";
    if (cause.earlier) return "Merge the two, or let different tokens follow them.";
    const LrShape shape = shape_of_conflict(analysis_, automaton_, *cause.shown, cause.rule);
    if (shape == LrShape::dangling_else) return "This is the dangling else.";
    if (shape == LrShape::other) return "Rewrite them so that the choice can wait.";
    if (grammar_.notation().meaning.precedence != Meaning::Precedence::declared)
      return "Write one rule for each level of precedence.";
    if (shape == LrShape::hidden_operators)
      return "A precedence needs a token in the alternative itself, or a `%prec`.";
    const bool ranked =
        precedence_.of_token(cause.shown->token) && lalr::rank_of(grammar_, precedence_, automaton_.rules[cause.rule]);
    return ranked ? "Give their level an associativity." : "Give the operators a precedence.";
  }

  void add_rivals(const LrCause& cause, lalr::ItemIndex first, Finding& finding) const {
    constexpr std::size_t most_rivals = 6;
    std::vector<lalr::ItemIndex> items{first};
    for (std::size_t i = 0; !cause.earlier && i < cause.conflicts.size() && items.size() < most_rivals; ++i) {
      for (const lalr::ItemIndex item :
           items_leading_to(analysis_, automaton_, cause.conflicts[i]->state, cause.conflicts[i]->token)) {
        if (items.size() < most_rivals && !contains(items, item)) items.push_back(item);
      }
    }
    for (const lalr::ItemIndex item : items) {
      if (const auto place = lalr::place_of(automaton_.rule_at(item)))
        finding.related.push_back(
            {*place, cause.earlier ? "The parser takes this one." : "It can shift for " + shown_item(item) + "."});
    }
  }

  /// As Bison's exit status would be.
  void weigh(const LrCause& cause, Finding& finding) const {
    const bool shifts = !cause.earlier;
    if (!report_.has_exact_counts()) {
      finding.notes.push_back(formatted(
          "The file asks for {}, whose conflicts can be others. These are those of LALR(1).", wishes_.finer_method));
      if (wishes_.expected.any() || (cause.example && cause.example->from_merging)) finding.severity = Severity::hint;
      return;
    }
    if (!wishes_.expected.any()) {
      const auto own = of_rules_.find(cause.rule);
      if (own != of_rules_.end() && own->second.of(shifts)) finding.severity = Severity::hint;
      return;
    }
    const std::size_t count = wishes_.expected.count(shifts);
    finding.severity = Severity::hint;
    if (count == total(shifts)) return;
    mark_as_miss(finding);
    finding.message +=
        formatted(" The file expects {}, and has {}.", counted(count, kind_in_words(shifts)), total(shifts));
    finding.related.push_back({wishes_.expected.place(shifts), "Here it says how many it expects."});
  }

  void add_missed(bool shifts, Place place, std::string_view who, std::size_t found, std::size_t expected) {
    findings_.push_back(make_finding(code_of(shifts), Severity::information, place,
                                     formatted("This expects {}, but {} {}. Correct the number.",
                                               counted(expected, kind_in_words(shifts)), who, found)));
    mark_as_miss(findings_.back());
  }

  /// A conflict that one input brings the parser to is there whatever the method, so their number is a lower bound.
  void check_inexactly(const lalr::Expectations& expected) {
    const std::size_t before = findings_.size();
    for (const bool shifts : {true, false}) {
      std::set<const lalr::Conflict*> certain;
      for (const LrCause& cause : report_.causes()) {
        if (!cause.earlier == shifts && cause.example && cause.example->shares_stack && cause.example->is_met())
          certain.insert(cause.shown);
      }
      if (certain.size() > expected.count(shifts))
        add_missed(shifts, expected.place(shifts), "the grammar has at least", certain.size(), expected.count(shifts));
    }
    if (findings_.size() == before) add_unchecked(expected);
  }

  void add_unchecked(const lalr::Expectations& expected) {
    findings_.push_back(make_finding(
        Code::limit, Severity::information, expected.place(true),
        formatted("This number is not checked. The file asks for {}, and grammar-ls counts only the conflicts of "
                  "LALR(1), which can differ. Run Bison to check it.",
                  wishes_.finer_method)));
  }

  /// A `%expect` in an alternative is for the first action in its middle whose next symbol comes after it, or else for
  /// the alternative.
  void find_expectations_of_rules() {
    for (lalr::RuleIndex index = 0; index < automaton_.rules.size(); ++index) {
      const lalr::Rule& rule = automaton_.rules[index];
      if (rule.production == nullptr || rule.production->part == nullptr || rule.action != no_node) continue;
      const Item& item = *rule.production->part->item;
      for (const Declaration& declaration : item.declarations) {
        if (!declaration.states_conflicts() || !item[rule.production->node].range.contains(declaration.range)) continue;
        const auto actions = lalr::inner_actions(*rule.production);
        const auto later = std::count_if(actions.begin(), actions.end(), [&](const auto& each) {
          return item[each.second].range.begin > declaration.range.begin;
        });
        of_rules_[index - static_cast<std::uint32_t>(later)].note(rule.production->part->ref, declaration, wishes_.glr);
      }
    }
  }

  void check_expectations(lalr::RuleIndex rule, const lalr::Expectations& expectations) {
    const auto has_it = [&](const lalr::State& state) { return contains(state.reductions, rule); };
    if (!any_of(automaton_.states, has_it)) return;  // Bison drops a useless rule, with all that it says.
    for (const bool shifts : {true, false}) {
      std::size_t found = 0;
      for (const lalr::Conflict& conflict : parser_.conflicts()) {
        if (parser_.is_open(conflict) && contains(conflict.left.reductions, rule))
          found += shifts ? std::size_t{conflict.left.shifts} : conflict.left.reductions.size() - 1;
      }
      if (expectations.any() && found != expectations.count(shifts))
        add_missed(shifts, expectations.place(shifts), "its alternative has", found, expectations.count(shifts));
    }
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  const LrReport& report_;
  const lalr::Parser& parser_;
  const lalr::Automaton& automaton_;
  const lalr::Wishes& wishes_;
  const Precedence precedence_{grammar_};
  std::map<lalr::RuleIndex, lalr::Expectations> of_rules_;
  Findings findings_;
};

}  // namespace

Findings make_lr_findings(const Analysis& analysis, const LrReport& report) {
  return LrFindingMaker(analysis, report).run();
}

LrShape shape_of_conflict(const Analysis& analysis, const lalr::Automaton& automaton, const lalr::Conflict& conflict,
                          lalr::RuleIndex rule) {
  const SymbolId head = automaton.rules[rule].head;
  const Symbols body = automaton.body(automaton.rules[rule]);
  const std::vector<lalr::ItemIndex> items = items_leading_to(analysis, automaton, conflict.state, conflict.token);
  const auto goes_on = [&](lalr::ItemIndex item) {
    const Symbols before = automaton.body(automaton.rule_at(item)).first(automaton.dot(item));
    return !automaton.rest(item + 1).empty() && std::equal(body.begin(), body.end(), before.begin(), before.end());
  };
  const bool left_out = body.empty() && all_of(items_before(automaton, conflict.state, conflict.token), goes_on);
  if ((left_out || all_of(items, goes_on)) && acts_as_else(analysis, conflict.token)) return LrShape::dangling_else;
  const auto takes_operand = [&](lalr::ItemIndex item) {
    return automaton.dot(item) == 1 && automaton.rule_at(item).head == head;
  };
  if (body.size() < 2 || body.back() != head || !all_of(items, takes_operand)) return LrShape::other;
  return any_of(body, [&](SymbolId each) { return automaton.is_token(each); }) ? LrShape::operators
                                                                               : LrShape::hidden_operators;
}

}  // namespace gls
