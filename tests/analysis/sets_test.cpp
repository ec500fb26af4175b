#include "explain/explainer.h"
#include "json/view.h"
#include "reference/random_grammar.h"
#include "support/testing.h"

namespace gls::test {
namespace {

using reference::expect;

Strings strings_of(const JsonView& json) {
  Strings strings;
  for (const JsonView& each : json.elements()) strings.push_back(each.string());
  std::sort(strings.begin(), strings.end());
  return strings;
}

Strings rules_with(const Analysis& analysis, const std::function<bool(const Finding&)>& wanted) {
  Strings rules;
  for (const Finding* finding : analysis.findings()) {
    if (wanted(*finding)) rules.push_back(analysis.grammar().name(finding->rule));
  }
  sort_unique(rules);
  return rules;
}

reference::Strings letters(const Grammar& grammar, const TokenSet& tokens) {
  reference::Strings set;
  for (const SymbolId token : tokens) set.insert(reference::letter_of(grammar, token));
  return set;
}

}  // namespace

TEST_CASE("the cases give their values", "[sets]") {
  const JsonView cases = JsonView::parse(read_file(source_path("tests/data/cases.json")));
  std::vector<JsonView> all = cases["core"].array();
  append(all, cases["notations"].array());
  for (const JsonView& each : all) {
    INFO(each["name"].string());
    const SharedAnalysis analysis = read(each["text"].string(), "case" + each["suffix"].string());
    const Grammar& grammar = analysis->grammar();
    CHECK(grammar.rules().size() == each["first"].keys().size());
    for (const SymbolId rule : grammar.rules()) {
      Strings first = names_of(grammar, analysis->sets().first(rule));
      if (analysis->sets().nullable(rule)) first.emplace_back("ε");
      CHECK(first == strings_of(each["first"][grammar.name(rule)]));
      CHECK(names_of(grammar, analysis->sets().follow(rule)) == strings_of(each["follow"][grammar.name(rule)]));
    }
    CHECK(rules_with(*analysis, [](const Finding& finding) { return finding.code == Code::left_recursion; }) ==
          strings_of(each["left_recursive"]));
    CHECK(rules_with(*analysis, [](const Finding& finding) { return finding.is_conflict(); }) ==
          strings_of(each["other_conflicts"]));
    const Needed ll = explain_grammar(*analysis, 4).ll;
    if (each["ll"].exists())
      CHECK((ll.verdict == Needed::Verdict::settled    ? std::to_string(ll.k)
             : ll.verdict == Needed::Verdict::too_much ? "null"
                                                       : "?") == each["ll"].dump());
  }
}

TEST_CASE("sets and findings equal the naive reference, in every notation", "[sets]") {
  check_property(2000, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const Grammar& grammar = analysis->grammar();
    const reference::Plain& plain = sample.plain;
    expect(!analysis->has_syntax_error(), "a syntax error", sample.text);
    expect(reference::language(reference::plain_of(*analysis), 4) == reference::language(plain, 4),
           "the text was misread", sample.text);

    auto first = reference::first_k(plain, 1);
    auto follow = reference::follow_k(plain, 1);
    auto conflicts = reference::conflicts(plain);
    const auto recursive = reference::left_recursive_rules(plain);
    expect(analysis->is_ll1() == (recursive.empty() && conflicts.empty()), "LL(1)", sample.text);
    for (const SymbolId rule : grammar.rules()) {
      const std::string& name = grammar.name(rule);
      reference::Strings ours = letters(grammar, analysis->sets().first(rule));
      if (analysis->sets().nullable(rule)) ours.insert("");
      expect(ours == first[name], "FIRST of " + name, sample.text);
      expect(letters(grammar, analysis->sets().follow(rule)) == follow[name], "FOLLOW of " + name, sample.text);

      const auto count = [&](Code code) {
        return std::ranges::count(analysis->findings_of(rule), code, &Finding::code);
      };
      expect(count(Code::left_recursion) == int{recursive.contains(name)}, "left recursion of " + name, sample.text);
      expect(count(Code::unreachable_rule) == int{!reference::reachable_rules(plain).contains(name)},
             "reach of " + name, sample.text);
      expect(count(Code::unproductive_rule) == int{!reference::productive_rules(plain).contains(name)},
             "productivity of " + name, sample.text);
      TokenSet clashing;
      for (const Finding& finding : analysis->findings_of(rule)) clashing |= finding.tokens;
      const reference::Strings reported = letters(grammar, clashing);
      const bool all_reported = !recursive.contains(name) && count(Code::empty_loop) == 0;
      expect(all_reported ? reported == conflicts[name] : std::ranges::includes(conflicts[name], reported),
             "conflicts of " + name, sample.text);
    }
  });
}

TEST_CASE("token sets behave as sets", "[sets]") {
  check_property(300, [](reference::Tape& tape) {
    std::array<TokenSet, 2> ours;
    std::array<std::set<std::uint32_t>, 2> theirs;
    for (std::size_t count = tape.below(40); count > 0; --count) {
      const std::size_t side = tape.below(2);
      const auto token = static_cast<std::uint32_t>(tape.below(12) * 60 + tape.below(5));
      ours[side].insert(token);
      theirs[side].insert(token);
    }
    const auto same = [](const TokenSet& a, const std::vector<std::uint32_t>& b) {
      return a.size() == b.size() && std::equal(b.begin(), b.end(), a.begin());
    };
    std::array<std::vector<std::uint32_t>, 3> results;
    std::ranges::set_intersection(theirs[0], theirs[1], std::back_inserter(results[0]));
    std::ranges::set_difference(theirs[0], theirs[1], std::back_inserter(results[1]));
    std::ranges::set_union(theirs[0], theirs[1], std::back_inserter(results[2]));
    expect(same(ours[0] & ours[1], results[0]) && ours[0].intersects(ours[1]) == !results[0].empty(), "intersection",
           "");
    expect(same(ours[0] - ours[1], results[1]), "difference", "");
    expect(same(ours[0] |= ours[1], results[2]), "union", "");
  });
}

}  // namespace gls::test
