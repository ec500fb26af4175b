#include "generate/printing.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

using Texts = std::vector<std::string>;

template <typename Values, typename Make>
Texts texts_of(const Values& values, const Make& make) {
  Texts texts;
  for (const auto& value : values) texts.push_back(formatted("{}", make(value)));
  return texts;
}

template <typename Numbers>
Texts texts_of(const Numbers& numbers) {
  return texts_of(numbers, [](auto number) { return static_cast<int>(number); });
}

class ConstantPrinter {
 public:
  ConstantPrinter(const TargetLanguage& language, CodeWriter& out) : language_(language), out_(out) {}

  void number(std::string_view name, std::string_view value) {
    out_.line(formatted("{}{}{}", replace_all(language_.number, "{}", name), value, language_.statement_end));
  }

  void numbers(std::string_view name, const Texts& values) { list(language_.numbers, name, values); }

  void strings(std::string_view name, const Texts& values) {
    list(language_.strings, name,
         texts_of(values, [&](const std::string& each) { return string_literal(each, language_); }));
  }

  void rows(std::string_view name, const std::vector<Texts>& values) {
    list(language_.rows, name, texts_of(values, [&](const Texts& row) {
           return formatted("{}{}{}", language_.list_open, join(row, ", "), language_.list_close);
         }));
  }

 private:
  void list(std::string_view head, std::string_view name, const Texts& values) {
    out_.list(formatted("{}{}", replace_all(head, "{}", name), language_.list_open), values,
              formatted("{}{}", language_.list_close, language_.statement_end));
  }

  const TargetLanguage& language_;
  CodeWriter& out_;
};

/// Each count, and the number that it repeats.
std::vector<std::uint32_t> as_runs(const std::vector<std::uint32_t>& numbers) {
  std::vector<std::uint32_t> runs;
  for (const std::uint32_t number : numbers) {
    if (runs.empty() || runs.back() != number) runs.insert(runs.end(), {0, number});
    ++runs.end()[-2];
  }
  return runs;
}

/// Each change as the number of modes to leave, and the mode to enter or -1.
Texts changes_of(const Lexer::Effect& effect) {
  using Kind = Lexer::ModeChange::Kind;
  std::vector<int> numbers;
  for (const Lexer::ModeChange change : effect.changes)
    numbers.insert(numbers.end(),
                   {change.kind == Kind::push ? 0 : 1, change.kind == Kind::pop ? -1 : static_cast<int>(change.mode)});
  return texts_of(numbers);
}

}  // namespace

void print_kinds(const Blueprint& parser, CodeWriter& out) {
  const Grammar& grammar = parser.analysis.grammar();
  const ParserNames& names = parser.names;
  const Texts kinds = texts_of(names.tokens, [&](SymbolId token) { return names.kinds[token]; });
  if (parser.language.kinds_are_enum) {
    out.list("enum Kind : int { ", kinds, " };");
    const auto shown = [&](SymbolId token) {
      return string_literal(token == end_of_input ? "the end of input" : grammar.name(token), parser.language);
    };
    out.list("inline constexpr const char* kind_names[] = {", texts_of(names.tokens, shown), "};");
    return;
  }
  ConstantPrinter print(parser.language, out);
  for (std::size_t i = 0; i < kinds.size(); ++i) print.number(kinds[i], std::to_string(i));
  print.strings("KIND_NAMES", texts_of(names.tokens, [&](SymbolId token) {
                  return token == end_of_input ? "$end" : grammar.name(token);
                }));
}

