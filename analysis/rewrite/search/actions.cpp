#include "rewrite/search/actions.h"

#include "grammar/cursor.h"
#include "lalr/automaton.h"
#include "rewrite/context.h"
#include "rewrite/search/faults.h"
#include "rewrite/search/lr_fixes.h"
#include "rewrite/steps/operator_levels.h"
#include "rewrite/steps/rewrites.h"
#include "rewrite/writing/apply.h"
#include "rewrite/writing/lr_conflicts.h"
#include "rewrite/writing/small_edits.h"
#include "rewrite/writing/verdict.h"
#include "rewrite/writing/wrapping.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/diff.h"
#include "text/strings.h"

namespace gls {
namespace {

/// A selection of a whole large file must not plan a rewrite for every finding in it.
constexpr std::size_t most_findings = 12;
/// The list of actions goes by the style of this many rules, and an edit by that of the whole file.
constexpr std::size_t rules_for_listing = 150;

/// Throws Refusal if the edits bring a fault that the tool refuses.
std::vector<TextEdit> accepted(const Analysis& analysis, std::vector<TextEdit> edits) {
  if (!analysis.grammar().dialect().is_strict()) return edits;
  const SharedAnalysis after = analyse(apply_edits(analysis.text(), edits), setup_like(analysis));
  require_no_new_errors(analysis, *after);
  require_no_new_refusals(analysis, *after);
  return edits;
}

Action::Outcome outcome_of(const Analysis& before, const Analysis& after, std::string remark) {
  return {minimal_edits(before.text(), after.text()), std::move(remark), compare_rules(before, after)};
}

class ActionFinder {
  using Kind = Action::Kind;

 public:
  ActionFinder(const Analysis& analysis, ByteRange range, std::shared_ptr<const LrReport> report)
      : analysis_(analysis),
        grammar_(analysis.grammar()),
        range_(range),
        cursor_(find_cursor(grammar_, range.begin)),
        report_(std::move(report)) {}

  std::vector<Action> run() {
    if (analysis_.is_rejected()) return {};
    if (report_) add_lr_actions();
    const std::vector<const Finding*> findings = nearby_findings();
    for (const Finding* finding : findings) add_fixes(*finding);
    for (const Finding* finding : findings) add_allowance(*finding);
    if (cursor_.part != nullptr && !cursor_.item->broken) add_refactorings();
    if (!analysis_.is_ll1() && !grammar_.rules().empty()) add_make_ll1();
    return std::move(actions_);
  }

 private:
  /// Those under the range first, then the others of the same rules.
  std::vector<const Finding*> nearby_findings() const {
    const SyntaxTree& tree = analysis_.file().tree;
    std::vector<const Finding*> found;
    const auto consider = [&](const Finding& finding) {
      if (finding.place.item.file == 0 && !analysis_.is_allowed(finding) && !contains(found, &finding))
        found.push_back(&finding);
    };
    const auto is_under = [&](const Finding* finding) {
      return finding->place.item.file == 0 && analysis_.locate(finding->place).range.touches(range_);
    };
    for (const Finding& finding : analysis_.file_findings()) {
      if (found.size() < most_findings && is_under(&finding)) consider(finding);
    }
    const std::size_t first = tree.index_at(range_.begin);
    for (std::size_t index = first;
         index <= tree.index_at(range_.end) && index < first + 200 && found.size() < most_findings; ++index) {
      const Item& item = tree[tree.order()[index]];
      if (item.kind != ItemKind::rule || !item.extent.shifted(tree.offset_of(tree.order()[index])).touches(range_))
        continue;
      const auto rule = grammar_.find_rule(item.name());
      for (const bool under : {true, false}) {
        for (const Finding& finding : rule ? analysis_.findings_of(*rule) : no_findings_) {
          if (found.size() < most_findings && is_under(&finding) == under) consider(finding);
        }
      }
    }
    std::stable_partition(found.begin(), found.end(), is_under);
    return found;
  }

  Action* add(Kind kind, std::string title, const Finding* finding) {
    if (any_of(actions_, [&](const Action& action) { return action.title == title; })) return nullptr;
    actions_.push_back({kind, std::move(title), finding, false, {}, {}, {}});
    return &actions_.back();
  }

