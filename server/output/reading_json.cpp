#include "output/reading_json.h"

#include "lsp/results.h"
#include "output/positions.h"
#include "output/symbols_json.h"
#include "present/reading.h"

namespace gls {

void write_ranges(JsonWriter& json, const SourceFile& file, const std::vector<ByteRange>& ranges,
                  lsp::PositionEncoding encoding) {
  json.list(ranges, [&](ByteRange range) { json.value(range_of(file, range, encoding)); });
}

void write_reading(JsonWriter& json, const Analysis& analysis, lsp::PositionEncoding encoding) {
  const Grammar& grammar = analysis.grammar();
  const ReadingReport report = report_reading(analysis);
  json.field("notation", grammar.notation().name);
  json.field("document", report.document);
  json.field("arrow", grammar.dialect().arrow);
  write_symbols(json.key("start"), grammar, grammar.starts());
  write_symbols(json.key("rules"), grammar, grammar.rules());
  json.field("tokens", report.tokens);
  json.field("terminals", report.terminals);
  json.field("empty", report.empty);
  json.field("options", report.options);
  write_ranges(json.key("passedOver"), analysis.file(), report.passed_over, encoding);
  json.key("assumptions").array([&] {
    for (const Finding* finding : analysis.findings()) {
      if (finding->code != Code::assumption) continue;
      json.object([&] {
        json.field("message", finding->message);
        json.field("range", range_of(analysis.file(), analysis.locate(finding->place).range, encoding));
      });
    }
  });
}

}  // namespace gls
