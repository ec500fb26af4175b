// grammar-ls sets FILE [-k N] [--steps]
#include <map>
#include "cli/input.h"
#include "cli/progress_line.h"
#include "output/symbols_json.h"
#include "present/table_formats.h"
#include "present/worked_steps.h"
#include "sets/k_set_lister.h"
#include "support/containers.h"
#include "support/format.h"
#include "text/strings.h"

namespace gls {
namespace {

/// One entry for each rule that gains in a round, with the places that it gains from.
void write_round(JsonWriter& json, const Grammar& grammar, const Round& round) {
  const auto write_members = [&](const Gain& gain) {
    json.field("rule", grammar.name(gain.rule));
    write_tokens(json.key("tokens"), grammar, gain.tokens);
    json.field("empty", gain.empty || contains(gain.strings, Lookahead()));
    if (!gain.strings.empty())
      json.key("strings").list(gain.strings, [&](const Lookahead& string) { write_symbols(json, grammar, string); });
  };
  std::map<SymbolId, std::vector<const Gain*>> by_rule;
  for (const Gain& gain : round) by_rule[gain.rule].push_back(&gain);
  json.list(grammar.rules(), [&](SymbolId rule) {
    if (!by_rule.contains(rule)) return;
    Gain sum{rule};
    for (const Gain* gain : by_rule[rule]) {
      sum.tokens |= gain->tokens;
      sum.empty = sum.empty || gain->empty;
      append(sum.strings, gain->strings);
    }
    json.object([&] {
      write_members(sum);
      json.key("because").list(by_rule[rule], [&](const Gain* gain) {
        const GainReason reason = describe_gain(grammar, *gain);
        json.object([&] {
          write_members(*gain);
          json.field("production", reason.production);
          json.field("law", reason.law);
          json.field("reason", reason.words);
        });
      });
    });
  });
}

std::string in_braces(const std::vector<std::string>& members) {
  return members.empty() ? "{ }" : formatted("{{ {} }}", join(members, ", "));
}

std::string sets_as_json(const Analysis& analysis, std::uint32_t k, const std::optional<Rounds>& rounds,
                         const Progress& progress) {
  const Grammar& grammar = analysis.grammar();
  KSetLister lister(grammar, analysis.sets(), k, progress);
  JsonWriter json;
  json.object([&] {
    json.field("k", k);
    write_symbols(json.key("start"), grammar, grammar.starts());
    write_symbols(json.key("terminals"), grammar, grammar.terminals());
    json.key("rules").list(grammar.rules(), [&](SymbolId rule) {
      json.object([&] {
        json.field("name", grammar.name(rule));
        json.field("nullable", analysis.sets().nullable(rule));
        for (const bool first : {true, false})
          json.key(first ? "first" : "follow").list(lister.strings(rule, first), [&](const Lookahead& string) {
            write_symbols(json, grammar, string);
          });
      });
    });
    if (!rounds) return;
    json.key("steps").object([&] {
      json.key("first").list(rounds->first, [&](const Round& round) { write_round(json, grammar, round); });
      json.key("follow").list(rounds->follow, [&](const Round& round) { write_round(json, grammar, round); });
    });
  });
  return json.take() + "\n";
}

std::string sets_as_text(const Analysis& analysis, std::uint32_t k, const Console& console) {
  const Grammar& grammar = analysis.grammar();
  ProgressLine progress(console);
  std::string text;
  KSetLister lister(grammar, analysis.sets(), k, progress.teller());
  const std::string suffix = k > 1 ? formatted("_{}", k) : "";
  for (const SymbolId rule : grammar.rules()) {
    std::vector<std::string> remarks;
    if (contains(grammar.starts(), rule)) remarks.emplace_back("start");
    if (analysis.sets().nullable(rule)) remarks.emplace_back("nullable");
    if (grammar[rule].reach != Reach::derived) remarks.emplace_back("unreachable");
    text += console.paint(printable(show_rule(grammar, rule)), Console::Style::bold) +
            (remarks.empty() ? "" : formatted(" ({})", join(remarks, ", ")));
    text += printable(formatted("\n  FIRST{0}  = {1}\n  FOLLOW{0} = {2}\n", suffix, in_braces(lister.shown(rule, true)),
                                in_braces(lister.shown(rule, false))));
  }
  return text;
}

}  // namespace

Status run_sets(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  const Analysis& analysis = *input.analysis;
  const Grammar& grammar = analysis.grammar();
  const std::uint32_t k = grammar.options().k.value_or(1);
  const auto rounds = arguments.steps ? std::optional(work_out_rounds(grammar, analysis.sets(), k)) : std::nullopt;
  const auto format = table_format_named(arguments.format);
  if (!format) {
    const std::string json = sets_as_json(analysis, k, rounds, ProgressLine(console).teller());
    console.out(json);
    return Status::fine;
  }
  const std::string text =
      rounds ? format_sheets(sheets_of_rounds(grammar, *rounds, k, Detail::of(*format)), *format) + "\n" : "";
  if (format != TableFormat::text) {
    const std::string sets = format_sets(grammar, analysis.sets(), *format, ProgressLine(console).teller());
    console.out(text + sets);
    return Status::fine;
  }
  console.out(printable(text) + sets_as_text(analysis, k, console));
  return Status::fine;
}

}  // namespace gls