  void add_edit(std::string title, const Finding& finding, bool preferred,
                std::function<std::vector<TextEdit>()> edits) {
    Action* action = add(Kind::quick_fix, std::move(title), &finding);
    if (action == nullptr) return;
    action->preferred = preferred;
    action->run = [edits = std::move(edits)](const FixOptions&) { return Action::Outcome{edits(), {}, {}}; };
  }

  /// `plan(draft, quick)` is run now to learn whether it is refused, and again when the edit is wanted.
  Action* add_rewrite(Kind kind, std::string title, const Finding* finding,
                      const std::function<void(Draft&, bool)>& plan) {
    Action* action = add(kind, std::move(title), finding);
    if (action == nullptr) return nullptr;
    if (!style_) style_ = find_style(grammar_, rules_for_listing);
    try {
      Draft draft(analysis_, *style_);
      plan(draft, true);
      require_same_context(draft);
      const auto has_better = [&](const Action& other) { return other.finding == finding && other.preferred; };
      action->preferred = finding != nullptr && !any_of(actions_, has_better);
    } catch (const Refusal& refusal) {
      action->obstacle = refusal.what();
    }
    action->run = [&analysis = analysis_, plan](const FixOptions& options) {
      const Style style = find_style(analysis.grammar());
      Draft draft(analysis, style);
      plan(draft, false);
      draft.remove_orphans();
      draft.tidy();
      Analyzer analyzer(setup_like(analysis));
      const SharedAnalysis after = apply(draft, analyzer);
      require_no_new_refusals(analysis, *after);
      Budget budget(lalr::automaton_steps, options.cancelled);
      require_same_lr_conflicts(analysis, *after, budget);
      return outcome_of(analysis, *wrap_long_lines(analysis, after, analyzer), draft.remark());
    };
    return action;
  }

  /// For a conflict, one rewrite is seldom enough: the action follows a chain of them, as Make LL(1) does.
  void add_chain(std::string title, const Finding& finding) {
    Action* action = add(Kind::quick_fix, std::move(title), &finding);
    if (action == nullptr) return;
    action->preferred = true;
    action->run = [&analysis = analysis_, &finding](FixOptions options) {
      options.only = &finding;
      const FixResult result = make_ll1(analysis, options);
      if (result.done.empty())
        throw Refusal(result.remaining.empty() ? "No rewrite is known for it." : result.reasons[0]);
      return outcome_of(analysis, *result.analysis, result.remark);
    };
  }

  void add_lr_actions() {
    std::vector<const Finding*> found;
    for (const Finding& finding : report_->findings()) {
      if (found.size() < most_findings && analysis_.locate(finding.place).range.touches(range_) &&
          !analysis_.is_allowed(finding))
        found.push_back(&finding);
    }
    for (const Finding* finding : found) {
      for (LrFix& fix : find_lr_fixes(analysis_, *report_, *finding)) {
        Action* action = add(Kind::quick_fix, std::move(fix.title), finding);
        if (action == nullptr) continue;
        action->preferred = fix.preferred;
        action->run = [edits = std::move(fix.edits)](const FixOptions& options) {
          return Action::Outcome{edits(options.cancelled), {}, {}};
        };
      }
    }
    for (const Finding* finding : found) add_allowance(*finding);
    for (Action& action : actions_) action.report = report_;
  }

