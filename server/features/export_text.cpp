// What the subcommands `sets`, `table`, `parse`, `convert` and `generate` print, for the editor.
#include "convert/conversion.h"
#include "features/custom.h"
#include "generate/generator.h"
#include "notation/notations.h"
#include "present/caveats.h"
#include "present/table_formats.h"
#include "rewrite/draft.h"
#include "rpc/message.h"

namespace gls {
namespace {

/// Nothing if `what` names no table.
std::optional<std::string> make_tables(const Context& context, const ExportParams& params, TableFormat format) {
  const Analysis& analysis = *context.analysis;
  const Grammar& grammar = analysis.grammar();
  if (params.what == "table")
    return format_table(grammar, make_table(grammar, analysis.sets(), grammar.options().k.value_or(1)), format);
  if (params.what == "steps") return format_sheets(sheets_of_steps(analysis, {.whole = true}), format);
  if (params.what == "slr" || params.what == "lalr")
    return format_sheets(sheets_of_lr(context, params.what == "slr", {.whole = true}), format);
  if (params.input) return format_sheets(sheets_of_parse(context, *params.input), format);
  if (params.what == "sets" && format != TableFormat::text) return format_sets(grammar, analysis.sets(), format);
  return std::nullopt;
}

Conversion make_text(const Context& context, const ExportParams& params) {
  const Analysis& analysis = *context.analysis;
  const Grammar& grammar = analysis.grammar();
  const auto format = table_format_named(params.format);
  if (auto tables = format ? make_tables(context, params, *format) : std::nullopt) {
    std::vector<std::string> messages;
    for (Caveat& caveat : find_caveats(analysis)) messages.push_back(std::move(caveat.message));
    if (grammar.rules().empty()) throw Refusal("The grammar has no rules.");
    return {with_messages(std::move(*tables), messages, *format), messages};
  }
  const Notation* to = notation_named(params.format);
  const bool converts = params.what == "convert" && to != nullptr && to->output != nullptr;
  const TargetLanguage* language = params.what == "generate" ? target_language_named(params.format) : nullptr;
  if (!converts && language == nullptr) {
    throw rpc::Error(rpc::ErrorCode::invalid_params, "`what` and `format` name nothing that can be exported");
  }
  if (analysis.has_syntax_error() || grammar.rules().empty())
    throw Refusal(analysis.has_syntax_error() ? "The grammar has a syntax error." : "The grammar has no rules.");
  if (converts) return convert_grammar(analysis, *to);
  Generated parser = generate_parser(analysis, *language, false, context.cancelled);
  for (const Finding& obstacle : parser.obstacles)
    throw Refusal("A recursive-descent parser cannot be written yet. " + obstacle.message);
  Conversion result{std::move(parser.code), {}};
  for (Related& note : parser.notes) result.left_out.push_back(std::move(note.message));
  return result;
}

}  // namespace

void read(const JsonView& json, ExportParams& params) {
  params = {lsp::decode<lsp::DocumentParams>(json), json["what"].string(), json["format"].string(), {}};
  if (params.what == "parse") read(json, params.input.emplace());
}

lsp::AnyJson export_text(const Context& context, const ExportParams& params) {
  const Conversion result = make_text(context, params);
  JsonWriter json;
  json.object([&] {
    json.field("text", result.text);
    json.field("notes", result.left_out);
  });
  return {json.take()};
}

}  // namespace gls
