// LALR(1) counts, conflicts and tables, and the classes of a grammar, as JSON.
#pragma once

#include "explain/lr_class.h"
#include "json/writer.h"
#include "present/lr_table.h"
#include "review/lr_report.h"

namespace gls {

/// The report must have its parser.
void write_lalr(JsonWriter& json, const LrReport& report);
void write_lr_classes(JsonWriter& json, const LrClasses& classes);
/// Each conflict that Bison counts, with an example of its own.
void write_lr_conflicts(JsonWriter& json, const Analysis& analysis, const LrReport& report);
/// The fields of an object. Throws LimitExceeded.
void write_lr_table(JsonWriter& json, const Grammar& grammar, const LrTable& table);

}  // namespace gls
