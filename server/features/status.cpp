// How a file is read, and changing that: for a status bar.
#include "document/analyzer.h"
#include "features/custom.h"
#include "output/reading_json.h"
#include "output/symbols_json.h"
#include "present/caveats.h"
#include "present/reading.h"
#include "present/recognition.h"
#include "rewrite/writing/small_edits.h"
#include "rpc/message.h"
#include "text/strings.h"

namespace gls {
namespace {

std::size_t count_allowed_conflicts(const Analysis& analysis) {
  std::size_t count = 0;
  for (const SymbolId rule : analysis.grammar().rules()) {
    for (const Finding& finding : analysis.findings_of(rule)) {
      if ((finding.is_conflict() || finding.code == Code::left_recursion) && analysis.is_allowed(finding)) ++count;
    }
  }
  return count;
}

/// Whether such a parser chooses an alternative by the next k tokens, so that LL(k) is the verdict that matters.
bool needs_fixed_lookahead(Target target) {
  return target == Target::ll || target == Target::pgen || target == Target::javacc;
}

std::size_t count_error_findings(const Context& context) {
  std::size_t count = 0;
  for (const Finding* finding : context.review ? context.review->findings() : context.analysis->findings())
    count += finding->severity == Severity::error ? 1 : 0;
  return count;
}

}  // namespace

void read(const JsonView& json, SetOptionParams& params) {
  params = {lsp::decode<lsp::DocumentParams>(json), json["name"].string(),
            json["value"].is_null() ? "" : json["value"].string()};
}

void read(const JsonView& json, RecogniseParams& params) { params = {json["name"].string(), json["text"].string()}; }

bool recognise(const Context& /*context*/, const RecogniseParams& params) {
  return is_plainly_a_grammar(*analyse(params.text, {params.name, {}, {}, {}}),
                              includes(lower_case(params.name), "gram"));
}

lsp::AnyJson status(const Context& context, const lsp::DocumentParams& /*params*/) {
  const Grammar& grammar = context.grammar();
  JsonWriter json;
  json.object([&] {
    json.field("notation", grammar.notation().name);
    json.field("target", name_of(grammar.target()));
    write_symbols(json.key("start"), grammar, grammar.starts());
    write_symbols(json.key("rules"), grammar, grammar.rules());
    json.field("ll1", context.analysis->is_ll1());
    json.field("syntaxError", context.analysis->has_syntax_error());
    json.field("assumptions", context.analysis->count_assumptions());
    write_ranges(json.key("passedOver"), context.file(), find_passed_over(context.file()), context.client->encoding);
    json.field("k", grammar.options().k.value_or(1));
    json.field("llk", context.review ? context.review->fits_k() : context.analysis->is_ll1());
    json.field("allowedConflicts", count_allowed_conflicts(*context.analysis));
    if (!needs_fixed_lookahead(grammar.target())) json.field("errors", count_error_findings(context));
    if (const Foreign foreign = context.file().tree.detection().foreign; foreign.kind == Foreign::Kind::no_grammar)
      json.field("otherFormat", foreign.name);
    json.key("caveats").list(find_caveats(*context.analysis), [&](const Caveat& caveat) {
      json.object([&] {
        json.field("warning", caveat.warning);
        json.field("message", caveat.message);
        json.field("location", context.location(caveat.place));
      });
    });
    if (const LrReport* report = context.review ? context.review->lr().get() : nullptr) {
      json.key("lalr").object([&] {
        const auto is_open = [](const Finding& each) { return each.severity != Severity::hint; };
        json.field("verdict", report->verdict());
        json.field("settled", !any_of(report->findings(), is_open));
      });
    }
    const auto [open, close] = comment_marks_of(*context.analysis);
    json.field("comment", close.empty() ? std::vector{open} : std::vector{open, close});
    json.key("choices").object([&] {
      for (const OptionDescription& option : describe_options()) json.optional_field(option.name, option.values);
    });
  });
  return {json.take()};
}

lsp::AnyJson reading(const Context& context, const lsp::DocumentParams& /*params*/) {
  JsonWriter json;
  json.object([&] { write_reading(json, *context.analysis, context.client->encoding); });
  return {json.take()};
}

lsp::WorkspaceEdit change_option(const Context& context, const SetOptionParams& params) {
  const bool spaced = params.value.find(' ') != std::string::npos;
  const auto error = params.value.empty() ? std::nullopt : Options().set(params.name, params.value);
  if (error || params.value.find_first_of("\r\n*") != std::string::npos)
    throw rpc::Error(rpc::ErrorCode::invalid_params, error.value_or("This value cannot stand in a comment."));
  return context.workspace_edit(
      set_option(*context.analysis, params.name, spaced ? "<" + params.value + ">" : params.value));
}

}  // namespace gls
