// grammar-ls parse FILE (INPUT | --text TEXT) [--method M] [--trace]
#include "cli/finding_text.h"
#include "cli/input.h"
#include "cli/tree_text.h"
#include "output/positions.h"
#include "output/trial_json.h"
#include "present/worked_steps.h"
#include "sets/spelling.h"
#include "support/format.h"
#include "text/strings.h"
#include "text/unicode.h"

namespace gls {
namespace {

/// The trace and the derivation grow with the square of the input, so they are given for short ones, or on request.
constexpr std::size_t short_input = 60;
constexpr std::size_t usual_trace = 500;
constexpr std::size_t longest_trace = 5'000;
constexpr std::size_t longest_derivation = 2'000'000;

std::string acceptance_as_text(const Grammar& grammar, const Trial& trial, bool in_full) {
  const std::vector<Tree>& trees = trial.result.trees;
  std::string text;
  if (const auto forms = in_full ? leftmost_derivation(grammar, without_helpers(grammar, trees[0]), longest_derivation)
                                 : std::nullopt) {
    text += formatted("Leftmost derivation{}, {}:\n", trees.size() > 1 ? " of tree 1" : "",
                      counted(forms->size() - 1, "step"));
    for (const auto& form : *forms) {
      std::vector<std::string> symbols;
      for (const SymbolId symbol : form) symbols.push_back(show_symbol(grammar, symbol));
      text += formatted("  {} {}\n", &form == forms->data() ? " " : "⇒", symbols.empty() ? "ε" : join(symbols, " "));
    }
    text += "\n";
  }
  if (in_full || trees[0].nodes.size() < 2000) {
    text += trees.size() > 1 ? draw_two_trees(grammar, trees, "", &trial) + "\n"
                             : formatted("Parse tree:\n{}\n", draw_tree(grammar, trees[0], "  ", &trial));
  }
  return text + formatted("Accepted: {}, {} parser, {}.{}{}\n", counted(trial.tokens.size() - 1, "token"),
                          name_of(trial.method), counted(trial.result.steps, "step"),
                          trees.size() > 1 ? " The input is ambiguous." : "", in_full ? "" : " --trace shows more.");
}

std::string rejection_as_text(const Grammar& grammar, const Trial& trial, const std::string& name,
                              const Console& console) {
  const SourceFile file{SourceFile::Role::main, name, trial.text, LineIndex(trial.text), {}};
  const lsp::Position position = position_of(file, trial.error_range().begin, lsp::PositionEncoding::utf32);
  return formatted("{}:{}:{}: {}: {}\n{}Rejected: {} parser, {}.\n", printable(name), position.line + 1,
                   position.character + 1, console.paint("error", Console::Style::red),
                   printable(describe_rejection(grammar, trial)),
                   excerpt_as_text(file, trial.error_range(), console, Console::Style::red), name_of(trial.method),
                   counted(trial.result.steps, "step"));
}

bool is_guessed_from_zeros(Storage storage) {
  return !storage.byte_order_mark &&
         (storage.encoding == Encoding::utf16_little || storage.encoding == Encoding::utf16_big);
}

}  // namespace

Status run_parse(const Arguments& arguments, const Console& console) {
  if (!arguments.text && arguments.input.empty()) throw Failure("parse needs an INPUT file, or --text");
  if (arguments.input == "-" && arguments.files[0] == "-")
    throw Failure("the grammar and the input cannot both be the standard input");
  const Input input = load_rules(arguments, console, Tolerance::strict);
  const Analysis& analysis = *input.analysis;
  const Grammar& grammar = analysis.grammar();
  const Lexer lexer(grammar);
  for (const Related& bad : lexer.bad_patterns)
    throw Failure(formatted("{}: {} [bad-pattern]", location_as_text(analysis, bad.place), bad.message));
  for (const Related& note : lexer.doubts)
    console.error(printable(formatted("{}: note: {}\n", location_as_text(analysis, note.place), note.message)));

  const std::string& encoding = arguments.input_encoding.empty() ? arguments.encoding : arguments.input_encoding;
  TextFile file = arguments.text ? decode_file(*arguments.text, {}) : read_text(arguments.input, encoding, console);
  Budget budget(parse_steps);
  Trial trial =
      try_input(analysis, lexer, std::move(file.text), method_named(arguments.method).value_or(Method::automatic),
                arguments.trace ? longest_trace : usual_trace, budget);
  const bool in_full = arguments.trace || trial.tokens.size() <= short_input;
  if (!in_full) trial.result.trace.clear();
  if (trial.result.outcome == ParseResult::Outcome::out_of_steps) {
    throw Failure(
        formatted("the {} parser stopped at its limit after {} steps, so whether the input is a sentence is unknown",
                  name_of(trial.method), trial.result.steps));
  }
  if (!trial.accepted() && encoding.empty() && is_guessed_from_zeros(file.storage))
    console.error(
        "note: The input was read as UTF-16 for its zero bytes. If they are characters, pass --input-encoding "
        "utf-8.\n");
  if (arguments.format == "json") {
    JsonWriter json;
    json.object([&] { write_trial_members(json, grammar, trial, longest_derivation / (arguments.trace ? 1 : 10)); });
    console.out(json.take() + "\n");
  } else if (const auto format = table_format_named(arguments.format); format && format != TableFormat::text) {
    console.out(format_sheets(sheets_of_trial(grammar, trial, longest_derivation, {.whole = true}), *format));
    if (!trial.accepted()) console.error(printable(formatted("Rejected: {}.\n", describe_rejection(grammar, trial))));
  } else {
    if (!trial.result.trace.empty())
      console.out(printable(format_sheets({sheet_of_trace(grammar, trial)}, TableFormat::text)) + "\n");
    console.out(trial.accepted()
                    ? printable(acceptance_as_text(grammar, trial, in_full))
                    : rejection_as_text(grammar, trial, arguments.text ? "<text>" : arguments.input, console));
  }
  return trial.accepted() ? Status::fine : Status::found;
}

}  // namespace gls
