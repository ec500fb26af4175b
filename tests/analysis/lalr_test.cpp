#include <deque>
#include <map>
#include <set>

#include "explain/lr_class.h"
#include "reference/random_grammar.h"
#include "review/lr_report.h"
#include "rewrite/draft.h"
#include "rewrite/search/make_ll1.h"
#include "rewrite/writing/lr_conflicts.h"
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
    for (const auto& [core, items] : merged_) add_conflicts(core, items, found);
    return found;
  }

  /// LR(0), SLR(1), LALR(1) and LR(1).
  std::array<std::optional<bool>, 4> classes() const {
    std::array<Conflicts, 2> widened;
    for (const auto& [core, items] : merged_) {
      std::array<Items, 2> wide;
      for (const auto& [item, token] : items) {
        const SymbolId head = numbering_.rules[rule_of(item)].head;
        if (head == no_symbol)
          for (Items& each : wide) each.emplace(item, token);
        if (head == no_symbol) continue;
        wide[0].emplace(item, end_of_input);
        for (const SymbolId any : analysis_.grammar().terminals()) wide[0].emplace(item, any);
        for (const SymbolId follower : analysis_.sets().follow(head)) wide[1].emplace(item, follower);
      }
      for (std::size_t i = 0; i < wide.size(); ++i) add_conflicts(core, wide[i], widened[i]);
    }
    return {widened[0].empty(), widened[1].empty(), conflicts().empty(), unmerged_.empty()};
  }

 private:
  using Items = std::set<std::pair<lalr::ItemIndex, SymbolId>>;

  void add_conflicts(const std::vector<lalr::ItemIndex>& core, const Items& items, Conflicts& found) const {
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
    add_conflicts({core.begin(), core.end()}, items, unmerged_);
    std::map<SymbolId, Items> successors;
    for (const auto& [item, token] : items) {
      if (numbering_.symbols[item] != no_symbol) successors[numbering_.symbols[item]].emplace(item + 1, token);
    }
    for (const auto& [symbol, successor] : successors) visit(successor);
  }

  const Analysis& analysis_;
  const lalr::Automaton& numbering_;
  std::set<Items> seen_;
  Conflicts unmerged_;
  std::map<std::vector<lalr::ItemIndex>, Items> merged_;
};

/// Whether some parser that tries every move accepts the way's sentence, and makes the way's move at its conflict.
bool can_take(const lalr::Automaton& automaton, const lalr::Conflict& conflict, const LrExample::Way& way) {
  using Configuration = std::tuple<LrStack, std::size_t, bool>;
  constexpr std::size_t most_tried = 20'000;
  std::deque<Configuration> open{{{0}, 0, false}};
  std::set<Configuration> seen;
  for (; !open.empty() && seen.size() < most_tried; open.pop_front()) {
    if (!seen.insert(open.front()).second) continue;
    const auto [stack, position, taken] = open.front();
    const SymbolId token = position < way.sentence.size() ? way.sentence[position] : end_of_input;
    const bool here = position == way.position && stack.back() == conflict.state && token == conflict.token;
    const auto push = [&](LrStack below, SymbolId symbol, std::size_t next, bool done) {
      below.push_back(automaton.target(below.back(), symbol));
      if (below.back() != lalr::no_state && (done || next <= way.position)) open.emplace_back(below, next, done);
    };
    push(stack, token, position + 1, taken || (here && !automaton.rest(way.item).empty()));
    for (const lalr::RuleIndex index : automaton.states[stack.back()].reductions) {
      const lalr::Rule& rule = automaton.rules[index];
      if (rule.head == no_symbol) return true;
      push({stack.begin(), stack.end() - rule.length}, rule.head, position,
           taken || (here && rule.last_item() == way.item));
    }
  }
  return !open.empty();  // Empty rules can keep it busy for ever, which shows nothing either way.
}

/// Two tokens before and after each of two rules with one body: there LALR(1) and LR(1) part.
std::string crossed_grammar(reference::Tape& tape) {
  std::string text = "S -> z";
  for (std::size_t ways = 2 + tape.below(4); ways > 0; --ways)
    text += std::string(" | ") + tape.pick(std::string_view("abc")) + " " + tape.pick(std::string_view("EFG")) + " " +
            tape.pick(std::string_view("pqr"));
  return text + " | z z E F G\nE -> x\nF -> x\nG -> " + (tape.one_in(2) ? "x\n" : "y E | y F O\nO -> p | ε\n");
}

reference::Sample random_lr_sample(reference::Tape& tape) {
  return tape.one_in(3) ? reference::Sample{"g.grammar", crossed_grammar(tape), {}}
                        : reference::random_sample(tape, {.any_notation = false, .useful = true});
}

std::string bison_after(std::string_view title, const std::string& text) { return after(title, text, "g.y"); }

std::string bison_fixed(const std::string& text) { return make_ll1(*read(text, "g.y"), {}).analysis->text(); }

}  // namespace

TEST_CASE("conflicts and classes equal those of the canonical collection", "[lalr]") {
  check_property(600, [](reference::Tape& tape) {
    const reference::Sample sample = random_lr_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    Budget budget(1'000'000);
    const lalr::Parser parser(analysis->grammar(), analysis->sets(), {}, budget);
    Conflicts ours;
    for (const lalr::Conflict& each : parser.conflicts())
      ours.emplace(parser.automaton().states[each.state].kernel, each.token,
                   std::set(each.possible.reductions.begin(), each.possible.reductions.end()));
    const Canonical canonical(*analysis, parser.automaton());
    reference::expect(parser.automaton().states.size() == canonical.states(), "the number of states", sample.text);
    reference::expect(ours == canonical.conflicts(), "the conflicts", sample.text);
    reference::expect(find_lr_classes(*analysis, nullptr).known == canonical.classes(), "the classes", sample.text);
  });
}

TEST_CASE("each way of an example is a sentence that makes its move at the conflict", "[lalr]") {
  check_property(200, [](reference::Tape& tape) {
    const reference::Sample sample = random_lr_sample(tape);
    const SharedAnalysis analysis = read(sample.text, sample.name);
    const LrReport report(*analysis, nullptr);
    for (const LrCause& cause :
         analysis->grammar().starts().size() == 1 ? std::span(report.causes()) : std::span<const LrCause>()) {
      reference::expect(cause.example.has_value(), "no example", sample.text);
      for (const LrExample::Way& way : cause.example->ways)
        reference::expect(can_take(report.parser()->automaton(), *cause.shown, way), "a way misses", sample.text);
    }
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

TEST_CASE("no rewrite lets Bison settle an old conflict another way", "[rewrite]") {
  for (const std::string rules : {"s: s 'b' | 'a' { f(); } | 'a';", "s: s 'b' { f(); } | s 'b' | 'a';",
                                  "s: 'b' 'a' { f(); } | 'b' s 'b' | 'a' { g(); };", "s: p p { f(); };\np: p p | 'a';",
                                  "s: p p;\np: p p { f(); } | 'a';"}) {
    CAPTURE(rules);
    CHECK(includes(bison_fixed("%%\n" + rules + "\n"), rules));
  }
}

TEST_CASE("the guard of rewrites counts an action in the middle", "[rewrite]") {
  const SharedAnalysis before = read("%%\ns: 'a' 'b' { f(); } | 'a' 'b' 'c' ;", "g.y");
  Budget budget(1'000'000);
  CHECK_THROWS_AS(require_same_lr_conflicts(*before, *read("%%\ns: 'a' { f(); } 'b' | 'a' 'b' 'c' ;", "g.y"), budget),
                  Refusal);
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