  void add_fixes(const Finding& finding) {
    const SymbolId rule = finding.rule;
    if (rule == no_symbol) return add_small_fixes(finding);  // A token rule can have an empty loop too.
    const std::string name = in_backticks(show_rule(grammar_, rule));
    const auto rewrite = [&](std::string title, void (*step)(Draft&, const Finding&)) {
      add_rewrite(Kind::quick_fix, std::move(title), &finding,
                  [&finding, step](Draft& draft, bool) { step(draft, finding); });
    };
    switch (finding.code) {
      case Code::left_recursion:
        add_recursion_fixes(finding);
        add_rewrite(Kind::quick_fix,
                    formatted("Remove left recursion from {} (changes the associativity of its parse trees)", name),
                    &finding, [rule](Draft& draft, bool quick) { remove_left_recursion(draft, rule, quick); });
        break;
      case Code::missing_factoring:
        rewrite(formatted("Left-factor {}", name), left_factor);
        break;
      case Code::first_first_conflict:
        add_chain(formatted("Factor {} through the rules that it begins with", name), finding);
        break;
      case Code::first_follow_conflict:
        if (is_dangling_else(analysis_, finding)) {
          add_edit(formatted("Take the nearest {}, and record that", tokens_in_words(grammar_, finding.tokens, "or")),
                   finding, true,
                   [&analysis = analysis_, &finding] { return std::vector{allow_finding(analysis, finding)}; });
          break;
        }
        add_chain(formatted("Factor {} together with what follows", name), finding);
        break;
      case Code::empty_loop:
        rewrite("Make the loop take a token in each round", mend_empty_loop);
        break;
      case Code::duplicate_alternative:
        rewrite("Delete the duplicate alternative", delete_duplicate);
        break;
      case Code::unreachable_rule:
        add_deletion(finding, name);
        break;
      default:
        add_small_fixes(finding);
    }
  }

  void add_recursion_fixes(const Finding& finding) {
    const SymbolId rule = finding.rule;
    if (!style_) style_ = find_style(grammar_, rules_for_listing);
    if (should_be_made_direct(analysis_, rule)) {
      add_rewrite(Kind::quick_fix, "Inline the rules until the recursion is direct", &finding,
                  [rule](Draft& draft, bool) { make_recursion_direct(draft, rule); });
    } else if (const auto operators = find_operator_rule(Draft(analysis_, *style_), rule)) {
      const bool regroups = needs_regrouping(Draft(analysis_, *style_), *operators);
      Action* action =
          add_rewrite(Kind::quick_fix,
                      formatted("Write one rule for each level of precedence in {}{}",
                                in_backticks(show_rule(grammar_, *operators)),
                                regroups ? " (a loose prefix after a tighter operator then takes less)" : ""),
                      &finding, [operators](Draft& draft, bool) { write_operator_levels(draft, *operators, true); });
      if (action != nullptr && regroups) action->preferred = false;
    }
  }

  void add_deletion(const Finding& finding, const std::string& name) {
    std::size_t count = 0;
    Action* action = add_rewrite(Kind::quick_fix, formatted("Delete the unreachable rule {}", name), &finding,
                                 [&finding](Draft& draft, bool) { delete_unreachable(draft, finding.rule); });
    if (action == nullptr || !action->obstacle.empty()) return;
    Draft draft(analysis_, *style_);
    delete_unreachable(draft, finding.rule);
    count = draft.rules().size() - 1;
    if (count > 0)
      action->title +=
          formatted(" and the {} that lead{} to it", counted(count, "unreachable rule"), count == 1 ? "s" : "");
    action->preferred = false;
  }

  void add_small_fixes(const Finding& finding) {
    const Analysis& analysis = analysis_;
    for (const Resolution& resolution : finding.resolutions) {
      add_edit(formatted("{} (grammar-ls: {})", resolution.title, resolution.directive), finding, false,
               [&analysis, &resolution] {
                 const std::size_t equals = resolution.directive.find('=');
                 return set_option(analysis, resolution.directive.substr(0, equals),
                                   resolution.directive.substr(equals + 1));
               });
    }
    if (finding.code == Code::invisible_character)
      add_edit("Replace or delete all invisible characters", finding, true,
               [&analysis] { return remove_invisible_characters(analysis); });
    if (finding.code == Code::undefined_symbol && finding.rule != no_symbol) add_fixes_for_name(finding);
  }

  void add_fixes_for_name(const Finding& finding) {
    const Analysis& analysis = analysis_;
    const Node* use = undefined_use(analysis, finding);
    if (use == nullptr || (use->angled && grammar_.notation().naming.tokens_apart)) return;
    if (finding.suggestion != no_symbol) {
      add_edit(formatted("Change to {}", in_backticks(show_rule(grammar_, finding.suggestion))), finding, true,
               [&analysis, &finding] { return accepted(analysis, correct_name(analysis, finding)); });
    }
    const Item& item = grammar_.sources()[finding.place.item];
    add_edit(formatted("Create the rule {}", in_backticks(use->angled ? item.source(*use) : item.value(*use))), finding,
             false, [&analysis, &finding] { return accepted(analysis, {create_rule(analysis, finding)}); });
  }

