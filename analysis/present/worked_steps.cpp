#include "present/worked_steps.h"

#include "present/escaping.h"
#include "sets/spelling.h"
#include "sets/table.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

constexpr std::size_t longest_way = 60;
constexpr std::size_t most_shown_tokens = 24;

std::string in_braces(const std::vector<std::string>& members) {
  return members.empty() ? "∅" : formatted("{{ {} }}", join(members, ", "));
}

std::string show_set(const Grammar& grammar, const TokenSet& tokens, Detail detail) {
  ShownTokens shown = show_tokens(grammar, tokens, detail.limit(most_shown_tokens));
  if (shown.omitted > 0) shown.texts.push_back(formatted("… {} more", shown.omitted));
  return in_braces(shown.texts);
}

std::string show_symbols(const Grammar& grammar, Symbols symbols) {
  std::vector<std::string> texts;
  for (const SymbolId symbol : symbols) texts.push_back(show_symbol(grammar, symbol));
  return texts.empty() ? "ε" : join(texts, " ");
}

std::string shortened(std::string_view text, Detail detail) {
  return detail.whole ? std::string(text) : abbreviated(text);
}

std::string show_gain(const Grammar& grammar, const Gain& gain) {
  std::vector<std::string> texts = show_tokens(grammar, gain.tokens).texts;
  for (const Lookahead& string : gain.strings) texts.push_back(show_member(grammar, string));
  if (gain.empty) texts.emplace_back("ε");
  return in_braces(texts);
}

/// Counts the row as omitted if not.
bool takes_row(Sheet& sheet, Detail detail) {
  if (sheet.rows.size() >= detail.most_rows) ++sheet.omitted;
  return sheet.omitted == 0;
}

Sheet sheet_of(const Grammar& grammar, std::string set, std::vector<std::string> laws, const std::vector<Round>& rounds,
               Detail detail) {
  Sheet sheet{
      std::move(set), std::move(laws), {{"Round", false}, {"Set"}, {"Gains"}, {"Production"}, {"Why", false}}, {}};
  if (any_of(grammar.rules(), [&](SymbolId rule) { return !grammar.definition(rule).helpers.empty(); }))
    sheet.notes.emplace_back(
        "A group, option or loop counts as a rule of its own, whose sets are not listed. A loop x* is x x* or ε.");
  for (std::size_t i = 0; i < rounds.size(); ++i) {
    if (rounds[i].empty() && takes_row(sheet, detail))
      sheet.add_row({std::to_string(i + 1), "", "", "", "nothing changes: done"});
    for (const Gain& gain : rounds[i]) {
      if (!takes_row(sheet, detail)) continue;
      GainReason reason = describe_gain(grammar, gain, detail);
      sheet.add_row({std::to_string(i + 1), formatted("{}({})", sheet.title, show_rule(grammar, gain.rule)),
                     show_gain(grammar, gain), std::move(reason.production),
                     formatted("rule {}: {}", reason.law, reason.words)});
    }
  }
  return sheet;
}

/// The tokenizer stops at the first text that is no token.
std::string unread_text(const Trial& trial, Detail detail) {
  if (trial.tokens.size() < 2 || trial.tokens.end()[-2].symbol != no_symbol) return "";
  const std::string_view rest = trim(std::string_view(trial.text).substr(trial.tokens.end()[-2].range.end));
  const std::string_view shown = trim(rest.ends_with('$') ? rest.substr(0, rest.size() - 1) : rest);
  return shown.empty() ? "" : abbreviated(on_one_line(shown), detail.limit(80)) + " ";
}

/// The tokens for a way, as a formula.
std::string formula_of(const Grammar& grammar, const Sets& sets, SymbolId decision, std::size_t way, Detail detail) {
  const Symbols body = grammar.definition(decision).body(way);
  const std::string first = formatted("FIRST({})", show_production(grammar, decision, way, detail.limit(longest_way)));
  std::string follow = formatted("FOLLOW({})", show_symbol(grammar, decision));
  if (body.empty()) return follow;
  return sets.nullable(body) ? formatted("({} ∪ {})", first, follow) : first;
}

