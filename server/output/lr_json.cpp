#include "output/lr_json.h"

#include "lalr/spelling.h"
#include "output/symbols_json.h"

namespace gls {
namespace {

void write_kernel(JsonWriter& json, const Grammar& grammar, const lalr::Automaton& automaton, lalr::StateId state) {
  json.key("kernel").list(automaton.states[state].kernel,
                          [&](lalr::ItemIndex item) { json.value(lalr::show_item(grammar, automaton, item)); });
}

void write_way(JsonWriter& json, const Grammar& grammar, const lalr::Automaton& automaton, const LrExample::Way& way) {
  json.object([&] {
    json.field("move", automaton.rest(way.item).empty() ? "reduce" : "shift");
    json.field("item", lalr::show_item(grammar, automaton, way.item));
    write_symbols(json.key("sentence"), grammar, way.sentence);
    json.field("position", way.position);
    json.field("met", way.met);
    json.field("accepted", way.accepted);
  });
}

}  // namespace

void write_lalr(JsonWriter& json, const LrReport& report) {
  const lalr::Counts& counts = report.parser()->counts();
  json.object([&] {
    json.field("states", counts.states);
    json.field("shift_reduce", counts.shift_reduce);
    json.field("reduce_reduce", counts.reduce_reduce);
    if (!report.wishes().finer_method.empty()) json.field("asks_for", report.wishes().finer_method);
    if (!report.has_exact_counts()) json.field("may_differ", true);
    if (report.wishes().glr) json.field("glr", true);
  });
}

void write_lr_classes(JsonWriter& json, const LrClasses& classes) {
  json.object([&] {
    json.field("lr0", classes.has(LrClass::lr0));
    json.field("slr1", classes.has(LrClass::slr1));
    json.field("lalr1", classes.has(LrClass::lalr1));
    json.field("lr1", classes.has(LrClass::lr1));
  });
}

void write_lr_conflicts(JsonWriter& json, const Analysis& analysis, const LrReport& report) {
  const Grammar& grammar = analysis.grammar();
  const lalr::Parser& parser = *report.parser();
  Budget budget(10 * lr_example_steps);
  LrExamples examples(analysis, parser, budget);
  json.list(report.causes(), [&](const LrCause& cause) {
    for (const lalr::Conflict* conflict : cause.conflicts) {
      const auto example = examples.find(*conflict, cause.earlier, cause.rule);
      json.object([&] {
        json.field("code", name_of(cause.earlier ? Code::reduce_reduce_conflict : Code::shift_reduce_conflict));
        write_kernel(json, grammar, parser.automaton(), conflict->state);
        json.field("token", grammar.name(conflict->token));
        json.key("ways").array([&] {
          for (std::size_t i = 0; example && i < 2; ++i) write_way(json, grammar, parser.automaton(), example->ways[i]);
        });
        json.field("ambiguous", example && example->proves_ambiguity());
      });
    }
  });
}

void write_lr_table(JsonWriter& json, const Grammar& grammar, const LrTable& table) {
  const lalr::Automaton& automaton = table.parser().automaton();
  table.require_room(table.states().size());
  json.field("shift_reduce", table.parser().counts().shift_reduce);
  json.field("reduce_reduce", table.parser().counts().reduce_reduce);
  json.key("productions").array([&] {
    for (lalr::RuleIndex rule = 0; rule < automaton.rules.size(); ++rule)
      json.value(lalr::show_lr_rule(grammar, automaton, rule));
  });
  json.key("states").list(table.states(), [&](lalr::StateId state) {
    json.object([&] {
      write_kernel(json, grammar, automaton, state);
      json.key("moves").list(table.row(state), [&](const LrTable::Cell& cell) {
        json.array([&] {
          json.value(cell.symbol < grammar.size() && grammar.is_terminal(cell.symbol)
                         ? grammar.name(cell.symbol)
                         : lalr::show_lr_symbol(grammar, cell.symbol));
          json.value(cell.moves);
        });
      });
    });
  });
}

}  // namespace gls
