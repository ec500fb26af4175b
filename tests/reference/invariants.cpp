#include "reference/invariants.h"

#include <array>

#include "rewrite/draft.h"
#include "rewrite/search/actions.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls::reference {

std::string describe(const Analysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const auto tokens = [&](const TokenSet& set) { return show_sentence(grammar, in_order(grammar, set)); };
  const auto place = [&](Place each) {
    const Location location = analysis.locate(each);
    expect(location.range.begin <= location.range.end &&
               location.range.end <= grammar.sources().files[location.file]->text.size(),
           "a range is outside the text", analysis.text());
    return formatted("{}:{}-{}", location.file, location.range.begin, location.range.end);
  };
  std::string text = formatted("{} ll1={} start={} terminals={} lines={}\n", grammar.notation().name, analysis.is_ll1(),
                               show_sentence(grammar, grammar.starts()), show_sentence(grammar, grammar.terminals()),
                               analysis.file().lines.line_count());
  for (const SymbolId rule : grammar.rules()) {
    for (const SymbolId symbol : grammar.with_helpers(rule)) {
      text += formatted("{} {} {} {} | {} | {}\n", grammar.name(rule), static_cast<int>(grammar[symbol].reach),
                        analysis.sets().nullable(symbol), analysis.sets().productive(symbol),
                        tokens(analysis.sets().first(symbol)), tokens(analysis.sets().follow(symbol)));
    }
  }
  for (const Finding* finding : analysis.findings()) {
    text += formatted("{} {} {} {} {}\n", place(finding->place), name_of(finding->code), name_of(finding->severity),
                      finding->message, tokens(finding->tokens));
    for (const Related& related : finding->related)
      text += formatted("  {} {}\n", place(related.place), related.message);
  }
  return text;
}

std::string edit_randomly(Tape& tape, std::string text) {
  static const std::vector<std::string_view> snippets = split(
      "a~b~c~S~A~B~C~rS~rA~rB~rD~'a'~\"a\"~'d'~<rule A>~<rule D>~ ~ ~\n~\n~\r~ | ~ | ~ / "
      "~(~)~[~]~{~}~*~?~+~'~\"~;~.~,~:~=~ -> ~ ::= ~ε~ $~ e ~epsilon~ - ~[a-c]~/*~*/~//~(*~*)~#~%%~"
      "\nD -> A d\n~\nrD ::= rA 'd'\n~\nrD : 'd' rA ;\n~\na -> b\n~\nD : 'a' ;\n~%token D \"a\"\n~%start rA\n~ "
      "grammar-ls: start=rA ~\n// grammar-ls: start=A\n~"
      "\n// grammar-ls: allow left-recursion\n~ grammar-ls: target=lr ~ EOF~{ x(); }~é~😀",
      "~");
  const auto position = [&] { return character_start(text, tape.below(text.size() + 1)); };
  const std::size_t at = position();
  const std::size_t kind = tape.below(10);
  if (kind < 5) return text.insert(at, tape.pick(snippets));
  if (kind < 8)
    return text.erase(
        at, character_start(text, at + (kind == 7 ? tape.below(20) : 1) + (widen(text[at]) > 0x7F ? 3 : 0)) - at);
  const std::uint32_t begin = line_start(text, static_cast<std::uint32_t>(at));
  const std::string line = text.substr(begin, line_end(text, begin) + 1 - begin);
  if (kind == 8) text.erase(begin, line.size());
  return tape.one_in(3) ? text : text.insert(line_start(text, static_cast<std::uint32_t>(position())), line);
}

void check_edits(Tape& tape, std::string text, const Setup& setup, int count) {
  Analyzer analyzer(setup);
  SharedAnalysis previous = analyzer.update(text);
  std::string seen = describe(*previous);
  std::vector<std::string> history;
  for (int i = 0; i < count; ++i) {
    // Undo brings a broken text back to a sound one, as in real editing.
    const bool undo = !history.empty() && tape.one_in(3);
    if (!undo) history.push_back(text);
    text = undo ? pop(history) : edit_randomly(tape, text);
    // As from a rewrite, or with several cursors.
    while (!undo && tape.one_in(3)) text = edit_randomly(tape, text);
    const SharedAnalysis next = analyzer.update(text);
    const std::string fresh = describe(*analyse(text, setup));
    expect(describe(*next) == fresh, "the analysis differs from a fresh one:\n" + describe(*next) + "=====\n" + fresh,
           previous->text() + "\n=====\n" + text);
    expect(describe(*previous) == seen, "an edit changed an older snapshot", text);
    previous = next;
    seen = fresh;
  }
}

void check_actions_run(Tape& tape, const Analysis& analysis) {
  const std::string& text = analysis.text();
  std::vector<ByteRange> ranges;
  for (const Finding* finding : analysis.findings()) ranges.push_back(analysis.locate(finding->place).range);
  const auto position = [&](std::size_t from, std::size_t span) {
    return static_cast<std::uint32_t>(character_start(text, from + tape.below(span)));
  };
  const std::uint32_t begin = position(0, text.size() + 1);
  for (const ByteRange range :
       {ranges.empty() ? ByteRange() : tape.pick(ranges), ByteRange{begin, position(begin, 12)}}) {
    for (const Action& action : find_actions(analysis, range)) {
      try {
        const std::string changed = action.obstacle.empty() ? apply_edits(text, action.run({}).edits) : text;
        expect(is_valid_utf8(changed), "an edit split a character", text);
      } catch (const Refusal& refusal) {
        expect(*refusal.what() != '\0', "a refusal has no reason", text);
      }
    }
  }
}

}  // namespace gls::reference
