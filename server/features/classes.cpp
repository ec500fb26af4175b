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

std::vector<Sheet> sheets_of_lr(const Context& context, bool slr, Detail detail) {
  if (context.grammar().rules().empty()) return {{"The grammar has no rules.", {}, {}, {}}};
  std::vector<Sheet> sheets{sheet_of_classes(context)};
  if (!context.analysis->has_sentences()) {
    sheets.push_back({"There is no LR table, as the start symbol derives no sentence.", {}, {}, {}});
    return sheets;
  }
  try {
    append(sheets, LrTable(*context.analysis, slr, context.cancelled).sheets(detail));
  } catch (const LimitExceeded& limit) {
    if (detail.whole) throw;
    sheets[0].notes.emplace_back(limit.what());
  }
  return sheets;
}

lsp::AnyJson classes(const Context& context, const ClassesParams& params) {
  constexpr std::size_t most_states = 200;
  JsonWriter json;
  write_sheets(json, sheets_of_lr(context, params.kind == "slr", {.most_rows = most_states}));
  return {json.take()};
}

}  // namespace gls