void print_sets(const Blueprint& parser, CodeWriter& out) {
  const Grammar& grammar = parser.analysis.grammar();
  const ParserNames& names = parser.names;
  ConstantPrinter print(parser.language, out);
  Texts words;
  Texts kinds;
  StringSet taken;
  for (const bool bare : {false, true}) {
    for (const SymbolId token : grammar.terminals()) {
      const Symbol& symbol = grammar[token];
      const bool single = symbol.characters && symbol.characters->is_single();
      const std::string word = !bare    ? symbol.name
                               : single ? to_utf8(symbol.characters->ranges()[0].first)
                                        : symbol.value;
      if (!taken.insert(word).second) continue;
      words.push_back(word);
      kinds.push_back(names.kinds[token]);
    }
  }
  out.comment("The names that a token goes by: its spelling in the grammar, with or without quotes.");
  print.strings("WORDS", words);
  print.numbers("WORD_KINDS", kinds);
  Texts rules;
  std::vector<Texts> follows;
  for (const SymbolId rule : grammar.rules()) {
    if (grammar[rule].reach != Reach::derived) continue;
    rules.push_back(grammar.name(rule));
    follows.push_back(names.of(parser.analysis.sets().follow(rule)));
  }
  out.comment("Where to go on after an error: at what can follow a rule, or begin the input.");
  print.strings("RULES", rules);
  print.rows("FOLLOW", follows);
  print.numbers("OPENING", names.of(parser.plan.opening));
  print.number("START_COUNT", std::to_string(parser.plan.starts.size()));
  if (!parser.lexer.is_contextual()) return;
  out.comment("What can come after each place, and whether its function can end there. The last are the starts.");
  std::vector<Texts> next;
  for (const Plan::Continuation& each : parser.plan.continuations) next.push_back(names.of(each.first));
  print.rows("CONTINUATIONS", next);
  print.numbers("CAN_END", texts_of(parser.plan.continuations, [](const auto& each) { return each.second ? 1 : 0; }));
}

void print_token_table(const Blueprint& parser, CodeWriter& out) {
  const TokenTable& table = parser.table;
  const Lexer& lexer = parser.lexer;
  using Effect = Lexer::Effect;
  ConstantPrinter print(parser.language, out);
  const auto kind_of = [&](SymbolId symbol) { return symbol == no_symbol ? "UNKNOWN" : parser.names.kinds[symbol]; };
  out.comment("The characters from each bound up to the next are of one group. Group 0 is the end of the text.");
  print.numbers("BOUNDS", texts_of(table.bounds));
  print.numbers("GROUPS", texts_of(table.groups));
  print.number("GROUP_COUNT", std::to_string(table.group_count));
  out.comment("The next state, by state and group, as counts and the numbers that they repeat. State 0 is the end.");
  print.numbers("RUNS", texts_of(as_runs(table.next)));
  print.numbers("FIRST_STATES", texts_of(table.starts));
  out.comment("By state, the match that ends there or -1; and by match, what it gives.");
  print.numbers("MATCHES",
                texts_of(table.endings, [](const auto& own) { return own.empty() ? -1 : static_cast<int>(own[0]); }));
  print.numbers("MATCH_KINDS", texts_of(table.effects, [&](const Effect& each) {
                  return each.kind == Effect::Kind::token  ? kind_of(each.symbol)
                         : each.kind == Effect::Kind::skip ? "SKIP"
                                                           : "MORE";
                }));
  if (table.has_contexts())
    print.numbers("MATCH_CONTEXTS", texts_of(table.effects, [](const Effect& each) { return each.context; }));
  if (table.changes_modes()) {
    std::vector<Texts> changes;
    for (const Effect& each : table.effects) changes.push_back(changes_of(each));
    out.comment("Pairs of the number of modes to leave, and the mode to enter or -1.");
    print.rows("MATCH_CHANGES", changes);
  }
  if (lexer.is_contextual()) {
    std::vector<Texts> endings;
    for (const auto& own : table.endings) endings.push_back(texts_of(own));
    print.rows("ALL_MATCHES", endings);
    out.comment("1 for a pattern that overlaps another, and 2 for free text, to which even a literal gives way.");
    print.numbers("MATCH_CLAIMS",
                  texts_of(table.effects, [](const Effect& each) { return static_cast<int>(each.claim); }));
  }
  if (!lexer.comments.empty()) {
    print.strings("COMMENT_OPENERS", texts_of(lexer.comments, [](const InputComment& each) { return each.opener; }));
    print.strings("COMMENT_CLOSERS", texts_of(lexer.comments, [](const InputComment& each) { return each.closer; }));
    print.numbers("COMMENT_NESTS",
                  texts_of(lexer.comments, [](const InputComment& each) { return each.nested ? 1 : 0; }));
  }
  out.comment("What text that is no token counts as.");
  print.number("STRAY", kind_of(lexer.stray));
}

}  // namespace gls
