#include "grammar/precedence.h"
#include "reference/invariants.h"
#include "reference/random_grammar.h"
#include "rewrite/draft.h"
#include "rewrite/search/actions.h"
#include "rewrite/search/faults.h"
#include "rewrite/writing/formatting.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;
using reference::Sample;

constexpr std::size_t length_bound = 4;

/// Every rule that remains has the sentences it had, and every comment is still there.
void expect_same_meaning(const Sample& sample, const Analysis& before, const Analysis& after, const std::string& what) {
  const std::string both = sample.text + "\n===== " + what + "\n" + after.text();
  expect(!after.has_syntax_error(), "a syntax error", both);
  auto old_sentences = reference::sentences(sample.plain, length_bound);
  auto new_sentences = reference::sentences(reference::plain_of(after), length_bound);
  for (const SymbolId rule : before.grammar().rules()) {
    const std::string& name = before.grammar().name(rule);
    expect(!after.grammar().find_rule(name) || old_sentences[name] == new_sentences[name],
           "the language of " + name + " changed", both);
  }
  expect(reference::plain_of(after).starts == sample.plain.starts, "the start changed", both);
  for (int note = 1; includes(sample.text, "note " + std::to_string(note)); ++note)
    expect(includes(after.text(), "note " + std::to_string(note)), "a comment was lost", both);
  expect(includes(sample.text, "\r\n") ? !includes(replace_all(after.text(), "\r\n", ""), "\n")
                                       : !includes(after.text(), "\r"),
         "the line ends changed", both);
}

/// Whether a rewrite was refused because the notation's tool would make something else of the result, or not take it.
bool is_for_the_tool(std::string_view refusal) {
  return includes(refusal, "how the operators of") || includes(refusal, "would refuse the result") ||
         includes(refusal, "would find a new conflict") || includes(refusal, "could settle its conflict");
}

std::size_t count_findings(const Analysis& analysis, const std::function<bool(const Finding&)>& wanted) {
  return static_cast<std::size_t>(
      std::ranges::count_if(analysis.findings(), [&](const Finding* finding) { return wanted(*finding); }));
}

void expect_finding_gone(const Analysis& before, const Finding& finding, const Analysis& after, std::string_view title,
                         const std::string& both) {
  const std::string& name = before.grammar().name(finding.rule);
  const auto alike = [&](const Analysis& analysis) {
    return count_findings(analysis, [&](const Finding& each) {
      return each.code == finding.code && analysis.grammar().name(each.rule) == name;
    });
  };
  const auto faults = [](const Analysis& analysis) {
    return count_findings(analysis,
                          [](const Finding& each) { return each.is_conflict() || each.code == Code::empty_loop; });
  };
  const auto recursions = [](const Analysis& analysis) {
    return count_findings(analysis, [](const Finding& each) { return each.code == Code::left_recursion; });
  };
  if (finding.code == Code::left_recursion && title.starts_with("Remove left"))
    expect(alike(after) == 0 && recursions(after) < recursions(before), "the recursion is still there", both);
  if (finding.code == Code::first_first_conflict || finding.code == Code::first_follow_conflict)
    expect(faults(after) < faults(before), "no conflict is gone", both);
  if (finding.code == Code::unreachable_rule) expect(alike(after) == 0, "the rule is still there", both);
  // Bringing groups together can show a prefix or a duplicate that they hid, so the count is telling for plain rules
  // only.
  const bool plain = before.grammar().definition(finding.rule).helpers.empty() && !before.sets().cycle(finding.rule);
  if (plain && (finding.code == Code::missing_factoring || finding.code == Code::duplicate_alternative))
    expect(alike(after) < alike(before), "the finding is still there", both);
}

/// The rules that the rewrite has no business with keep their text.
void expect_others_untouched(const Analysis& before, const Finding& finding, const Analysis& after,
                             const std::string& both) {
  const Grammar& grammar = before.grammar();
  if (finding.code == Code::first_first_conflict || finding.code == Code::first_follow_conflict) return;
  for (const SymbolId rule : grammar.rules()) {
    const bool in_play =
        finding.code == Code::left_recursion && before.sets().cycle(rule) &&
        (before.sets().cycle(rule) == before.sets().cycle(finding.rule) ||
         any_of(*before.sets().cycle(rule), [&](SymbolId each) { return before.sets().nullable(each); }));
    const auto kept = after.grammar().find_rule(grammar.name(rule));
    if (rule == finding.rule || in_play || !kept) continue;
    for (const auto& part : grammar.definition(rule).parts)
      expect(includes(after.text(), part->item->extent.in(part->item->text)), "another rule changed", both);
  }
}

}  // namespace

TEST_CASE("ANTLR's cycles are made direct in a batch as they are one by one", "[rewrite]") {
  std::string text = "grammar g;\n";
  for (int i = 0; i < 30; ++i)
    text += formatted("r{0} : q{0} A | r{0} '+' r{0} | B r{1} | B ;\nq{0} : r{0} C | D ;\n", i, (i + 1) % 30);
  const SharedAnalysis before = read(text, "g.g4");
  const FixResult together = make_ll1(*before, {.factoring = false});
  CHECK(together.done.size() == 30);
  CHECK(together.analysis->text() ==
        make_ll1(*before, {.factoring = false, .smallest_batch = SIZE_MAX}).analysis->text());
}

