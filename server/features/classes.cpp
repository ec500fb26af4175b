// The classes of a grammar, and its LR table.
#include "explain/classes.h"

#include "features/custom.h"
#include "present/lr_table.h"
#include "support/format.h"
#include "support/limits.h"

namespace gls {
namespace {

Sheet sheet_of_classes(const Context& context) {
  const std::uint32_t max_k = usual_max_k(context.grammar());
  const GrammarExplanation explanation = explain_grammar(*context.analysis, max_k, context.cancelled);
  Sheet sheet{
      "The class of the grammar", describe_classes(*context.analysis, explanation, max_k), {{"LL(k)", false}}, {{}}};
  const Needed ll = explanation.ll;
  sheet.rows[0].push_back(ll.verdict == Needed::Verdict::settled    ? formatted("yes, k={}", ll.k)
                          : explanation.no_k                        ? "no"
                          : ll.verdict == Needed::Verdict::too_much ? formatted("not up to k={}", max_k)
                                                                    : "unknown");
  for (std::size_t i = 0; i < lr_class_names.size(); ++i) {
    const std::optional<bool> known = explanation.lr.known[i];
    sheet.columns.push_back({std::string(lr_class_names[i]), false});
    sheet.rows[0].emplace_back(!known ? "unknown" : *known ? "yes" : "no");
  }
  return sheet;
}

}  // namespace

void read(const JsonView& json, ClassesParams& params) {
  params = {lsp::decode<lsp::DocumentParams>(json), json["kind"].is_null() ? "lalr" : json["kind"].string()};
  if (params.kind != "slr" && params.kind != "lalr") throw JsonError("`kind` must be slr or lalr");
}

lsp::AnyJson classes(const Context& context, const ClassesParams& params) {
  constexpr std::size_t most_states = 200;
  std::vector<Sheet> sheets{sheet_of_classes(context)};
  try {
    if (context.analysis->has_sentences())
      append(sheets, LrTable(*context.analysis, params.kind == "slr", context.cancelled).sheets(most_states));
  } catch (const LimitExceeded& limit) {
    sheets[0].notes.emplace_back(limit.what());
  }
  JsonWriter json;
  write_sheets(json, sheets);
  return {json.take()};
}

}  // namespace gls
