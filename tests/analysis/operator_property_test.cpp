// Random operator tables, and random grammars whose choices must be put off. tests/compare/operators.mjs holds the same
// kind of table against Bison and ANTLR.
#include <array>
#include "reference/random_grammar.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/steps/rewrites.h"
#include "rewrite/writing/apply.h"
#include "support/format.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;

/// In arrow notation, or in EBNF. Levels can make each LL(1).
std::string random_operator_grammar(reference::Tape& tape) {
  constexpr std::array<std::string_view, 16> forms{"E + E", "E * E", "E ^ E", "E < E",   "E , E",     "E Op E",
                                                   "- E",   "Not",   "E !",   "E [ E ]", "E ? E : E", "i E t E",
                                                   "( E )", "E E",   "E - E", "n = E"};
  const bool ebnf = tape.one_in(2);
  std::vector<std::string> ways{std::string(forms[tape.below(6)]), "n"};
  for (std::size_t count = tape.below(5); count > 0; --count) {
    const std::string way(tape.pick(forms));
    if (!contains(ways, way)) ways.insert(ways.begin() + static_cast<std::ptrdiff_t>(tape.below(ways.size())), way);
  }
  std::string text = formatted("E -> {}\n", join(ways, " | "));
  if (contains(ways, "E Op E")) text += "Op -> / | & | %\n";
  if (contains(ways, "Not")) text += "Not -> ~ E\n";
  if (!ebnf) return "// grammar-ls: notation=arrow start=E\n" + text;
  std::string quoted;
  for (const std::string_view line : split(text, "\n")) {
    for (const std::string_view word : split(line)) {
      const bool plain = is_listed(word, "E Op Not |");
      quoted += word == "->" ? "::= " : formatted("{0}{1}{0} ", plain ? "" : "'", word);
    }
    quoted += "\n";
  }
  return quoted;
}

void expect_same_sentences(const Analysis& before, const Analysis& after, std::size_t length) {
  auto old_sentences = reference::sentences(reference::plain_of(before), length);
  auto new_sentences = reference::sentences(reference::plain_of(after), length);
  for (const SymbolId rule : before.grammar().rules()) {
    const std::string& name = before.grammar().name(rule);
    expect(!after.grammar().find_rule(name) || old_sentences[name] == new_sentences[name],
           "the language of " + name + " changed", before.text() + "\n=====\n" + after.text());
  }
}

}  // namespace

TEST_CASE("levels keep the language of a random operator table, and are LL(1)", "[rewrite]") {
  check_property(100, [](reference::Tape& tape) {
    const SharedAnalysis before = read(random_operator_grammar(tape));
    const SharedAnalysis after = make_ll1(*before, {}).analysis;
    expect_same_sentences(*before, *after, 6);
    const reference::Plain plain = reference::plain_of(*after);
    expect(reference::conflicts(plain).empty() && reference::left_recursive_rules(plain).empty(), "it is not LL(1)",
           before->text() + "\n=====\n" + after->text());
  });
}

TEST_CASE("putting a choice off keeps the language", "[rewrite]") {
  std::size_t made = 0;
  check_property(300, [&](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.useful = true});
    const SharedAnalysis before = make_ll1(*read(sample.text, sample.name), {.factoring = false}).analysis;
    const Style style = find_style(before->grammar());
    for (const Finding* finding : before->findings()) {
      if (finding->code != Code::first_first_conflict && finding->code != Code::first_follow_conflict) continue;
      try {
        Draft draft(*before, style);
        postpone_choice(draft, *finding);
        draft.remove_orphans();
        Analyzer analyzer(setup_like(*before));
        expect_same_sentences(*before, *apply(draft, analyzer), 4);
        ++made;
      } catch (const Refusal& refusal) {
        expect(!includes(refusal.what(), "would not be read"), refusal.what(), before->text());
      }
    }
  });
  CHECK(made > 0);
}

}  // namespace gls::test
