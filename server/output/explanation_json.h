#pragma once

#include "explain/explainer.h"
#include "json/writer.h"
#include "lsp/position_encoding.h"
#include "review/lr_report.h"

namespace gls {

/// `explain --format json`.
void write_explanation(JsonWriter& json, const Analysis& analysis, const GrammarExplanation& explanation,
                       const LrReport* lr, lsp::PositionEncoding encoding);
/// One element of its "conflicts".
void write_conflict(JsonWriter& json, const Analysis& analysis, const Explanation& conflict,
                    lsp::PositionEncoding encoding);
/// `[{"path", "range", "message"}]`
void write_related(JsonWriter& json, const Analysis& analysis, const std::vector<Related>& steps,
                   lsp::PositionEncoding encoding);

}  // namespace gls
