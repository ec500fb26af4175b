#include "cli/finding_formats.h"

#include "files/text_file.h"
#include "lsp/results.h"
#include "lsp/uri.h"
#include "output/explanation_json.h"
#include "output/lr_json.h"
#include "output/positions.h"
#include "output/symbols_json.h"
#include "output/version.h"
#include "present/escaping.h"

namespace gls {
namespace {

const SourceFile& file_of(const Analysis& analysis, Place place) {
  return *analysis.grammar().sources().files[place.item.file];
}

lsp::Range range_of(const Analysis& analysis, Place place) {
  return range_of(file_of(analysis, place), analysis.locate(place).range, lsp::PositionEncoding::utf16);
}

void write_diagnostic(JsonWriter& json, const Analysis& analysis, const Finding& finding) {
  const Grammar& grammar = analysis.grammar();
  json.field("code", name_of(finding.code));
  json.field("severity", name_of(finding.severity));
  json.field("message", finding.full_message());
  json.field("rule", finding.rule == no_symbol ? std::nullopt : std::optional(grammar.name(finding.rule)));
  json.field("range", range_of(analysis, finding.place));
  write_related(json.key("related"), analysis, finding.related, lsp::PositionEncoding::utf16);
  write_tokens(json.key("tokens"), grammar, finding.tokens);
  if (finding.resolutions.empty()) return;
  json.key("directives").list(finding.resolutions, [&](const Resolution& resolution) {
    json.value(resolution.directive);
  });
}

void write_sarif_text(JsonWriter& json, std::string_view key, std::string_view text) {
  json.key(key).object([&] { json.field("text", sarif_text(text)); });
}

void write_physical_location(JsonWriter& json, const Analysis& analysis, Place place) {
  const std::filesystem::path path = to_path(file_of(analysis, place).name).lexically_normal();
  const lsp::Range range = range_of(analysis, place);
  json.key("physicalLocation").object([&] {
    json.key("artifactLocation").object([&] {
      json.field("uri", path.is_absolute() ? lsp::uri_of_path(to_utf8(path)) : lsp::percent_encode(to_utf8(path)));
    });
    json.key("region").object([&] {
      json.field("startLine", range.start.line + 1);
      json.field("startColumn", range.start.character + 1);
      json.field("endLine", range.end.line + 1);
      json.field("endColumn", range.end.character + 1);
    });
  });
}

void write_sarif_driver(JsonWriter& json) {
  json.field("name", program_name);
  json.field("version", program_version());
  json.key("rules").array([&] {
    for (std::size_t code = 0; code < code_count; ++code) {
      json.object([&] {
        json.field("id", name_of(static_cast<Code>(code)));
        write_sarif_text(json, "shortDescription", summary_of(static_cast<Code>(code)));
        write_sarif_text(json, "fullDescription", std::string(summary_of(static_cast<Code>(code))) + ".");
        write_sarif_text(json, "help", remedy_of(static_cast<Code>(code)));
      });
    }
  });
}

}  // namespace

std::size_t count_assumptions(const std::vector<const Finding*>& findings) {
  return static_cast<std::size_t>(std::count_if(findings.begin(), findings.end(),
                                                [](const Finding* each) { return each->code == Code::assumption; }));
}

void write_checked_file(JsonWriter& json, const Analysis& analysis, const std::vector<const Finding*>& findings,
                        const LrReport* lr) {
  const Grammar& grammar = analysis.grammar();
  json.object([&] {
    json.field("path", analysis.file().name);
    json.field("notation", grammar.notation().name);
    json.field("target", name_of(grammar.target()));
    write_symbols(json.key("start"), grammar, grammar.starts());
    json.field("ll1", analysis.is_ll1());
    if (lr != nullptr && lr->parser() != nullptr) write_lalr(json.key("lalr"), *lr);
    json.field("assumptions", count_assumptions(findings));
    json.key("diagnostics").list(findings, [&](const Finding* finding) {
      json.object([&] { write_diagnostic(json, analysis, *finding); });
    });
  });
}

void write_sarif(JsonWriter& json, const std::function<void()>& write_results) {
  json.object([&] {
    json.field("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.field("version", "2.1.0");
    json.key("runs").array([&] {
      json.object([&] {
        json.key("tool").object([&] { json.key("driver").object([&] { write_sarif_driver(json); }); });
        json.field("columnKind", "utf16CodeUnits");
        json.key("results").array(write_results);
      });
    });
  });
}

void write_sarif_results(JsonWriter& json, const Analysis& analysis, const std::vector<const Finding*>& findings) {
  for (const Finding* finding : findings) {
    json.object([&] {
      json.field("ruleId", name_of(finding->code));
      json.field("ruleIndex", finding->code);
      json.field("level", finding->severity <= Severity::warning ? name_of(finding->severity) : "note");
      write_sarif_text(json, "message", finding->full_message());
      json.key("locations").array([&] {
        json.object([&] { write_physical_location(json, analysis, finding->place); });
      });
      int id = 0;
      json.key("relatedLocations").list(finding->related, [&](const Related& related) {
        if (file_of(analysis, related.place).name.empty()) return;
        json.object([&] {
          json.field("id", id++);
          write_physical_location(json, analysis, related.place);
          write_sarif_text(json, "message", related.message);
        });
      });
    });
  }
}

}  // namespace gls
