// What is defined and never used. These are hints: a spare rule may be a second way in, and a spare token reserved.
//
//     top : A EOF ;     spare : B ;     C : 'c' ;
//                       ^^^^^           ^
#include "checks/file_checks.h"
#include "grammar/occurrences.h"
#include "notation/directives.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Whether a rule takes the end of input, which shows that it is meant as a start symbol.
bool takes_whole_input(const Grammar& grammar, SymbolId rule) {
  return any_of(grammar.with_helpers(rule), [&](SymbolId part) {
    return any_of(grammar.definition(part).symbols, [&](SymbolId symbol) {
      return symbol == end_of_input ||
             (grammar.is_terminal(symbol) && is_one_of(grammar[symbol].value, {"EOF", "ENDMARKER"}));
    });
  });
}

/// Of several start symbols that nothing marks as such, the one that leads to most rules.
SymbolId likeliest_start(const Grammar& grammar) {
  constexpr std::size_t most_compared = 8;
  SymbolId best = grammar.starts()[0];
  std::ptrdiff_t most = 0;
  if (best == grammar.rules()[0] || grammar.starts().size() > most_compared) return best;
  for (const SymbolId start : grammar.starts()) {
    const std::vector<Reach> reach = find_reach(grammar, {&start, 1}, {});
    const auto reached = std::count_if(grammar.rules().begin(), grammar.rules().end(),
                                       [&](SymbolId rule) { return reach[rule] != Reach::none; });
    if (reached > most) best = start;
    most = std::max(most, reached);
  }
  return best;
}

void check_unused_rules(const GrammarBuilder& builder, std::vector<Finding>& findings) {
  const Grammar& grammar = builder.grammar();
  if (grammar.starts().size() < 2 || !builder.guesses_starts()) return;
  std::vector<SymbolId> spare = grammar.starts();
  if (std::erase_if(spare, [&](SymbolId rule) { return takes_whole_input(grammar, rule); }) == 0)
    std::erase(spare, likeliest_start(grammar));
  const StringSet mentioned = spare.empty() ? StringSet() : mentioned_names(grammar);
  for (const SymbolId rule : spare) {
    if (mentioned.contains(grammar.name(rule))) continue;
    if (rule == grammar.rules()[0] && !builder.users()[rule].empty()) continue;
    findings.push_back(make_finding(Code::unused_symbol, Severity::hint, grammar.definition(rule).parts[0]->head(),
                                    formatted("{} is never used, so it counts as a start symbol and the end of input "
                                              "can follow it. Use it, delete it, or "
                                              "name the start symbols in the `start` option.",
                                              in_backticks(show_rule(grammar, rule))),
                                    rule));
  }
}

class TokenChecker {
 public:
  TokenChecker(const GrammarBuilder& builder, std::vector<Finding>& findings)
      : builder_(builder), findings_(findings) {}

  void run() {
    const Grammar& grammar = builder_.grammar();
    const SyntaxTree& tree = grammar.sources().main().tree;
    // The tokens of a file with no rules are there for other files.
    const bool has_rules = !grammar.rules().empty();
    const bool runs_spare_patterns = grammar.notation().meaning.lexer == Meaning::Lexer::patterns;
    for (const ItemId id : tree.order()) {
      const Item& item = tree[id];
      const bool serves_lexer =
          item.skipped || !item.actions.empty() || (item.has_pattern && runs_spare_patterns && is_spacing(item.name()));
      if (item.kind == ItemKind::token_rule && (item.fragment || (has_rules && !serves_lexer)))
        consider(item.name(), {{0, id}, item.head.mark});
      for (const Declaration& declaration : item.declarations) {
        if (declaration.kind == Kind::token && has_rules) consider(declaration.name, {{0, id}, declaration.range});
      }
    }
    if (!unused_.empty()) report();
  }

 private:
  using Kind = Declaration::Kind;

  /// An unused pattern for white space is how a grammar says what to skip.
  static bool is_spacing(std::string_view name) {
    const std::string lower = lower_case(name);
    return lower == "ws" || includes(lower, "white") || includes(lower, "space");
  }

  Finding offer_skipping(std::string_view name, Place place) const {
    std::vector<std::string> names = builder_.grammar().options().skip.value_or(std::vector<std::string>());
    names.emplace_back(name);
    Finding finding = make_finding(Code::unused_symbol, Severity::hint, place,
                                   formatted("The token {} is never used, and its name says that it stands between "
                                             "tokens. Name it in the `skip` option.",
                                             in_backticks(name)));
    finding.resolutions.push_back({formatted("Skip {} in inputs", in_backticks(name)), "skip=" + as_name_list(names)});
    return finding;
  }

  void consider(std::string_view name, Place place) {
    const auto symbol = builder_.find_name(name);
    if (symbol &&
        (!builder_.users()[*symbol].empty() || builder_.is_mentioned(*symbol) || builder_.grammar().is_rule(*symbol)))
      return;
    const auto& skipped = builder_.grammar().options().skip;
    if (!builder_.vocabulary().end_names.contains(name) && !(skipped && contains(*skipped, name)))
      unused_.try_emplace(name, place);
  }

  void report() {
    const Sources& sources = builder_.grammar().sources();
    for (const std::string& name : mentioned_names(builder_.grammar())) unused_.erase(name);
    for (const auto& [name, place] : unused_) {
      const Item& item = sources[place.item];
      if (item.kind == ItemKind::token_rule && !item.fragment && !builder_.grammar().dialect().is_strict() &&
          (is_spacing(name) || includes(lower_case(name), "comment"))) {
        findings_.push_back(offer_skipping(name, place));
        continue;
      }
      const std::string_view kind = item.fragment ? "fragment" : "token";
      findings_.push_back(
          make_finding(Code::unused_symbol, Severity::hint, place,
                       formatted("The {} {} is never used. Use it, or delete it.", kind, in_backticks(name))));
    }
  }

  const GrammarBuilder& builder_;
  std::vector<Finding>& findings_;
  std::unordered_map<std::string_view, Place> unused_;
};

}  // namespace

void check_unused(const GrammarBuilder& builder, std::vector<Finding>& findings) {
  const Sources& sources = builder.grammar().sources();
  const SyntaxTree& tree = sources.main().tree;
  // What cannot be read may use any of them.
  if (sources.lacks_imports || any_of(tree.notable(), [&](ItemId id) { return tree[id].broken; })) return;
  check_unused_rules(builder, findings);
  TokenChecker(builder, findings).run();
}

}  // namespace gls