  void add_allowance(const Finding& finding) {
    if (finding.refused || finding.code == Code::syntax || finding.code == Code::limit ||
        finding.code == Code::bad_directive || !finding.resolutions.empty())
      return;
    const std::string where =
        finding.rule == no_symbol ? "here" : "in " + in_backticks(show_rule(grammar_, finding.rule));
    add_edit(formatted("Allow {} {}", name_of(finding.code), where), finding, false,
             [&analysis = analysis_, &finding] { return std::vector{allow_finding(analysis, finding)}; });
  }

  void add_refactorings() {
    const SymbolId rule = cursor_.rule;
    const Part& part = *cursor_.part;
    const ByteRange selection{cursor_.offset, range_.end - cursor_.item_offset};
    if (!selection.empty() && selection.begin >= part.item->arrow.end && selection.end <= part.item->text.size()) {
      add_rewrite(Kind::extract, "Extract into a new rule", nullptr,
                  [rule, &part, selection](Draft& draft, bool) { extract_rule(draft, rule, part, selection); });
    }
    const SymbolId named = cursor_.on_head ? rule : cursor_.leaf != no_node ? part.symbols[cursor_.leaf] : no_symbol;
    if (named != no_symbol && grammar_.is_rule(named)) {
      const Origin use = cursor_.on_head ? Origin() : Origin{&part, cursor_.leaf};
      const bool small = analysis_.text().size() < 20'000;  // Inlining everywhere looks at the whole grammar.
      add_rewrite(Kind::inlining,
                  formatted("Inline {} {}", in_backticks(show_rule(grammar_, named)), use ? "here" : "everywhere"),
                  nullptr, [named, use, small](Draft& draft, bool quick) {
                    if (!quick || use || small) inline_rule(draft, named, use);
                  });
    }
    if (cursor_.decision == no_node || cursor_.decision == part.item->body) return;
    // The brackets of `(a b)*` stand for the loop.
    const auto& nodes = part.item->nodes;
    const auto repeat = std::find_if(nodes.begin(), nodes.end(), [&](const Node& node) {
      return node.kind == NodeKind::repeat && node.first_child == cursor_.decision;
    });
    const Origin where{&part, repeat == nodes.end() ? cursor_.decision : static_cast<NodeId>(repeat - nodes.begin())};
    add_rewrite(Kind::rewrite,
                formatted("Expand {} into plain rules", in_backticks(summary_of(*part.item, where.node, 40))), nullptr,
                [rule, where](Draft& draft, bool) { expand_operator(draft, rule, where); });
  }

  void add_make_ll1() {
    Action& action = *add(Kind::make_ll1, "Make LL(1)", nullptr);
    if (analysis_.has_syntax_error()) action.obstacle = "The file has a syntax error.";
    action.run = [&analysis = analysis_](const FixOptions& options) {
      const FixResult result = make_ll1(analysis, options);
      const std::size_t left = result.remaining.size();
      const std::string remaining =
          left == 0 ? "" : formatted("{} left. {}", counted(left, "finding"), result.remaining[0]);
      if (result.done.empty())
        throw Refusal(left == 0 ? "No rewrite helps." : "No rewrite helps. " + result.remaining[0]);
      return outcome_of(analysis, *result.analysis, std::string(trim(result.remark + " " + remaining)));
    };
  }

  const Analysis& analysis_;
  const Grammar& grammar_;
  ByteRange range_;
  Cursor cursor_;
  std::shared_ptr<const LrReport> report_;
  const Findings no_findings_;
  std::optional<Style> style_;
  std::vector<Action> actions_;
};

}  // namespace

std::vector<Action> find_actions(const Analysis& analysis, ByteRange range, std::shared_ptr<const LrReport> report,
                                 const std::atomic<bool>* cancelled) {
  if (!report && LrReport::is_wanted(analysis)) report = std::make_shared<LrReport>(analysis, cancelled);
  return ActionFinder(analysis, range, std::move(report)).run();
}

}  // namespace gls