TEST_CASE("every action keeps the language and the comments, and mends its finding", "[rewrite]") {
  check_property(300, [](reference::Tape& tape) {
    const Sample sample = reference::random_sample(tape, {.useful = tape.one_in(2)});
    const SharedAnalysis before = read(sample.text, sample.name);
    const bool productive =
        all_of(before->grammar().rules(), [&](SymbolId rule) { return before->sets().productive(rule); });
    const auto begin = static_cast<std::uint32_t>(tape.below(sample.text.size()));
    for (const ByteRange range :
         {ByteRange{0, size32(sample.text)},
          ByteRange{begin, std::min(size32(sample.text), begin + static_cast<std::uint32_t>(tape.below(14)))}}) {
      for (const Action& action : find_actions(*before, range)) {
        if (action.kind == Action::Kind::make_ll1 || action.title.starts_with("Allow") ||
            action.title.starts_with("Take the nearest") || (range.begin > 0 && action.finding != nullptr))
          continue;
        std::string text;
        try {
          text = apply_edits(sample.text, action.run({}).edits);
        } catch (const Refusal& refusal) {
          const Code code = action.finding != nullptr ? action.finding->code : Code::syntax;
          const bool owed = code == Code::missing_factoring || code == Code::duplicate_alternative ||
                            (action.title.starts_with("Remove left") && productive);
          expect((!owed || is_for_the_tool(refusal.what())) && !includes(refusal.what(), "would not be read"),
                 action.title + " was refused: " + refusal.what(), sample.text);
          continue;
        }
        const SharedAnalysis after = read(text, sample.name);
        expect_same_meaning(sample, *before, *after, action.title);
        if (action.finding == nullptr) continue;
        const std::string both = sample.text + "\n===== " + action.title + "\n" + text;
        expect_finding_gone(*before, *action.finding, *after, action.title, both);
        expect_others_untouched(*before, *action.finding, *after, both);
      }
    }
  });
}

TEST_CASE("no left recursion is left where all rules are productive", "[rewrite]") {
  check_property(300, [](reference::Tape& tape) {
    const Sample sample = reference::random_sample(tape, {.useful = !tape.one_in(3)});
    const SharedAnalysis before = read(sample.text, sample.name);
    const FixResult result = make_ll1(*before, {.factoring = false, .smallest_batch = tape.one_in(2) ? 2U : 24U});
    expect_same_meaning(sample, *before, *result.analysis, "fix");
    const reference::Plain plain = reference::plain_of(*result.analysis);
    const bool productive =
        all_of(before->grammar().rules(), [&](SymbolId rule) { return before->sets().productive(rule); });
    const auto is_made_direct = [](const std::string& done) { return done.starts_with("Made the recursion"); };
    const bool keeps_operators =
        any_of(result.done, is_made_direct) && any_of(result.analysis->grammar().rules(), [&](SymbolId rule) {
          return has_rival_operators(result.analysis->grammar(), rule);
        });
    // The other means would lose the precedence that the order of ANTLR's alternatives gives.
    const bool keeps_ranks = any_of(before->grammar().rules(), [&](SymbolId rule) {
      return !Precedence(before->grammar()).operators_of(rule).empty() &&
             any_of(result.reasons, [](const std::string& why) {
               return includes(why, "need an operand that is not empty") ||
                      includes(why, "hides behind something else");
             });
    });
    expect(!productive || keeps_operators || keeps_ranks || any_of(result.remaining, is_for_the_tool) ||
               all_of(reference::left_recursive_rules(plain),
                      [&](const std::string& rule) { return plain.owners.contains(rule); }),
           "recursion is left: " + join(result.remaining, " "), sample.text + "\n=====\n" + result.analysis->text());
  });
}

TEST_CASE("Make LL(1) keeps the language, and a second run changes nothing", "[rewrite]") {
  check_property(60, [](reference::Tape& tape) {
    const Sample sample = reference::random_sample(tape, {.useful = tape.one_in(2)});
    const SharedAnalysis before = read(sample.text, sample.name);
    const SharedAnalysis after = make_ll1(*before, {.smallest_batch = tape.one_in(2) ? 2U : 24U}).analysis;
    expect_same_meaning(sample, *before, *after, "fix");
    const std::string again = make_ll1(*read(after->text(), sample.name), {}).analysis->text();
    expect(again == after->text(), "a second run changed it",
           sample.text + "\n=====\n" + after->text() + "\n=====\n" + again);
  });
}

TEST_CASE("formatting keeps the grammar, and is idempotent", "[rewrite]") {
  check_property(500, [](reference::Tape& tape) {
    const Sample sample = reference::random_sample(tape);
    const SharedAnalysis before = read(sample.text, sample.name);
    const SharedAnalysis after = read(format_grammar(*before), sample.name);
    expect_same_meaning(sample, *before, *after, "format");
    expect(faults_of(*before, is_fault).size() == faults_of(*after, is_fault).size(), "the layout changed the faults",
           sample.text + "\n=====\n" + after->text());
    expect(format_grammar(*after) == after->text(), "a second run changed it",
           after->text() + "\n=====\n" + format_grammar(*after));
  });
}

TEST_CASE("actions survive half-typed text", "[rewrite]") {
  check_property(150, [](reference::Tape& tape) {
    Sample sample = reference::random_sample(tape);
    for (int i = 0; i < 3; ++i) sample.text = reference::edit_randomly(tape, sample.text);
    reference::check_actions_run(tape, *read(sample.text, sample.name));
  });
}

}  // namespace gls::test
