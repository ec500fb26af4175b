// grammar-ls sets FILE [-k N] [--steps]
#include "cli/input.h"
#include "output/symbols_json.h"
#include "sets/prefix_parser.h"
#include "sets/rounds.h"
#include "support/format.h"
#include "support/limits.h"
#include "text/strings.h"

namespace gls {
namespace {

/// Gives the sets of one rule after another, within the limit on the whole output.
class SetSource {
 public:
  explicit SetSource(const Analysis& analysis)
      : grammar_(analysis.grammar()), sets_(analysis.sets()), uses_(grammar_) {}

  std::uint32_t k() const { return grammar_.options().k.value_or(1); }

  std::vector<Lookahead> get(SymbolId rule, bool first) {
    KSet set = (first ? first_k : follow_k)(grammar_, sets_, uses_, rule, k(), room_, budget_);
    if (!set.complete)
      throw LimitExceeded(formatted(
          "The sets for k={} are too large to list. `explain` tells what lookahead each conflict needs without them.",
          k()));
    room_ -= set.strings.size();
    if (!set.strings.empty() && set.strings[0].empty())
      std::rotate(set.strings.begin(), set.strings.begin() + 1, set.strings.end());  // ε last.
    return std::move(set.strings);
  }

  std::string as_text(SymbolId rule, bool first) {
    std::vector<std::string> texts;
    if (k() > 1) {
      for (const Lookahead& string : get(rule, first)) texts.push_back(show_sentence(grammar_, string));
      return formatted("{{ {} }}", join(texts, ", "));
    }
    texts = show_tokens(grammar_, first ? sets_.first(rule) : sets_.follow(rule), room_).texts;
    if ((room_ -= texts.size()) == 0) throw LimitExceeded("The sets are too large to list.");
    if (first && sets_.nullable(rule)) texts.emplace_back("ε");
    return texts.empty() ? "{ }" : formatted("{{ {} }}", join(texts, ", "));
  }

 private:
  const Grammar& grammar_;
  const Sets& sets_;
  Uses uses_;
  std::size_t room_ = limits::listed_tokens / k() / (k() > 1 ? 2 : 1);
  Budget budget_{400'000'000};
};

std::string rounds_as_text(const Grammar& grammar, std::string_view set, const std::vector<Round>& rounds) {
  std::string text;
  for (std::size_t i = 0; i < rounds.size(); ++i) {
    text += formatted("{}, round {}{}\n", set, i + 1, rounds[i].gains.empty() ? ": nothing changes" : "");
    for (const Round::Gain& gain : rounds[i].gains) {
      std::vector<std::string> tokens = show_tokens(grammar, gain.tokens).texts;
      if (gain.empty) tokens.emplace_back("ε");
      text += formatted("  {}({}) gains {{ {} }}\n", set, show_rule(grammar, gain.rule), join(tokens, ", "));
    }
  }
  return text + "\n";
}

void write_rounds(JsonWriter& json, const Grammar& grammar, const std::vector<Round>& rounds) {
  json.list(rounds, [&](const Round& round) {
    json.list(round.gains, [&](const Round::Gain& gain) {
      json.object([&] {
        json.field("rule", grammar.name(gain.rule));
        write_tokens(json.key("tokens"), grammar, gain.tokens);
        json.field("empty", gain.empty);
      });
    });
  });
}

std::string sets_as_json(const Analysis& analysis, SetSource& source, const std::optional<Rounds>& rounds) {
  const Grammar& grammar = analysis.grammar();
  JsonWriter json;
  json.object([&] {
    json.field("k", source.k());
    write_symbols(json.key("start"), grammar, grammar.starts());
    write_symbols(json.key("terminals"), grammar, grammar.terminals());
    json.key("rules").list(grammar.rules(), [&](SymbolId rule) {
      json.object([&] {
        json.field("name", grammar.name(rule));
        json.field("nullable", analysis.sets().nullable(rule));
        for (const bool first : {true, false})
          json.key(first ? "first" : "follow").list(source.get(rule, first), [&](const Lookahead& string) {
            write_symbols(json, grammar, string);
          });
      });
    });
    if (!rounds) return;
    json.key("steps").object([&] {
      write_rounds(json.key("first"), grammar, rounds->first);
      write_rounds(json.key("follow"), grammar, rounds->follow);
    });
  });
  return json.take() + "\n";
}

}  // namespace

Status run_sets(const Arguments& arguments, const Console& console) {
  const Input input = load_rules(arguments, console, Tolerance::best_effort);
  const Analysis& analysis = *input.analysis;
  const Grammar& grammar = analysis.grammar();
  SetSource source(analysis);
  if (arguments.steps && source.k() > 1) throw Failure("--steps shows the sets for k=1 only");
  const auto rounds = arguments.steps ? std::optional(work_out_rounds(grammar)) : std::nullopt;
  if (arguments.format == "json") {
    console.out(sets_as_json(analysis, source, rounds));
    return Status::fine;
  }
  std::string text = rounds ? printable(rounds_as_text(grammar, "FIRST", rounds->first) +
                                        rounds_as_text(grammar, "FOLLOW", rounds->follow))
                            : "";
  const std::string suffix = source.k() > 1 ? formatted("_{}", source.k()) : "";
  for (const SymbolId rule : grammar.rules()) {
    std::vector<std::string> remarks;
    if (contains(grammar.starts(), rule)) remarks.emplace_back("start");
    if (analysis.sets().nullable(rule)) remarks.emplace_back("nullable");
    if (grammar[rule].reach != Reach::derived) remarks.emplace_back("unreachable");
    text += console.paint(printable(show_rule(grammar, rule)), Console::Style::bold) +
            (remarks.empty() ? "" : formatted(" ({})", join(remarks, ", ")));
    text += printable(formatted("\n  FIRST{0}  = {1}\n  FOLLOW{0} = {2}\n", suffix, source.as_text(rule, true),
                                source.as_text(rule, false)));
  }
  console.out(text);
  return Status::fine;
}

}  // namespace gls