void add_tests(const Grammar& grammar, const Sets& sets, const Table::Row& row, Detail detail, Sheet& sheet) {
  /// With more ways, each is set against all those before it at once.
  constexpr std::size_t most_paired = 5;
  const auto add = [&](const std::string& formula, const TokenSet& earlier, std::size_t way) {
    if (!takes_row(sheet, detail)) return;
    const TokenSet& own = row.ways[way].predict;
    // To pick the first few of all those above, for each way, would take quadratic time.
    const bool counts = way >= most_shown_tokens && earlier.size() > most_shown_tokens;
    sheet.add_row(
        {row.label, formatted("{} ∩ {}", formula, formula_of(grammar, sets, row.decision, way, detail)),
         formatted("{} ∩ {}", counts ? formatted("{} tokens", earlier.size()) : show_set(grammar, earlier, detail),
                   show_set(grammar, own, detail)),
         show_set(grammar, earlier & own, detail)});
  };
  TokenSet before = row.ways[0].predict;
  for (std::size_t way = 1; way < row.ways.size(); before |= row.ways[way++].predict) {
    if (row.ways.size() > most_paired && way > 1) {
      add("those above", before, way);
      continue;
    }
    for (std::size_t other = 0; other < way; ++other)
      add(formula_of(grammar, sets, row.decision, other, detail), row.ways[other].predict, way);
  }
}

}  // namespace

GainReason describe_gain(const Grammar& grammar, const Gain& gain, Detail detail) {
  if (gain.law == Law::start) return {"", 1, formatted("{} is a start symbol", show_rule(grammar, gain.rule))};
  const Use use = gain.use;
  const Definition& user = grammar.definition(use.user);
  const std::string head = show_symbol(grammar, use.user);
  // The text of a loop does not show that it goes on with itself.
  const std::string production = formatted(
      "{} → {}", head,
      user.role == Role::loop ? show_symbols(grammar, user.body(use.production))
                              : show_production(grammar, use.user, use.production, detail.limit(longest_way)));
  if (gain.law == Law::all_empty)
    return {production, 3, user.body(use.production).empty() ? "it is empty" : "all of it can be empty"};
  if (gain.law == Law::joined) return {production, 1, "join the sets of its symbols"};

  const std::string symbol = show_symbol(grammar, user.symbols[use.position]);
  const bool of_first = gain.law == Law::terminal || gain.law == Law::first_of;
  const Symbols beside = of_first ? symbols_before(grammar, use) : symbols_after(grammar, use);
  const std::string rest = shortened(show_symbols(grammar, beside), detail);
  const std::string as_empty = beside.empty() ? "" : formatted(", as {} can be empty", rest);
  switch (gain.law) {
    case Law::terminal:
      return {production, 1, formatted("it begins with the terminal {}{}", symbol, as_empty)};
    case Law::first_of:
      return {production, 2, formatted("add FIRST({}){}", symbol, as_empty)};
    case Law::next:
      return {production, 2, formatted("add FIRST({})", rest)};
    case Law::at_end:
      return {production, 3,
              formatted("add FOLLOW({}){}", head, beside.empty() ? formatted(", as {} comes last", symbol) : as_empty)};
    default:
      return {
          production, 2,
          formatted("join {}FOLLOW({})", beside.empty() ? "nothing with " : formatted("FIRST({}) with ", rest), head)};
  }
}

std::vector<Sheet> sheets_of_rounds(const Grammar& grammar, const Rounds& rounds, std::uint32_t k, Detail detail) {
  const std::string of_start = "Rule 1. The end of input, $, follows a start symbol.";
  if (k > 1) {
    const std::string joining =
        formatted("To join sets, put a string of each in a row, and keep the first {} tokens.", k);
    return {
        sheet_of(grammar, formatted("FIRST_{}", k),
                 {joining, "Rule 1. For A → X Y Z, join FIRST(X), FIRST(Y) and FIRST(Z), and add that to FIRST(A)."},
                 rounds.first, detail),
        sheet_of(grammar, formatted("FOLLOW_{}", k),
                 {of_start, "Rule 2. For A → α B β, join FIRST(β) and FOLLOW(A), and add that to FOLLOW(B)."},
                 rounds.follow, detail)};
  }
  return {sheet_of(grammar, "FIRST",
                   {"Rule 1. For A → α t β, where t is a terminal and α can be empty, add t to FIRST(A).",
                    "Rule 2. For A → α B β, where α can be empty, add FIRST(B) without ε to FIRST(A).",
                    "Rule 3. For A → α, where α can be empty, add ε to FIRST(A)."},
                   rounds.first, detail),
          sheet_of(grammar, "FOLLOW",
                   {of_start, "Rule 2. For A → α B β, add FIRST(β) without ε to FOLLOW(B).",
                    "Rule 3. For A → α B β, where β can be empty, add FOLLOW(A) to FOLLOW(B)."},
                   rounds.follow, detail)};
}

