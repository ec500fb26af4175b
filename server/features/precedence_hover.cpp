#include "features/precedence_hover.h"

#include "lalr/spelling.h"
#include "review/settlements.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

std::string_view in_words(Associativity associativity) {
  constexpr std::array<std::string_view, 4> words{"groups to the left", "groups to the right", "cannot be chained",
                                                  "has no associativity"};
  return words[static_cast<std::size_t>(associativity)];
}

/// For a small grammar it is quicker to make than to wait for.
std::optional<lalr::Parser> quick_parser(const Analysis& analysis) try {
  Budget budget(100'000);
  return lalr::Parser(analysis.grammar(), analysis.sets(), {}, budget);
} catch (const LimitExceeded&) {
  return std::nullopt;
}

void describe_settlements(const Grammar& grammar, const lalr::Automaton& automaton,
                          const std::vector<Settlement>& settlements, Markup& out) {
  constexpr std::size_t most_listed = 10;
  if (settlements.empty()) return out.paragraph("Its precedence settles no conflict.");
  std::vector<std::pair<std::string, std::string>> rows;
  for (const Settlement& each : std::span(settlements).first(std::min(settlements.size(), most_listed))) {
    std::vector<std::string> moves;
    const auto add = [&](std::string_view move, const TokenSet& tokens) {
      if (!tokens.empty()) moves.push_back(formatted("{} {}", move, out.tokens(grammar, tokens, false, {}, true)));
    };
    add("reduces before", each.reduces);
    add("shifts", each.shifts);
    add("reports an error at", each.fails);
    rows.emplace_back(out.code(abbreviated(lalr::show_lr_rule(grammar, automaton, each.rule)), true),
                      join(moves, "; "));
  }
  if (settlements.size() > most_listed)
    rows.emplace_back(formatted("… and {} more", settlements.size() - most_listed), "");
  out.table("After", "The parser", rows);
}

}  // namespace

void describe_precedence(const Context& context, const Cursor& cursor, Markup& out) {
  const Grammar& grammar = context.grammar();
  if (grammar.notation().meaning.precedence != Meaning::Precedence::declared) return;
  const Precedence precedence(grammar);
  const auto token = ranked_token_at(precedence, cursor);
  if (!token) return;
  out.paragraph(formatted("{} {} of {}, from the loosest. It {}.", out.bold("Precedence"), token->rank.level,
                          precedence.levels(), in_words(token->rank.associativity)));
  if (!LrReport::is_wanted(*context.analysis)) return;
  const lalr::Parser* parser = context.review && context.review->lr() ? context.review->lr()->parser() : nullptr;
  const auto own = parser == nullptr ? quick_parser(*context.analysis) : std::nullopt;
  if (own) parser = &*own;
  if (parser != nullptr)
    describe_settlements(grammar, parser->automaton(), settlements_of(grammar, precedence, *parser, *token), out);
}

}  // namespace gls
