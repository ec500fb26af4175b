#include "output/explanation_json.h"

#include "explain/dangling_else.h"
#include "lsp/results.h"
#include "output/lr_json.h"
#include "output/positions.h"
#include "output/symbols_json.h"
#include "output/trial_json.h"
#include "sets/spelling.h"

namespace gls {
namespace {

void write_needed(JsonWriter& json, const std::string& key, Needed needed) {
  json.field(key, needed.verdict == Needed::Verdict::settled ? std::optional(needed.k) : std::nullopt);
  json.field(key + "_unknown", needed.verdict == Needed::Verdict::unknown);
}

void write_ambiguity(JsonWriter& json, const Grammar& grammar, const std::optional<Ambiguity>& ambiguity) {
  ambiguity ? write_symbols(json.key("ambiguous"), grammar, ambiguity->sentence) : json.field("ambiguous", nullptr);
  json.key("trees").list(ambiguity ? ambiguity->trees : std::vector<Tree>(),
                         [&](const Tree& tree) { write_tree(json, grammar, tree); });
}

void write_place(JsonWriter& json, const Analysis& analysis, Place place, lsp::PositionEncoding encoding) {
  const SourceFile& file = *analysis.grammar().sources().files[place.item.file];
  json.field("path", file.name);
  json.field("range", range_of(file, analysis.locate(place).range, encoding));
}

}  // namespace

void write_related(JsonWriter& json, const Analysis& analysis, const std::vector<Related>& steps,
                   lsp::PositionEncoding encoding) {
  json.list(steps, [&](const Related& step) {
    json.object([&] {
      write_place(json, analysis, step.place, encoding);
      json.field("message", step.message);
    });
  });
}

void write_conflict(JsonWriter& json, const Analysis& analysis, const Explanation& conflict,
                    lsp::PositionEncoding encoding) {
  const Grammar& grammar = analysis.grammar();
  const auto& example = conflict.example;
  json.object([&] {
    json.field("rule", grammar.name(conflict.finding->rule));
    json.field("code", name_of(conflict.finding->code));
    json.field("message", with_else_named(analysis, *conflict.finding).message);
    write_place(json, analysis, conflict.finding->place, encoding);
    json.field("token", grammar.name(conflict.token));
    json.field("example",
               example ? std::optional(show_example(grammar, example->token, example->prefix)) : std::nullopt);
    write_symbols(json.key("prefix"), grammar, example ? example->prefix : Sentence());
    json.key("sentences").array([&] {
      for (std::size_t i = 0; example && i < 2; ++i) write_symbols(json, grammar, example->sentences[i]);
    });
    json.key("ways").array([&] {
      for (std::size_t i = 0; example && i < 2; ++i)
        json.value(show_production(grammar, conflict.decision, example->ways[i], 200));
    });
    write_related(json.key("reasons"), analysis, conflict.reasons, encoding);
    const NeededLookahead needed = conflict.lookahead.value_or(NeededLookahead());
    write_needed(json, "k", needed.full);
    write_needed(json, "strong_k", needed.strong);
    json.field("no_k", conflict.no_k);
    json.field("example_in_words", describe_example(grammar, conflict));
    json.field("verdict", describe_search(grammar, conflict));
    write_ambiguity(json, grammar, conflict.ambiguity);
  });
}

void write_explanation(JsonWriter& json, const Analysis& analysis, const GrammarExplanation& explanation,
                       const LrReport* lr, lsp::PositionEncoding encoding) {
  json.object([&] {
    write_needed(json, "ll", explanation.ll);
    write_needed(json, "strong_ll", explanation.strong_ll);
    json.field("no_k", explanation.no_k);
    write_lr_classes(json.key("classes"), explanation.lr);
    json.field("unambiguous", explanation.lr.is_unambiguous());
    if (lr != nullptr && lr->parser() != nullptr) write_lr_conflicts(json.key("lalr_conflicts"), analysis, *lr);
    write_ambiguity(json, analysis.grammar(),
                    explanation.ambiguous ? explanation.conflicts[*explanation.ambiguous].ambiguity : std::nullopt);
    // Every element of "conflicts" has its example. Those that no sentence reaches, or only a huge one, stand apart.
    for (const bool shown : {true, false}) {
      json.key(shown ? "conflicts" : "conflicts_without_example")
          .list(explanation.conflicts, [&](const Explanation& conflict) {
            if (conflict.example.has_value() == shown) write_conflict(json, analysis, conflict, encoding);
          });
    }
  });
}

}  // namespace gls