Sheet sheet_of_ll1_test(const Grammar& grammar, const Sets& sets, Detail detail) {
  Sheet sheet{"The LL(1) test",
              {"No two alternatives of a choice may share a token. One that can be empty also has the tokens that "
               "follow the choice."},
              {{"Choice"}, {"Test"}, {"Tokens"}, {"Shared"}},
              {}};
  for (const Table::Row& row : make_table(grammar, sets).rows) {
    if (row.ways.size() > 1) add_tests(grammar, sets, row, detail, sheet);
  }
  if (sheet.rows.empty()) sheet.notes = {"No rule has a choice to make."};
  return sheet;
}

std::string describe_step(const Grammar& grammar, const Trial& trial, const ParseStep& step, Detail detail) {
  const SymbolId top = step.stack.empty() ? end_of_input : step.stack.back();
  switch (step.action) {
    case ParseStep::Action::expand: {
      const std::string way = show_production(grammar, top, step.production, detail.limit(longest_way));
      if (grammar.is_rule(top))
        return formatted("expand {} {} {}", show_rule(grammar, top), grammar.dialect().arrow, way);
      const Role role = grammar.definition(top).role;
      const bool repeat =
          role != Role::group && role != Role::shared && grammar.definition(top).productions.size() == 2;
      return repeat && step.production == 1 ? formatted("leave {}", show_symbol(grammar, top))
                                            : formatted("take {}", way);
    }
    case ParseStep::Action::match:
      return formatted("match {}", show_token(grammar, top));
    case ParseStep::Action::backtrack:
      return formatted("{} is not next: go back", show_token(grammar, top));
    default:
      return trial.accepted() ? "accept" : "reject";
  }
}

Sheet sheet_of_trace(const Grammar& grammar, const Trial& trial, Detail detail) {
  const std::size_t most_shown = detail.limit(40);
  Sheet sheet{"The parser's steps", {}, {{"Stack"}, {"Input"}, {"Action"}}, {}};
  const std::string unread = unread_text(trial, detail);
  for (const ParseStep& step : trial.result.trace) {
    std::string stack;
    for (std::size_t i = 0; i < std::min(step.stack.size(), most_shown); ++i)
      stack += show_symbol(grammar, step.stack[step.stack.size() - 1 - i]) + " ";
    std::string input;
    const std::size_t left = trial.tokens.size() - 1 - step.token;
    for (const InputToken& token : std::span(trial.tokens).subspan(step.token, std::min(left, most_shown)))
      input += shortened(on_one_line(token.range.in(trial.text)), detail) + " ";
    sheet.add_row({stack + (step.stack.size() > most_shown ? "… $" : "$"),
                   input + (left > most_shown ? "… " : unread) + "$", describe_step(grammar, trial, step, detail)});
  }
  if (!sheet.rows.empty() && trial.result.steps > sheet.rows.size())
    sheet.notes.push_back(formatted("These are the first {} of {} steps.", sheet.rows.size(), trial.result.steps));
  return sheet;
}

std::vector<Sheet> sheets_of_trial(const Grammar& grammar, const Trial& trial, std::size_t most_symbols,
                                   Detail detail) {
  Sheet sheet{"Leftmost derivation", {}, {{"Step", false}, {"Sentential form"}}, {}};
  if (trial.result.trees.size() > 1)
    sheet.notes = {"The input is ambiguous. This derivation is that of its first tree."};
  const auto forms = trial.result.trees.empty()
                         ? std::nullopt
                         : leftmost_derivation(grammar, without_helpers(grammar, trial.result.trees[0]), most_symbols);
  for (std::size_t i = 0; forms && i < forms->size(); ++i)
    sheet.add_row({std::to_string(i), (i > 0 ? "⇒ " : "") + show_symbols(grammar, (*forms)[i])});
  if (!forms) sheet.notes = {"It is too long to write out."};
  std::vector<Sheet> sheets;
  if (!trial.result.trace.empty()) sheets.push_back(sheet_of_trace(grammar, trial, detail));
  if (trial.accepted()) {
    sheets.push_back(std::move(sheet));
  } else if (detail.whole) {
    sheets.push_back({formatted("Rejected: {}.", plain_message(describe_rejection(grammar, trial))), {}, {}, {}});
  }
  return sheets;
}

}  // namespace gls
