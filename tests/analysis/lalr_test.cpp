#include <map>
#include <set>

#include "lalr/conflicts.h"
#include "reference/random_grammar.h"
#include "rewrite/search/make_ll1.h"
#include "support/testing.h"

namespace gls::test {
namespace {

/// A state by its kernel, the token, and the rules that are reduced on it.
using Conflicts = std::set<std::tuple<std::vector<lalr::ItemIndex>, SymbolId, std::set<std::uint32_t>>>;

/// The canonical LR(1) collection, merged by cores. It shares only the numbering of items with the product.
class Canonical {
 public:
  Canonical(const Analysis& analysis, const lalr::Automaton& numbering) : analysis_(analysis), numbering_(numbering) {
    Items initial;
    for (const lalr::Rule& rule : numbering.rules) {
      if (rule.head == no_symbol) initial.emplace(rule.first_item, no_symbol);
    }
    visit(initial);
  }

  std::size_t states() const { return merged_.size(); }

  Conflicts conflicts() const {
    Conflicts found;
    for (const auto& [core, items] : merged_) {
      std::map<SymbolId, std::set<std::uint32_t>> reduced;
      std::set<SymbolId> shifted;
      for (const auto& [item, token] : items) {
        shifted.insert(numbering_.symbols[item]);
        if (numbering_.symbols[item] == no_symbol && token != no_symbol) reduced[token].insert(rule_of(item));
      }
      for (const auto& [token, rules] : reduced) {
        if (rules.size() > 1 || shifted.contains(token)) found.emplace(core, token, rules);
      }
    }
    return found;
  }

 private:
  using Items = std::set<std::pair<lalr::ItemIndex, SymbolId>>;

  std::uint32_t rule_of(lalr::ItemIndex item) const {
    return static_cast<std::uint32_t>(
        std::count(numbering_.symbols.begin(), numbering_.symbols.begin() + item, no_symbol));
  }

  void close(Items& items, lalr::ItemIndex item, SymbolId token) const {
    const SymbolId next = numbering_.symbols[item];
    if (!items.emplace(item, token).second || next == no_symbol) return;
    const auto rest = numbering_.symbols.begin() + item + 1;
    TokenSet after;
    if (analysis_.sets().add_first(analysis_.grammar(), {rest, std::find(rest, numbering_.symbols.end(), no_symbol)},
                                   after))
      after.insert(token);
    for (const std::uint32_t rule : numbering_.rules_of[next]) {
      for (const SymbolId follower : after) close(items, numbering_.rules[rule].first_item, follower);
    }
  }

  void visit(const Items& kernel) {
    if (!seen_.insert(kernel).second) return;
    Items items;
    std::set<lalr::ItemIndex> core;
    for (const auto& [item, token] : kernel) {
      core.insert(item);
      close(items, item, token);
    }
    merged_[{core.begin(), core.end()}].insert(items.begin(), items.end());
    std::map<SymbolId, Items> successors;
    for (const auto& [item, token] : items) {
      if (numbering_.symbols[item] != no_symbol) successors[numbering_.symbols[item]].emplace(item + 1, token);
    }
    for (const auto& [symbol, successor] : successors) visit(successor);
  }

  const Analysis& analysis_;
  const lalr::Automaton& numbering_;
  std::set<Items> seen_;
  std::map<std::vector<lalr::ItemIndex>, Items> merged_;
};

std::string bison_after(std::string_view title, const std::string& text) { return after(title, text, "g.y"); }

std::string bison_fixed(const std::string& text) { return make_ll1(*read(text, "g.y"), {}).analysis->text(); }

}  // namespace

TEST_CASE("LALR(1) conflicts equal those of the merged canonical collection", "[lalr]") {
  check_property(400, [](reference::Tape& tape) {
    const reference::Sample sample = reference::random_sample(tape, {.any_notation = false, .useful = true});
    const SharedAnalysis analysis = read(sample.text, sample.name);
    Budget budget(1'000'000);
    const lalr::Automaton automaton = lalr::build_automaton(analysis->grammar(), analysis->sets(), budget);
    Conflicts ours;
    for (const lalr::Conflict& each : lalr::find_conflicts(analysis->grammar(), analysis->sets(), automaton, budget))
      ours.emplace(automaton.states[each.state].kernel, each.token,
                   std::set(each.reductions.begin(), each.reductions.end()));
    const Canonical canonical(*analysis, automaton);
    reference::expect(automaton.states.size() == canonical.states(), "the number of states", sample.text);
    reference::expect(ours == canonical.conflicts(), "the conflicts", sample.text);
  });
}

TEST_CASE("no rewrite gives Bison a new conflict", "[rewrite]") {
  const std::string refusal = "refused: Bison would find a new conflict on ";
  CHECK(bison_after("Inline", "%%\ne: «»e '+' 'n' | 'n';").starts_with(refusal + "`'+'`"));
  CHECK(bison_after("Extract", "%%\ns: «'a' 'b'» 'x' 'y' | 'a' 'b' 'x' 'z';").starts_with(refusal + "`'x'`"));
  CHECK_FALSE(bison_after("Extract", "%%\ns: «'a' 'b'» 'y' | 'a' 'b' 'z';").starts_with("refused"));
  const std::string list = "%%\ns: l 'x' 'z';\nl: l 'x' | 'y';\n";
  CHECK(bison_after("Remove left", list).starts_with(refusal));
  const std::string fixed = bison_fixed("%%\ns: l 'x' 'z' { f($1); } | t;\nl: l 'x' | 'y';\nt: 'a' 'b' | 'a' 'c';\n");
  CHECK(includes(fixed, "l: l 'x' | 'y';"));
  CHECK_FALSE(includes(fixed, "'a' 'c'"));
}

TEST_CASE("no rewrite takes an operator of a helper rule from its precedence", "[rewrite]") {
  const std::string text = "%left '+'\n%left '*'\n%%\ne: e p | e t | 'n';\np: '+' e;\nt: '*' e;\n";
  CHECK(bison_after("Remove left", text).starts_with("refused: It would change how the operators of"));
  CHECK(bison_fixed(text) == text);
}

TEST_CASE("no rewrite changes the number of conflicts that a file expects", "[rewrite]") {
  const std::string rules = "%%\ns: 'a' | 'a' | 'b';\n";
  CHECK(includes(bison_after("Delete the duplicate", "%glr-parser\n%expect-rr 1\n" + rules), "to expect"));
  CHECK_FALSE(bison_after("Delete the duplicate", rules).starts_with("refused"));
}

}  // namespace gls::test
