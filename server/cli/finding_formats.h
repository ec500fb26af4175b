// The findings of `check` for programs.
#pragma once

#include "document/analysis.h"
#include "json/writer.h"
#include "review/lr_report.h"

namespace gls {

/// One element of "files".
std::size_t count_assumptions(const std::vector<const Finding*>& findings);
void write_checked_file(JsonWriter& json, const Analysis& analysis, const std::vector<const Finding*>& findings,
                        const LrReport* lr);

/// A SARIF 2.1.0 log with one run. `write_results` calls write_sarif_results() for each file.
void write_sarif(JsonWriter& json, const std::function<void()>& write_results);
void write_sarif_results(JsonWriter& json, const Analysis& analysis, const std::vector<const Finding*>& findings);

}  // namespace gls
